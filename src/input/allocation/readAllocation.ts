import { InputError } from "../../core/inputError";
import { findNamed, foldName, nearestName } from "../../core/names";
import { sureTotalRows } from "../../core/plan/checks/totalRows";
import { COLUMNS } from "../../core/plan/columns";
import { EACH, withHeadings } from "../../core/plan/factors";
import { DEFAULT_OPTIONS, type GroupTotal, type Plan, type PlanTotals, totalsOfGroups } from "../../core/plan/plan";
import { type Headings, isTakenByHeading, PLAYER_FIELDS } from "../../core/plan/playerFields";
import { FROM_FACTORS, settingName } from "../../core/plan/settings";
import { checkLimits } from "../../core/sizeLimits";
import { inBlocks, type Work } from "../../core/work/work";
import { clip, quote } from "../../text/quote";
import { excludedAmong, leftOutByChoice } from "../exclude";
import {
  factorColumns,
  fieldColumns,
  type FigureRole,
  playerName,
  playersIn,
  type Role,
  type RoleColumn,
  weightColumns,
} from "../players";
import { cellNumber, isUnreadable, isWords, nameText, plainCell, showCell } from "../ranges/cell";
import { isBlankOrZero } from "../ranges/layout";
import { whyNoNumber } from "../ranges/numbers";
import type { Arguments } from "../ranges/problem";
import { isOneCell, matrix, optionalMatrix, type RawArgument, vector } from "../ranges/range";
import { readTotals } from "../ranges/settings";
import { isRequired, readSettings, type SettingRow, type Stated } from "./readSettings";

export type AllocationCells = Arguments<"table" | "total" | "settings">;

const LONGEST_SETTING = 40;

type Rows = readonly (readonly unknown[] | undefined)[];

/** A plan read from a table with a header row, and where its players stand. */
export interface TablePlan {
  readonly plan: Plan;
  /** Each player's row, where the header is row 0. */
  readonly lines: Int32Array;
  /** The number of rows up to the last that is not empty, the header included. */
  readonly length: number;
  readonly nameColumn: number | null;
}

/** The plan that ALLOCATE's arguments state, each as Excel passes it. It is not yet validated. */
export function* readAllocation(given: AllocationCells): Work<TablePlan> {
  const { rows } = matrix("table", given.table);
  const stated = readSettingCells(given.settings);
  const groupTotals = stated.weights.length === 0 ? readGroupTotals(given.total, stated.columns.group != null) : null;
  if (groupTotals) return yield* readTablePlan(rows, totalsOfGroups(groupTotals), stated);
  const totalCount = isOneCell(vector("total", given.total)) ? 1 : Math.max(1, stated.weights.length);
  return yield* readTablePlan(rows, { totals: Array.from(yield* readTotals(given.total, totalCount)) }, stated);
}

/** Two columns, group and amount, which may have a header and empty rows as ALLOCATE's result does. Null for other cells. */
function readGroupTotals(argument: RawArgument, hasGroups: boolean): GroupTotal[] | null {
  const rows = matrix("total", argument).rows.map((row) => (row ?? []).map(plainCell));
  const [[first, second, ...further]] = rows;
  if (second === undefined || !(hasGroups || isWords(first))) return null;
  const hasHeader = isWords(first) && isWords(second) && rows.length > 1;
  if (further.length > 0 && !(hasHeader && second === COLUMNS.share.heading)) {
    if (!hasGroups) return null;
    throw new InputError(`total: has ${rows[0].length} columns. Give one number, or two columns: group and amount.`);
  }
  return rows.flatMap(([group, cell], line) => {
    if ((hasHeader && line === 0) || (isBlankOrZero(group) && isBlankOrZero(cell))) return [];
    const [name, amount] = [nameText(group), cellNumber(cell)];
    if (typeof amount === "number") return { name, amount };
    throw new InputError(`total, ${quote(name)} (row ${line + 1}): ${whyNoNumber(cell)}`);
  });
}

