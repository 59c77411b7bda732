import type { Work } from "../../work/work";
import { splitPoint, type Interval } from "./interval";
import { IntervalBounder } from "./intervalBounds";
import { Sampler } from "./sampler";
import { blocksOf, type PlayerBlock, type ScaledProblem } from "./scaledProblem";
import { beats, plainValue, type Score } from "./score";

/** Merging raises U by about this part, so nothing nearer to a score can be shown to stay below it. */
const MERGING_SLACK = 0.01;
const MAX_SPLITS = 6;

/** Rules out intervals by the upper bound of a merged problem, which costs a fraction of that of the whole. */
export class MergedBound {
  /** Made when first needed. */
  private merged?: { readonly sampler: Sampler; readonly bounder: IntervalBounder } | null;

  constructor(private readonly whole: Sampler) {}

  /** Whether it is proven that U(β) ≤ merged U(β) ≤ score all through the interval. */
  *staysBelow({ left, right }: Interval, score: Score): Work<boolean> {
    const higherEnd = Math.max(plainValue(left.score), plainValue(right.score));
    if (higherEnd >= (1 - MERGING_SLACK) * plainValue(score)) return false;
    if (this.merged === undefined) {
      const problem = yield* mergePlayers(this.whole.problem);
      const sampler = problem && new Sampler(problem);
      this.merged = sampler && { sampler, bounder: new IntervalBounder(sampler) };
    }
    if (this.merged === null) return false;

    const { sampler, bounder } = this.merged;
    const open = [{ left: yield* sampler.sampleUnder(left), right: yield* sampler.sampleUnder(right) }];
    for (let splits = 0, part = open.pop(); part; part = open.pop()) {
      if (beats(part.left.score, score) || beats(part.right.score, score)) return false;
      if (!beats((yield* bounder.bound(part)).upperBound, score)) continue;
      if (++splits > MAX_SPLITS) return false;
      const middle = yield* sampler.sampleUnder(yield* this.whole.distributionAt(splitPoint(part)));
      open.push({ ...part, left: middle }, { ...part, right: middle });
    }
    return true;
  }
}

/** Merging pays with this many players, and with this many to a cell on average. */
const [MIN_PLAYERS, MIN_PLAYERS_PER_CELL] = [30_000, 4];
/** A row of the grid holds gaps within 1 / 256. The last takes all beyond it. */
const ROWS = 256;
/** A column holds coefficients within exp(1 / 24), about 4%. The last takes all below it. */
const [COLUMNS, COLUMNS_PER_LOG] = [256, 24];
/** The figures of a cell, which lie side by side in one array. */
const [CONTRIBUTION, COEFFICIENT, TOTAL_OVER_NEED, UTILITY_WEIGHT, CELL_SIZE] = [0, 1, 2, 3, 4];

interface Grid {
  readonly cells: Float64Array;
  /** Where each cell that holds a player starts. */
  readonly used: number[];
  readonly top: number;
  readonly greatestCoefficient: number;
}

/**
 * Merges players who are much alike into one with the best of their figures and the sum of their weights. With
 * coefficient = mass × total / need, and Z that of the whole problem, each one's
 *
 *     ratio = coefficient × exp(−β × gap) / Z ≤ greatest coefficient × exp(−β × least gap) / Z
 *
 * so the merged U is at least theirs at every β. Null where that saves little or does not hold.
 */
export function* mergePlayers(problem: ScaledProblem): Work<ScaledProblem | null> {
  if (problem.count < MIN_PLAYERS || problem.flavours.length > 1 || problem.order || problem.curve.falls) return null;
  const [flavour] = problem.flavours;
  const grid: Grid = {
    cells: new Float64Array(ROWS * COLUMNS * CELL_SIZE),
    used: [],
    top: flavour.top,
    greatestCoefficient: greatestProduct(problem.totalOverNeed, flavour.masses),
  };
  for (const block of blocksOf(problem)) {
    addToGrid(grid, block);
    yield;
  }
  if (MIN_PLAYERS_PER_CELL * grid.used.length > problem.count) return null;
  const figures = (offset: number): Float64Array => Float64Array.from(grid.used, (cell) => grid.cells[cell + offset]);
  const totalOverNeed = figures(TOTAL_OVER_NEED);
  const masses = figures(COEFFICIENT).map((coefficient, j) => coefficient / totalOverNeed[j]);
  return {
    ...problem,
    count: grid.used.length,
    contributions: figures(CONTRIBUTION),
    totalOverNeed,
    utilityWeights: figures(UTILITY_WEIGHT),
    flavours: [{ ...flavour, masses }],
  };
}

function greatestProduct(a: Float64Array, b: Float64Array): number {
  let greatest = 0;
  for (let j = 0; j < a.length; j++) if (a[j] * b[j] > greatest) greatest = a[j] * b[j];
  return greatest;
}

function addToGrid({ cells, used, top, greatestCoefficient }: Grid, block: PlayerBlock): void {
  const { count, contributions, totalOverNeed, utilityWeights } = block;
  const [masses] = block.masses;
  for (let j = 0; j < count; j++) {
    if (totalOverNeed[j] === 0) continue;
    const coefficient = masses[j] * totalOverNeed[j];
    const row = Math.min(ROWS - 1, (top - contributions[j]) * ROWS) | 0;
    const column = Math.min(COLUMNS - 1, Math.log(greatestCoefficient / coefficient) * COLUMNS_PER_LOG) | 0;
    const cell = (row * COLUMNS + column) * CELL_SIZE;
    const isNew = cells[cell + UTILITY_WEIGHT] === 0;
    if (isNew) used.push(cell);
    if (isNew || contributions[j] > cells[cell + CONTRIBUTION]) cells[cell + CONTRIBUTION] = contributions[j];
    if (coefficient > cells[cell + COEFFICIENT]) cells[cell + COEFFICIENT] = coefficient;
    if (totalOverNeed[j] > cells[cell + TOTAL_OVER_NEED]) cells[cell + TOTAL_OVER_NEED] = totalOverNeed[j];
    cells[cell + UTILITY_WEIGHT] += utilityWeights[j];
  }
}
