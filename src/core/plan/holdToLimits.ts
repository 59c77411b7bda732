import { nearUnitScale } from "../model/amounts";
import { sumsByGroup, withinGroups } from "../model/groups";
import { holdFlavoursWithin } from "../model/limits/flavours";
import { clamp, slackOf, type Limits, type TiltedShares } from "../model/limits/limits";
import { holdWithin } from "../model/limits/oneFlavour";
import type { Choice, Problem } from "../model/problem";
import { rankedFlavours, playerTotals } from "../model/shares";
import { sum } from "../model/sum";
import type { Work } from "../work/work";
import type { Basis } from "./basis";
import { statedLimits } from "./limits";
import type { Plan } from "./plan";
import { refuse } from "./refusal";
import { isPerPlayer, LIMIT_SETTINGS, type LimitSetting, type Side } from "./settings";
import { type Amounts, beyondFirsts, oneFlavour } from "./tilt";

export function isWithin(shares: Float64Array, { lows, highs }: Limits): boolean {
  return shares.every((share, j) => lows[j] <= share && share <= highs[j]);
}

/** Limits that miss a group's total, or the one total. */
interface Unmet {
  readonly side: Side;
  readonly group: number;
  readonly limitSum: number;
}

/** One with no share stays at its lower limit. */
export function unmetLimits(
  { plan, groups, groupTotals }: Pick<Basis, "plan" | "groups" | "groupTotals">,
  bases: Float64Array,
  { lows, highs }: Limits,
): Unmet | null {
  const room = bases.map((base, j) => (base > 0 ? Math.min(highs[j], Number.MAX_VALUE / bases.length) : lows[j]));
  for (const [side, limits, sign] of [
    ["lows", lows, 1],
    ["highs", room, -1],
  ] as const) {
    const sums = sumsByGroup(limits, groups);
    const group = groupTotals.findIndex((total, g) => sign * (sums[g] - total) > slackOf(total, plan.round));
    if (group >= 0) return { side, group, limitSum: sums[group] };
  }
  return null;
}

/** What the amounts have beyond the first payments. `choice` is the β that gave them, unless a pace has moved them since. */
export function* unheldShares(basis: Basis, amounts: Amounts, choice: Choice | null): Work<TiltedShares> {
  const { contributions: potentials } = basis.problem;
  if (choice)
    return {
      bases: yield* basesOf(basis.problem),
      potentials,
      beta: choice.regime === "limit" ? Infinity : choice.beta,
    };
  return {
    bases: nearUnitScale(beyondFirsts(basis, amounts.shares).map((rest) => Math.max(0, rest))),
    potentials,
    beta: 0,
  };
}

/** The second half of step 5: the amounts, held within the limits. Throws where they cannot be. */
export function* holdToLimits(
  basis: Basis,
  limits: Limits | null,
  amounts: Amounts,
  choice: Choice | null,
): Work<Amounts> {
  if (limits === null || isWithin(amounts.shares, limits)) return amounts;
  const { plan, problem } = basis;
  const { flavourCount, weights, totals } = problem;
  const shares = yield* unheldShares(basis, amounts, choice);
  const playerBases = playerTotals(shares.bases, flavourCount);
  const unmet = unmetLimits(basis, playerBases, limits);
  if (unmet) yield* refuseLimits(basis, playerBases, limits, unmet);

  if (weights === null) return oneFlavour(yield* holdInGroups(basis, shares, limits));
  const preference = (player: number, flavour: number): number => weights[player * flavourCount + flavour];
  const held = yield* holdFlavoursWithin({ ...shares, preference }, totals, limits, plan.round);
  return "side" in held ? refuse(plan, { code: "flavour-limits", conflict: held }) : held;
}

