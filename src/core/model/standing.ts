import { inBlocks, type Work } from "../work/work";
import type { Problem } from "./problem";

/** The two players furthest apart in contribution who want the same flavour, or are in the same group. */
export interface Spread {
  readonly top: number;
  readonly bottom: number;
  readonly gap: number;
}

/** How the players stand to one another, whatever β is. */
export interface Standing {
  /** All who take part. */
  readonly players: PlayerSubset;
  /** Whether they differ in size, so that equal means equal per head. */
  readonly grouped: boolean;
  readonly flavoured: boolean;
  /** Null when β changes nothing. */
  readonly spread: Spread | null;
  /** Those whom nobody beats in some flavour, or in their group. As β grows without end, they get everything. */
  readonly leaders: PlayerSubset;
  /** False when no need counts, so that every division has the same utility. */
  readonly needsCount: boolean;
}

export function* standingOf(problem: Problem): Work<Standing> {
  const { contributions, needs, sizes, priorities, weights, totals, flavourCount, groups } = problem;
  const count = contributions.length;
  const takesPart = (j: number): boolean => sizes?.[j] !== 0;
  const visitClaims = (visit: (j: number, i: number) => void): Work<void> =>
    inBlocks(
      count,
      (start, end) => {
        for (let j = start; j < end; j++) {
          for (let i = 0; i < flavourCount; i++) {
            const total = groups ? groups.of[j] : i;
            if (totals[total] > 0 && takesPart(j) && weights?.[j * flavourCount + i] !== 0) visit(j, total);
          }
        }
      },
      flavourCount,
    );

  const tops = new Int32Array(totals.length).fill(-1);
  const bottoms = tops.slice();
  yield* visitClaims((j, i) => {
    if (tops[i] < 0 || contributions[j] > contributions[tops[i]]) tops[i] = j;
    if (bottoms[i] < 0 || contributions[j] < contributions[bottoms[i]]) bottoms[i] = j;
  });
  const leads = new Uint8Array(count);
  yield* visitClaims((j, i) => {
    if (contributions[j] === contributions[tops[i]]) leads[j] = 1;
  });

  let spread: Spread | null = null;
  for (const [i, top] of tops.entries()) {
    const gap: number = top < 0 ? 0 : contributions[top] - contributions[bottoms[i]];
    if (gap > (spread?.gap ?? 0)) spread = { top, bottom: bottoms[i], gap };
  }
  const players = playersWhere(count, takesPart);
  return {
    players,
    grouped: sizes?.some((size) => size > 0 && size !== sizes[players.first[0]]) ?? false,
    flavoured: flavourCount > 1,
    spread,
    leaders: playersWhere(count, (j) => leads[j] === 1),
    needsCount: needs.some((need, j) => need > 0 && takesPart(j) && priorities?.[j] !== 0),
  };
}

/** Some of the players: how many, and the first few, whom a sentence can name. */
export interface PlayerSubset {
  readonly count: number;
  readonly first: readonly number[];
}

export const MOST_NAMED = 3;

function playersWhere(playerCount: number, includes: (player: number) => boolean): PlayerSubset {
  const first: number[] = [];
  let count = 0;
  for (let player = 0; player < playerCount; player++) {
    if (includes(player) && ++count <= MOST_NAMED) first.push(player);
  }
  return { count, first };
}
