import { exceeds } from "../../model/amounts";
import { SUM_TOLERANCE } from "../../model/limits/limits";
import { sum } from "../../model/sum";
import type { Work } from "../../work/work";
import type { Allocation } from "../allocate";
import { partMoved } from "../summary";
import { fittedTilt, fitTargets, ratioAt, tiltedAmounts } from "../tilt";
import { THRESHOLDS, type Warning } from "../warnings";

/** A stated tilt that may not do what was meant. */
export function* tiltWarnings(allocation: Allocation): Work<Warning[]> {
  return [...thinSpread(allocation), ...steepStep(allocation), ...(yield* fitPoor(allocation))];
}

/** A ratio stretches whatever range there is, however slight or lopsided. */
function thinSpread({ plan, choice, problem, contributions, potentials }: Allocation): Warning[] {
  if (plan.ratio === null || choice.beta === 0) return [];
  const takesPart = (j: number): boolean => problem.sizes?.[j] !== 0;
  /** The one furthest to one side, but for `other`. */
  const furthest = (side: number, other = -1): number =>
    potentials.reduce(
      (best, potential, j) =>
        j !== other && takesPart(j) && !(side * potential <= side * potentials[best]) ? j : best,
      -1,
    );
  const [top, bottom] = [furthest(1), furthest(-1)];
  const ends = [contributions[top], contributions[bottom]];
  const apart = Math.abs(ends[0] - ends[1]) / Math.max(...ends.map(Math.abs));
  if (plan.contributionWeights.length === 0 && exceeds(THRESHOLDS.spread, apart))
    return [{ code: "thin-spread", players: [top, bottom], evidence: "alike", part: apart }];
  if (potentials.filter((_, j) => takesPart(j)).length < THRESHOLDS.outlierPlayers) return [];
  for (const [side, end, other] of [
    [1, top, bottom],
    [-1, bottom, top],
  ]) {
    const part = (potentials[end] - potentials[furthest(side, end)]) / (potentials[end] - potentials[other]);
    if (exceeds(part, THRESHOLDS.outlierGap))
      return [{ code: "thin-spread", players: [end, other], evidence: "outlier", part }];
  }
  return [];
}

/** A step compounds, so 10 typed for 10%, or a step for each dollar of income, gives nearly all to one. */
function steepStep(allocation: Allocation): Warning[] {
  const ratio = allocation.plan.step === null ? 1 : (ratioAt(allocation, allocation.choice) ?? Infinity);
  return exceeds(ratio, THRESHOLDS.steepRatio) ? [{ code: "steep-step", players: [] }] : [];
}

function* fitPoor(allocation: Allocation): Work<Warning[]> {
  const { plan, problem, tilted, total } = allocation;
  if (plan.fit === null) return [];
  const targets = fitTargets(allocation);
  const other = { ...allocation, problem: { ...problem, contributions: problem.contributions.map((one) => 0 - one) } };
  const { beta, misfit } = yield* fittedTilt(other);
  const { shares } = yield* tiltedAmounts(other, beta);
  const [rest, misplaced] = [sum(problem.totals), partMoved(tilted.shares, targets, total)];
  const ownMisfit = sum(tilted.shares.map((share, j) => ((share - targets[j]) / rest) ** 2));
  const isBetter = misfit < ownMisfit * (1 - SUM_TOLERANCE) && partMoved(shares, tilted.shares, total) > SUM_TOLERANCE;
  const reversed = beta > 0 && isBetter ? partMoved(shares, targets, total) : null;
  return reversed !== null || exceeds(misplaced, THRESHOLDS.misplaced)
    ? [{ code: "fit-poor", players: [], misplaced, reversed }]
    : [];
}
