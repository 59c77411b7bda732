import { findNamed, foldName } from "../../../core/names";
import type { Plan } from "../../../core/plan/plan";
import type { PlayerField } from "../../../core/plan/playerFields";
import {
  baseKind,
  DEFAULT_SETTINGS,
  FACTOR_SETTINGS,
  FROM_FACTORS,
  isDefault,
  type SettingKey,
  settingName,
  type Settings,
} from "../../../core/plan/settings";
import { isRequired } from "../../../input/allocation/readSettings";
import { type Role, ROLES } from "../../../input/players";
import { headingOf, unfilteredRows } from "../../../input/tables/cells";
import { chooseSheet, sheetLabel } from "../../../input/tables/chooseSheet";
import { JOINED, quoteName, quoteValue, shortList } from "../../../input/tables/places";
import { namer, writtenName } from "../../../input/tables/players/names";
import { type Guess, guess, OPTIONAL_FIELDS, REQUIRED_FIELDS } from "../../../input/tables/roles";
import type { Selection } from "../../../input/tables/selection";
import { type RowFilter, valueKey, valuesOf } from "../../../input/tables/shape/filter";
import { matchKey } from "../../../input/tables/shape/join";
import type { FileGrid, Decisions, Roles, Table, TableColumn } from "../../../input/tables/table";
import { UsageError } from "../parseFlags";
import { chosenDecimalMark, type ReadingFlags } from "./readingFlags";

// Finds the sheets, columns, rows and values that the flags name.

const MOST_CHOICES_LISTED = 60;

/** What the flags say of each role. */
export type ColumnTexts = Readonly<Partial<Record<Role, string>>> & { readonly weight?: readonly string[] };

/** At a command line, a name that differs only in case or spacing comes before one that differs in more. */
const TYPED_FOLDS = [valueKey, foldName];

export const columnLabel = ({ place, parts }: TableColumn): string =>
  [place, ...(parts.length > 0 ? [quoteName(parts.join(" "))] : [])].join(" ");

export function columnList({ columns }: Pick<Table, "columns">): string {
  return `The columns are ${shortList(columns, columnLabel, MOST_CHOICES_LISTED)}.`;
}

/** By the whole header, or else by what one of its rows says. */
export function columnsHeaded({ columns }: Pick<Table, "columns">, text: string): TableColumn[] {
  const whole = findNamed(columns, ({ parts }) => [parts.join(" ")], text, TYPED_FOLDS);
  return whole.length > 0 ? whole : findNamed(columns, ({ parts }) => parts, text, TYPED_FOLDS);
}

/** By its letter, or by its row's number in a table that is read across. */
const columnPlaced = ({ columns }: Pick<Table, "columns">, text: string): TableColumn | undefined =>
  columns.find(({ place }) =>
    [text, `row ${text}`].some((said) => place.replace(/^2:/, "").toLowerCase() === said.toLowerCase()),
  );

export const hasColumn = (table: Table, text: string): boolean =>
  columnsHeaded(table, text).length > 0 || columnPlaced(table, text) !== undefined;

/** `2:2023` is the column 2023 of the second table. */
export function splitTableNumber(text: string): { readonly table: 1 | 2 | null; readonly column: string } {
  const [, number, column] = /^([12]):(.+)$/s.exec(text) ?? [];
  return number ? { table: number === "1" ? 1 : 2, column } : { table: null, column: text };
}

