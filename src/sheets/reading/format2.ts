import { cellAddress, type Area, type CellPosition } from "../../core/address";
import { InputError } from "../../core/inputError";
import { findNamed, foldName } from "../../core/names";
import { COLUMNS } from "../../core/plan/columns";
import { EACH, withHeadings } from "../../core/plan/factors";
import type { Plan } from "../../core/plan/plan";
import { isTakenByHeading, PLAYER_FIELDS, type Headings, type PlayerField } from "../../core/plan/playerFields";
import { DEFAULT_SETTINGS, settingName, statedTilt } from "../../core/plan/settings";
import { readSettingCells } from "../../input/allocation/readAllocation";
import { NONE, type Stated } from "../../input/allocation/readSettings";
import { excluding } from "../../input/exclude";
import type { CellValue } from "../../input/grid";
import { factorColumns, fieldColumns, type RoleColumn } from "../../input/players";
import type { NamedOption } from "../../studies/options";
import { quote } from "../../text/quote";
import { columnAfter, columnOf, rowAfter } from "../kit/builder";
import { NAMES, type Tag } from "../tag";
import { namedColumn, readBetaByHand, sheetGroupTotals, sheetInputs } from "./inputs";
import type { SheetCells } from "./sheetCells";

/** What a sheet states. A sheet of options states its first as the plan. */
export interface Stating {
  readonly plan: Plan;
  readonly options: readonly NamedOption[];
}

export function readFormat2(cells: SheetCells, tag: Tag): Stating {
  const factors = new Map<number, string>();
  const sets = readSets(cells, tag).map(({ name, stated }) => {
    const given = withHeadings(stated.given, (text, setting) => {
      const column = headedColumn(cells, text);
      if (column === undefined) return foldName(text) === EACH ? EACH : refuseHeading(setting, text);
      factors.set(column, cells.text({ ...cells.require(NAMES.table), column }));
      return factors.get(column) ?? text;
    });
    return { name, stated: { ...stated, given } };
  });
  const [{ stated }] = sets;
  const choiceOf = ({ stated: one }: (typeof sets)[number]): string =>
    JSON.stringify([columnsInUse(cells, tag, one), groupColumnOf(cells, tag, one), one.exclude]);
  if (sets.some((set) => choiceOf(set) !== choiceOf(sets[0]))) {
    throw new InputError(
      "The options differ in the rows or columns that they use. Make those settings the same in each.",
    );
  }
  const settings = { ...DEFAULT_SETTINGS, ...stated.given };
  const [fields, groupColumn] = [columnsInUse(cells, tag, stated), groupColumnOf(cells, tag, stated)];
  const columns = [...fields, ...factorColumns([...factors.keys()])];
  const table = sheetInputs(cells, {
    kind: settings.kind,
    columns,
    groupColumn,
    hasWeights: tag.columns.includes("weights"),
  });
  const headings = readHeadings(cells, fields, groupColumn);
  const plan = { ...settings, ...table, factors: [...factors.values()], headings, ...sheetGroupTotals(cells) };
  const options = sets.map(({ name, stated: { given } }) => ({ name, settings: { ...DEFAULT_SETTINGS, ...given } }));
  const refuse = (name: string): never => {
    throw new InputError(`The setting exclude is ${quote(name)}, which names no row. Correct or clear it.`);
  };
  return { plan: excluding(plan, stated.exclude, refuse), options: tag.sheet === "options" ? options : [] };
}

/** The options share one table, so one that does without its contributions is one with no tilt. */
function untiltedForNone(stated: Stated, { columns: tagged }: Tag): Stated {
  const { contribution, ...columns } = stated.columns;
  if (contribution !== null || !tagged.includes("contribution") || stated.given.contributionWeights) return stated;
  const isStated = statedTilt({ ...DEFAULT_SETTINGS, ...stated.given });
  return { ...stated, columns, given: isStated ? stated.given : { ...stated.given, ratio: 1 } };
}

