import { USUAL_RULES } from "../../model/compare";
import { findNearPeaks, type Peak } from "../../model/peaks";
import { totalUtility } from "../../model/utility";
import type { Work } from "../../work/work";
import { type Allocation, stepsAt } from "../allocate";
import { sharesByRule } from "../rules";
import { coverageOf, harmsWorstServed, partMoved } from "../summary";
import { beyondFirsts, isBaseIdeal } from "../tilt";
import { THRESHOLDS, type Warning } from "../warnings";
import { isPlainSplit, isUneven } from "./amounts";

/** Another peak of U that scores almost as well as β*, with amounts that differ from its own. */
export function* rivalPeak(allocation: Allocation, knownPeaks?: readonly Peak[]): Work<Warning[]> {
  const { plan, problem, choice, limits, tilted, limited, total } = allocation;
  if (choice.regime === "given" || isBaseIdeal(plan)) return [];
  const peaks = knownPeaks ?? (yield* findNearPeaks(problem, choice, THRESHOLDS.rivalUtility));
  if (peaks.length === 0) return [];
  const utility = yield* totalUtility(beyondFirsts(allocation, tilted.shares), problem);
  const near = peaks.filter((peak) => peak.utility >= (1 - THRESHOLDS.rivalUtility) * utility);
  for (const peak of near.sort((a, b) => b.utility - a.utility)) {
    const { limited: rival } = yield* stepsAt(allocation, peak, limits);
    const moved = partMoved(limited.shares, rival.shares, total);
    if (moved >= THRESHOLDS.rivalMove) return [{ code: "rival-peak", players: [], peak, utility, moved }];
  }
  return [];
}

/** The usual rule that scores highest, where it clearly beats β*, is not uneven, and spares the worst served. */
export function* betterRule(allocation: Allocation): Work<Warning[]> {
  const { plan, choice, scoring, limited } = allocation;
  if (choice.regime === "given" || !isPlainSplit(plan)) return [];
  const utility = yield* totalUtility(limited.shares, scoring);
  let best: Warning<"better-rule"> | undefined;
  for (const rule of USUAL_RULES) {
    // A burden is scored by how near it comes to proportion to ability, so that rule is the yardstick and not news.
    if (plan.kind === "burden" && rule === "byNeed") continue;
    const shares = yield* sharesByRule(allocation, rule);
    if (shares === null) continue;
    const ruleUtility = yield* totalUtility(shares, scoring);
    if (ruleUtility <= (best?.ruleUtility ?? utility * (1 + THRESHOLDS.utilityLead))) continue;
    const coverage = coverageOf(allocation, shares);
    if (isUneven(allocation, coverage)) continue;
    if (harmsWorstServed(plan, coverageOf(allocation, limited.shares), coverage)) continue;
    best = { code: "better-rule", players: [], rule, ruleUtility, utility };
  }
  return best ? [best] : [];
}
