import { cellAddress, type Area } from "../../core/address";
import { sum } from "../../core/model/sum";
import { hasLimits } from "../../core/plan/limits";
import { area } from "../../sheets/kit/builder";
import type { SheetDescription, Style } from "../../sheets/kit/description";
import { formula, fx } from "../../sheets/kit/formulas";
import { betaFormat, PERCENT_FORMAT, typicalBeta, UTILITY_FORMAT } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import type { Copy } from "../copy";
import { signed } from "../formats";
import { COPY_NAMES, OPTIONAL_NAMES } from "../names";
import { cellOf, ifClear, onSolver, type SheetColumn } from "../references";
import { beyondFormulas } from "../solver/fixed";
import { inOwnRow, type PerPlayer } from "../solver/workings";
import type { DivisionSheet } from "./divisionSheet";

/** A copy of fixed values shows every column up to this many players. */
const MOST_IN_FULL = 5000;
const FOOT = { sum: 0, utility: 1 };
/** Leaves room for a part of need of 100,000%. */
const LARGE_FRACTION = 1000;

type Results = Pick<Copy, "solver" | "inputs" | "exported" | "workings" | "formats" | "problem">;

interface Look {
  readonly format: string;
  /** Of the largest figure. By default the total. */
  readonly size?: number;
  /** The check that must pass. By default the last. */
  readonly gate?: Area;
  readonly style?: Style;
}

/** Places columns of results, and the cells under them. */
class ResultColumns {
  constructor(
    private readonly sheet: DivisionSheet,
    private readonly copy: Results,
  ) {}

  plain(header: string, textOf: PerPlayer, look: Look): Area {
    const { format, size = this.copy.exported.total, gate = this.copy.problem, style } = look;
    const contents = Array.from({ length: this.sheet.players.rowCount }, (_, j) => formula(ifClear(gate, textOf(j))));
    return this.sheet.column(header, contents, format, size, style);
  }

  summed(header: string, textOf: PerPlayer, look: Look): Area {
    const cells = this.plain(header, textOf, look);
    this.foot(cells, FOOT.sum, fx`IF(COUNT(${cells})>0,SUM(${cells}),"")`, look.format);
    return cells;
  }

  foot(column: Area, row: number, text: string, numberFormat: string): void {
    const content = formula(ifClear(this.copy.problem, text));
    this.sheet.cell(area(this.sheet.footRow + row, column.column), content, { numberFormat }, STYLES.right);
  }
}

/** Adds β and the shares to the inputs of the Division sheet. */
export function placeShares(sheet: DivisionSheet, results: Results): Pick<Copy, "shares" | "flavourShares"> {
  const { solver, inputs, exported, workings, formats } = results;
  const columns = new ResultColumns(sheet, results);
  const { words } = sheet;
  const gate = workings.problem;
  if (inputs.has.contribution) {
    const betaSize = exported.choice.beta || typicalBeta(exported.problem.contributions);
    const beta = formula(ifClear(gate, onSolver(workings.beta)));
    const cell = sheet.setting(words.text("label.betaInUse"), beta, betaFormat(betaSize), betaSize, STYLES.result);
    sheet.name(COPY_NAMES.beta, cell, "workbook");
  } else solver.name(COPY_NAMES.beta, workings.beta, "workbook");

  const paid = { format: formats.paid, gate };
  const flavourShares = workings.paidByFlavour.map((textOf, i) =>
    columns.summed(words.text("label.shareOf", { name: exported.plan.flavours[i] }), textOf, paid),
  );
  sheet.nameTogether(OPTIONAL_NAMES.flavourShares, flavourShares);
  const shares = columns.summed(words.text("label.share"), workings.paid, { ...paid, style: STYLES.result });
  sheet.name(COPY_NAMES.shares, shares, "workbook");
  const [{ groups }, { subtotals }] = [inputs, workings];
  if (groups && subtotals) {
    const contents = groups.names.map((_, group) => formula(ifClear(gate, onSolver(cellOf(subtotals, group)))));
    sheet.groupColumn(groups.list, shares, words.text("label.share"), contents, STYLES.result, {
      numberFormat: formats.paid,
    });
  }
  return { shares, flavourShares };
}