/** clamp(F + λ × share, low, high), with a λ for each group that keeps its total. The limits must allow that. */
export function* holdInGroups(
  basis: Basis,
  { bases, potentials, beta }: TiltedShares,
  limits: Limits,
): Work<Float64Array> {
  const { groups, groupTotals, firsts, problem } = basis;
  const [lows, highs] = [limits.lows, limits.highs].map((side) =>
    firsts ? side.map((limit, j) => Math.max(0, limit - firsts[j])) : side,
  );
  const rests = yield* withinGroups(groups, (own, group) =>
    holdWithin(
      { bases: own(bases), potentials: own(potentials), beta },
      (firsts ? problem.totals : groupTotals)[group],
      {
        lows: own(lows),
        highs: own(highs),
      },
    ),
  );
  return firsts ? rests.map((rest, j) => clamp(rest + firsts[j], limits.lows[j], limits.highs[j])) : rests;
}

/** Base × weight, row-major, and 0 in a flavour of which there is none. */
function* basesOf(problem: Problem): Work<Float64Array> {
  const { flavourCount, totals, groups } = problem;
  const bases = new Float64Array(problem.needs.length * flavourCount);
  for (const { index, masses } of yield* rankedFlavours(problem)) {
    if (groups || totals[index] > 0)
      for (let j = 0; j < masses.length; j++) bases[j * flavourCount + index] = masses[j];
  }
  return bases;
}

function* refuseLimits(basis: Basis, bases: Float64Array, limits: Limits, unmet: Unmet): Work<never> {
  const { plan, groups, groupTotals } = basis;
  const { side, group, limitSum } = unmet;
  const fits = (trial: Plan, totals = groupTotals): boolean =>
    unmetLimits({ ...basis, groupTotals: totals }, bases, statedLimits(trial))?.side !== side;
  let fit = null;
  // A limit on change is the likeliest to be loosened, and what is paid first the least.
  for (const setting of LIMIT_SETTINGS[side].filter((one) => one !== "first").reverse())
    fit ??= yield* nearestFit(plan, setting, fits);
  refuse(plan, {
    code: side === "lows" ? "lows-over-total" : "highs-under-total",
    limitSum,
    total: groupTotals[group],
    group: groups?.names[group],
    fit,
    fitsOwnSum: !groups && limitSum > 0 && fits({ ...plan, totals: [limitSum] }, Float64Array.of(limitSum)),
    unshared: bases.some((base, j) => base === 0 && limits.lows[j] < limits.highs[j]),
  });
}

/** A suggested value has this many significant digits. */
const FIT_DIGITS = 3;
const FIT_BISECTIONS = 60;
/** No rise of more than a hundredfold is suggested. */
const LOOSEST_CHANGE = 100;

/** A short value near the given one with which the plan `fits`, by bisection. Null where the setting alone cannot do it. */
function* nearestFit(
  plan: Plan,
  setting: LimitSetting,
  fits: (trial: Plan) => boolean,
): Work<{ setting: LimitSetting; value: number } | null> {
  const given = plan[setting];
  const fitsAt = (value: number): boolean => fits({ ...plan, [setting]: value });
  const cap = 2 * sum(plan.totals);
  let fitting = { first: 0, floor: 0, floorShare: 0, leastChange: -1, cap, capShare: 1, mostChange: LOOSEST_CHANGE }[
    setting
  ];
  if (given === null || !fitsAt(fitting)) return null;
  let failing = given;
  for (let count = 0; count < FIT_BISECTIONS; count++) {
    const middle = fitting / 2 + failing / 2;
    if (fitsAt(middle)) fitting = middle;
    else failing = middle;
    yield;
  }
  const size = isPerPlayer(setting) ? fitting : Math.max(Math.abs(fitting), 0.1);
  if (size === 0) return null;
  const step = 10 ** (Math.floor(Math.log10(size)) + 1 - FIT_DIGITS);
  const nearest = Math.round(fitting / step);
  const value = [nearest, nearest + Math.sign(fitting - given)]
    .map((count) => Number((count * step).toPrecision(FIT_DIGITS + 1)))
    .find(fitsAt);
  return value === undefined ? null : { setting, value };
}
