import type { Work } from "../../work/work";
import { decay } from "../decay";
import type { PlayerBlock, ScaledProblem } from "./scaledProblem";

/**
 * One flavour's partition function at some β. A gap is a contribution measured down from the flavour's top, and a
 * player's part of the flavour is mass × exp(−β × gap) / sum.
 */
export interface Partition {
  readonly top: number;
  readonly fraction: number;
  /** The contribution that its Boltzmann factors are measured from: its own top, or that of an earlier flavour. */
  readonly reference: number;
  /** Z = Σ mass × exp(−β × gap) */
  readonly sum: number;
  /** −d ln Z / dβ. A player's part grows while its own gap is smaller. */
  readonly meanGap: number;
}

/** The Boltzmann distributions of all flavours at one β. */
export interface Distribution {
  readonly beta: number;
  readonly partitions: readonly Partition[];
}

/** Space for a figure of each player in a block. */
export interface BlockBuffers {
  /** Boltzmann factors: exp(−β × the distance below a reference). */
  readonly factors: Float64Array;
  /** d ln(share) / dβ */
  readonly growths: Float64Array;
}

// Flavours share their factors unless that would shrink one's sums by more than exp(−30), towards underflow.
const MAX_SHARED_EXPONENT = 30;

export function* distributionAt(
  { flavours, order }: ScaledProblem,
  blocks: readonly PlayerBlock[],
  beta: number,
  { factors }: BlockBuffers,
): Work<Distribution> {
  let reference = flavours[0].top;
  const partitions = flavours.map(({ top, fraction }) => {
    if (order || beta * (reference - top) > MAX_SHARED_EXPONENT) reference = top;
    return { top, fraction, reference, mass: 0, gap: 0 };
  });
  for (const block of blocks) {
    for (let i = 0; i < block.masses.length; i++) {
      const moments = partitions[block.first + i];
      if (i === 0 || moments.reference !== partitions[i - 1].reference)
        fillFactors(block, beta, moments.reference, factors);
      addMoments(block.contributions, block.masses[i], factors, moments);
    }
    yield;
  }
  return {
    beta,
    partitions: partitions.map(({ top, fraction, reference, mass, gap }) => {
      return { top, fraction, reference, sum: mass * Math.exp(beta * (reference - top)), meanGap: gap / mass };
    }),
  };
}

function fillFactors(
  { count, contributions }: PlayerBlock,
  beta: number,
  reference: number,
  factors: Float64Array,
): void {
  for (let j = 0; j < count; j++)
    factors[j] = contributions[j] < reference ? decay(beta * (reference - contributions[j])) : 1;
}

/** Adds Σ mass × factor to `mass`, and Σ mass × factor × gap to `gap`. */
function addMoments(
  contributions: Float64Array,
  masses: Float64Array,
  factors: Float64Array,
  moments: { readonly top: number; mass: number; gap: number },
): void {
  const { top } = moments;
  let mass = 0;
  let gap = 0;
  for (let j = 0; j < contributions.length; j++) {
    const weighted = masses[j] * factors[j];
    mass += weighted;
    gap += weighted * (top - contributions[j]);
  }
  moments.mass += mass;
  moments.gap += gap;
}

/** Writes each player's ratio of share to need, and its growth. */
export function fillRatios(
  block: PlayerBlock,
  distribution: Distribution,
  ratios: Float64Array,
  { factors, growths }: BlockBuffers,
): void {
  const { beta, partitions } = distribution;
  if (block.masses.length === 1) return fillOneFlavour(block, distribution, ratios, growths);
  const { count, contributions, totalOverNeed } = block;
  ratios.fill(0);
  growths.fill(0);
  for (let i = 0; i < partitions.length; i++) {
    const { top, fraction, reference, sum, meanGap } = partitions[i];
    if (reference !== partitions[i - 1]?.reference) fillFactors(block, beta, reference, factors);
    const masses = block.masses[i];
    const scale = (fraction * Math.exp(beta * (reference - top))) / sum;
    for (let j = 0; j < count; j++) {
      const part = masses[j] * factors[j] * scale;
      ratios[j] += part;
      growths[j] += part * (meanGap - (top - contributions[j]));
    }
  }
  for (let j = 0; j < count; j++) {
    if (ratios[j] > 0) growths[j] /= ratios[j];
    ratios[j] *= totalOverNeed[j];
  }
}

/** The usual case, in one loop and with no division. */
function fillOneFlavour(
  { count, contributions, totalOverNeed, masses: [masses], first }: PlayerBlock,
  { beta, partitions }: Distribution,
  ratios: Float64Array,
  growths: Float64Array,
): void {
  const { top, fraction, sum, meanGap } = partitions[first];
  const scale = fraction / sum;
  for (let j = 0; j < count; j++) {
    // Only a player who takes no part can stand above the top.
    const gap = Math.abs(top - contributions[j]);
    ratios[j] = masses[j] * decay(beta * gap) * scale * totalOverNeed[j];
    growths[j] = meanGap - gap;
  }
}
