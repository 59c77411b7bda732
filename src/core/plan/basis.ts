import { exceeds, nearUnitScale } from "../model/amounts";
import { burdenProblem } from "../model/burden";
import { divideByRule, MOST_ARRIVALS } from "../model/claims";
import { sumsByGroup, withinGroups } from "../model/groups";
import { slackOf } from "../model/limits/limits";
import type { Problem } from "../model/problem";
import { sum } from "../model/sum";
import type { Work } from "../work/work";
import { hasFigure } from "./factors";
import type { Figures } from "./figures";
import type { NamedGroups } from "./groups";
import { fieldValues, hasField } from "./playerFields";
import { refuse } from "./refusal";
import { baseKind, type ClaimsBase } from "./settings";

/** A valid plan as numbers, in the terms of the model. */
export interface Basis extends Figures {
  readonly groups: NamedGroups | undefined;
  /** Each group's total. Without groups, T alone. */
  readonly groupTotals: Float64Array;
  /** The paper's problem on the contributions per head and D. Its utility scores any amounts. */
  readonly scoring: Problem;
  /** What the solver is given: the potentials E as contributions, the bases b as sizes, the needs D′ and the rests R. */
  readonly problem: Problem;
}

/** Step 2 of the allocation: what is left once the first payments are made, and the base that it is divided on. */
export function* basisOf(figures: Figures, groups?: NamedGroups, totals?: Float64Array): Work<Basis> {
  const { plan, needs, firsts, potentials, total } = figures;
  const groupTotals = totals ?? Float64Array.of(total);
  const scoring = problemOf(figures, needs);
  const left = firsts
    ? problemOf(
        figures,
        needs.map((need, j) => Math.max(0, need - firsts[j])),
      )
    : scoring;
  const rests = restsOf(figures, groupTotals, groups);
  const unbased = { ...left, contributions: potentials, groups, totals: left.weights ? left.totals : rests };
  const bases = yield* basesOf(figures, unbased, groups);
  const problem = bases ? withBases(unbased, bases) : unbased;
  const baseless = problem.sizes
    ? sumsByGroup(problem.sizes, groups).findIndex((base, g) => base === 0 && rests[g] > 0)
    : -1;
  if (baseless >= 0) refuse(plan, { code: "no-base", group: groups?.names[baseless] });
  const { sizes: based, weights, flavourCount } = problem;
  const unwanted = plan.flavours.findIndex((_, i) =>
    based?.every((base, j) => base === 0 || weights?.[j * flavourCount + i] === 0),
  );
  if (weights && unwanted >= 0) refuse(plan, { code: "unwanted-flavour", flavour: unwanted });
  return { ...figures, groups, groupTotals, scoring, problem };
}

function restsOf({ plan, firsts }: Figures, totals: Float64Array, groups?: NamedGroups): Float64Array {
  if (!firsts) return totals;
  return sumsByGroup(firsts, groups).map((paid, group) => {
    const total = totals[group];
    if (paid - total > slackOf(total, plan.round))
      refuse(plan, { code: "first-over-total", paid, total, group: groups?.names[group] });
    return exceeds(total, paid) ? total - paid : 0;
  });
}

function problemOf({ plan, contributions, sizes, total }: Figures, needs: Float64Array): Problem {
  if (plan.kind === "burden" && hasFigure(plan, "need")) return burdenProblem(contributions, needs, total, sizes);
  const { players, totals, utility } = plan;
  const flavourCount = Math.max(1, plan.flavours.length);
  const weights = flavourCount > 1 ? new Float64Array(players.length * flavourCount) : null;
  if (weights) players.forEach((player, j) => weights.set(player.weights ?? [], j * flavourCount));
  return {
    contributions,
    needs,
    sizes,
    priorities: hasField(plan, "priority") ? fieldValues(plan, "priority") : null,
    flavourCount,
    weights,
    totals:
      totals.length === 1 ? new Float64Array(flavourCount).fill(totals[0] / flavourCount) : Float64Array.from(totals),
    utility,
  };
}

/** Null for an equal base, which the sizes already are. */
function* basesOf(figures: Figures, problem: Problem, groups?: NamedGroups): Work<Float64Array | null> {
  const { plan } = figures;
  const kind = baseKind(plan);
  if (kind === "claims") return yield* awards(figures, problem, groups);
  if (kind !== "parts") return kind === "need" ? problem.needs : null;
  const bases = new Float64Array(plan.players.length);
  for (let part = 0; part < plan.parts.length; part++) {
    addPart(bases, { ...figures, groups }, part);
    yield;
  }
  return bases;
}

type Parts = Pick<Basis, "plan" | "groups" | "partFigures">;

/** One part's term of each base: its weight × the player's figure / the sum of the figures in the player's group. */
export function partTerms(basis: Parts, part: number): Float64Array {
  return addPart(new Float64Array(basis.plan.players.length), basis, part);
}

function addPart(bases: Float64Array, { plan, groups, partFigures }: Parts, part: number): Float64Array {
  const weights = nearUnitScale(Float64Array.from(plan.parts, ({ weight }) => weight));
  if (weights[part] === 0) return bases;
  const [{ heading }, figures, ownWeight] = [plan.parts[part], partFigures[part], weights[part] / sum(weights)];
  const worths = sumsByGroup(figures, groups).map((whole, group) => {
    const worth = ownWeight / whole;
    return worth > 0 && worth < Infinity
      ? worth
      : refuse(plan, { code: "empty-part", heading, whole, group: groups?.names[group] });
  });
  for (let j = 0; j < bases.length; j++) bases[j] += figures[j] * worths[groups ? groups.of[j] : 0];
  return bases;
}

function awards({ plan }: Figures, { needs, totals }: Problem, groups?: NamedGroups): Work<Float64Array> {
  const rule = plan.base as ClaimsBase;
  return withinGroups(groups, function* awardsOf(own, index) {
    const [claims, rest, group] = [own(needs), totals[index], groups?.names[index]];
    const [claimed, count] = [sum(claims), claims.filter((claim) => claim > 0).length];
    // Limits and rounding can take a derived total past its members' claims, which the user cannot mend.
    if (exceeds(rest, claimed) && (!groups || plan.groupTotals))
      refuse(plan, { code: "over-claims", rest, claimed, group });
    if (rule === "random-arrival" && count > MOST_ARRIVALS) refuse(plan, { code: "many-arrivals", count, group });
    return rest === 0 || count === 0 ? claims : yield* divideByRule(rule, claims, Math.min(rest, claimed));
  });
}

/** The bases become the sizes, and the priorities make up for it, so that size × priority stays. */
function withBases(problem: Problem, bases: Float64Array): Problem {
  const { sizes, priorities } = problem;
  const perUnit = bases.map((base, j) => (base > 0 ? ((sizes?.[j] ?? 1) / base) * (priorities?.[j] ?? 1) : 0));
  return { ...problem, sizes: bases, priorities: perUnit };
}
