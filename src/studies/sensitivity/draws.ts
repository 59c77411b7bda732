import type { Unrounded } from "../../core/plan/allocate";
import { inBlocks, type Work } from "../../core/work/work";
import { type Figure, sharesAfresh } from "./afresh";

export const DRAWS = 200;
/** The percentiles that `Low` and `High` are. */
export const [LOW_PERCENTILE, HIGH_PERCENTILE] = [0.05, 0.95];

/** Each player's low and high share, over draws in which every figure has its own uniform multiplier within 1 ± `change`. */
export function* percentilesOverDraws(
  allocation: Unrounded,
  figures: readonly Figure[],
  change: number,
  onCase: () => void,
): Work<{ low: Float64Array; high: Float64Array }> {
  const count = allocation.plan.players.length;
  const sharesWith = sharesAfresh(allocation, figures);
  const uniform = seededUniform();
  const strata: Uint16Array[] = [];
  while (strata.length < figures.length) strata.push(yield* shuffledStrata(count, uniform));
  // A row of draws for each player.
  const drawn = new Float64Array(count * DRAWS);
  for (let draw = 0; draw < DRAWS; draw++) {
    const shares = yield* sharesWith((player, figure) => {
      const position = (strata[figures.indexOf(figure)][player * DRAWS + draw] + uniform()) / DRAWS;
      return 1 + change * (2 * position - 1);
    });
    for (let j = 0; j < count; j++) drawn[j * DRAWS + draw] = shares[j];
    onCase();
    yield;
  }

  const [low, high] = [new Float64Array(count), new Float64Array(count)];
  const rank = (start: number, end: number): void => {
    for (let j = start; j < end; j++) {
      const rising = drawn.subarray(j * DRAWS, (j + 1) * DRAWS).sort();
      [low[j], high[j]] = [percentile(rising, LOW_PERCENTILE), percentile(rising, HIGH_PERCENTILE)];
    }
  };
  yield* inBlocks(count, rank, DRAWS);
  return { low, high };
}

/**
 * For each player, the numbers under `DRAWS` in an order of its own: a Latin hypercube (McKay, Beckman and Conover, 1979).
 * Each figure then covers its range evenly, so the percentiles owe less to the seed.
 */
function* shuffledStrata(count: number, uniform: () => number): Work<Uint16Array> {
  const strata = new Uint16Array(count * DRAWS);
  const shuffle = (start: number, end: number): void => {
    for (let row = start * DRAWS; row < end * DRAWS; row += DRAWS) {
      for (let next = 0; next < DRAWS; next++) {
        const place = Math.floor(uniform() * (next + 1));
        strata[row + next] = strata[row + place];
        strata[row + place] = next;
      }
    }
  };
  yield* inBlocks(count, shuffle, DRAWS);
  return strata;
}

// Park and Miller's generator (1993). A different seed would change figures that users have published.
const [MULTIPLIER, MODULUS, SEED] = [48_271, 2 ** 31 - 1, 20_220_928];

function seededUniform(): () => number {
  let state = SEED;
  return () => (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
}

/** As Excel's PERCENTILE.INC. */
function percentile(rising: Float64Array, part: number): number {
  const position = part * (rising.length - 1);
  const below = Math.floor(position);
  return rising[below] + (position - below) * (rising[below + 1] - rising[below]);
}
