import { sumsByGroup } from "../model/groups";
import { clamp, slackOf, type Limits } from "../model/limits/limits";
import { countNoise, unitScale } from "../model/rounding/unit";
import { sum } from "../model/sum";
import type { Basis } from "./basis";
import type { Plan } from "./plan";
import { hasField, hasValues, type Player } from "./playerFields";
import { isPerPlayer, LIMIT_SETTINGS, type LimitSetting, type Side } from "./settings";

/** As the `Limit` column names them. Released. */
export type LimitName = "floor" | "cap" | "least change" | "most change" | "need" | "first payment";

export const LIMIT_NAMES: Readonly<Record<LimitSetting, LimitName>> = {
  first: "first payment",
  floor: "floor",
  floorShare: "floor",
  leastChange: "least change",
  cap: "cap",
  capShare: "cap",
  mostChange: "most change",
};

/** Each player's limits under the floor, the cap and the limits on change. */
export interface StatedLimits extends Limits {
  /** Those whose lower limit was above their upper one, and won. */
  readonly crossed: readonly number[];
}

/** What shares are held within: the stated limits, narrowed by `needs-first`. */
export interface PlanLimits extends Limits {
  readonly stated: StatedLimits;
}

/** A limit or a need within this part of a unit from a multiple is that multiple. */
export const UNIT_TOLERANCE = 1e-9;
/** What multiplying may add to a count, as a part of it. A figure of 15 digits is further than this from any other. */
const PRODUCT_NOISE = 2 * Number.EPSILON;
/** An amount within this part of a limit is at it. */
export const AT_LIMIT = 1e-12;

/** The limits that the plan has, as a number or as a column with a figure in it. */
export function limitsInUse(plan: Plan, side: Side): LimitSetting[] {
  return LIMIT_SETTINGS[side].filter(
    (setting) => plan[setting] !== null || (isPerPlayer(setting) && hasValues(plan.players, setting)),
  );
}

/** Whether the plan has a limit beside what is paid first. */
export function hasLimits(plan: Plan): boolean {
  const inUse = [...limitsInUse(plan, "lows"), ...limitsInUse(plan, "highs")];
  return plan.needsFirst || inUse.some((setting) => setting !== "first");
}

export const paysFirst = (plan: Plan): boolean => plan.first !== null || hasField(plan, "first");

/** Whether amounts must be held within limits. Only a pace or rounding could take one below its first payment. */
export function holdsAmounts(plan: Plan): boolean {
  return hasLimits(plan) || ((plan.pace !== null || plan.round !== null) && paysFirst(plan));
}

/** What one limit comes to for a player, before it is moved to the unit. Null where it does not apply. */
export function limitFor(plan: Plan, setting: LimitSetting, player: Player): number | null {
  if (!isPerPlayer(setting)) {
    const change = plan[setting];
    return player.previous && change !== null ? player.previous * (1 + change) : null;
  }
  const figure = player[setting] ?? plan[setting];
  return figure !== null && (setting === "floorShare" || setting === "capShare") ? figure * sum(plan.totals) : figure;
}

/** The setting that gives a player its limit on one side, and that limit before it is moved to the unit. */
export function tightestLimit(plan: Plan, side: Side, player: number): { setting: LimitSetting; amount: number } {
  const isLow = side === "lows";
  return LIMIT_SETTINGS[side]
    .map((setting) => ({ setting, amount: limitFor(plan, setting, plan.players[player]) ?? (isLow ? 0 : Infinity) }))
    .reduce((tightest, limit) =>
      (isLow ? limit.amount > tightest.amount : limit.amount < tightest.amount) ? limit : tightest,
    );
}

export const isOffUnit = (amount: number, unit: number | null): boolean =>
  toUnit(unit, Math.floor)(amount) !== toUnit(unit, Math.ceil)(amount);

/** Rounds an amount up or down to the unit, or leaves it where there is none. */
export function toUnit(unit: number | null, direction: (count: number) => number): (amount: number) => number {
  if (unit === null) return (amount) => amount;
  const scale = unitScale(unit);
  return (amount) => {
    const count = scale.count(amount);
    const noise = Math.max(UNIT_TOLERANCE, countNoise(count), PRODUCT_NOISE * count);
    const isMultiple = Math.abs(count - Math.round(count)) <= noise;
    return scale.amount(isMultiple ? Math.round(count) : direction(count));
  };
}

export function statedLimits(plan: Plan): StatedLimits {
  const { players } = plan;
  const tightest = (side: Side, none: number, pick: (a: number, b: number) => number): Float64Array => {
    const limits = new Float64Array(players.length).fill(none);
    for (const setting of limitsInUse(plan, side)) {
      for (let j = 0; j < limits.length; j++) limits[j] = pick(limits[j], limitFor(plan, setting, players[j]) ?? none);
    }
    return limits;
  };
  const [lows, highs] = [tightest("lows", 0, Math.max), tightest("highs", Infinity, Math.min)];
  const [up, down] = [toUnit(plan.round, Math.ceil), toUnit(plan.round, Math.floor)];
  const crossed: number[] = [];
  for (let j = 0; j < players.length; j++) {
    lows[j] = up(lows[j]);
    highs[j] = down(highs[j]);
    if (highs[j] < lows[j] * (1 - AT_LIMIT)) crossed.push(j);
    highs[j] = Math.max(lows[j], highs[j]);
  }
  return { lows, highs, crossed };
}

/** The first half of step 5 of the allocation. Null for a plan with no limits. */
export function limitsOf(
  { plan, needs, groups, groupTotals }: Basis,
  stated = holdsAmounts(plan) ? statedLimits(plan) : null,
): PlanLimits | null {
  if (stated === null) return null;
  const { lows, highs } = stated;
  if (!plan.needsFirst) return { lows, highs, stated };
  const met = plan.round === null ? needs.slice() : needs.map(toUnit(plan.round, Math.floor));
  for (let j = 0; j < met.length; j++) met[j] = clamp(met[j], lows[j], highs[j]);
  const sums = sumsByGroup(met, groups);
  const areShort = Array.from(groupTotals, (total, group) => total - sums[group] <= slackOf(total, plan.round));
  if (!groups) return areShort[0] ? { lows, highs: met, stated } : { lows: met, highs, stated };
  const narrowed = (limits: Float64Array, ifShort: boolean): Float64Array =>
    limits.map((limit, j) => (areShort[groups.of[j]] === ifShort ? met[j] : limit));
  return { lows: narrowed(lows, false), highs: narrowed(highs, true), stated };
}

/** The limit that holds a player at `amount`, if any. `unheld` is its share before the limits. */
export function limitAt(
  plan: Plan,
  limits: PlanLimits,
  player: number,
  amount: number,
  unheld: number,
): LimitName | null {
  const isAt = (limit: number): boolean => Math.abs(amount - limit) <= AT_LIMIT * amount;
  const [low, high] = [limits.stated.lows[player], limits.stated.highs[player]];
  const floorWon = (): boolean => tightestLimit(plan, "highs", player).amount < low * (1 - AT_LIMIT);
  if (low > 0 && isAt(low) && (!isAt(high) || unheld <= amount || floorWon())) {
    return LIMIT_NAMES[tightestLimit(plan, "lows", player).setting];
  }
  if (isAt(high)) return LIMIT_NAMES[tightestLimit(plan, "highs", player).setting];
  return isAt(limits.highs[player]) || (amount > 0 && isAt(limits.lows[player])) ? "need" : null;
}
