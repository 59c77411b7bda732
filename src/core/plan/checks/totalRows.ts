import { largest } from "../../model/extent";
import { sum } from "../../model/sum";
import { foldName } from "../../names";
import { factorValues } from "../factors";
import type { Plan } from "../plan";
import { fieldValues, hasField } from "../playerFields";
import { isTotalName } from "../totalNames";
import type { Warning } from "../warnings";

/** A published total may miss the sum of its rows by this fraction: for rounding, revisions and cases in no row. */
export const PUBLISHED_SLACK = 0.005;
/** The fraction that the noise of adding decimals explains. */
export const EXACT = 1e-9;
/** With fewer rows, one figure is the sum of the others by chance too often: 50, 30, 20. */
const ROWS_FOR_WEAK_EVIDENCE = 5;
/** Reading a name is slow, and a row under this part of every column is no total worth finding. */
const LEAST_PART_OF_COLUMN = 0.001;

/** Whether a row's figure is the sum of other rows, to within a fraction of itself. A figure of 0 shows nothing. */
export const isNearSum = (value: number, parts: number, slack = PUBLISHED_SLACK): boolean =>
  value !== 0 && Math.abs(parts - value) <= slack * Math.abs(value);

/**
 * Whether a row's figure could be the mean of these rows, as a total row holds in a column of rates. Where one of them
 * has no figure (NaN), so could any figure above them.
 */
export function liesAmong(values: Float64Array, row: number, others: readonly number[]): boolean {
  return others.some((other) => !(values[other] < values[row])) && others.some((other) => values[other] <= values[row]);
}

function additiveColumns(plan: Plan): Float64Array[] {
  return [
    ...(["contribution", "need", "size"] as const).map((field) => fieldValues(plan, field)),
    ...plan.factors.map((heading) => factorValues(plan, heading)),
  ];
}

function isIncluded({ include, players }: Plan, player: number): boolean {
  return include.some((name) => foldName(name) === foldName(players[player].name));
}

function namedAsTotals({ players }: Plan, columns: readonly Float64Array[]): number[] {
  const isLarge = new Uint8Array(players.length);
  for (const column of columns) {
    const least = LEAST_PART_OF_COLUMN * Math.abs(sum(column));
    for (let j = 0; j < column.length; j++) if (Math.abs(column[j]) > least) isLarge[j] = 1;
  }
  const named = [];
  for (let j = isLarge.indexOf(1); j >= 0; j = isLarge.indexOf(1, j + 1))
    if (players[j].name !== "" && isTotalName(players[j].name)) named.push(j);
  return named;
}

/** The players, not included by name, who are named as a total and match the sum of all the others or of a run beside them. */
export function sureTotalRows(plan: Plan): number[] {
  const columns = additiveColumns(plan);
  const named = namedAsTotals(plan, columns);
  return named.filter((player, rank) => {
    const matches = (column: Float64Array): boolean => {
      const others = sum(column) - sum(named.map((j) => column[j]));
      const runs = [column.subarray((named[rank - 1] ?? -1) + 1, player), column.subarray(player + 1, named[rank + 1])];
      return [others, ...runs.filter((run) => run.length > 1).map(sum)].some((parts) =>
        isNearSum(column[player], parts),
      );
    };
    return !isIncluded(plan, player) && columns.some(matches);
  });
}

export function totalRowWarnings(plan: Plan): Warning<"total-row">[] {
  const columns = additiveColumns(plan);
  const isPair = plan.factors.length === 0 && hasField(plan, "contribution") && hasField(plan, "need");
  const summed = isPair ? rowThatSumsTheRest(columns[0], columns[1]) : rowThatSumsFactors(columns);
  const named = namedAsTotals(plan, columns).filter(
    (player) => player !== summed?.players[0] && !isIncluded(plan, player),
  );
  return [
    ...(summed && !isIncluded(plan, summed.players[0]) ? [summed] : []),
    ...(named.length > 0 ? [{ code: "total-row", players: named, evidence: "name" } as const] : []),
  ];
}

function rowThatSumsTheRest(contributions: Float64Array, needs: Float64Array): Warning<"total-row"> | null {
  const last = needs.length - 1;
  if (last < 2) return null;
  const found = (player: number, evidence: Warning<"total-row">["evidence"]): Warning<"total-row"> => ({
    code: "total-row",
    players: [player],
    evidence,
  });
  const [sumsContributions, sumsNeeds] = [contributions, needs].map((column) => {
    const whole = sum(column);
    return (j: number, slack?: number): boolean => isNearSum(column[j], whole - column[j], slack);
  });
  const sumsBoth = (j: number): boolean => sumsNeeds(j) && sumsContributions(j);
  if (sumsBoth(last)) return found(last, "both");
  if (needs.length < ROWS_FOR_WEAK_EVIDENCE) return null;

  const elsewhere = needs.findIndex((_, j) => sumsBoth(j));
  if (elsewhere >= 0) return found(elsewhere, "both");
  const isMiddling = (column: Float64Array): boolean => liesAmong(column, last, [...column.subarray(0, last).keys()]);
  if (sumsNeeds(last, EXACT) && isMiddling(contributions)) return found(last, "need");
  if (sumsContributions(last, EXACT) && isMiddling(needs)) return found(last, "contribution");
  return null;
}

/** A row that is the sum of the others in two columns of any figures, or exactly so in one, at the end of a longer table. */
function rowThatSumsFactors(columns: readonly Float64Array[]): Warning<"total-row"> | null {
  const count = columns[0].length;
  const wholes = columns.map(sum);
  const sumsIn = (j: number, slack?: number): number =>
    new Set(columns.flatMap((column, k) => (isNearSum(column[j], wholes[k] - column[j], slack) ? column[j] : []))).size;
  // Only a column's greatest figure can be its sum.
  const suspects = columns.map((column) => column.indexOf(largest(column)));
  const player = suspects.find((j) => {
    const [isLast, isLong] = [j === count - 1, count >= ROWS_FOR_WEAK_EVIDENCE];
    return (count > 2 && (isLast || isLong) && sumsIn(j) > 1) || (isLast && isLong && sumsIn(j, EXACT) > 0);
  });
  return player === undefined ? null : { code: "total-row", players: [player], evidence: "factors" };
}
