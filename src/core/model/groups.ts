import type { Work } from "../work/work";
import { sum } from "./sum";

/** The players sorted into groups, each with a total of its own. No group is empty. */
export interface Groups {
  /** Each player's group. */
  readonly of: Int32Array;
  /** Each group's players, in the order of the table. */
  readonly members: readonly Int32Array[];
}

/** A counting sort. */
export function groupsFrom(of: Int32Array, count: number): Groups {
  const ends = new Int32Array(count + 1);
  for (let j = 0; j < of.length; j++) ends[of[j] + 1]++;
  for (let group = 0; group < count; group++) ends[group + 1] += ends[group];
  const order = new Int32Array(of.length);
  const members = Array.from({ length: count }, (_, group) => order.subarray(ends[group], ends[group + 1]));
  for (let j = 0; j < of.length; j++) order[ends[of[j]]++] = j;
  return { of, members };
}

export function picked(column: Float64Array, players: Int32Array): Float64Array {
  const values = new Float64Array(players.length);
  for (let k = 0; k < players.length; k++) values[k] = column[players[k]];
  return values;
}

/** A column's sum in each group. Without groups, the whole table is one. */
export function sumsByGroup(column: Float64Array, groups?: Groups): Float64Array {
  if (!groups) return Float64Array.of(sum(column));
  const sums = new Float64Array(groups.members.length);
  // Kahan's compensation, since group totals are compared with limits to the unit.
  const lost = new Float64Array(sums.length);
  for (let j = 0; j < column.length; j++) {
    const group = groups.of[j];
    const term = column[j] - lost[group];
    const next = sums[group] + term;
    lost[group] = next - sums[group] - term;
    sums[group] = next;
  }
  return sums;
}

/** Gives one group's part of a column. */
export type MembersOf = (column: Float64Array) => Float64Array;

/** Works out a figure for each member of each group, and puts them in the order of the table. */
export function* withinGroups(
  groups: Groups | undefined,
  figuresOf: (own: MembersOf, group: number) => Work<Float64Array>,
): Work<Float64Array> {
  if (!groups) return yield* figuresOf((column) => column, 0);
  const all = new Float64Array(groups.of.length);
  for (const [group, players] of groups.members.entries()) {
    const figures = yield* figuresOf((column) => picked(column, players), group);
    for (let k = 0; k < players.length; k++) all[players[k]] = figures[k];
  }
  return all;
}