/** A heading comes before a letter, and the first table before the second. */
export function selectColumn(table: Table, flag: string, whole: string): number {
  const { table: number, column: text } = table.join ? splitTableNumber(whole) : { table: null, column: whole };
  const [first, second] = [false, true].map((isSecond) => ({
    columns: table.columns.filter(({ index }) => index >= JOINED === isSecond),
  }));
  const sides = number === null ? [first, second] : [[first, second][number - 1]];
  const headed = sides.map((side) => columnsHeaded(side, text)).find((columns) => columns.length > 0) ?? [];
  if (headed.length > 1) {
    const cure = table.grid.isTurned ? "Give a row's number" : "Give a column letter";
    throw new UsageError(`--${flag}: ${quoteName(text)} heads ${shortList(headed, columnLabel)}. ${cure}.`);
  }
  const column = headed[0] ?? columnPlaced(sides[0], text);
  if (!column) throw new UsageError(`--${flag}: there is no column ${quoteName(whole)}. ${columnList(table)}`);
  return column.index;
}

const isNone = (table: Table, text: string): boolean =>
  foldName(text) === "none" && columnsHeaded(table, text).length === 0;

/** The settings of an analyst's own rule. Beside one, a column that the rule can do without is never guessed. */
const OWN_RULE: readonly SettingKey[] = [...FACTOR_SETTINGS, "first", "step", "fit", "pace"];

/**
 * Only the name, the contribution and the need are guessed. The others count when they are asked for. `optional` are
 * those of the last two that the settings can do without.
 */
export function selectRoles(
  table: Table,
  texts: ColumnTexts,
  given: Partial<Settings>,
  known: Partial<Roles>,
): Guess & { optional: PlayerField[] } {
  const chosen: Partial<Record<Role, number | null>> = Object.fromEntries(
    ROLES.flatMap((role) => {
      const text = texts[role];
      return text === undefined
        ? []
        : [[role, isNone(table, text) ? null : selectColumn(table, settingName(role), text)]];
    }),
  );
  const weights = (texts.weight ?? []).map((text) => selectColumn(table, "weight", text));
  if (new Set(weights).size < weights.length)
    throw new UsageError("--weight names one column twice. Give each flavour once.");

  const settings = { ...DEFAULT_SETTINGS, ...given };
  const isOwnRule =
    OWN_RULE.some((key) => !isDefault(settings, key)) ||
    baseKind(settings) === "claims" ||
    (chosen.group ?? chosen.first) != null ||
    REQUIRED_FIELDS.some((field) => chosen[field] === null);
  const columns = Object.fromEntries(
    REQUIRED_FIELDS.flatMap((field) => (chosen[field] === null ? [[field, null]] : [])),
  );
  const optional: PlayerField[] = [];
  for (const field of REQUIRED_FIELDS) {
    if (isRequired(field, { given, columns }, chosen.contribution !== null)) continue;
    optional.push(field);
    if (!isOwnRule || chosen[field] !== undefined) continue;
    // As in ALLOCATE, it is taken by its own heading alone.
    chosen[field] = settings[FROM_FACTORS[field]].length > 0 ? null : (columnsHeaded(table, field)[0]?.index ?? null);
  }
  const unasked = Object.fromEntries(OPTIONAL_FIELDS.map((field) => [field, null]));
  return { ...guess(table, { ...unasked, ...known, weights, ...chosen }), optional };
}

/** The sheet that `text` names, or else the one that has most of the wanted headings. */
export function selectSheet(
  grids: readonly FileGrid[],
  flag: string,
  text: string | undefined,
  wanted: readonly string[],
): FileGrid {
  if (text === undefined) {
    const matches = (table: Table): number =>
      wanted.filter((heading) => columnsHeaded(table, heading).length > 0).length;
    return chooseSheet(grids, wanted.length > 0 ? matches : undefined);
  }
  if (grids[0].sheet === undefined) throw new UsageError(`--${flag}: a CSV file has no sheets. Leave the option out.`);
  const grid = findNamed(grids, ({ sheet = "" }) => [sheet], text, TYPED_FOLDS)[0] ?? grids[Number(text) - 1];
  if (grid) return grid;
  throw new UsageError(
    `--${flag}: there is no sheet ${quoteName(text)}. The workbook has ${shortList(grids, sheetLabel, MOST_CHOICES_LISTED)}.`,
  );
}

