import type { Work } from "../work/work";
import type { Problem, Solution } from "./problem";
import { curveShape, type CurveShape } from "./search/localMaxima";
import { Sampler } from "./search/sampler";
import { MAX_BETA, scaleProblem } from "./search/scaledProblem";
import { plainValue } from "./search/score";
import { playerShares } from "./shares";
import { sum } from "./sum";
import { utilityTerms } from "./utility";

export const CURVE_POINTS = 101;

const MAX_PEAKS = 25;
// Within this part of its limit, U looks flat.
const SETTLED = 1e-5;
// Points nearer than this part of their β would be shown as one.
const MIN_SPACING = 1e-9;
// The chart ends between these multiples of its last peak's β.
const [NEAREST_END, FURTHEST_END] = [2, 6];

/** U at each β. */
export function* utilityCurve(problem: Problem, betas: ArrayLike<number>): Work<Float64Array> {
  const terms = yield* utilityTerms(yield* playerShares(problem, 0), problem);
  const scaled = yield* scaleProblem(problem);
  const unmoved = sum(
    scaled?.utilityWeights.map((weight, j) => (weight > 0 ? 0 : terms[scaled.order?.[j] ?? j])) ?? terms,
  );
  const utilities = new Float64Array(betas.length).fill(unmoved);
  if (!scaled) return utilities;
  const sampler = new Sampler(scaled);
  for (let index = 0; index < betas.length; index++) {
    const { score } = yield* sampler.sample(Math.min(betas[index] * scaled.contributionUnit, MAX_BETA));
    utilities[index] += plainValue(score) * scaled.utilityUnit;
  }
  return utilities;
}

/** `CURVE_POINTS` rising values of β that show the shape of U: 0, β* and the other peaks are among them. */
export function* curveBetas(problem: Problem, solution: Solution): Work<number[]> {
  const shape = yield* curveShape(problem, solution);
  const heightAt = interpolation(shape);
  const rivals = shape.peaks
    .map(({ beta }) => beta)
    .sort((a, b) => heightAt(b) - heightAt(a))
    .slice(0, MAX_PEAKS);
  const end = Math.min(Number.MAX_VALUE, endOf(shape, solution));
  const betas = [...new Set([0, solution.beta, ...rivals, end])].filter((beta) => beta <= end).sort((a, b) => a - b);

  // Halve the longest piece of the drawn line, again and again: steep and bending parts get the most points.
  const depth = 1 - shape.points.reduce((least, { height }) => Math.min(least, height), 1) || 1;
  const lengthOf = (from: number, to: number): number => {
    const middle = heightAt(from / 2 + to / 2);
    const rise = Math.abs(middle - heightAt(from)) + Math.abs(heightAt(to) - middle);
    return to - from > MIN_SPACING * to ? (to - from) / end + rise / depth : 0;
  };
  const lengths = betas.slice(1).map((to, index) => lengthOf(betas[index], to));
  while (betas.length < CURVE_POINTS) {
    const longest = lengths.indexOf(Math.max(...lengths));
    const [from, to] = [betas[longest], betas[longest + 1]];
    const middle = from / 2 + to / 2;
    betas.splice(longest + 1, 0, middle);
    lengths.splice(longest, 1, lengthOf(from, middle), lengthOf(middle, to));
  }
  return betas;
}

/** Far enough to show the last peak and the fall after it, and no further, so that the peaks stay wide. */
function endOf({ peaks, points }: CurveShape, solution: Solution): number {
  if (points.length === 0) return 1;
  const last = peaks[peaks.length - 1];
  const final = points[points.length - 1];
  if (last.regime === "limit") {
    const moving = points.filter(({ height }) => Math.abs(height - final.height) > SETTLED);
    const settled = points[points.indexOf(moving[moving.length - 1]) + 1];
    return last === solution ? last.beta : Math.max(settled.beta, solution.beta);
  }
  const after = points.filter(({ beta }) => beta >= last.beta);
  const halfway = (after[0].height + final.height) / 2;
  const fallen = after.find(({ beta, height }) => beta > last.beta && height <= halfway) ?? final;
  return last.beta === 0
    ? fallen.beta
    : Math.min(Math.max(fallen.beta, NEAREST_END * last.beta), FURTHEST_END * last.beta);
}

function interpolation({ points }: CurveShape): (beta: number) => number {
  return (beta) => {
    const next = points.findIndex((point) => point.beta > beta);
    if (next <= 0) return points[points.length - 1]?.height ?? 1;
    const [from, to] = [points[next - 1], points[next]];
    return from.height + ((to.height - from.height) * (beta - from.beta)) / (to.beta - from.beta);
  };
}
