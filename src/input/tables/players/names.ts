import { fieldLabel, type Headings, PLAYER_FIELD_KEYS, PLAYER_FIELDS } from "../../../core/plan/playerFields";
import { isTotalName } from "../../../core/plan/totalNames";
import { capitalised } from "../../../text/phrases";
import { isPeriod } from "../cellKind";
import { columnAt, headingOf, textIn } from "../cells";
import type { NamedRow, TableNotice } from "../notices/facts";
import { notice } from "../notices/notices";
import { isJoined, JOINED, rowName } from "../places";
import type { Decisions, Roles, Table } from "../table";

// What the players, the columns and the flavours are called.

const INDENT = /^\.+\s*(?=\p{L})/u;
const FEWEST_INDENTED = 2;
/** A caption may stand among the years, and May and June among people. */
const MOST_OF_THE_NAMES = 0.7;

/** The text of a row's name cell. A row that has a match in no other table goes by its key. */
export function writtenName(table: Table, row: number, column: number | null): string {
  const { join } = table;
  if (column === null) return "";
  if (!join || (isJoined(column) ? join.matches.has(row) : !isJoined(row))) return textIn(table, row, column);
  return textIn(table, row, isJoined(row) ? JOINED + join.keys.second[0] : join.keys.first[0]);
}

/** Names a row: by its cell, less the dots that indent it in a statistical table, or else by its number. */
export function namer(table: Table, column: number | null): (row: number) => string {
  const written = (row: number): string => writtenName(table, row, column);
  const isIndented = table.rows.filter((row) => INDENT.test(written(row))).length >= FEWEST_INDENTED;
  return (row) => (isIndented ? written(row).replace(INDENT, "") : written(row)) || capitalised(rowName(table, row));
}

/** `isLong` is true where a warning about a long table already says why names are repeated. */
export function nameNotices(
  table: Table,
  column: number | null,
  players: readonly NamedRow[],
  isLong: boolean,
): TableNotice[] {
  if (column === null) return [notice(table, { code: "no-names" })];
  const notices: TableNotice[] = [];
  const nameless = players.map(({ row }) => row).filter((row) => writtenName(table, row, column) === "");
  if (nameless.length > 0) notices.push(notice(table, { code: "nameless", rows: nameless, column }));
  const seen = new Set<string>();
  const repeats = players.map(({ name }) => name).filter((name) => seen.size === seen.add(name).size);
  if (repeats.length > 0 && !isLong) {
    const isMost = repeats.length >= players.length / 2;
    notices.push(
      notice(table, { code: "repeated-names", count: repeats.length, names: [...new Set(repeats)], isMost }),
    );
  }
  return notices;
}

/** Years are seldom the players. More likely the table lies on its side, whatever heading stands over them. */
export function acrossNotice(table: Table, column: number | null, rows: readonly number[]): TableNotice[] {
  const texts = rows.map((row) => writtenName(table, row, column ?? table.columns[0].index));
  const names = texts.filter(isPeriod);
  const isOnItsSide =
    names.length > MOST_OF_THE_NAMES * texts.filter((text) => text !== "" && !isTotalName(text)).length;
  return isOnItsSide && !table.grid.isTurned ? [notice(table, { code: "across", names })] : [];
}

export function headingsOf(table: Table, roles: Roles, { kind, optional }: Decisions): Headings {
  const heading = (column: number | null, otherwise: string): string =>
    column !== null && columnAt(table, column)?.parts.length ? headingOf(table, column) : otherwise;
  const fields = PLAYER_FIELD_KEYS.filter(
    (field) => roles[field] !== null || (PLAYER_FIELDS[field].required && !optional?.includes(field)),
  );
  return {
    name: heading(roles.name, "Player"),
    ...Object.fromEntries(fields.map((field) => [field, heading(roles[field], fieldLabel(field, { kind }))])),
    ...(roles.group !== null && { group: heading(roles.group, "Group") }),
  };
}

/** Each flavour's own heading, without one that spans them all. A repeated heading is numbered. */
export function flavourNames(table: Table, roles: Roles): string[] {
  const short = roles.weights.map((column) => columnAt(table, column)?.parts.at(-1));
  const isEnough = new Set(short).size === short.length;
  return toldApart(roles.weights.map((column, at) => (isEnough && short[at]) || headingOf(table, column)));
}

export const factorNames = (table: Table, factors: readonly number[]): string[] =>
  toldApart(factors.map((column) => headingOf(table, column)));

const toldApart = (names: readonly string[]): string[] =>
  names.map((name, at) => (names.indexOf(name) === at ? name : `${name} (${at + 1})`));
