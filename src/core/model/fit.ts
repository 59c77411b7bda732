import type { Work } from "../work/work";
import { largest, smallest } from "./extent";
import { sumsByGroup } from "./groups";
import type { Problem } from "./problem";
import { MIN_BETA } from "./search/interval";
import { playerTotals, shareMatrix } from "./shares";
import { sum } from "./sum";

/** The scan is evenly spaced up to about this β × the range of the potentials, and in logarithms from there on. */
const LINEAR_UP_TO = 0.25;
/** Each step of the scan raises β by about this part. */
const SCAN_STEP = 0.1;
/** Once the shares that still fall are under this part of the total together, no greater β changes the fit. */
const SETTLED = 1e-12;
const MOST_STEPS = 7000;
const HALVINGS = 45;

export interface FittedBeta {
  readonly beta: number;
  /** Σ ((share − target) / total)² */
  readonly misfit: number;
}

interface Trial extends FittedBeta {
  readonly improves: boolean;
  /** No greater β has a misfit under this. */
  readonly leastBeyond: number;
  readonly isSettled: boolean;
}

/**
 * The β ≥ 0 at which the players' shares come nearest to `targets`, by least squares. The misfit may have several
 * valleys, so its slope is scanned, and each turn is bisected.
 */
export function* fitBeta(problem: Problem, targets: Float64Array): Work<FittedBeta> {
  const { contributions, totals } = problem;
  const halfRange = largest(contributions) / 2 - smallest(contributions) / 2;
  const least = smallest(contributions);
  const levels = contributions.map((potential) => (potential / 2 - least / 2) / (halfRange || 1));
  const total = sum(totals) || 1;
  const scaled = { ...problem, contributions: levels, totals: totals.map((one) => one / total) };
  const wanted = targets.map((target) => target / total);

  let best = yield* trialAt(scaled, wanted, 0);
  for (let [last, step] = [best, 1]; step < MOST_STEPS && !last.isSettled && last.leastBeyond < best.misfit; step++) {
    const next = yield* trialAt(scaled, wanted, LINEAR_UP_TO * Math.expm1(step * SCAN_STEP));
    const candidate = last.improves && !next.improves ? yield* valleyBetween(scaled, wanted, last, next) : next;
    if ((last.improves || next.improves) && candidate.misfit < best.misfit) best = candidate;
    last = next;
  }
  return { beta: best.beta < MIN_BETA ? 0 : best.beta / 2 / halfRange, misfit: best.misfit };
}

function* valleyBetween(problem: Problem, targets: Float64Array, low: Trial, high: Trial): Work<Trial> {
  for (let count = 0; count < HALVINGS; count++) {
    const middle = yield* trialAt(problem, targets, (low.beta + high.beta) / 2);
    [low, high] = middle.improves ? [middle, high] : [low, middle];
  }
  return low;
}

/** d share / dβ = share × (its potential − the mean potential of its flavour or group), and that mean only rises. */
function* trialAt(problem: Problem, targets: Float64Array, beta: number): Work<Trial> {
  const { contributions: levels, flavourCount, totals, groups } = problem;
  const matrix = yield* shareMatrix(problem, beta);
  const shares = playerTotals(matrix, flavourCount);
  const moments = groups
    ? sumsByGroup(
        matrix.map((share, j) => share * levels[j]),
        groups,
      )
    : totals.map((_, i) => sum(levels.map((level, j) => level * matrix[j * flavourCount + i])));
  const means = moments.map((moment, i) => moment / (totals[i] || 1));
  let [misfit, slope, leastBeyond, falling] = [0, 0, 0, 0];
  for (let j = 0; j < shares.length; j++) {
    const gap = shares[j] - targets[j];
    let mayRise = 0;
    for (let i = 0; i < flavourCount; i++) {
      const [share, lead] = [matrix[j * flavourCount + i], levels[j] - means[groups ? groups.of[j] : i]];
      slope += gap * share * lead;
      if (lead < -Number.EPSILON * 8) falling += share;
      else mayRise += share;
    }
    misfit += gap * gap;
    if (mayRise === 0 && gap < 0) leastBeyond += gap * gap;
  }
  return { beta, misfit, improves: slope < 0, leastBeyond, isSettled: falling < SETTLED };
}
