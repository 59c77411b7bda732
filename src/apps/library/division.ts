import { compareRules, type ComparedRule } from "../../core/model/compare";
import { curveBetas, utilityCurve } from "../../core/model/curve";
import { gini } from "../../core/model/gini";
import type { Choice } from "../../core/model/problem";
import { solve } from "../../core/model/solve";
import { totalUtility } from "../../core/model/utility";
import { planBasis } from "../../core/plan/allocate";
import { explainPlan } from "../../core/plan/explanation";
import { chooseBeta, tiltedAmounts } from "../../core/plan/tilt";
import { meaningOf } from "../../core/plan/words/summary";
import { voiceOf } from "../../core/plan/words/voice";
import { warningSentence } from "../../core/plan/words/warnings";
import { runToEnd } from "../../core/work/work";
import { type DivisionInput, numbersOf, validPlanOf } from "./input";

export interface Division {
  beta: number;
  /** Where β* lies: at `zero`, at an `interior` peak or in the `limit`. With a β of your own, `given`. */
  regime: Choice["regime"];
  /** The total utility. */
  utility: number;
  /** Each player's share, flavours added up. */
  shares: number[];
  /** A row for each player and a column for each flavour. */
  flavourShares: number[][];
}

export interface RuleComparison {
  rule: ComparedRule;
  /** Null, like `utility`, where the rule does not apply. */
  shares: number[] | null;
  utility: number | null;
}

export interface Explanation {
  /** The wording of this and of the warnings may change between releases. */
  meaning: string;
  warnings: string[];
  gini: number;
  comparison: RuleComparison[];
  otherPeaks: CurvePoint[];
}

export interface CurvePoint {
  beta: number;
  utility: number;
}

/** The Boltzmann division, at β* unless the input gives a β. */
export function divide(input: DivisionInput): Division {
  const plan = validPlanOf(input);
  const basis = runToEnd(planBasis(plan));
  const { problem } = basis;
  const { beta, regime } = runToEnd(chooseBeta(basis));
  const { matrix, shares: totals } = runToEnd(tiltedAmounts(basis, beta));
  const width = problem.flavourCount;
  return {
    beta,
    regime,
    utility: runToEnd(totalUtility(totals, problem)),
    shares: Array.from(totals),
    flavourShares: plan.players.map((_, j) => Array.from(matrix.subarray(j * width, (j + 1) * width))),
  };
}

/** What the division means, what to check, and how it compares with the usual rules. */
export function explain(input: DivisionInput): Explanation {
  const plan = validPlanOf(input);
  const explanation = runToEnd(explainPlan(plan));
  const { scoring, final, optimum, otherPeaks, warnings } = explanation;
  const voice = voiceOf(plan, "inputs");
  const comparison = runToEnd(compareRules(scoring, final.shares));
  return {
    meaning: meaningOf(explanation, voice, optimum),
    warnings: warnings.map((warning) => warningSentence(warning, explanation, voice)),
    gini: runToEnd(gini(final.shares, scoring.sizes)),
    comparison: comparison.map((result) => ({ ...result, shares: result.shares && Array.from(result.shares) })),
    otherPeaks: otherPeaks.map(({ beta, utility }) => ({ beta, utility })),
  };
}

/** Total utility at each of `betas`, or else at about 100 values that show every peak. */
export function curve(input: Omit<DivisionInput, "beta">, betas?: ArrayLike<number>): CurvePoint[] {
  const { problem } = runToEnd(planBasis(validPlanOf(input)));
  const points =
    betas == null
      ? runToEnd(curveBetas(problem, runToEnd(solve(problem))))
      : Array.from(numbersOf("betas", betas, "notNegative"));
  const utilities = runToEnd(utilityCurve(problem, points));
  return points.map((beta, index) => ({ beta, utility: utilities[index] }));
}
