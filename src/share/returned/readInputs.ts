import type { Area, CellPosition } from "../../core/address";
import type { InputError } from "../../core/inputError";
import { DEFAULT_OPTIONS, totalsOfGroups, type Plan, type PlanTotals } from "../../core/plan/plan";
import { PLAYER_FIELDS, type Player } from "../../core/plan/playerFields";
import { FACTOR_SETTINGS, PER_PLAYER_SETTINGS, SETTINGS, type Settings } from "../../core/plan/settings";
import { makeUtility } from "../../core/plan/utilityChoice";
import { runToEnd } from "../../core/work/work";
import { readSettings, type SettingRow } from "../../input/allocation/readSettings";
import {
  type BadFigure,
  factorColumns,
  fieldColumns,
  figureNoun,
  playerName,
  playersIn,
  weightColumns,
} from "../../input/players";
import { type Cell, plainCell } from "../../input/ranges/cell";
import { quote } from "../../text/quote";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES, type EditableSetting } from "../names";
import type { CopyRecord, PolicyRecord } from "../record";
import type { Origin } from "./inputNames";
import { lostCells, type PlayerTable } from "./playerTable";
import { damaged } from "./workbook";

export const EDITABLE_SETTINGS = Object.keys(SETTING_CELL_NAMES) as readonly EditableSetting[];

/** The plan that a copy's cells now state. Each figure is checked, and the rest is for `validatePlan`. */
export function planIn(table: PlayerTable, { record, madeWith, exported }: Origin): Plan {
  const usual = [
    ...(record.headings.contribution === undefined ? [] : [COPY_NAMES.contributions, COPY_NAMES.betaByHand]),
    ...(record.headings.need === undefined ? [] : [COPY_NAMES.needs]),
  ];
  const lost = [...usual, COPY_NAMES.total, ...madeWith].find((name) => !table.areaOf(name));
  if (lost) throw lostCells(lost);
  const { weights, flavourTotals, flavourShares, utilityParameters } = OPTIONAL_NAMES;
  const flavourCounts = [
    ...[weights, flavourTotals, flavourShares].map((name) => table.areaOf(name)?.columnCount),
    exported.get(weights)?.[0].length,
  ];
  if (flavourCounts.some((count) => count !== undefined && count !== record.flavours.length)) {
    throw damaged("a column was added to those of its types, or removed from them");
  }

  const { utilityName, policy, ...described } = record;
  const parameters = cellsAlong(table.areaOf(utilityParameters)).map((cell) =>
    table.numberAt(cell, "any", "the utility's parameter"),
  );
  return {
    ...DEFAULT_OPTIONS,
    ...described,
    ...(policy && policyIn(table, policy)),
    ...settingsIn(table),
    utility: makeUtility(utilityName, parameters),
    players: copyPlayers(table, record),
    ...totalsIn(table, record),
  };
}

/** The cells of a name that runs along one row. */
export function cellsAlong(area: Area | undefined): CellPosition[] {
  return area ? Array.from({ length: area.columnCount }, (_, k) => ({ row: area.row, column: area.column + k })) : [];
}

function policyIn(table: PlayerTable, { factors, weighted, fit, claims }: PolicyRecord): Partial<Plan> {
  const lists = FACTOR_SETTINGS.map((setting) => {
    const [name, { noun, range }] = [FACTOR_WEIGHT_NAMES[setting], SETTINGS[setting]];
    const cells = cellsAlong(table.areaOf(name));
    if (cells.length !== weighted[setting].length) throw resized(name);
    const weightOf = (heading: string, k: number): number =>
      table.numberAt(cells[k], range, `the ${noun} of ${quote(heading)}`);
    return [setting, weighted[setting].map((heading, k) => ({ heading, weight: weightOf(heading, k) }))];
  });
  return {
    ...(Object.fromEntries(lists) as Partial<Plan>),
    factors: factors.map(({ heading }) => heading),
    fit,
    ...(claims && { base: claims }),
  };
}

const resized = (name: string): InputError => damaged(`cells were added to those named ${name}, or removed from them`);

/** The column of each factor, in the plan's order. */
function factorsIn(table: PlayerTable, { factors }: PolicyRecord): number[] {
  const own = cellsAlong(table.columnsOf(OPTIONAL_NAMES.factors)).map(({ column }) => column);
  if (own.length !== factors.filter(({ field }) => !field).length) throw resized(OPTIONAL_NAMES.factors);
  return factors.map(
    ({ field }) => (field ? table.columnsOf(PLAYER_FIELDS[field].workbookName)?.column : own.shift()) ?? 0,
  );
}

function settingsIn(table: PlayerTable): Partial<Settings> {
  const rows = EDITABLE_SETTINGS.flatMap((key) =>
    cellsAlong(table.areaOf(SETTING_CELL_NAMES[key])).map((cell): SettingRow => [
      SETTINGS[key].name,
      table.valueAt(cell),
    ]),
  );
  // These cells are read directly, so a 0 is never a blank.
  const { given, columns } = readSettings(rows, "text");
  for (const key of PER_PLAYER_SETTINGS) {
    // In a formula's settings, text for a limit names a column.
    if (columns[key])
      table.numberAt(cellsAlong(table.areaOf(SETTING_CELL_NAMES[key]))[0], "any", `the ${SETTINGS[key].name}`);
  }
  // As in the copy's own formulas.
  return given.beta == null ? given : { ...given, ratio: null, step: null, fit: null };
}

function totalsIn(table: PlayerTable, { flavours }: CopyRecord): PlanTotals {
  const [names, amounts] = [OPTIONAL_NAMES.groupNames, OPTIONAL_NAMES.groupTotals].map((name) => table.areaOf(name));
  if (names && amounts) {
    const groupTotals = Array.from({ length: amounts.rowCount }, (_, k) => {
      const name = String(table.valueAt({ row: amounts.row + k, column: names.column }) ?? "");
      return {
        name,
        amount: table.numberAt({ ...amounts, row: amounts.row + k }, "notNegative", `the total of ${quote(name)}`),
      };
    });
    return totalsOfGroups(groupTotals);
  }
  const each = cellsAlong(table.areaOf(OPTIONAL_NAMES.flavourTotals));
  const totals =
    each.length > 0
      ? each.map((cell, i) => table.numberAt(cell, "notNegative", `the total of ${quote(flavours[i])}`))
      : cellsAlong(table.areaOf(COPY_NAMES.total)).map((cell) => table.numberAt(cell, "positive", "the total"));
  return { totals };
}

function copyPlayers(table: PlayerTable, { kind, policy }: CopyRecord): Player[] {
  const nameColumn = table.columnsOf(COPY_NAMES.players)?.column ?? 0;
  const columns = [
    ...fieldColumns((field) => table.columnsOf(PLAYER_FIELDS[field].workbookName)?.column),
    ...factorColumns(policy ? factorsIn(table, policy) : []),
    ...weightColumns(cellsAlong(table.columnsOf(OPTIONAL_NAMES.weights)).map(({ column }) => column)),
  ];
  const rows = table.lines;
  const cellAt = (row: number, column: number): Cell => plainCell(table.valueAt({ row, column }));
  const names = rows.map((row) => playerName(cellAt(row, nameColumn), row));
  const refuse = ({ row, column, role, name, range, number }: BadFigure): never =>
    table.refuse({ row, column }, `the ${figureNoun(role, kind)} of ${quote(name)}`, range, number);
  return runToEnd(
    playersIn({ rows, names, columns, groupColumn: table.columnsOf(OPTIONAL_NAMES.groups)?.column, cellAt, refuse }),
  );
}
