import type { UsualRule } from "../model/compare";
import type { Peak } from "../model/peaks";
import { sum } from "../model/sum";
import type { Plan } from "./plan";
import type { LimitSetting, Side, WarningCode } from "./settings";

interface Figures {
  "total-row": { readonly evidence: "both" | "contribution" | "need" | "name" | "factors" };
  units: { readonly total: number; readonly needed: number };
  /** `received` is what those players are given in all. */
  zeros: { readonly field: "need" | "priority"; readonly received: number };
  "one-weight": object;
  /** The players have the largest and the least need. */
  "sizes-missing": { readonly needRatio: number };
  "not-per-head": { readonly correlation: number };
  /** The players are those whose own limit it is: none where it is one number for all. `limit` is the first's. */
  "tiny-limit": { readonly setting: "floor" | "cap"; readonly limit: number };
  "parts-sum": { readonly weights: number };
  /** The players have the most and the least favoured contribution. With `outlier`, the first sets most of the range. */
  "thin-spread": { readonly evidence: "alike" | "outlier"; readonly part: number };
  "steep-step": object;
  /** The parts of the total that the fit leaves misplaced, and that the other `favour` would, where that fits better. */
  "fit-poor": { readonly misplaced: number; readonly reversed: number | null };
  /** For these three, the players have the greatest and the least part of need. */
  "above-need": PartsOfNeed & { readonly aboveNeed: number };
  "needs-ignored": PartsOfNeed & { readonly moved: number };
  "uneven-strain": PartsOfNeed & { readonly average: number };
  /** `cause` is the one of the players who gets the greatest part of its need. */
  "floor-over-need": { readonly cause: HeldPlayer };
  "floor-over-cap": object;
  /** Of the total of the flavour or the group that it names, or else of the grand total. */
  "total-rounded": { readonly name: string | null; readonly total: number; readonly paid: number };
  "rival-peak": { readonly peak: Peak; readonly utility: number; readonly moved: number };
  /** Both utilities are within the limits and before rounding. */
  "better-rule": { readonly rule: UsualRule; readonly ruleUtility: number; readonly utility: number };
}

/** A player whom a lower limit keeps at `amount` or more, or an upper limit at that or less. */
export interface HeldPlayer {
  readonly player: number;
  readonly side: Side;
  readonly setting: LimitSetting;
  readonly amount: number;
}

interface PartsOfNeed {
  readonly greatest: number;
  readonly least: number;
  /** The limit that is to blame, if one is. */
  readonly cause: HeldPlayer | null;
}

/** Something to check before acting on an allocation: a code, the players concerned, and the figures. */
export type Warning<Code extends WarningCode = WarningCode> = {
  [One in Code]: { readonly code: One; readonly players: readonly number[] } & Figures[One];
}[Code];

/** What each warning's figure must pass. A share copy's formulas read these too. */
export const THRESHOLDS = {
  /** `above-need`: the part of the total. The paper's own division has 12%. */
  aboveNeed: 0.15,
  /** `needs-ignored`: less than this is moved, while the parts of need are over `partRatio` times apart. */
  moved: 0.02,
  partRatio: 2,
  /** `uneven-strain`: times the average strain. */
  strain: 3,
  /** `sizes-missing`: the largest need over the least. */
  needRatio: 15,
  /** `not-per-head`: of the logs of contribution and size, over at least `correlatedPlayers`. */
  correlation: 0.7,
  correlatedPlayers: 8,
  /** `units`: how many times apart the total and the sum of the needs are. */
  unitRatio: 20,
  /** `rival-peak`: a peak within this part of the best utility, which moves at least `rivalMove` of the total. */
  rivalUtility: 0.01,
  rivalMove: 0.01,
  /** `better-rule`: the rule's lead, as a part of the division's utility. */
  utilityLead: 0.01,
  /** `floor-over-need`: times the need or, where the total is above the needs, times the average part of need. */
  heldOverNeed: 3,
  /** `tiny-limit`: a limit under 1, beside a mean share over this. */
  meanShare: 100,
  /** `parts-sum`: how far the weights may miss 1 or 100, as a part of it. */
  weightsSlack: 1e-9,
  /** `thin-spread`: contributions within this part of the greatest, or a gap of `outlierGap` of the range among `outlierPlayers`. */
  spread: 0.05,
  outlierGap: 0.5,
  outlierPlayers: 5,
  /** `steep-step`: the ratio of most to least favoured. */
  steepRatio: 1000,
  /** `fit-poor`: the part of the total. */
  misplaced: 0.1,
} as const;

/** The weights of parts are fractions or percentages. */
export const WHOLE_WEIGHTS = [1, 100];

/** A cell that shows 5% passes 0.05, which as an amount is next to nothing. */
export function mayBePercentage({ totals, players }: Plan, limit: number | null | undefined): limit is number {
  return limit != null && limit > 0 && limit < 1 && sum(totals) > THRESHOLDS.meanShare * players.length;
}