export function* readTablePlan(rows: Rows, { totals, groupTotals }: PlanTotals, stated: Stated): Work<TablePlan> {
  const header = (rows[0] ?? []).map((raw) => nameText(plainCell(raw)));
  const layout = layoutOf(header, stated);
  const found = yield* namedRows(rows, layout);
  const excluded = excludedAmong(found.names, stated.exclude, (name) => {
    if (found.names.length === 0) return;
    throw new InputError(
      `The setting exclude is ${quote(name)}, which names no row. Did you mean ${quote(nearestName(name, found.names))}?`,
    );
  });
  const kept = <Item>(items: Item[]): Item[] =>
    excluded.size > 0 ? items.filter((_, index) => !excluded.has(index)) : items;
  const [lines, names] = [new Int32Array(kept(found.lines)), kept(found.names)];
  const { name, group, columns } = layout;
  const headingsOf = (wanted: FigureRole): string[] =>
    columns.flatMap(({ role, column }) => (role === wanted ? header[column] : []));
  const flavours = headingsOf("weight");
  checkLimits("table", lines.length, Math.max(1, flavours.length));

  const players = yield* playersIn({
    rows: lines,
    names,
    // `validatePlan` refuses a figure that is out of its range, in the words that formulas have always used.
    columns: columns.map((column) => ({ ...column, range: "any" })),
    groupColumn: group,
    cellAt: (line, column) => rows[line]?.[column],
    refuse({ row, column, name: player }) {
      const place = `table, ${quote(header[column])} of ${quote(player)} (row ${row + 1})`;
      throw new InputError(`${place}: ${whyNoNumber(plainCell(rows[row]?.[column]))}`);
    },
  });
  const plan: Plan = {
    ...DEFAULT_OPTIONS,
    ...layout.given,
    title: "Fair division",
    headings: Object.fromEntries([
      ["name", (name !== null && header[name]) || "Name"],
      ...columns.flatMap(({ role, column }) => (role in PLAYER_FIELDS ? [[role, header[column]]] : [])),
      ...(group === null ? [] : [["group", header[group]]]),
    ]) as Headings,
    players,
    flavours,
    factors: headingsOf("factor"),
    totals,
    ...(groupTotals && { groupTotals }),
    leftOut: Array.from(excluded, (index) => leftOutByChoice(found.names[index])),
  };
  const [total] = sureTotalRows(plan);
  if (total !== undefined) {
    throw new InputError(
      `table, row ${lines[total] + 1}: ${quote(names[total])} is named as a total, and adds up other rows. ` +
        `Name it in the setting exclude to leave it out, or in include if it is a player.`,
    );
  }
  return { plan, lines, length: (found.lines[found.lines.length - 1] ?? 0) + 1, nameColumn: name };
}

/** The rows that are not empty. Older Excel passes a blank as 0, so a 0 is no name. */
function* namedRows(rows: Rows, { header, name, columns }: Layout): Work<{ lines: number[]; names: string[] }> {
  const [lines, names] = [[] as number[], [] as string[]];
  const collect = (start: number, end: number): void => {
    for (let line = Math.max(1, start); line < end; line++) {
      const row = rows[line] ?? [];
      const raw = name === null ? null : row[name];
      const cell = typeof raw === "string" && /^\w/.test(raw) ? raw : plainCell(raw);
      if (isUnreadable(cell))
        throw new InputError(
          `table, ${quote(header[name ?? 0])} in row ${line + 1}: ${showCell(cell)} is not a name. Enter a name.`,
        );
      const isNameless = cell === null || cell === 0;
      if (isNameless && columns.every(({ column }) => isBlankOrZero(plainCell(row[column])))) continue;
      lines.push(line);
      names.push(playerName(isNameless ? null : cell, line));
    }
  };
  yield* inBlocks(rows.length, collect, columns.length);
  return { lines, names };
}

