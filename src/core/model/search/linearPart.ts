import { sum } from "../sum";
import { tanhCurve } from "../utilities/tanh";
import { fromFactors, type UtilityCurve } from "../utilities/utilityCurve";
import type { ScaledProblem } from "./scaledProblem";

/** Total / sum of needs, below which tanh is nearly linear. */
const SCARCE = 0.05;
/** Equal, as far as the 15 digits of a cell go. */
const SAME = 2e-14;
/** Ten levels of the continued fraction are exact in doubles for x ≤ 1. */
const LAST_DENOMINATOR = 21;

/** (x − tanh x) / x³ for x ≤ 1, from Lambert's continued fraction, which does not cancel. */
function cubicFactorOfTanh(x: number): number {
  let denominator = LAST_DENOMINATOR;
  for (let odd = LAST_DENOMINATOR - 2; odd >= 3; odd -= 2) denominator = odd + (x * x) / denominator;
  return 1 / (denominator + x * x);
}

/** tanh x − x */
const tanhRemainder: UtilityCurve = fromFactors({
  pivot: Infinity,
  falls: true,
  exponent: (x) => 3 * Math.log(Math.min(x, 1)),
  tailFactor: (x) => (x > 1 ? Math.tanh(x) - x : -cubicFactorOfTanh(x)),
  rateFactor: (x) => (x > 1 ? -x * Math.tanh(x) ** 2 : -((Math.tanh(x) / x) ** 2)),
});

/**
 * In scarcity tanh x is nearly x. Where weight / need is the same for all who want a flavour, as in a burden,
 * Σ weight × x is a constant, which drowns what β changes. Leaving it out keeps β* and every digit of it.
 */
export function withoutLinearPart(problem: ScaledProblem): ScaledProblem {
  const { curve, flavours, totalOverNeed, utilityWeights } = problem;
  if (curve !== tanhCurve) return problem;
  const isConstant = flavours.every(({ masses, start }) => {
    const worthOf = (j: number): number => utilityWeights[start + j] * totalOverNeed[start + j];
    const worth = worthOf(masses.findIndex((mass) => mass > 0));
    return masses.every((mass, j) => mass === 0 || Math.abs(worthOf(j) - worth) <= SAME * worth);
  });
  const isScarce = isConstant && SCARCE * sum(totalOverNeed.map((ratio) => (ratio > 0 ? 1 / ratio : 0))) > 1;
  return isScarce ? { ...problem, curve: tanhRemainder } : problem;
}