/** Adds what follows from the shares, and closes the sheet. */
export function describeResults(sheet: DivisionSheet, copy: Copy): SheetDescription {
  const { inputs, figures, comparison, live, formats, problem, shares } = copy;
  const { fields, words } = inputs;
  const columns = new ResultColumns(sheet, copy);
  if (comparison.utility) columns.foot(shares, FOOT.utility, onSolver(comparison.utility), UTILITY_FORMAT);
  if (fields.need && figures.needs === fields.need)
    columns.foot(fields.need.area, FOOT.sum, fx`SUM(${COPY_NAMES.needs})`, formats.need);
  if (fields.previous) columns.foot(fields.previous.area, FOOT.sum, fx`SUM(${fields.previous.all})`, formats.paid);

  // A large copy is kept small: the Brief and the Statement have the rest.
  if (inputs.count <= MOST_IN_FULL) placeDetails(sheet, columns, copy);
  const note = live ? words.text("division.live") : fixedNote(copy);
  const footLabels = [words.text("label.everyone"), ...(comparison.utility ? [words.text("label.utility")] : [])];
  return sheet.close(note, onSolver(problem), footLabels);
}

export function fixedNote({ inputs: { plan, words } }: Copy): string {
  return words.text("division.fixed", { why: beyondFormulas(plan) ?? "" });
}

function placeDetails(sheet: DivisionSheet, columns: ResultColumns, copy: Copy): void {
  const { shares, inputs, exported, figures, workings, comparison, formats } = copy;
  const { plan, fields, words, has } = inputs;
  const read = inOwnRow(sheet.players);
  const fetched =
    (column: SheetColumn): PerPlayer =>
    () =>
      read(column);
  /** A relative address, which moves with its row when a reader sorts the table. */
  const beside = (column: Area, player: number): string => cellAddress(cellOf(column, player));

  columns.plain(words.text("label.partOfTotal"), (j) => fx`${beside(shares, j)}/${COPY_NAMES.total}`, {
    format: formats.partOfTotal,
    size: 1,
  });
  const { sizes } = figures;
  if (sizes) {
    const size = exported.total / sum(exported.sizes ?? []);
    columns.plain(words.text("label.perHead"), (j) => fx`${beside(shares, j)}/${read(sizes)}`, {
      format: formats.perHead,
      size: size * LARGE_FRACTION,
    });
  }
  if (has.need) {
    const needs =
      fields.need && figures.needs === fields.need
        ? fields.need.area
        : columns.summed(words.text("label.needInUnit"), fetched(figures.needs), {
            format: formats.need,
            size: sum(exported.needs),
          });
    columns.plain(
      words.text("label.partOfNeed"),
      (j) => fx`IF(${beside(needs, j)}>0,${beside(shares, j)}/${beside(needs, j)},"")`,
      {
        format: formats.partOfNeed,
        size: LARGE_FRACTION,
      },
    );
  }
  const { previous } = fields;
  if (previous) {
    const before = (j: number): string => beside(previous.area, j);
    const change =
      (textOf: PerPlayer): PerPlayer =>
      (j) =>
        fx`IF(${before(j)}>0,${textOf(j)},${words.say("entry.new")})`;
    columns.plain(
      words.text("label.change"),
      change((j) => fx`${beside(shares, j)}-${before(j)}`),
      { format: signed(formats.paid) },
    );
    columns.plain(
      words.text("label.relativeChange"),
      change((j) => fx`${beside(shares, j)}/${before(j)}-1`),
      { format: signed(PERCENT_FORMAT), size: LARGE_FRACTION },
    );
  }
  const held = hasLimits(plan) && workings.limits?.held;
  if (held) columns.plain(words.text("label.heldAt"), () => fx`${read(held)}&""`, { format: "General", size: 0 });
  if (hasLimits(plan) || plan.round !== null)
    columns.summed(words.text("label.beforeSteps"), fetched(workings.steps.paced), { format: formats.exact });
  const notApplicable = words.say("entry.notApplicable");
  for (const { rule, applies, share, utility } of comparison.rules) {
    const cells = columns.summed(
      words.text("label.rule", { rule, sized: false }),
      () => fx`IF(${onSolver(applies)}=1,${share(read)},${notApplicable})`,
      {
        format: formats.exact,
      },
    );
    if (utility) columns.foot(cells, FOOT.utility, onSolver(utility), UTILITY_FORMAT);
  }
}
