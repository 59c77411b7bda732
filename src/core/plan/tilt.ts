import { nearUnitScale } from "../model/amounts";
import { fitBeta, type FittedBeta } from "../model/fit";
import { sumsByGroup } from "../model/groups";
import type { Choice, Problem, Solution } from "../model/problem";
import { playerTotals, shareMatrix } from "../model/shares";
import { solve } from "../model/solve";
import type { Work } from "../work/work";
import type { Basis } from "./basis";
import { factorValues, hasFigure } from "./factors";
import type { Plan } from "./plan";
import { refuse } from "./refusal";

// Step 3 of the allocation.

/** What each player has after one step of the allocation, with what it was paid first. */
export interface Amounts {
  /** Row-major, a column for each flavour. */
  readonly matrix: Float64Array;
  /** With the flavours added up. */
  readonly shares: Float64Array;
}

export const oneFlavour = (shares: Float64Array): Amounts => ({ matrix: shares, shares });

/** Finds β*. A caller that remembers solutions passes its own. */
export type Search = (problem: Problem) => Work<Solution>;

export const NO_TILT: Choice = { beta: 0, regime: "given" };

export function* chooseBeta(basis: Basis, search: Search = solve): Work<Choice> {
  const { plan } = basis;
  const given = (beta: number, setting: "ratio" | "step" | "fit"): Choice =>
    beta < Infinity ? { beta, regime: "given" } : refuse(plan, { code: "tilt-overflow", setting });
  if (plan.beta !== null) return { beta: plan.beta, regime: "given" };
  if (!hasFigure(plan, "contribution")) return NO_TILT;
  if (plan.step !== null) return given(Math.log1p(plan.step) / stepWidth(plan), "step");
  if (plan.fit !== null) return given((yield* fittedTilt(basis)).beta, "fit");
  if (plan.ratio === null) return yield* bestBeta(basis, search);
  const halfRange = halfRangeOf(basis);
  return given(halfRange > 0 ? Math.log(plan.ratio) / 2 / halfRange : 0, "ratio");
}

/** Whether `per` is a factor, such as a doubling, and not a difference. A score is in points on either scale. */
export const isPerFactor = (plan: Plan): boolean => plan.scale === "log" && plan.contributionWeights.length === 0;

export const perOf = (plan: Plan): number => plan.per ?? (isPerFactor(plan) ? 2 : 1);

const stepWidth = (plan: Plan): number => (isPerFactor(plan) ? Math.log(perOf(plan)) : perOf(plan));

/** The column that the tilt is fitted to, scaled to add up to each group's total. */
export function fitTargets({ plan, groups, groupTotals }: Basis): Float64Array {
  const amounts = nearUnitScale(factorValues(plan, plan.fit ?? ""));
  const sums = sumsByGroup(amounts, groups);
  const empty = sums.findIndex((whole, group) => whole === 0 && groupTotals[group] > 0);
  if (empty >= 0) refuse(plan, { code: "empty-fit", group: groups?.names[empty] });
  return amounts.map((amount, j) => {
    const group = groups ? groups.of[j] : 0;
    return amount && groupTotals[group] * (amount / sums[group]);
  });
}

export function fittedTilt(basis: Basis): Work<FittedBeta> {
  return fitBeta(basis.problem, beyondFirsts(basis, fitTargets(basis)));
}

/** β*, whether or not the plan uses it. */
export function* bestBeta({ plan, problem }: Basis, search: Search = solve): Work<Solution> {
  return isBaseIdeal(plan) ? { beta: 0, regime: "zero" } : yield* search(problem);
}

/** A burden in proportion to ability is equal strain, the ideal itself. So β* is 0, and has no rival. */
export function isBaseIdeal({ kind, base }: Plan): boolean {
  return kind === "burden" && base === "need";
}

/** Half of max E − min E over those with a base: the whole could overflow. */
function halfRangeOf({ problem: { contributions, sizes } }: Basis): number {
  let [least, most] = [Infinity, -Infinity];
  for (let j = 0; j < contributions.length; j++) {
    if (sizes?.[j] === 0) continue;
    least = Math.min(least, contributions[j]);
    most = Math.max(most, contributions[j]);
  }
  return Math.max(0, most / 2 - least / 2);
}

/** How many times as much the most favoured gets as the least, per unit of base. Null where no number says it. */
export function ratioAt(basis: Basis, { beta, regime }: Choice): number | null {
  const ratio = Math.exp(2 * (beta * halfRangeOf(basis)));
  return regime === "limit" || ratio === Infinity ? null : ratio;
}

/** F + R × P, at a β that is known. */
export function* tiltedAmounts(basis: Basis, beta: number): Work<Amounts> {
  const { problem, firsts } = basis;
  const matrix = yield* shareMatrix(problem, beta);
  return firsts
    ? oneFlavour(withFirsts(basis, matrix))
    : { matrix, shares: playerTotals(matrix, problem.flavourCount) };
}

export const withFirsts = ({ firsts }: Basis, rests: Float64Array): Float64Array =>
  firsts ? rests.map((rest, j) => rest + firsts[j]) : rests;

export const beyondFirsts = ({ firsts }: Basis, amounts: Float64Array): Float64Array =>
  firsts ? amounts.map((amount, j) => amount - firsts[j]) : amounts;
