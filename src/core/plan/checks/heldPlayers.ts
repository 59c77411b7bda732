import { sumsByGroup } from "../../model/groups";
import { clamp, slackOf } from "../../model/limits/limits";
import type { Allocation } from "../allocate";
import { tightestLimit, type PlanLimits } from "../limits";
import type { Side } from "../settings";
import type { Plan } from "../plan";
import { averagePart, type Coverage } from "../summary";
import { THRESHOLDS, type HeldPlayer } from "../warnings";

// Which limit, and whose, keeps the amounts from what a committee would expect.

export function heldPlayer(plan: Plan, { stated }: PlanLimits, side: Side, player: number): HeldPlayer {
  return { player, side, setting: tightestLimit(plan, side, player).setting, amount: stated[side][player] };
}

/** Otherwise the limit does not make the amounts what they are, though it would keep any rule from mending them. */
export function isAtLimit({ player, amount }: HeldPlayer, { plan, limited, total }: Allocation): boolean {
  return Math.abs(limited.shares[player] - amount) <= Math.max(plan.round ?? 0, slackOf(total, null));
}

/** For each side that counts, the amount that a player's limit is measured from. */
type Marks = Partial<Record<Side, (player: number) => number>>;

/** The lower limit that is furthest above its mark, or the upper limit that is furthest below. */
function furthestLimit({ plan, limits, total }: Allocation, marks: Marks): HeldPlayer | null {
  if (limits === null) return null;
  let furthest: [Side, number] | null = null;
  let widest = slackOf(total, plan.round);
  for (const [side, sign] of [
    ["lows", 1],
    ["highs", -1],
  ] as const) {
    const markOf = marks[side];
    for (let j = 0; markOf && j < plan.players.length; j++) {
      const gap = sign * (limits.stated[side][j] - markOf(j));
      if (gap > widest) [furthest, widest] = [[side, j], gap];
    }
  }
  return furthest && heldPlayer(plan, limits, ...furthest);
}

/** While the total is short, only a lower limit can force someone above need. In plenty, only an upper limit can. */
export function limitAgainstNeeds(allocation: Allocation): HeldPlayer | null {
  const { limits, needs, groups, groupTotals } = allocation;
  if (limits === null) return null;
  const { lows, highs } = limits.stated;
  const met = sumsByGroup(
    needs.map((need, j) => clamp(need, lows[j], highs[j])),
    groups,
  );
  const isShort = (j: number): boolean => groupTotals[groups?.of[j] ?? 0] <= met[groups?.of[j] ?? 0];
  return furthestLimit(allocation, {
    lows: (j) => (isShort(j) ? needs[j] : Infinity),
    highs: (j) => (isShort(j) ? 0 : needs[j]),
  });
}

/** Of those that moved a share away from its need. */
export function limitThatMovedMost(allocation: Allocation): HeldPlayer | null {
  const { needs, paced } = allocation;
  return furthestLimit(allocation, {
    lows: (j) => Math.max(needs[j], paced.shares[j]),
    highs: (j) => Math.min(needs[j], paced.shares[j]),
  });
}

/** A lower limit that is too great a strain by itself, or else the upper limit that passes most on to the others. */
export function limitAgainstEvenStrain(allocation: Allocation): HeldPlayer | null {
  const { needs, paced } = allocation;
  const average = averagePart(allocation);
  return (
    furthestLimit(allocation, { lows: (j) => THRESHOLDS.strain * average * needs[j] }) ??
    furthestLimit(allocation, { highs: (j) => Math.max(average * needs[j], paced.shares[j]) })
  );
}

/** The limit that lifted the best served, or else the one that held the worst served down. */
export function limitOnExtremes(allocation: Allocation, { greatest, least }: Coverage): HeldPlayer | null {
  const { shares } = allocation.paced;
  return (
    furthestLimit(allocation, { lows: (j) => (j === greatest?.player ? shares[j] : Infinity) }) ??
    furthestLimit(allocation, { highs: (j) => (j === least?.player ? shares[j] : 0) })
  );
}
