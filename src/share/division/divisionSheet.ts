import type { Area } from "../../core/address";
import type { Plan } from "../../core/plan/plan";
import { area, SheetBuilder } from "../../sheets/kit/builder";
import type { DropDown, Content, SheetDescription, Style } from "../../sheets/kit/description";
import { fittedWidth, wrappedHeight } from "../../sheets/kit/fit";
import { formula } from "../../sheets/kit/formulas";
import { numberWidth } from "../../sheets/kit/numberFormats";
import { HEIGHTS, STYLES } from "../../sheets/kit/styles";
import { COPY_NAMES, SHEET_IDS } from "../names";
import { nameHeading, playerNames, type CopyWords } from "../words";

const ROWS = { title: 0, note: 1, message: 2, labels: 3, settings: 4, header: 6, players: 7 };
/** Under the table: an empty row, the sums, total utility, another empty row and the header of the groups. */
const ROWS_BEFORE_GROUPS = 5;
const SPACER_POINTS = 6;
/** About what a window shows without scrolling. */
const PARAGRAPH_CHARACTERS = 130;

/** An edited figure may be this many times larger than the exported one before it shows as ####. */
const ROOM_TO_GROW = 10;

/**
 * The layout of the Division sheet: settings side by side, over a table that grows a column at a time. Empty rows
 * stand above and below the table, so that a reader who sorts it sorts nothing else.
 */
export class DivisionSheet extends SheetBuilder {
  readonly players: Area;
  private settingCount = 0;
  private readonly labels: { readonly cell: Area; readonly text: string; readonly style: Style }[] = [];
  private readonly lists: DropDown[] = [];
  private columnCount = 1;
  private groupNames: Area | null = null;

  constructor(
    private readonly plan: Plan,
    readonly words: CopyWords,
  ) {
    super(SHEET_IDS.division);
    const names = playerNames(plan, words);
    this.width(0, fittedWidth(names, 16, 80));
    this.label(area(ROWS.header, 0), nameHeading(plan, words), { ...STYLES.header, ...STYLES.left });
    this.players = this.down(area(ROWS.players, 0), names, STYLES.text);
    this.name(COPY_NAMES.players, this.players, "workbook");
  }

  /** The first of the rows under the table. */
  get footRow(): number {
    return ROWS.players + this.players.rowCount + 1;
  }

  setting(label: string, content: Content, numberFormat: string, size: number, style: Style = {}): Area {
    const column = ++this.settingCount;
    this.fit(column, label, size, numberFormat);
    this.label(area(ROWS.labels, column), label, { ...STYLES.label, ...STYLES.right });
    return this.cell(area(ROWS.settings, column), content, style, STYLES.right, { numberFormat });
  }

  /** A setting that is picked from a list. */
  choice(label: string, word: string, options: readonly string[]): Area {
    const cell = this.setting(label, word, "General", 0, STYLES.input);
    this.lists.push({ area: cell, options });
    return cell;
  }

  column(header: string, contents: readonly Content[], numberFormat: string, size: number, style: Style = {}): Area {
    const column = this.columnCount++;
    this.fit(column, header, size, numberFormat);
    this.label(area(ROWS.header, column), header, STYLES.header);
    return this.down(area(ROWS.players, column), contents, style, STYLES.right, { numberFormat });
  }

  /** A column of the user's own text. */
  textColumn(header: string, texts: readonly string[], style: Style): Area {
    const column = this.columnCount++;
    this.width(column, fittedWidth([...header.split(/\s/), ...texts], 12, 30));
    this.label(area(ROWS.header, column), header, { ...STYLES.header, ...STYLES.left });
    return this.down(area(ROWS.players, column), texts, style, STYLES.text);
  }

  /** Starts a second table, with a row for each group. */
  listGroups(header: string, names: readonly string[]): Area {
    const top = ROWS.players + this.players.rowCount + ROWS_BEFORE_GROUPS;
    this.width(0, fittedWidth(names, 16, 80));
    this.label(area(top - 1, 0), header, { ...STYLES.header, ...STYLES.left });
    return (this.groupNames = this.down(area(top, 0), names, STYLES.text));
  }

  /** A column of that table. It stands under `above`, a column of the players. */
  groupColumn(names: Area, above: Area, header: string, contents: readonly Content[], ...styles: Style[]): Area {
    for (let column = 1; column <= above.column; column++) this.style(area(names.row - 1, column), STYLES.header);
    this.label(area(names.row - 1, above.column), header, STYLES.header);
    return this.down(area(names.row, above.column), contents, STYLES.right, ...styles);
  }

  /** Gives settings or columns that stand side by side one name, if there are any. */
  nameTogether(name: string, areas: readonly Area[]): void {
    if (areas.length > 0) this.name(name, { ...areas[0], columnCount: areas.length }, "workbook");
  }

  /** Adds the heading, with the formula that says what is wrong, and styles the rows under the table. */
  close(note: string, message: string, footLabels: readonly string[]): SheetDescription {
    const { groupNames } = this;
    const width = Math.max(this.columnCount, this.settingCount + 1);
    const across = (row: number): Area => area(row, 0, 1, Math.min(width, this.columnsFor(0, PARAGRAPH_CHARACTERS)));
    this.cell(area(ROWS.title, 0), this.plan.title, STYLES.title);
    this.height(ROWS.title, HEIGHTS.title);
    this.paragraph(across(ROWS.note), note, STYLES.note);
    this.paragraph(across(ROWS.message), formula(message), STYLES.alert, "\n");
    this.name(COPY_NAMES.message, area(ROWS.message, 0), "workbook");
    for (const { cell, text, style } of this.labels)
      this.height(cell.row, wrappedHeight(text, this.widthOf(cell), style));
    for (const row of [ROWS.header - 1, this.footRow - 1]) this.height(row, SPACER_POINTS);
    this.down(area(this.footRow, 0), footLabels);
    this.style(area(this.footRow, 0, footLabels.length, this.columnCount), STYLES.total);
    const sheet = this.finish({
      frozen: { rows: ROWS.players, columns: 1 },
      print: {
        area: area(0, 0, groupNames ? groupNames.row + groupNames.rowCount : this.footRow + footLabels.length, width),
        orientation: "landscape",
        titleRow: ROWS.header,
      },
    });
    return { ...sheet, choices: this.lists };
  }

  private label(cell: Area, text: string, style: Style): void {
    this.labels.push({ cell: this.cell(cell, text, style), text, style });
  }

  private fit(column: number, label: string, size: number, format: string): void {
    this.width(column, Math.max(fittedWidth(label.split(/\s/), 12, 24), numberWidth(size * ROOM_TO_GROW, format)));
  }
}
