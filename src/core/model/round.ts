import { inBlocks, type Work } from "../work/work";
import { sumOfAmounts } from "./amounts";
import { NEGLIGIBLE_SHARE } from "./bound";
import { figure, Infeasible } from "./infeasible";
import type { Limits } from "./limits/limits";
import { areRowTotalsNear, controlRowTotals } from "./rounding/controlled";
import { byDivisor, type DivisorMethod, paysEveryone } from "./rounding/divisor";
import { unitsByFlavour } from "./rounding/flavourTotals";
import { columnsOf, eachOf } from "./rounding/columns";
import { largestRemainder } from "./rounding/largestRemainder";
import { unitScale } from "./rounding/unit";
import { sum } from "./sum";

export const ROUNDING_METHODS = ["largest-remainder", "sainte-lague", "dhondt", "huntington-hill", "adams"] as const;
export type RoundingMethod = (typeof ROUNDING_METHODS)[number];

/** A cell keeps 15 digits, and so does every double. */
const MOST_UNITS = 1e15;

/** Multiples of a positive `unit` that keep the column's sum, itself rounded to the unit. Earlier rows win ties. */
export function roundShares(column: Float64Array, unit: number, method: RoundingMethod): Work<Float64Array> {
  return roundMatrix(column, 1, unit, method);
}

/**
 * Rounds a row-major matrix, a row per player, to multiples of `unit` that keep the grand total, itself rounded to the
 * unit. The units are dealt to the flavours, and each flavour's to the players by `method`. Largest remainder also
 * leaves every cell, player's total and flavour's total at its exact value rounded down or up.
 */
export function* roundMatrix(
  matrix: Float64Array,
  flavourCount: number,
  unit: number,
  method: RoundingMethod,
): Work<Float64Array> {
  const scale = unitScale(unit);
  const columns = yield* columnsOf(matrix, flavourCount);
  const total = sumOfAmounts(yield* eachOf(columns, (column) => sumOfAmounts(column, "share")), "share");
  refuseTooManyUnits(total, unit);
  if (total === 0) return new Float64Array(matrix.length);

  const quotas: Float64Array[] = [];
  for (const column of columns) {
    quotas.push(column.map((share) => scale.count(share)));
    yield;
  }
  const counts = yield* method === "largest-remainder"
    ? byRemainders(quotas)
    : byDivisors({ columns, quotas, residue: residueOf(total, unit) }, method);

  const amounts = new Float64Array(matrix.length);
  const toAmounts = (start: number, end: number): void => {
    for (let i = 0; i < flavourCount; i++) {
      for (let j = start; j < end; j++) amounts[j * flavourCount + i] = scale.amount(counts[i][j]);
    }
  };
  yield* inBlocks(columns[0].length, toAmounts, flavourCount);
  sumOfAmounts(amounts, "rounded share");
  return amounts;
}

function* byRemainders(quotas: Float64Array[]): Work<Float64Array[]> {
  const { units, areNearest } = yield* unitsByFlavour(quotas);
  const counts: Float64Array[] = [];
  for (const [i, column] of quotas.entries()) counts.push(yield* largestRemainder(column, units[i]));
  // What rounding each flavour by itself gets right is left alone: workbooks in use hold those amounts.
  const isRight = areNearest && (quotas.length === 1 || (yield* areRowTotalsNear(quotas, counts)));
  if (!isRight) yield* controlRowTotals(quotas, counts);
  return counts;
}

interface Flavours {
  readonly columns: Float64Array[];
  readonly quotas: Float64Array[];
  readonly residue: number;
}

/** A share under this counts as 0, or a method that pays everyone would pay one who is meant to get nothing. */
const residueOf = (total: number, unit: number): number => Math.min(unit, NEGLIGIBLE_SHARE * total);

function* byDivisors({ columns, quotas, residue }: Flavours, method: DivisorMethod): Work<Float64Array[]> {
  const counted = (column: Float64Array): Float64Array =>
    paysEveryone(method) ? column.map((share) => (share < residue ? 0 : share)) : column;
  const least = yield* eachOf(columns, (column) => (paysEveryone(method) ? sum(counted(column).map(Math.sign)) : 0));
  const { units } = yield* unitsByFlavour(quotas, least);
  const counts: Float64Array[] = [];
  for (const [i, column] of columns.entries()) {
    if (units[i] < least[i]) throw tooFewUnits(method, least[i], units[i], columns.length > 1 ? i + 1 : null);
    counts.push(units[i] > 0 ? yield* byDivisor(counted(column), units[i], method) : new Float64Array(column.length));
  }
  return counts;
}

/** Amounts that were held to limits, with what a divisor method rounds in their place. */
export interface HeldAmounts {
  readonly amounts: Float64Array;
  /** Each is paid outside the rounding. These and the limits are multiples of the unit. */
  readonly firsts: Float64Array;
  readonly limits: Limits;
  /** In proportion to what each had beyond that before the limits. */
  readonly unheld: Float64Array;
}

/** clamp(first + unit × round(λ × unheld / unit), low, high), with the λ that keeps the sum of the amounts. */
export function* roundWithin(
  { amounts, firsts, limits, unheld }: HeldAmounts,
  unit: number,
  method: DivisorMethod,
): Work<Float64Array> {
  const scale = unitScale(unit);
  const total = sum(amounts);
  refuseTooManyUnits(total, unit);
  const paid = firsts.map((first) => Math.round(scale.count(first)));
  const [lows, highs] = [limits.lows, limits.highs].map((side) =>
    side.map((limit, j) => Math.round(scale.count(limit)) - paid[j]),
  );
  const residue = paysEveryone(method) ? residueOf(total, unit) : -Infinity;
  const shares = unheld.map((share, j) => (amounts[j] - firsts[j] < residue ? 0 : share));
  const units = (yield* unitsByFlavour([amounts.map((amount) => scale.count(amount))])).units[0] - sum(paid);
  const counts = shares.some((share) => share > 0) ? yield* byDivisor(shares, units, method, { lows, highs }) : lows;
  if (paysEveryone(method) && sum(counts) > units) throw tooFewUnits(method, sum(counts), units, null);
  return counts.map((count, j) => scale.amount(paid[j] + count));
}

function refuseTooManyUnits(total: number, unit: number): void {
  if (unitScale(unit).count(total) <= MOST_UNITS) return;
  throw new Infeasible(
    `The shares add up to ${figure(total)}, which is over 10^15 units of ${figure(unit)}: ` +
      `more than 15 digits can count exactly. Use a larger unit.`,
  );
}

function tooFewUnits(method: DivisorMethod, players: number, units: number, flavour: number | null): Infeasible {
  return new Infeasible(
    `${method === "adams" ? "Adams's method" : "Huntington-Hill"} gives every positive share at least one unit, which takes ${players}, ` +
      `but the shares${flavour === null ? "" : ` of flavour ${flavour}`} add up to only ${units}. ` +
      `Use a smaller unit or another method.`,
  );
}