function readSets(cells: SheetCells, tag: Tag): { name: string; stated: Stated }[] {
  const { sheet, across } = tag;
  if (sheet === "paper") {
    return [{ name: "", stated: { given: { beta: readBetaByHand(cells) }, columns: {}, weights: [], exclude: [] } }];
  }
  if (sheet !== "options") return [{ name: "", stated: readSettingsBlock(cells, across) }];
  const names = cells.require(NAMES.options);
  return Array.from({ length: names.columnCount }, (_, index) => ({
    name: cells.text(columnOf(names, index)) || `Option ${index + 1}`,
    stated: untiltedForNone(readSettingsBlock(cells, across, names.column + index), tag),
  }));
}

/**
 * Each role's column as ALLOCATE finds it: the one that a setting names, or else its own. That may be one that the
 * user has inserted into the table.
 */
function columnsInUse(cells: SheetCells, tag: Tag, stated: Stated): RoleColumn<PlayerField>[] {
  if (stated.weights.length > 0 || stated.columns.name !== undefined) {
    throw new InputError(
      "The names and the flavours of this sheet cannot be changed by a setting. " +
        "Clear that setting, or select the table and start from the selection.",
    );
  }
  return fieldColumns((field) => {
    const heading = stated.columns[field];
    if (heading === undefined && tag.columns.includes(field)) return namedColumn(cells, field);
    // The paper's functions read no other column.
    const isUnused = heading === null || tag.sheet === "paper" || (heading === undefined && !isTakenByHeading(field));
    const column = isUnused ? undefined : headedColumn(cells, heading ?? field);
    return column === undefined && heading ? refuseHeading(settingName(field), heading) : column;
  });
}

function groupColumnOf(cells: SheetCells, tag: Tag, { columns: { group } }: Stated): number | undefined {
  if (group) return headedColumn(cells, group) ?? refuseHeading("group", group);
  const isOwn = group === undefined && tag.columns.includes("groups");
  return isOwn ? cells.requireBeside(cells.require(NAMES.names), NAMES.groups).column : undefined;
}

function headedColumn(cells: SheetCells, heading: string): number | undefined {
  const table = cells.require(NAMES.table);
  const headers = Array.from({ length: table.columnCount }, (_, index) => columnOf(table, index));
  return findNamed(headers, (header) => [cells.text(header)], heading)[0]?.column;
}

function refuseHeading(setting: string, heading: string): never {
  throw new InputError(
    `The setting ${setting} is ${quote(heading)}, which heads no column of the table. Correct or clear it.`,
  );
}

function readHeadings(cells: SheetCells, columns: readonly RoleColumn<PlayerField>[], groupColumn?: number): Headings {
  const names = cells.require(NAMES.names);
  const rows = [cells.find(NAMES.headings)?.row ?? names.row, names.row];
  const headingOf = (column: number): string | undefined =>
    rows.map((row) => cells.text({ row, column })).find((text) => text !== "");
  return Object.fromEntries([
    ["name", headingOf(names.column) ?? COLUMNS.name.heading],
    ...columns.map(({ role, column }) => [role, headingOf(column) ?? PLAYER_FIELDS[role].label]),
    ...(groupColumn === undefined ? [] : [["group", headingOf(groupColumn) ?? COLUMNS.group.heading]]),
  ]) as Headings;
}

function holds(over: Area, { row, column }: CellPosition): boolean {
  return row >= over.row && row < rowAfter(over) && column >= over.column && column < columnAfter(over);
}

/**
 * What the block of settings says, by ALLOCATE's own reader, without the lines that name a column or a row. Down a
 * sheet, the values stand in `valueColumn`, or else next to the names.
 */
function readSettingsBlock(cells: SheetCells, across: boolean, valueColumn?: number): Stated {
  const block = cells.require(NAMES.settings);
  const derived = cells.find(NAMES.derivedSettings);
  const rows: CellValue[][] = [];
  let stated = readSettingCells(null);
  for (let line = 0; line < (across ? block.columnCount : block.rowCount); line++) {
    const name = across
      ? { row: block.row, column: block.column + line }
      : { row: block.row + line, column: block.column };
    const value = across ? { ...name, row: name.row + 1 } : { ...name, column: valueColumn ?? name.column + 1 };
    if (derived && holds(derived, name) && cells.value(value) !== NONE) continue;
    rows.push([cells.value(name), cells.value(value)]);
    // Read afresh with each line, so that a refusal can point at its cell.
    try {
      stated = readSettingCells(rows);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${cellAddress(value)}: ${error.message}`, value);
    }
  }
  return stated;
}