/** The rows with any of the names, as written or as shown. */
function selectRows(table: Table, { name: column }: Roles, flag: string, names: readonly string[] = []): Set<number> {
  if (names.length === 0) return new Set();
  const nameOf = namer(table, column);
  const rows = unfilteredRows(table).concat(table.otherRows.map(({ row }) => row));
  const written = [column, table.keyColumn ?? column];
  const namesOf = (row: number): string[] => [nameOf(row), ...written.map((one) => writtenName(table, row, one))];
  return new Set(
    names.flatMap((name) => {
      const found = findNamed(rows, namesOf, name, TYPED_FOLDS);
      if (found.length === 0)
        throw new UsageError(`--${flag}: no row is named ${quoteName(name)}. Check the spelling, and the name column.`);
      return found;
    }),
  );
}

export function choicesOf(table: Table, roles: Roles, flags: ReadingFlags, kind: Plan["kind"]): Decisions {
  return {
    kind,
    skipIncomplete: flags["skip-incomplete"] ?? false,
    skipDoubtful: flags["skip-doubtful"] ?? false,
    putBack: selectRows(table, roles, "include", flags.include),
    leaveOut: selectRows(table, roles, "exclude", flags.exclude),
    decimalMark: chosenDecimalMark(flags),
  };
}

/** One `--where`, for one of the tables. */
interface Condition {
  /** 0 for the first table. */
  readonly side: number;
  readonly column: number;
  readonly value: string;
  /** It named its table, as `2:Year=2022` does. */
  readonly isAddressed: boolean;
}

/** A heading may hold an equals sign, and so may a value. */
function conditionsOf(tables: readonly Table[], whole: string): Condition[] {
  const { table: number, column: text } = tables.length > 1 ? splitTableNumber(whole) : { table: null, column: whole };
  const sides = number === null ? [...tables.keys()] : [number - 1];
  const splits = [...text.matchAll(/=/g)].map(({ index }) => [text.slice(0, index).trim(), text.slice(index + 1)]);
  const [heading, value] = splits.find(([start]) => sides.some((side) => hasColumn(tables[side], start))) ?? splits[0];
  const headed = sides.filter((side) => columnsHeaded(tables[side], heading).length > 0);
  return (headed.length > 0 ? headed : [sides[0]]).map((side) => ({
    side,
    column: selectColumn(tables[side], "where", heading),
    value,
    isAddressed: number !== null,
  }));
}

/** The column's own values that the text means. */
function selectValues(tables: readonly Table[], { side, column, value }: Condition): string[] {
  const values = valuesOf(tables[side], column);
  const found = findNamed(values, (other) => [other], value, [valueKey, matchKey]);
  if (found.length > 0) return found;
  const place = `${quoteName(headingOf(tables[side], column))}${tables.length > 1 ? ` in table ${side + 1}` : ""}`;
  const forOne = tables.length > 1 ? " To filter one table only, start with 1: or 2:." : "";
  throw new UsageError(
    `--where: no row has ${quoteValue(value)} under ${place}. Its values are ${shortList(values, quoteValue, MOST_CHOICES_LISTED)}.${forOne}`,
  );
}

/** For each table, the values to keep by column. A heading that both tables have filters both. */
export function selectWhere(selections: readonly Selection[], texts: readonly string[] = []): RowFilter["where"][] {
  const tables = selections.map(({ found }) => found);
  const conditions = texts.flatMap((text) => conditionsOf(tables, text));
  const isOverruled = ({ side, column, isAddressed }: Condition): boolean =>
    !isAddressed && conditions.some((other) => other.isAddressed && other.side === side && other.column === column);
  const filters = tables.map(() => new Map<number, string[]>());
  for (const condition of conditions.filter((one) => !isOverruled(one))) {
    const { side, column } = condition;
    filters[side].set(column, [...new Set([...(filters[side].get(column) ?? []), ...selectValues(tables, condition)])]);
  }
  return filters;
}
