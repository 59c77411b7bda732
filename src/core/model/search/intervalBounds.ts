import type { Work } from "../../work/work";
import { newReadings, type Readings } from "../utilities/utilityCurve";
import { cubicOver, type Interval } from "./interval";
import type { BlockSample, Sampler } from "./sampler";
import { added, beats, NO_SCORE, raised, scoreBlock, type Score } from "./score";
import { envelopesOver, markDirections, maxDeficit, maxExcess, MAY_TURN, type ShareEnvelope } from "./shareEnvelope";

/** What U can do in an interval. The two sums are of each player's absolute value, times exp(logScale). */
export interface IntervalBounds {
  /** U(β) ≤ Σ weight × u(the player's best ratio anywhere in the interval). This is proven. */
  readonly upperBound: Score;
  /** How far the players' utilities move. */
  readonly variation: number;
  /** |U(β) − cubic(β)| ≤ cubicError. This is an estimate, made for each player, so that none is averaged away. */
  readonly cubicError: number;
  readonly logScale: number;
}

export interface BoundedInterval extends Interval {
  readonly bounds?: IntervalBounds;
}

/** Whether the players stray from their cubics by at most this part of their variation. */
export function isSmooth({ cubicError, variation }: IntervalBounds, part: number): boolean {
  return cubicError <= part * variation && variation < Infinity;
}

/** Whether max cubic + cubicError beats a score. The cubic is greatest at an end or at its local maximum. */
export function cubicMayBeat(interval: Interval, { cubicError, logScale }: IntervalBounds, score: Score): boolean {
  const cubic = cubicOver(interval, logScale);
  const mayBeat = (from: Score, rise: number): boolean => beats(raised(from, rise + cubicError, logScale), score);
  const [left, right] = [interval.left.score, interval.right.score];
  return mayBeat(left, cubic.riseAt(cubic.maximum ?? 0)) || mayBeat(right, 0) || mayBeat(left, 0);
}

/** Stands in for a utility of 1 that is scaled past the range of doubles, and leaves room to add many up. */
const MAX_SCALED_ONE = 1e250;
/** A sum above this holds that stand-in, times some weight. */
const MAX_SCALED_SUM = Math.sqrt(MAX_SCALED_ONE);
/** Tails outside this range may have underflowed or overflowed at the scale of the interval's ends. */
const [MIN_TAILS, MAX_TAILS] = [1e-200, 1e200];
/** Keeps 0 / 0 out of the estimate for a player who does not move. */
const MIN_VARIATION = 1e-300;

export class IntervalBounder {
  private readonly directions: Uint8Array;
  /** Each player of a block at its best ratio in the interval. */
  private readonly best: Readings;

  constructor(private readonly sampler: Sampler) {
    this.directions = new Uint8Array(sampler.largestBlock);
    this.best = newReadings(sampler.largestBlock);
  }

  *bound(interval: Interval): Work<IntervalBounds> {
    const { sampler } = this;
    const envelopes = envelopesOver(interval);
    const logScale = Math.min(interval.left.score.logScale, interval.right.score.logScale);
    let [upperBound, variation, cubicError] = [NO_SCORE, 0, 0];
    for (const block of sampler.blocks) {
      const [left, right] = [sampler.sampleBlock(block, interval.left), sampler.sampleBlock(block, interval.right)];
      const ownScale = Math.min(left.score.logScale, right.score.logScale);
      const blockScale = ownScale === NO_SCORE.logScale ? logScale : ownScale;
      this.boundTurningShares(left, right, envelopes.slice(block.first, block.first + block.masses.length), blockScale);
      const part = this.sumOverPlayers(left, right, blockScale);

      const size = Math.abs(part.upperBound.tails);
      const isInRange = size > MIN_TAILS && size < MAX_TAILS;
      upperBound = added(upperBound, isInRange ? part.upperBound : scoreBlock(block, sampler.problem.curve, this.best));
      const rescaled = (sum: number): number =>
        sum > MAX_SCALED_SUM ? Infinity : sum && sum * Math.exp(logScale - blockScale);
      variation += rescaled(part.variation);
      cubicError += rescaled(part.cubicError);
      yield;
    }
    return { upperBound, variation, cubicError, logScale };
  }

