import type { Work } from "../../work/work";
import { largest } from "../extent";
import { Infeasible } from "../infeasible";
import { newReadings, type Readings } from "../utilities/utilityCurve";
import { distributionAt, fillRatios, type BlockBuffers, type Distribution } from "./distribution";
import { blocksOf, type PlayerBlock, type ScaledProblem } from "./scaledProblem";
import { added, NO_SCORE, scoreBlock, type Score } from "./score";

/** U and its slope. The slope is gain − loss: the sums over those who gain and those who lose, scaled like the score. */
interface ValueAndSlope {
  readonly score: Score;
  readonly gain: number;
  readonly loss: number;
}

export type Sample = Distribution & ValueAndSlope;

/** One block at one β. The rates of its readings are du / dβ. */
export interface BlockSample extends ValueAndSlope {
  readonly block: PlayerBlock;
  readonly beta: number;
  readonly readings: Readings;
}

// Bounding an interval needs a block at its two ends. More help only while they can hold whole samples.
const [MIN_CACHED, MAX_CACHED] = [2, 16];

/** Evaluates U and its slope at any β. */
export class Sampler {
  readonly blocks: readonly PlayerBlock[];
  /** The most players in a block. */
  readonly largestBlock: number;
  /** Least recently used first. */
  private readonly cache: BlockSample[];
  private readonly buffers: BlockBuffers;

  /** It takes over the memory of `spent`, a sampler that is no longer used, where that is enough. */
  constructor(
    readonly problem: ScaledProblem,
    spent?: Sampler,
  ) {
    this.blocks = blocksOf(problem);
    const count = (this.largestBlock = largest(this.blocks.map((block) => block.count)));
    const alike = spent?.largestBlock === count ? spent : undefined;
    this.cache = alike?.cache ?? [];
    this.buffers = alike?.buffers ?? { factors: new Float64Array(count), growths: new Float64Array(count) };
  }

  *sample(beta: number): Work<Sample> {
    return yield* this.sampleUnder(yield* this.distributionAt(beta));
  }

  distributionAt(beta: number): Work<Distribution> {
    return distributionAt(this.problem, this.blocks, beta, this.buffers);
  }

  *sampleUnder({ beta, partitions }: Distribution): Work<Sample> {
    let [score, gain, loss] = [NO_SCORE, 0, 0];
    for (const block of this.blocks) {
      const part = this.sampleBlock(block, { beta, partitions });
      const sum = added(score, part.score);
      const oldScale = Math.exp(sum.logScale - score.logScale);
      const newScale = Math.exp(sum.logScale - part.score.logScale);
      [score, gain, loss] = [sum, gain * oldScale + part.gain * newScale, loss * oldScale + part.loss * newScale];
      yield;
    }
    if (score.logScale === NO_SCORE.logScale) score = { ...score, logScale: 0 };
    return { beta, partitions, gain, loss, score };
  }

  /** The result's readings are good until two other blocks have been sampled. */
  sampleBlock(block: PlayerBlock, distribution: Distribution): BlockSample {
    const { cache, blocks } = this;
    const index = cache.findIndex((old) => old.block === block && old.beta === distribution.beta);
    const isFull = cache.length >= (blocks.length * MIN_CACHED < MAX_CACHED ? MAX_CACHED : MIN_CACHED);
    const sample =
      index >= 0
        ? cache.splice(index, 1)[0]
        : this.compute(block, distribution, isFull ? cache.splice(0, 1)[0].readings : newReadings(this.largestBlock));
    cache.push(sample);
    return sample;
  }

  private compute(block: PlayerBlock, distribution: Distribution, readings: Readings): BlockSample {
    fillRatios(block, distribution, readings.ratios, this.buffers);
    const score = scoreBlock(block, this.problem.curve, readings);
    const [gain, loss] = slopeOf(block, readings.rates, this.buffers.growths);
    return { block, beta: distribution.beta, readings, score, gain, loss };
  }
}

/** Turns du / d ln(ratio) into du / dβ, and sums the gains and the losses. */
function slopeOf({ count, utilityWeights }: PlayerBlock, rates: Float64Array, growths: Float64Array): [number, number] {
  let gain = 0;
  let loss = 0;
  for (let j = 0; j < count; j++) {
    rates[j] *= growths[j];
    // Split by sign without a branch, which could not be predicted.
    const term = utilityWeights[j] * rates[j];
    gain += Math.abs(term) + term;
    loss += Math.abs(term) - term;
  }
  return [gain / 2, loss / 2];
}

const MAX_SAMPLES = 100_000;

/** The samples taken of U so far, and the means to take more. */
export class Samples {
  private readonly taken: Sample[];

  constructor(
    readonly sampler: Sampler,
    known: readonly Sample[] = [],
  ) {
    this.taken = [...known];
  }

  *take(beta: number): Work<Sample> {
    if (this.taken.length >= MAX_SAMPLES)
      throw new Infeasible("Total utility is too jagged to find its peak. Use a gentler utility curve.");
    const sample = yield* this.sampler.sample(beta);
    this.taken.push(sample);
    return sample;
  }

  byRisingBeta(): Sample[] {
    return [...this.taken].sort((a, b) => a.beta - b.beta);
  }
}
