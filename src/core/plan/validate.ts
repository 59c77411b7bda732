import { isInRange, type NumberRange } from "../checkNumber";
import { exceeds } from "../model/amounts";
import { sum } from "../model/sum";
import { checkLimits } from "../sizeLimits";
import { fieldsInUse, hasFigure, isEach, namedFactors } from "./factors";
import { hasGroups } from "./groups";
import { isOffUnit, limitFor, paysFirst } from "./limits";
import type { Plan } from "./plan";
import { hasField, PLAYER_FIELDS, type PlayerField } from "./playerFields";
import { refuse, refuseUsage } from "./refusal";
import {
  AS_PART_OF_TOTAL,
  asksForTilt,
  baseKind,
  FACTOR_SETTINGS,
  isDefault,
  PER_PLAYER_SETTINGS,
  SETTINGS,
  settingThatUsesNeed,
  statedTilt,
  SETTING_KEYS,
  specOf,
  type SettingKey,
  LIMIT_SETTINGS,
} from "./settings";
import { isPerFactor } from "./tilt";
import { makeUtility } from "./utilityChoice";

/** Throws an InputError at the first thing that is wrong. Whether limits can be met shows only in `allocate`. */
export function validatePlan(plan: Plan): void {
  validatePlayers(plan);
  validateTotals(plan);
  for (const setting of SETTING_KEYS) validateSetting(plan, setting);
  validateFactors(plan);
  validateSteps(plan);
  makeUtility(plan.utility.name, plan.utility.parameters);
  if (plan.kind === "burden") validateBurden(plan);
  validateLimits(plan);
}

function validateTotals(plan: Plan): void {
  const { totals, flavours } = plan;
  if (totals.length > 1) {
    if (totals.length !== flavours.length) refuseUsage(plan, { code: "totals-count" });
    const flavour = totals.findIndex((total) => !isInRange(total, "notNegative"));
    if (flavour >= 0) refuseUsage(plan, { code: "bad-total", flavour, value: totals[flavour], range: "notNegative" });
    if (!Number.isFinite(sum(totals))) refuse(plan, { code: "totals-overflow" });
  }
  const value = totals.length > 1 ? sum(totals) : totals[0];
  const { groupTotals } = plan;
  const bad = groupTotals?.find(({ amount }) => !isInRange(amount, "notNegative"));
  if (bad) refuseUsage(plan, { code: "bad-group-total", group: bad.name, value: bad.amount });
  if (!isInRange(value, "positive")) refuseUsage(plan, { code: "bad-total", flavour: null, value, range: "positive" });
  if (!groupTotals) return;
  if (!hasGroups(plan)) refuseUsage(plan, { code: "totals-without-groups" });
  const whole = sum(groupTotals.map(({ amount }) => amount));
  if (exceeds(whole, value) || exceeds(value, whole)) refuseUsage(plan, { code: "group-totals-sum", whole });
}

function validateSetting(plan: Plan, setting: SettingKey): void {
  const spec = specOf(setting);
  if (plan[setting] === null || (spec.type !== "number" && isDefault(plan, setting))) return;
  if (spec.type === "number" && !isInRange(plan[setting], spec.range))
    refuseUsage(plan, { code: "bad-setting", setting });
  const other = spec.excludes?.find((key) => !isDefault(plan, key));
  if (other) refuseUsage(plan, { code: "exclusive", setting, other });
  if (spec.type === "number" && spec.needs && !hasField(plan, spec.needs))
    refuseUsage(plan, { code: "missing-column", setting, field: spec.needs });
}

function validateFactors(plan: Plan): void {
  checkLimits("The table", plan.players.length, Math.max(1, plan.factors.length), "factors");
  const unknown = namedFactors(plan).find((heading) => !plan.factors.includes(heading) && !isEach(plan, heading));
  if (unknown !== undefined) refuseUsage(plan, { code: "no-factor", heading: unknown });
  const checkFigures = (setting: SettingKey, heading: string, range: NumberRange): void => {
    const factor = plan.factors.indexOf(heading);
    const player = factor < 0 ? -1 : plan.players.findIndex(({ factors }) => !isInRange(factors?.[factor], range));
    if (player >= 0) refuse(plan, { code: "bad-factor", setting, heading, player, range });
  };
  for (const setting of FACTOR_SETTINGS) {
    const { range } = SETTINGS[setting];
    plan[setting].forEach(({ heading, weight }, place) => {
      if (!isInRange(weight, range)) refuseUsage(plan, { code: "bad-factor-weight", setting, heading, weight });
      if (plan[setting].findIndex((other) => other.heading === heading) < place)
        refuseUsage(plan, { code: "factor-twice", setting, heading });
      const takesLog = setting === "contributionWeights" && plan.scale === "log" && weight !== 0;
      checkFigures(setting, heading, takesLog ? "positive" : range);
    });
    if (plan[setting].length > 0 && plan[setting].every(({ weight }) => weight === 0))
      refuseUsage(plan, { code: "no-weights", setting });
  }
  if (plan.fit !== null) checkFigures("fit", plan.fit, "notNegative");
}