  /**
   * Fills in `best` for those whose share may turn, from
   *
   *     lower end − total / need × maxDeficit ≤ ratio ≤ higher end + total / need × maxExcess
   */
  private boundTurningShares(
    left: BlockSample,
    right: BlockSample,
    envelopes: readonly ShareEnvelope[],
    logScale: number,
  ): void {
    const { directions, best } = this;
    const { curve } = this.sampler.problem;
    const { block } = left;
    markDirections(block, envelopes, directions);
    for (let j = directions.indexOf(MAY_TURN); j >= 0; j = directions.indexOf(MAY_TURN, j + 1)) {
      const [leftRatio, rightRatio, most] = [left.readings.ratios[j], right.readings.ratios[j], block.totalOverNeed[j]];
      best.ratios[j] = curve.falls
        ? Math.max(0, Math.min(leftRatio, rightRatio) - most * maxDeficit(block, envelopes, j))
        : Math.min(most, Math.max(leftRatio, rightRatio) + most * maxExcess(block, envelopes, j));
      curve.read(best, j, j + 1, logScale);
    }
  }

  /**
   * One block's bounds. For a player whose utility changes by Δ, with slopes a and b at the ends, per width,
   *
   *     variation = |Δ| + (|a| + |b|) / 2
   *     error     = |Δ − (a + b) / 2| + |a − b|³ / (2 variation²) + max(0, best − better end − variation)
   *
   * The first term is the trapezoid rule's defect, which shows a hidden step. It can vanish by chance; the second
   * then cannot. The third is for a share that turns, and may pass a step that neither end shows.
   */
  private sumOverPlayers(left: BlockSample, right: BlockSample, logScale: number): IntervalBounds {
    const { directions } = this;
    const { utilityWeights } = left.block;
    const { ratios: leftRatios, tails: leftTails, rates: leftRates } = left.readings;
    const { ratios: rightRatios, tails: rightTails, rates: rightRates } = right.readings;
    const { ratios: bestRatios, tails: bestTails } = this.best;
    const { pivot } = this.sampler.problem.curve;
    const falls = this.sampler.problem.curve.falls ? 1 : 0;
    const width = right.beta - left.beta;
    const leftScale = Math.exp(logScale - left.score.logScale);
    const rightScale = Math.exp(logScale - right.score.logScale);
    const one = Math.min(Math.exp(logScale), MAX_SCALED_ONE);
    let whole = 0;
    let tails = 0;
    let totalVariation = 0;
    let totalError = 0;
    for (let j = 0; j < utilityWeights.length; j++) {
      const leftRatio = leftRatios[j];
      const rightRatio = rightRatios[j];
      const leftTail = leftTails[j] * leftScale;
      const rightTail = rightTails[j] * rightScale;
      const leftSlope = leftRates[j] * leftScale * width;
      const rightSlope = rightRates[j] * rightScale * width;
      const change = rightTail - leftTail + (+(rightRatio > pivot) - +(leftRatio > pivot)) * one;
      const variation = Math.abs(change) + (Math.abs(leftSlope) + Math.abs(rightSlope)) / 2;
      const slopeChange = Math.abs(leftSlope - rightSlope);
      const relative = slopeChange / (variation + MIN_VARIATION);
      let error = Math.abs(change - (leftSlope + rightSlope) / 2) + (slopeChange * relative * relative) / 2;

      // The better end, chosen without a branch, which could not be predicted.
      const isRight = +(rightRatio > leftRatio) ^ falls;
      let bestRatio = isRight * rightRatio + (1 - isRight) * leftRatio;
      let bestTail = isRight * rightTail + (1 - isRight) * leftTail;
      if (directions[j] === MAY_TURN) {
        const overEnds = bestTails[j] - bestTail + (+(bestRatios[j] > pivot) - +(bestRatio > pivot)) * one;
        error += Math.max(0, overEnds - variation);
        bestRatio = bestRatios[j];
        bestTail = bestTails[j];
      }
      bestRatios[j] = bestRatio;
      const weight = utilityWeights[j];
      whole += weight * +(bestRatio > pivot);
      tails += weight * bestTail;
      totalVariation += weight * variation;
      totalError += weight * error;
    }
    const upperBound = { whole, tails, logScale, roundingError: 0 };
    return { upperBound, variation: totalVariation, cubicError: totalError, logScale };
  }
}
