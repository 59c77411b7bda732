import { hasGroups } from "../../core/plan/groups";
import type { GroupTotal, Plan } from "../../core/plan/plan";
import { fieldsOf, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { FACTOR_SETTINGS, type FactorSetting } from "../../core/plan/settings";
import { PARAMETER_NAMES } from "../../core/plan/utilityChoice";
import type { CellValue } from "../../input/grid";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES, type EditableSetting } from "../names";
import type { Origin } from "./inputNames";
import type { PlayerTable } from "./playerTable";
import { cellsAlong, EDITABLE_SETTINGS } from "./readInputs";
import type { Rows } from "./workbook";

type Cell =
  | { readonly code: "total"; readonly flavour: number | null }
  | { readonly code: "setting"; readonly setting: EditableSetting }
  | { readonly code: "group-total"; readonly group: string }
  | { readonly code: "factor-weight"; readonly setting: FactorSetting; readonly heading: string }
  | { readonly code: "parameter"; readonly parameter: string }
  | { readonly code: "name"; readonly player: number }
  | { readonly code: "figure"; readonly player: number; readonly field: PlayerField }
  | { readonly code: "group"; readonly player: number }
  | { readonly code: "factor"; readonly player: number; readonly heading: string }
  | { readonly code: "weight"; readonly player: number; readonly flavour: number };

/** What a reader did to a copy. `player` and `flavour` count in the plan that was read from it. */
export type Change =
  | (Cell & { readonly before: CellValue; readonly after: CellValue })
  | { readonly code: "added"; readonly player: number }
  | { readonly code: "removed"; readonly name: string }
  // Format 1 does not keep the names as they were exported, so it tells less.
  | { readonly code: "new-figures"; readonly player: number }
  | { readonly code: "row-count"; readonly before: number; readonly after: number }
  | { readonly code: "reordered"; readonly hasNames: boolean };

/** A spreadsheet that saves the copy keeps 15 digits. */
const DIGITS_KEPT = 15;

function comparable(cell: CellValue | undefined): CellValue {
  return typeof cell === "number" ? Number(cell.toPrecision(DIGITS_KEPT)) : (cell ?? null);
}

/** Programs round the last of those digits differently. */
function isSame(before: CellValue, after: CellValue): boolean {
  if (typeof before !== "number" || typeof after !== "number") return before === after;
  return Math.abs(after - before) <= 10 ** (1 - DIGITS_KEPT) * Math.abs(before);
}

function changeIn(cell: Cell, before: CellValue, after: CellValue): Change[] {
  return isSame(before, after) ? [] : [{ ...cell, before, after }];
}

/** Null where the copy no longer has the figures that it was made with. */
export function changesIn(table: PlayerTable, plan: Plan, origin: Origin): Change[] | null {
  const { exported } = origin;
  const rows = rowChanges(plan, origin);
  return rows && [...settingChanges(table, plan, exported), ...rows];
}

function settingChanges(table: PlayerTable, plan: Plan, exported: Origin["exported"]): Change[] {
  const changesOf = (name: string, cellAt: (index: number) => Cell): Change[] => {
    const twins = exported.get(name)?.flat();
    const cells = cellsAlong(table.areaOf(name));
    return twins ? cells.flatMap((cell, k) => changeIn(cellAt(k), twins[k] ?? null, table.valueAt(cell))) : [];
  };
  const parameters = PARAMETER_NAMES[plan.utility.name];
  return [
    ...(plan.totals.length > 1
      ? changesOf(OPTIONAL_NAMES.flavourTotals, (flavour) => ({ code: "total", flavour }))
      : plan.groupTotals
        ? groupTotalChanges(plan.groupTotals, exported)
        : changesOf(COPY_NAMES.total, () => ({ code: "total", flavour: null }))),
    ...FACTOR_SETTINGS.flatMap((setting) =>
      changesOf(FACTOR_WEIGHT_NAMES[setting], (k) => ({
        code: "factor-weight",
        setting,
        heading: plan[setting][k].heading,
      })),
    ),
    ...EDITABLE_SETTINGS.flatMap((setting) =>
      changesOf(SETTING_CELL_NAMES[setting], () => ({ code: "setting", setting })),
    ),
    ...changesOf(OPTIONAL_NAMES.utilityParameters, (k) => ({ code: "parameter", parameter: parameters[k] })),
  ];
}

/** By name, since a reader may have sorted the groups. */
function groupTotalChanges(totals: readonly GroupTotal[], exported: Origin["exported"]): Change[] {
  const [names, amounts] = [OPTIONAL_NAMES.groupNames, OPTIONAL_NAMES.groupTotals].map(
    (name) => exported.get(name)?.flat() ?? [],
  );
  const before = new Map(names.map((name, k) => [String(name), amounts[k]]));
  return totals.flatMap(({ name, amount }) =>
    changeIn({ code: "group-total", group: name }, before.get(name) ?? null, amount),
  );
}