/** Each step has the columns that it uses, and goes with the others. */
function validateSteps(plan: Plan): void {
  const hasContribution = hasFigure(plan, "contribution");
  const tilt = statedTilt(plan);
  if (tilt && !hasContribution && asksForTilt(plan)) refuseUsage(plan, { code: "no-contribution", setting: tilt });
  const user = hasFigure(plan, "need") ? undefined : settingThatUsesNeed(plan, hasContribution);
  if (user) refuseUsage(plan, { code: "no-need", setting: user });
  if (plan.step !== null && isPerFactor(plan) && (plan.per ?? Infinity) <= 1)
    refuseUsage(plan, { code: "per-no-factor", setting: "per" });
  if ((plan.pace ?? 0) > 1) refuseUsage(plan, { code: "over-pace", setting: "pace" });
  const uses = {
    first: paysFirst(plan),
    pace: plan.pace !== null,
    group: hasGroups(plan),
    base: baseKind(plan) === "claims",
  };
  const [unfit] = Object.entries(uses).find(([, isUsed]) => isUsed && plan.flavours.length > 1) ?? [];
  if (unfit) refuseUsage(plan, { code: "with-flavours", name: unfit });
}

function validateBurden(plan: Plan): void {
  if (plan.flavours.length > 0) refuseUsage(plan, { code: "burden-flavours" });
  if (plan.utility.name !== "tanh") refuseUsage(plan, { code: "burden-utility", setting: "utility" });
  // Under parts or priced abilities, a figure of 0 in that column exempts nobody.
  if (plan.parts.length > 0 || plan.needCosts.length > 0) return;
  plan.players.forEach((payer, player) => {
    const setting = payer.need === 0 && LIMIT_SETTINGS.lows.find((one) => (limitFor(plan, one, payer) ?? 0) > 0);
    if (setting) refuse(plan, { code: "charges-exempt", setting, player });
  });
}

function validateLimits(plan: Plan): void {
  for (const field of PER_PLAYER_SETTINGS) {
    if (plan[field] !== null && hasField(plan, field))
      refuseUsage(plan, { code: "column-and-number", setting: field, field });
  }
  // A cap of 22, meant as 22%, would hold nobody.
  for (const setting of Object.values(AS_PART_OF_TOTAL)) {
    if ((plan[setting] ?? 0) > 1) refuseUsage(plan, { code: "over-whole", setting });
    const player = plan.players.findIndex((one) => (one[setting] ?? 0) > 1);
    if (player >= 0) refuse(plan, { code: "over-whole", setting, player });
  }
  LIMIT_SETTINGS.highs.forEach((other, place) => {
    const setting = LIMIT_SETTINGS.lows[place];
    if ((plan[setting] ?? -Infinity) > (plan[other] ?? Infinity))
      refuseUsage(plan, { code: "crossed", setting, other });
  });
  if (plan.rounding === "largest-remainder" || plan.round === null || !paysFirst(plan)) return;
  if (isOffUnit(plan.first ?? 0, plan.round)) refuseUsage(plan, { code: "first-off-unit", setting: "first" });
  const player = plan.players.findIndex(({ first }) => first && isOffUnit(first, plan.round));
  if (player >= 0) refuse(plan, { code: "first-off-unit", setting: "first", player });
}

function validatePlayers(plan: Plan): void {
  const { players, flavours, kind } = plan;
  if (players.length === 0) refuse(plan, { code: "no-players" });
  checkLimits("The table", players.length, Math.max(1, flavours.length));
  const fields = fieldsInUse(plan);
  for (const field of fields) validateField(plan, field);
  for (let player = 0; player < players.length; player++) validateWeights(plan, player);

  const unfit = fields.find((field) => kind === "burden" && PLAYER_FIELDS[field].benefitOnly);
  if (unfit) refuseUsage(plan, { code: "burden-field", field: unfit });
  const isAllZero = (field: PlayerField): boolean =>
    fields.includes(field) && players.every((player) => player[field] === 0);
  if (isAllZero("priority")) refuse(plan, { code: "all-zero", field: "priority" });
  if (isAllZero("need")) {
    if (kind === "burden") refuse(plan, { code: "all-zero", field: "need" });
    if (plan.base !== "equal") refuseUsage(plan, { code: "no-needs", setting: "base" });
    if (plan.covers !== null) refuseUsage(plan, { code: "no-needs", setting: "covers" });
  }
  const takesLog = plan.scale === "log" && fields.includes("contribution");
  const withoutLog = takesLog ? players.findIndex(({ contribution = 0 }) => contribution <= 0) : -1;
  if (withoutLog >= 0) refuse(plan, { code: "log-of-nothing", player: withoutLog });
  const unwanted = flavours.findIndex((_, i) => players.every(({ weights }) => weights?.[i] === 0));
  if (unwanted >= 0) refuse(plan, { code: "unwanted-flavour", flavour: unwanted });
}

function validateField(plan: Plan, field: PlayerField): void {
  const { range, blank } = PLAYER_FIELDS[field];
  const player = plan.players.findIndex(
    ({ [field]: value }) => !isInRange(value, range) && !(blank && value === undefined),
  );
  if (player >= 0) refuse(plan, { code: "bad-figure", player, field });
}

function validateWeights(plan: Plan, player: number): void {
  const { weights } = plan.players[player];
  if ((weights?.length ?? 0) !== plan.flavours.length) refuse(plan, { code: "weights-count", player });
  if (!weights?.length) return;
  const flavour = weights.findIndex((weight) => !isInRange(weight, "notNegative"));
  if (flavour >= 0) refuse(plan, { code: "bad-weight", player, flavour });
  if (weights.every((weight) => weight === 0)) refuse(plan, { code: "no-wish", player });
}
