import { exceeds } from "../../model/amounts";
import { sum } from "../../model/sum";
import type { Work } from "../../work/work";
import type { Allocation } from "../allocate";
import type { Basis } from "../basis";
import { givenTotals, hasGroups } from "../groups";
import { AT_LIMIT, isOffUnit, paysFirst, toUnit } from "../limits";
import type { Plan } from "../plan";
import { sharesByRule } from "../rules";
import { baseKind } from "../settings";
import { averagePart, coverageOf, type Coverage } from "../summary";
import { THRESHOLDS, type Warning, type HeldPlayer } from "../warnings";
import {
  heldPlayer,
  limitAgainstEvenStrain,
  limitAgainstNeeds,
  limitOnExtremes,
  limitThatMovedMost,
} from "./heldPlayers";

/** Whether some amounts earn `above-need` or, for a burden, `uneven-strain`. */
export function isUneven(basis: Basis, { greatest, aboveNeed }: Coverage): boolean {
  if (greatest === null) return false;
  return basis.plan.kind === "benefit"
    ? exceeds(aboveNeed, THRESHOLDS.aboveNeed)
    : exceeds(greatest.part, THRESHOLDS.strain * averagePart(basis));
}

/** What a committee would query in the amounts. */
export function* amountWarnings(allocation: Allocation, coverage: Coverage, moved: number): Work<Warning[]> {
  const crossed = allocation.limits?.stated.crossed ?? [];
  return [
    ...(yield* unevenness(allocation, coverage)),
    ...needsIgnored(allocation, coverage, moved),
    ...floorOverNeed(allocation),
    ...(crossed.length > 0 ? [{ code: "floor-over-cap", players: crossed } as const] : []),
    ...totalRounded(allocation),
  ];
}

function* unevenness(allocation: Allocation, coverage: Coverage): Work<Warning[]> {
  const { greatest, least, aboveNeed } = coverage;
  if (greatest === null || least === null || !isUneven(allocation, coverage)) return [];
  const cause = yield* causeOfUnevenness(allocation);
  const found = { players: [greatest.player, least.player], greatest: greatest.part, least: least.part, cause };
  return allocation.plan.kind === "benefit"
    ? [{ code: "above-need", ...found, aboveNeed }]
    : [{ code: "uneven-strain", ...found, average: averagePart(allocation) }];
}

/** A limit is the cause if it makes even a split by need uneven, or if the amounts were even before it. */
function* causeOfUnevenness(allocation: Allocation): Work<HeldPlayer | null> {
  const { plan, limits, paced } = allocation;
  if (limits === null) return null;
  const areUneven = (shares: Float64Array | null): boolean =>
    shares !== null && isUneven(allocation, coverageOf(allocation, shares));
  const isForced = areUneven(yield* sharesByRule(allocation, "byNeed"));
  if (!isForced && areUneven(paced.shares)) return null;
  if (plan.kind === "burden") return limitAgainstEvenStrain(allocation);
  return isForced ? limitAgainstNeeds(allocation) : limitThatMovedMost(allocation);
}

/** The part of need past which one player's share stands out from everyone's. */
export function manyTimesNeed(basis: Basis): number {
  return THRESHOLDS.heldOverNeed * Math.max(1, averagePart(basis));
}

/** `above-need` goes by amount, and so misses a small player whom a floor gives many times its need. */
function floorOverNeed(allocation: Allocation): Warning[] {
  const { plan, limits, limited, needs } = allocation;
  if (limits === null || plan.kind === "burden") return [];
  const { lows } = limits.stated;
  const most = manyTimesNeed(allocation);
  const players: number[] = [];
  for (let j = 0; j < needs.length; j++) {
    if (needs[j] > 0 && exceeds(lows[j], most * needs[j]) && limited.shares[j] <= lows[j] * (1 + AT_LIMIT))
      players.push(j);
  }
  if (players.length === 0) return [];
  const player = players.reduce((best, j) => (lows[j] / needs[j] > lows[best] / needs[best] ? j : best));
  return [{ code: "floor-over-need", players, cause: heldPlayer(plan, limits, "lows", player) }];
}

/** Whether the plan only tilts an equal split, so that a usual rule could stand in for all of it. */
export function isPlainSplit(plan: Plan): boolean {
  return baseKind(plan) === "equal" && plan.pace === null && !paysFirst(plan) && !hasGroups(plan);
}

function needsIgnored(allocation: Allocation, coverage: Coverage, moved: number): Warning[] {
  const { plan, choice, limits, paced } = allocation;
  const { greatest, least } = coverage;
  if (choice.regime === "given" || !isPlainSplit(plan) || moved >= THRESHOLDS.moved) return [];
  if (greatest === null || least === null || !areFarApart(coverage)) return [];
  const cause =
    limits && !areFarApart(coverageOf(allocation, paced.shares)) ? limitOnExtremes(allocation, coverage) : null;
  const players = [greatest.player, least.player];
  return [{ code: "needs-ignored", players, greatest: greatest.part, least: least.part, moved, cause }];
}

function areFarApart({ greatest, least }: Coverage): boolean {
  return greatest !== null && least !== null && exceeds(greatest.part, THRESHOLDS.partRatio * least.part);
}

function totalRounded({ plan, groups, groupTotals, total, final }: Allocation): Warning[] {
  const { round, totals, flavours } = plan;
  const found = (name: string | null, own: number, amounts: Float64Array): Warning[] => [
    { code: "total-rounded", players: [], name, total: own, paid: toUnit(round, Math.round)(sum(amounts)) },
  ];
  if (isOffUnit(total, round)) return found(null, total, final.shares);
  const given = (groups && givenTotals(plan, groups)) ?? totals;
  const at = given.findIndex((own) => isOffUnit(own, round));
  if (at < 0) return [];
  return groups
    ? found(groups.names[at], given[at], groupTotals.subarray(at, at + 1))
    : found(
        flavours[at],
        given[at],
        final.matrix.filter((_, cell) => cell % totals.length === at),
      );
}