function rowChanges(plan: Plan, { exported, record }: Origin): Change[] | null {
  const hasNames = exported.has(COPY_NAMES.players);
  const fields = fieldsOf(plan);
  const factors = [...plan.factors.keys()].filter((factor) => !record.policy?.factors[factor].field);
  const groups = hasGroups(plan) ? [OPTIONAL_NAMES.groups] : [];
  const names = [
    ...(hasNames ? [COPY_NAMES.players] : []),
    ...fields.map((field) => PLAYER_FIELDS[field].workbookName),
    ...groups,
    ...(factors.length > 0 ? [OPTIONAL_NAMES.factors] : []),
    ...(plan.flavours.length > 0 ? [OPTIONAL_NAMES.weights] : []),
  ];
  const twins = names.map((name) => exported.get(name));
  if (!twins.every((rows): rows is Rows => rows !== undefined)) return null;

  const before = twins[0].map((_, j) => twins.flatMap((rows) => rows[j] ?? []).map(comparable));
  if (hasNames) for (const cells of before) cells[0] = String(cells[0]);
  const now = plan.players.map((player) =>
    [
      ...(hasNames ? [player.name] : []),
      ...fields.map((field) => player[field]),
      ...groups.map(() => player.group),
      ...factors.map((factor) => player.factors?.[factor]),
      ...(player.weights ?? []),
    ].map(comparable),
  );
  const cellsOfPlayer = (player: number): Cell[] => [
    ...(hasNames ? [{ code: "name", player } as const] : []),
    ...fields.map((field) => ({ code: "figure", player, field }) as const),
    ...groups.map(() => ({ code: "group", player }) as const),
    ...factors.map((factor) => ({ code: "factor", player, heading: plan.factors[factor] }) as const),
    ...plan.flavours.map((_, flavour) => ({ code: "weight", player, flavour }) as const),
  ];

  const { origins, unmatched, isReordered } = matchRows(now, before, hasNames);
  const changes = origins.flatMap((origin, player): Change[] =>
    origin === null
      ? [{ code: hasNames ? "added" : "new-figures", player }]
      : cellsOfPlayer(player).flatMap((cell, k) => changeIn(cell, before[origin][k], now[player][k])),
  );
  const ofRows: Change[] = isReordered ? [{ code: "reordered", hasNames }] : [];
  if (!hasNames && now.length !== before.length)
    ofRows.push({ code: "row-count", before: before.length, after: now.length });
  const removed = hasNames ? unmatched.map((j): Change => ({ code: "removed", name: String(before[j][0]) })) : [];
  return ofRows.concat(removed, changes);
}

interface RowMatch {
  /** For each row now, the exported row that it was, or null where none can be found. */
  readonly origins: readonly (number | null)[];
  /** The exported rows that no row now comes from. */
  readonly unmatched: readonly number[];
  /** Whether the rows that were matched now stand in another order. */
  readonly isReordered: boolean;
}

/**
 * Pairs the rows of a table that a reader may have edited, sorted, added to or cut with those that were exported.
 * With `hasNames`, the first cell of each row is its name. The surest evidence goes first.
 */
export function matchRows(now: Rows, exported: Rows, hasNames: boolean): RowMatch {
  const origins = now.map((): number | null => null);
  const free = new Set(exported.keys());
  const open = (): number[] => [...now.keys()].filter((row) => origins[row] === null);

  /** Pairs rows that have the same key, in order. With `onlyOne`, a key that several exported rows have pairs none. */
  function pairBy(keyOf: (cells: Rows[number], row: number) => unknown, onlyOne = false): void {
    const waiting = new Map<unknown, number[]>();
    for (const row of [...free].reverse()) {
      const key = keyOf(exported[row], row);
      const rows = waiting.get(key);
      if (rows) rows.push(row);
      else waiting.set(key, [row]);
    }
    for (const row of open()) {
      const rows = waiting.get(keyOf(now[row], row)) ?? [];
      const origin = onlyOne && rows.length > 1 ? undefined : rows.pop();
      if (origin === undefined) continue;
      origins[row] = origin;
      free.delete(origin);
    }
  }

  pairBy((cells, row) => JSON.stringify([row, cells]));
  pairBy((cells) => JSON.stringify(cells));
  if (hasNames) {
    pairBy(([name]) => name);
    pairBy((cells) => JSON.stringify(cells.slice(1)));
  } else {
    const columns = [...(now[0] ?? []).keys()];
    const isInPlace = (): boolean =>
      now.length === exported.length && origins.every((origin, row) => origin === null || origin === row);
    // One edit in a row that has not moved; then a figure that only one row had; then the place alone.
    for (const edited of isInPlace() ? columns : []) {
      pairBy((cells, row) => JSON.stringify([row, cells.filter((_, column) => column !== edited)]));
    }
    for (const column of columns) pairBy((cells) => cells[column], true);
    if (isInPlace()) pairBy((_, row) => row);
  }
  const order = origins.filter((origin) => origin !== null);
  return { origins, unmatched: [...free], isReordered: order.some((origin, k) => k > 0 && origin < order[k - 1]) };
}
