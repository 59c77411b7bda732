import { sumsByGroup } from "../model/groups";
import type { Choice } from "../model/problem";
import { roundShares } from "../model/round";
import { solve } from "../model/solve";
import type { Work } from "../work/work";
import { basisOf, type Basis } from "./basis";
import { figuresOf } from "./figures";
import { givenTotals, groupsOf } from "./groups";
import { holdToLimits } from "./holdToLimits";
import { limitsOf, type PlanLimits, type StatedLimits } from "./limits";
import type { Plan } from "./plan";
import { fieldValues } from "./playerFields";
import { roundedAmounts } from "./rounding";
import { type Amounts, chooseBeta, NO_TILT, oneFlavour, type Search, tiltedAmounts } from "./tilt";
import { validatePlan } from "./validate";

/** Steps 3 to 5 at one β. */
export interface Steps {
  /** The β in use. One that follows from a ratio, a step or a fit is `given`. */
  readonly choice: Choice;
  readonly limits: PlanLimits | null;
  /** At that β. */
  readonly tilted: Amounts;
  /** At the pace of change: the last before the limits. */
  readonly paced: Amounts;
  /** Within the limits. */
  readonly limited: Amounts;
}

/** A plan worked out up to its last rounding. Its limits and its groups' totals are multiples of the unit all the same. */
export interface Unrounded extends Basis, Steps {
  /** At β = 0. */
  readonly base: Amounts;
}

/** A plan worked out, with what each step made of the shares. */
export interface Allocation extends Unrounded {
  /** Rounded too: what each player is given. */
  readonly final: Amounts;
}

/** The one allocation. Throws an InputError for a plan that is not valid, and Infeasible for one that cannot be met. */
export function* allocate(plan: Plan, search: Search = solve): Work<Allocation> {
  const unrounded = yield* allocateUnrounded(plan, search);
  return { ...unrounded, final: yield* roundedAmounts(unrounded, unrounded) };
}

export function* allocateUnrounded(plan: Plan, search: Search = solve): Work<Unrounded> {
  validatePlan(plan);
  yield;
  const basis = yield* planBasis(plan);
  yield;
  const steps = yield* stepsAt(basis, yield* chooseBeta(basis, search), limitsOf(basis));
  return { ...basis, ...steps, base: steps.choice.beta === 0 ? steps.tilted : yield* tiltedAmounts(basis, 0) };
}

/** Steps 1 and 2 of a valid plan. A caller that has its stated limits passes them. */
export function* planBasis(plan: Plan, stated?: StatedLimits): Work<Basis> {
  const figures = yield* figuresOf(plan);
  const groups = groupsOf(plan);
  if (!groups) return yield* basisOf(figures);
  let totals = givenTotals(plan, groups);
  if (groups.names.length === 1) return yield* basisOf(figures, groups);
  if (!totals) {
    // A group's total is what its members would get with no groups and no tilt.
    const whole = yield* basisOf(figures);
    totals = sumsByGroup((yield* stepsAt(whole, NO_TILT, limitsOf(whole, stated))).limited.shares, groups);
  }
  if (plan.round !== null) totals = yield* roundShares(totals, plan.round, "largest-remainder");
  return yield* basisOf(figures, groups, totals);
}

export function* stepsAt(basis: Basis, choice: Choice, limits: PlanLimits | null): Work<Steps> {
  const tilted = yield* tiltedAmounts(basis, choice.beta);
  const paced = atPace(basis, tilted);
  const limited = yield* holdToLimits(basis, limits, paced, paced === tilted ? choice : null);
  return { choice, limits, tilted, paced, limited };
}

/** Step 4. Newcomers keep their amounts. The others move only part of the way from last time's split of what is theirs. */
function atPace({ plan, groups }: Basis, tilted: Amounts): Amounts {
  const { pace } = plan;
  if (pace === null || pace === 1) return tilted;
  const previous = fieldValues(plan, "previous");
  const { shares } = tilted;
  const theirs = shares.map((share, j) => (previous[j] > 0 ? share : 0));
  const [now, before] = [theirs, previous].map((amounts) => sumsByGroup(amounts, groups));
  return oneFlavour(
    shares.map((share, j) => {
      const group = groups ? groups.of[j] : 0;
      return previous[j] > 0 ? pace * share + (1 - pace) * now[group] * (previous[j] / before[group]) : share;
    }),
  );
}
