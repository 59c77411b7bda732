import { largest, smallest } from "./extent";
import { figure, Infeasible } from "./infeasible";
import { sum } from "./sum";

/** The relative error of a number that was computed, or kept to a cell's 15 digits. */
export const AMOUNT_NOISE = 1e-14;

/** Whether `amount` is above `limit` by more than floating-point noise. */
export function exceeds(amount: number, limit: number): boolean {
  return amount - limit > AMOUNT_NOISE * Math.abs(limit);
}

/** The sum of amounts that must not be negative. `noun` names one of them in a refusal. */
export function sumOfAmounts(amounts: Float64Array, noun: string): number {
  const negative = amounts.find((amount) => amount < 0);
  if (negative !== undefined) {
    throw new Infeasible(`A ${noun} of ${figure(negative)} is negative. Each ${noun} must be 0 or more.`);
  }
  const total = sum(amounts);
  if (!Number.isFinite(total)) throw new Infeasible(`The ${noun}s are too large to add up. Use a larger unit.`);
  return total;
}

/** The values over a power of two near the largest, which is exact, so that their sums and squares stay in range. */
export function nearUnitScale(values: Float64Array): Float64Array {
  const size = Math.max(largest(values), -smallest(values));
  const scale = size > 0 ? 2 ** Math.min(1023, Math.floor(Math.log2(size))) : 1;
  return values.map((value) => value / scale);
}

/** `total` split in proportion to `weights`, which are not negative and not all 0. */
export function inProportion(weights: Float64Array, total: number): Float64Array {
  const scaled = nearUnitScale(weights);
  const whole = sum(scaled);
  // Multiplying first rounds once where the inputs are short decimals, so that 4/125 of 100 is 3.2.
  return Number.isFinite(2 * total)
    ? scaled.map((weight) => (weight * total) / whole)
    : scaled.map((weight) => (weight / whole) * total);
}
