import { inBlocks, type Work } from "../work/work";
import { largest } from "./extent";
import { withinGroups } from "./groups";
import type { Population, Problem } from "./problem";
import { sum } from "./sum";

/** P, row-major: each flavour's column sums to 1. */
export function probabilities(population: Population, beta: number): Work<Float64Array> {
  return spread(population, beta, new Float64Array(population.flavourCount).fill(1));
}

/** N, row-major: each flavour's column, or each group's rows, sum to its total. */
export function shareMatrix(problem: Problem, beta: number): Work<Float64Array> {
  const { contributions, sizes, flavourCount, weights, totals, groups } = problem;
  return withinGroups(groups, (own, group) => {
    const members = { contributions: own(contributions), sizes: sizes && own(sizes), flavourCount, weights };
    return spread(members, beta, totals.subarray(group));
  });
}

/** Each player's share, with the flavours added up. */
export function* playerShares(problem: Problem, beta: number): Work<Float64Array> {
  return playerTotals(yield* shareMatrix(problem, beta), problem.flavourCount);
}

function* spread(population: Population, beta: number, totals: Float64Array): Work<Float64Array> {
  const { contributions, flavourCount } = population;
  const matrix = new Float64Array(contributions.length * flavourCount);
  for (const { index, masses, top } of yield* rankedFlavours(population)) {
    applyBoltzmannFactors(masses, contributions, top, beta);
    handOut(masses, sum(masses) || 1, totals[index], matrix.subarray(index), flavourCount);
    yield;
  }
  return matrix;
}

/** Measured from the top, so that exp cannot overflow; in halves, so that the difference cannot either. */
function applyBoltzmannFactors(masses: Float64Array, contributions: Float64Array, top: number, beta: number): void {
  for (let j = 0; j < masses.length; j++)
    if (masses[j] > 0) masses[j] *= Math.exp(2 * (beta * (contributions[j] / 2 - top / 2)));
}

function handOut(masses: Float64Array, whole: number, total: number, column: Float64Array, stride: number): void {
  for (let j = 0; j < masses.length; j++) column[j * stride] = (masses[j] / whole) * total;
}

/** Adds up each row. With one flavour the result is the matrix itself. */
export function playerTotals(matrix: Float64Array, flavourCount: number): Float64Array {
  if (flavourCount === 1) return matrix;
  const totals = new Float64Array(matrix.length / flavourCount);
  for (let j = 0; j < totals.length; j++)
    for (let i = 0; i < flavourCount; i++) totals[j] += matrix[j * flavourCount + i];
  return totals;
}

export interface Flavour {
  /** Its column in the weights. */
  readonly index: number;
  /** Each player's size × scaled weight, at most 1; exactly 0 for those who take no part. */
  readonly masses: Float64Array;
  /** The largest contribution among those who want it. */
  readonly top: number;
}

// Keeps a wanted flavour wanted, and its sums clear of underflow, whatever the sizes and weights.
const LEAST_MASS = 1e-280;

/** The flavours by falling top contribution. */
export function* rankedFlavours({ contributions, flavourCount, weights, sizes }: Population): Work<Flavour[]> {
  const count = contributions.length;
  const heads = new Float64Array(count).fill(1);
  if (sizes) {
    const largestSize = largest(sizes);
    for (let j = 0; j < count; j++) heads[j] = sizes[j] > 0 ? Math.max(LEAST_MASS, sizes[j] / largestSize) : 0;
  }
  const columns = weights ? yield* splitByWeights(heads, weights, flavourCount) : [heads];
  return columns
    .map((masses, index) => ({ index, masses, top: topOf(contributions, masses) }))
    .sort((a, b) => b.top - a.top);
}

function* splitByWeights(heads: Float64Array, weights: Float64Array, flavourCount: number): Work<Float64Array[]> {
  const columns = Array.from({ length: flavourCount }, () => new Float64Array(heads.length));
  const visit = (start: number, end: number): void => {
    for (let j = start; j < end; j++) {
      if (heads[j] === 0) continue;
      // The mean, because the sum of a row could overflow.
      let mean = 0;
      for (let i = 0; i < flavourCount; i++) mean += weights[j * flavourCount + i] / flavourCount;
      for (let i = 0; i < flavourCount; i++) {
        const weight = weights[j * flavourCount + i];
        if (weight > 0) columns[i][j] = Math.max(LEAST_MASS, heads[j] * Math.min(1, weight / mean / flavourCount));
      }
    }
  };
  yield* inBlocks(heads.length, visit, flavourCount);
  return columns;
}

function topOf(contributions: Float64Array, masses: Float64Array): number {
  let top = -Infinity;
  for (let j = 0; j < masses.length; j++) if (contributions[j] > top && masses[j] > 0) top = contributions[j];
  return top;
}