/** Which column of a table has which role. */
interface Layout {
  readonly header: readonly string[];
  readonly name: number | null;
  readonly group: number | null;
  readonly columns: readonly RoleColumn[];
  /** With each heading as the table has it. */
  readonly given: Stated["given"];
}

/** Columns take their roles by heading and by the settings. Nothing is guessed. */
function layoutOf(header: readonly string[], stated: Stated): Layout {
  const { columns, weights } = stated;
  const headed = (setting: string, heading: string): number | undefined => {
    const [first, second] = findNamed([...header.keys()], (column) => [header[column]], heading);
    if (second === undefined) return first;
    throw new InputError(
      `table: columns ${first + 1} and ${second + 1} are both headed ${quote(heading)}, so the ${setting} could be either. Rename one.`,
    );
  };
  const chosen = (setting: string, heading: string): number => {
    const column = headed(setting, heading);
    if (column !== undefined) return column;
    const nearest = quote(nearestName(heading, header.length > 0 ? header : [""]));
    const names = setting.includes(":") ? "names" : "is";
    throw new InputError(
      `The setting ${clip(setting, LONGEST_SETTING)} ${names} ${quote(heading)}, which heads no column of the table. Did you mean ${nearest}?`,
    );
  };
  const columnFor = (role: Role): number | null | undefined => {
    const heading = columns[role];
    if (heading !== undefined) return heading === null ? null : chosen(settingName(role), heading);
    return isTakenByHeading(role) ? headed(role, role) : undefined;
  };

  const fields = fieldColumns((field) => {
    const isReplaced = (field === "contribution" || field === "need") && stated.given[FROM_FACTORS[field]];
    const column = isReplaced ? null : columnFor(field);
    if (column != null || !isRequired(field, stated, columnFor("contribution") != null)) return column;
    throw new InputError(
      `table: no column is headed ${PLAYER_FIELDS[field].label}. Start the table with its header row, and name the column in the settings: {"${field}","its heading"}.`,
    );
  });
  const flavours = weights.map((heading) => chosen("weight", heading));
  const repeated = flavours.find((column, index) => flavours.indexOf(column) < index);
  if (repeated !== undefined)
    throw new InputError(`The setting weight names ${quote(header[repeated])} twice. Give each flavour once.`);
  const factors = new Set<number>();
  const given = withHeadings(stated.given, (text, setting) => {
    if (foldName(text) === EACH && headed(setting, text) === undefined) return EACH;
    const column = chosen(setting, text);
    factors.add(column);
    return header[column];
  });
  const figures = [...fields, ...factorColumns([...factors]), ...weightColumns(flavours)];
  const [name, group = null] = [columnFor("name"), columnFor("group")];
  const first = group === 0 ? 1 : 0;
  const firstColumn = figures.some(({ column }) => column === first) ? null : first;
  return { header, name: name === undefined ? firstColumn : name, group, columns: figures, given };
}

/** Reads a range of two columns, name and value. */
export function readSettingCells(argument: RawArgument): Stated {
  const rows = (optionalMatrix("settings", argument)?.rows ?? []).flatMap((raw, index): SettingRow[] => {
    const cells = (raw ?? []).map(plainCell);
    const [name, value, ...rest] = cells;
    if (cells.every(isBlankOrZero)) return [];
    if (value === undefined || !rest.every(isBlankOrZero)) {
      throw new InputError(
        `settings, row ${index + 1}: has ${cells.length === 1 ? "one cell" : "more than two cells"}. ` +
          `Give a row for each setting, with its name and then its value: {"round",1;"floor",5}.`,
      );
    }
    if (typeof name !== "string")
      throw new InputError(
        `settings, row ${index + 1}: ${showCell(name)} is not a name. Put the setting's name before its value.`,
      );
    return index === 0 && isHeader(name, value) ? [] : [[name, value]];
  });
  return readSettings(rows, "cells");
}

function isHeader(name: string, value: unknown): boolean {
  return /^\s*settings?\s*$/i.test(name) && typeof value === "string" && /^\s*values?\s*$/i.test(value);
}
