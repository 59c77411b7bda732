import { findPeaks, type Peak } from "../model/peaks";
import { solve } from "../model/solve";
import { totalUtility } from "../model/utility";
import type { Work } from "../work/work";
import { allocate } from "./allocate";
import { assess, type Assessment } from "./assess";
import { advise, type Advised } from "./cures";
import type { Plan } from "./plan";
import { bestBeta, type Search, tiltedAmounts } from "./tilt";

/** An assessment with the whole shape of U, which takes several times as long to find. */
export interface Explanation extends Assessment {
  /** β*, even where the plan gives a β. */
  readonly optimum: Peak;
  /** Every peak but β*, by rising β. */
  readonly otherPeaks: readonly Peak[];
}

export function* explainPlan(plan: Plan, search: Search = solve): Work<Advised<Explanation>> {
  const allocation = yield* allocate(plan, search);
  const { choice, problem, scoring } = allocation;
  const solution = choice.regime === "given" ? yield* bestBeta(allocation, search) : choice;
  const otherPeaks = (yield* findPeaks(problem, solution)).filter((peak) => peak.beta !== solution.beta);
  const assessment = yield* assess(allocation, otherPeaks);
  const utility =
    solution === choice
      ? assessment.utilities.tilted
      : yield* totalUtility((yield* tiltedAmounts(allocation, solution.beta)).shares, scoring);
  return yield* advise({ ...assessment, optimum: { ...solution, utility }, otherPeaks }, search);
}
