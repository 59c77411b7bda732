import type { Work } from "../../work/work";
import { largest, smallest } from "../extent";
import { distributionAt, fillRatios, type Distribution } from "../search/distribution";
import type { PlayerBlock, ScaledProblem } from "../search/scaledProblem";
import { newReadings, type Readings, type UtilityCurve } from "../utilities/utilityCurve";

/** The unchanged problem at one β. */
interface GridPoint extends Distribution {
  readonly utility: number;
  /** Σ weight × du / d ln(ratio): how fast U rises when all ratios grow together. */
  readonly rate: number;
}

/** U on a grid of β from 0 to the limit, so fine that no player's utility hides a step between two points. */
export interface UtilityGrid {
  readonly points: readonly GridPoint[];
  /** As in `CurveBounds`. */
  readonly convexity: number;
}

/** From one point to the next, no player's utility changes by more than about this. */
const MAX_UTILITY_STEP = 0.1;
/** Nor its ln(ratio) by more than this, however gentle the curve. */
const MAX_LOG_STEP = 0.25;
/** A ratio this far below the pivot, in logarithms, is on a plain tail; and this far, it no longer counts. */
const [LOG_TAIL, LOG_SETTLED] = [2, 25];
/** With more, going through them costs as much as a search. */
const MAX_POINTS = 5000;

/**
 * The grid also fits each problem in which one player has its contribution from `others`. `curve` is the utility curve
 * with its linear part. Null where the grid would be too fine, or a flavour has no gaps to set its scale.
 */
export function* utilityGrid(
  problem: ScaledProblem,
  others: Float64Array,
  curve: UtilityCurve,
): Work<UtilityGrid | null> {
  const gaps = risingGaps(problem, others);
  if (gaps === null) return null;
  const { steepness, convexity } = curveBounds(curve);
  const logStep = Math.min(MAX_LOG_STEP, MAX_UTILITY_STEP / steepness);
  const logGreatestRatio = Math.log(Math.max(1, largest(problem.totalOverNeed) / curve.pivot));

  const { count, flavours } = problem;
  const block: PlayerBlock = { ...problem, masses: flavours.map(({ masses }) => masses), first: 0 };
  const buffers = { factors: new Float64Array(count), growths: new Float64Array(count) };
  const readings = newReadings(count);
  const points: GridPoint[] = [];
  for (let beta = 0, widest = gaps.length - 1; points.length < MAX_POINTS;) {
    const distribution = yield* distributionAt(problem, [block], beta, buffers);
    fillRatios(block, distribution, readings.ratios, buffers);
    points.push({ ...distribution, ...totalsOf(block, problem.curve, readings) });

    // ratio / pivot ≤ exp(logHeight − β × gap), and |d ln(ratio) / dβ| is at most the widest gap that still counts.
    const logHeight = Math.max(0, logGreatestRatio - Math.log(smallest(distribution.partitions.map(({ sum }) => sum))));
    while (widest >= 0 && beta * gaps[widest] > logHeight + LOG_SETTLED) widest--;
    if (widest < 0) return { points, convexity };
    beta += logStep / Math.min(gaps[widest], (logHeight + LOG_TAIL) / beta);
  }
  return null;
}

/** Every distance above 0 from a flavour's top, of a contribution as it is or as it may become. */
function risingGaps({ contributions, flavours }: ScaledProblem, others: Float64Array): Float64Array | null {
  const gaps: number[] = [];
  for (const { masses, top } of flavours) {
    const gapsOf = (values: Float64Array): number[] =>
      Array.from(values, (value) => Math.abs(top - value)).filter((gap, j) => gap > 0 && masses[j] > 0);
    const present = gapsOf(contributions);
    if (present.length === 0) return null;
    gaps.push(...present, ...gapsOf(others));
  }
  return Float64Array.from(gaps).sort();
}

function totalsOf(
  { count, utilityWeights }: PlayerBlock,
  curve: UtilityCurve,
  readings: Readings,
): Pick<GridPoint, "utility" | "rate"> {
  curve.read(readings, 0, count, 0);
  const { ratios, tails, rates } = readings;
  let whole = 0;
  let tail = 0;
  let rate = 0;
  for (let j = 0; j < count; j++) {
    whole += utilityWeights[j] * +(ratios[j] > curve.pivot);
    tail += utilityWeights[j] * tails[j];
    rate += utilityWeights[j] * rates[j];
  }
  return { utility: whole + tail, rate };
}

/** How sharply a utility curve can rise and bend, over all ratios x. */
interface CurveBounds {
  /** The greatest du / d ln x. */
  readonly steepness: number;
  /** At least the greatest x² u″(x), and 0 for a concave curve. */
  readonly convexity: number;
}

/** The scan runs this far in ln x on each side of the pivot, beyond which every curve is a plain tail. */
const HALF_RANGE = 10;
const POINTS = 10_000;
/** Covers what the scan's steps miss of the greatest value. */
const SAFETY = 2;

/** By a scan. A rise that is too sharp for it shows as a steepness of hundreds. */
function curveBounds(curve: UtilityCurve): CurveBounds {
  const step = (2 * HALF_RANGE) / POINTS;
  const readings = newReadings(POINTS);
  const { ratios, tails, rates } = readings;
  for (let k = 0; k < POINTS; k++) ratios[k] = curve.pivot * Math.exp(k * step - HALF_RANGE);
  curve.read(readings, 0, POINTS, 0);
  let [steepness, convexity] = [0, 0];
  for (let k = 1; k < POINTS; k++) {
    const rise = tails[k] - tails[k - 1] + (+(ratios[k] > curve.pivot) - +(ratios[k - 1] > curve.pivot));
    const slopeChange = rates[k] / ratios[k] - rates[k - 1] / ratios[k - 1];
    steepness = Math.max(steepness, rise / step);
    convexity = Math.max(convexity, (ratios[k] * slopeChange) / step);
  }
  return { steepness, convexity: SAFETY * convexity };
}
