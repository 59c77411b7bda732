import { SUM_TOLERANCE } from "../../core/model/limits/limits";
import type { Unrounded } from "../../core/plan/allocate";
import { presentRatio } from "../../core/plan/cures";
import type { FactorSetting } from "../../core/plan/settings";
import { type Figure, valueOf } from "./afresh";

/** Each player's share when its own figure in one column is raised. */
export interface Raised {
  readonly figure: Figure;
  readonly shares: Float64Array;
}

/** Unrounded shares, one for each player. */
export interface SensitivityFigures {
  readonly share: Float64Array;
  /** Null where the plan has no such figure. One that is made of factors rises with all of them. */
  readonly ifContributionRises: Float64Array | null;
  readonly ifNeedRises: Float64Array | null;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** What raising one player's own figure does to its share. */
export interface Move {
  readonly player: number;
  readonly figure: Figure;
  readonly from: number;
  readonly to: number;
}

/** There is one of each pair, in this order: how firm, who gains, and whether a higher figure can backfire. */
export type SensitivityFinding =
  /** The widest range from low to high, as a part of the share. */
  | { readonly code: "least-firm"; readonly player: number }
  | { readonly code: "all-firm" }
  /** The greatest amount at stake in one player's own figure. A gain is more of a benefit, or less of a burden. */
  | ({ readonly code: "gains-most"; readonly by: "overstating" | "understating" } & Move)
  | { readonly code: "no-gain" }
  /** Shares that move against the figure, which only β* makes them do. `worst` does so by the greatest part of itself. */
  | {
      readonly code: "backfires";
      readonly players: readonly number[];
      readonly worst: Move;
      /** The ratio that β* comes to. Fixing it prevents this. */
      readonly ratio: number | null;
    }
  | { readonly code: "no-backfire" };

/** A share that moves by less than this part of itself is taken to stay. */
export const NOTICEABLE_MOVE = 0.001;

export function findingsOf(
  allocation: Unrounded,
  figures: SensitivityFigures,
  raised: readonly Raised[],
): SensitivityFinding[] {
  const { share, low, high } = figures;
  const isNoticeable = (amount: number, player: number): boolean =>
    Math.abs(amount) > Math.max(NOTICEABLE_MOVE * share[player], SUM_TOLERANCE * allocation.total);
  const players = [...share.keys()];
  const moves = players
    .flatMap((player) =>
      raised.map(({ figure, shares }): Move => ({ player, figure, from: share[player], to: shares[player] })),
    )
    .filter(({ player, from, to }) => isNoticeable(to - from, player));
  const leastFirm = greatestBy(
    players.filter((j) => isNoticeable(high[j] - low[j], j)),
    (j) => (high[j] - low[j]) / share[j],
  );
  return [
    leastFirm === undefined ? { code: "all-firm" } : { code: "least-firm", player: leastFirm },
    greatestGain(allocation, moves),
    backfiring(allocation, moves),
  ];
}

/** 1 or −1: the way that the rule means the share to go when the figure is multiplied by more than 1. 0 where it pulls both ways. */
function intendedSign({ plan }: Unrounded, { player, figure }: Move): number {
  const { field, factor } = figure;
  const favoured = plan.favour === "lower" ? -1 : 1;
  const weightIn = (key: FactorSetting): number =>
    plan[key].find(({ heading }) => factor !== undefined && heading === plan.factors[factor])?.weight ?? 0;
  const pulls = [
    weightIn("parts"),
    weightIn("needCosts"),
    favoured * weightIn("contributionWeights"),
    field === "contribution" ? favoured : Number(field !== undefined),
    field === "size" && plan.contributionIs === "whole" ? -1 : 0,
  ];
  const sign = Number(pulls.some((pull) => pull > 0)) - Number(pulls.some((pull) => pull < 0));
  return sign * Math.sign(valueOf(plan, player, figure));
}

function greatestGain(allocation: Unrounded, moves: readonly Move[]): SensitivityFinding {
  const gainOf = ({ from, to }: Move): number => (allocation.plan.kind === "burden" ? from - to : to - from);
  const isIntended = (move: Move): boolean => (move.to - move.from) * intendedSign(allocation, move) > 0;
  const move = greatestBy(
    moves.filter((one) => gainOf(one) > 0 || isIntended(one)),
    (one) => Math.abs(gainOf(one)),
  );
  if (move === undefined) return { code: "no-gain" };
  const isHigher = valueOf(allocation.plan, move.player, move.figure) > 0;
  return { code: "gains-most", by: gainOf(move) > 0 === isHigher ? "overstating" : "understating", ...move };
}

function backfiring(allocation: Unrounded, moves: readonly Move[]): SensitivityFinding {
  const against = moves.filter((move) => (move.to - move.from) * intendedSign(allocation, move) < 0);
  const worst = greatestBy(against, ({ from, to }) => Math.abs(to - from) / from);
  if (worst === undefined) return { code: "no-backfire" };
  const players = [...new Set(against.map(({ player }) => player))];
  return { code: "backfires", players, worst, ratio: presentRatio(allocation) };
}

/** The first of those with the greatest size. */
function greatestBy<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || sizeOf(item) > sizeOf(best) ? item : best),
    undefined,
  );
}
