import type { Work } from "../../work/work";
import { inProportion } from "../amounts";
import { clamp, type Limits } from "../limits/limits";
import { sum } from "../sum";
import { favourEarlierRows } from "./largestRemainder";
import { countNoise } from "./unit";

/** The quota from which a player who has `whole` units gets one more. */
const SIGNPOSTS = {
  "sainte-lague": (whole: number): number => whole + 0.5,
  dhondt: (whole: number): number => whole + 1,
  "huntington-hill": (whole: number): number => Math.sqrt(whole * (whole + 1)),
  adams: (whole: number): number => whole,
};
export type DivisorMethod = keyof typeof SIGNPOSTS;

/** Whether the method gives a unit to every share above 0, however small. */
export const paysEveryone = (method: DivisorMethod): boolean => SIGNPOSTS[method](0) === 0;

/** Each step of the search for a scale that overshoots multiplies it by this. */
const WIDENING = 16;

/**
 * A divisor method: scale all quotas alike until, rounded at the method's signposts, they add up to `units`.
 * The scale is bisected down to two neighbouring doubles, which takes some 55 passes however many units there are.
 * Each count is held within its `limits`, which are whole units and must allow the sum (Balinski and Young, 1982).
 */
export function* byDivisor(
  shares: Float64Array,
  units: number,
  method: DivisorMethod,
  limits?: Limits,
): Work<Float64Array> {
  const signpost = SIGNPOSTS[method];
  const parts = inProportion(shares, 1);

  function countAt(row: number, quota: number): number {
    const whole = Math.floor(quota);
    const count = shares[row] === 0 ? 0 : quota >= signpost(whole) ? whole + 1 : whole;
    return limits ? clamp(count, limits.lows[row], limits.highs[row]) : count;
  }

  function unitsAt(scale: number): number {
    let handedOut = 0;
    for (let row = 0; row < parts.length; row++) handedOut += countAt(row, scale * parts[row]);
    return handedOut;
  }

  // Rounding moves each quota by at most 1, which brackets the scale unless limits move it further.
  let fits = limits ? 0 : Math.max(0, units - shares.length - 2);
  let overshoots = units + shares.length + 2;
  if (limits) {
    const [least, most] = [0, Infinity].map((quota) => parts.map((_, row) => countAt(row, quota)));
    if (sum(least) >= units) return least;
    if (sum(most) <= units) return most;
    while (unitsAt(overshoots) <= units && overshoots < Number.MAX_VALUE / WIDENING) {
      overshoots *= WIDENING;
      yield;
    }
  }
  for (let middle = (fits + overshoots) / 2; fits < middle && middle < overshoots; middle = (fits + overshoots) / 2) {
    if (unitsAt(middle) <= units) fits = middle;
    else overshoots = middle;
    yield;
  }

  const sure = parts.map((part, row) => countAt(row, Math.max(0, fits * part - countNoise(fits * part))));
  yield;
  const possible = parts.map((part, row) => countAt(row, overshoots * part + countNoise(overshoots * part)));
  return favourEarlierRows(sure, possible, units);
}
