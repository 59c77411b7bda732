import { SUM_TOLERANCE } from "../model/limits/limits";
import type { Peak } from "../model/peaks";
import { standingOf, type Standing } from "../model/standing";
import { totalUtility } from "../model/utility";
import type { Work } from "../work/work";
import type { Allocation } from "./allocate";
import { betterRule, rivalPeak } from "./checks/alternatives";
import { amountWarnings } from "./checks/amounts";
import { limitAgainstNeeds } from "./checks/heldPlayers";
import { inputWarnings } from "./checks/inputs";
import { tiltWarnings } from "./checks/tilt";
import { coverageOf, summaryOf, type Coverage, type Summary } from "./summary";
import { type Amounts, beyondFirsts } from "./tilt";
import type { Warning, HeldPlayer } from "./warnings";
import { WARNING_CODES } from "./settings";

/** An allocation with all that there is to say about it, as data. `words/` puts it in sentences. */
export interface Assessment extends Allocation {
  readonly summary: Summary;
  /** Of the final amounts. */
  readonly coverage: Coverage;
  readonly standing: Standing;
  /** The limit that keeps `needs-first` from doing what it says. Null where it does, or is off. */
  readonly againstNeedsFirst: HeldPlayer | null;
  /** The total utility of two steps before the limits, which is what β* is chosen by. */
  readonly utilities: { readonly base: number; readonly tilted: number };
  /** Those that the plan does not accept. */
  readonly warnings: readonly Warning[];
  readonly accepted: readonly Warning[];
}

/** `otherPeaks` are the peaks of U beside β*, where the caller has already found them. */
export function* assess(allocation: Allocation, otherPeaks?: readonly Peak[]): Work<Assessment> {
  const { plan, problem, scoring, firsts, base, tilted, final } = allocation;
  const coverage = coverageOf(allocation, final.shares);
  const summary = yield* summaryOf(allocation, coverage);
  const found = inputWarnings(allocation);
  yield;
  found.push(
    ...(yield* amountWarnings(allocation, coverage, summary.moved)),
    ...(yield* tiltWarnings(allocation)),
    ...(yield* rivalPeak(allocation, otherPeaks)),
    ...(yield* betterRule(allocation)),
  );
  found.sort((a, b) => WARNING_CODES.indexOf(a.code) - WARNING_CODES.indexOf(b.code));
  const utilityOf = ({ shares }: Amounts): Work<number> =>
    totalUtility(beyondFirsts(allocation, shares), firsts ? problem : scoring);
  const tiltedUtility = (tilted === final && !firsts ? summary.utility : null) ?? (yield* utilityOf(tilted));
  return {
    ...allocation,
    summary,
    coverage,
    againstNeedsFirst: plan.needsFirst && coverage.aboveNeed > SUM_TOLERANCE ? limitAgainstNeeds(allocation) : null,
    standing: yield* standingOf(problem),
    utilities: {
      base: base === tilted ? tiltedUtility : yield* utilityOf(base),
      tilted: tiltedUtility,
    },
    warnings: found.filter(({ code }) => !plan.accept.includes(code)),
    accepted: found.filter(({ code }) => plan.accept.includes(code)),
  };
}
