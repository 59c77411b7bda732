import { formatApart, formatNumber } from "../../text/formatNumber";
import { clip, quote } from "../../text/quote";
import { type NumberRange, outOfRange } from "../checkNumber";
import { InputError } from "../inputError";
import { Infeasible } from "../model/infeasible";
import { describeConflict, type FlavourConflict } from "../model/limits/flavourConflict";
import { MOST_ARRIVALS } from "../model/claims";
import { foldName, nearestName } from "../names";
import { EACH, factorSettingName } from "./factors";
import type { Plan } from "./plan";
import { fieldLabel, PLAYER_FIELDS, type PlayerField } from "./playerFields";
import { type FactorSetting, type LimitSetting, type SettingKey, settingName, SETTINGS, specOf } from "./settings";
import { mayBePercentage } from "./warnings";

/** Why a plan cannot be worked out. `setting` or `player`, where there is one, is the thing to change. */
type Refusal = (BadUsage & { readonly isUsage: true }) | (BadFigures & { readonly isUsage: false });

/** It lies in how the plan was asked for: in its settings or its totals, and in no player's row. */
type BadUsage =
  | { readonly code: "burden-flavours" | "totals-count" | "totals-without-groups" }
  | { readonly code: "burden-field"; readonly field: PlayerField }
  | {
      readonly code: "bad-total";
      readonly flavour: number | null;
      readonly value: unknown;
      readonly range: NumberRange;
    }
  | {
      readonly code:
        "bad-setting" | "no-needs" | "no-need" | "no-contribution" | "burden-utility" | "per-no-factor" | "over-pace";
      readonly setting: SettingKey;
    }
  | { readonly code: "bad-group-total"; readonly group: string; readonly value: unknown }
  | { readonly code: "group-totals-sum"; readonly whole: number }
  | { readonly code: "with-flavours"; readonly name: string }
  | { readonly code: "no-factor"; readonly heading: string }
  | { readonly code: "no-weights"; readonly setting: FactorSetting }
  | { readonly code: "factor-twice"; readonly setting: FactorSetting; readonly heading: string }
  | {
      readonly code: "bad-factor-weight";
      readonly setting: FactorSetting;
      readonly heading: string;
      readonly weight: unknown;
    }
  | { readonly code: "first-off-unit"; readonly setting: "first"; readonly player?: undefined }
  | { readonly code: "exclusive" | "crossed"; readonly setting: SettingKey; readonly other: SettingKey }
  | { readonly code: "missing-column" | "column-and-number"; readonly setting: SettingKey; readonly field: PlayerField }
  | { readonly code: "over-whole"; readonly setting: "floorShare" | "capShare"; readonly player?: undefined };

type BadFigures =
  | { readonly code: "no-players" | "totals-overflow" }
  | { readonly code: "bad-figure"; readonly player: number; readonly field: PlayerField }
  | { readonly code: "bad-weight"; readonly player: number; readonly flavour: number }
  | { readonly code: "weights-count" | "no-wish" | "log-of-nothing" | "no-group"; readonly player: number }
  | { readonly code: "figure-overflow"; readonly player: number; readonly field: PlayerField }
  | { readonly code: "all-zero"; readonly field: PlayerField }
  | { readonly code: "unwanted-flavour"; readonly flavour: number }
  | { readonly code: "tilt-overflow" | "unsettled-units"; readonly setting: SettingKey }
  | { readonly code: "charges-exempt"; readonly setting: LimitSetting; readonly player: number }
  | { readonly code: "over-whole"; readonly setting: "floorShare" | "capShare"; readonly player: number }
  | { readonly code: "first-off-unit"; readonly setting: "first"; readonly player: number }
  | {
      readonly code: "bad-factor";
      readonly setting: SettingKey;
      readonly heading: string;
      readonly player: number;
      readonly range: NumberRange;
    }
  | { readonly code: "constant-factor"; readonly heading: string }
  | { readonly code: "negative-need"; readonly player: number; readonly need: number }
  | { readonly code: "total-for-no-group"; readonly group: string; readonly names: readonly string[] }
  | { readonly code: "group-total-twice"; readonly group: string }
  | { readonly code: "no-group-total"; readonly group: string; readonly player: number }
  | (InGroup & { readonly code: "no-base" })
  | (InGroup & { readonly code: "empty-part"; readonly heading: string; readonly whole: number })
  | (InGroup & { readonly code: "empty-fit" })
  | (InGroup & { readonly code: "first-over-total"; readonly paid: number; readonly total: number })
  | (InGroup & { readonly code: "over-claims"; readonly rest: number; readonly claimed: number })
  | (InGroup & { readonly code: "many-arrivals"; readonly count: number })
  | UnmetLimits;

/** The group in which it lies, where there are groups. */
interface InGroup {
  readonly group: string | undefined;
}

type UnmetLimits =
  | { readonly code: "flavour-limits"; readonly conflict: FlavourConflict }
  | {
      readonly code: "lows-over-total" | "highs-under-total";
      readonly limitSum: number;
      readonly group: string | undefined;
      readonly total: number;
      /** A value of one setting with which the limits would fit, where there is one. */
      readonly fit: { readonly setting: LimitSetting; readonly value: number } | null;
      /** Whether they would fit a total of `limitSum`. Limits that are parts of the total move with it. */
      readonly fitsOwnSum: boolean;
      /** Whether someone with no share stays under its upper limit. */
      readonly unshared: boolean;
    };

const refusals = new WeakMap<object, Refusal>();

/** Throws `Infeasible` for limits that cannot be met, and otherwise `InputError`. */
export function refuse(plan: Plan, refusal: BadFigures): never {
  raise(plan, { ...refusal, isUsage: false });
}

export function refuseUsage(plan: Plan, refusal: BadUsage): never {
  raise(plan, { ...refusal, isUsage: true });
}

function raise(plan: Plan, refusal: Refusal): never {
  const isUnmet = ["conflict", "limitSum", "paid", "claimed"].some((figure) => figure in refusal);
  const error = new (isUnmet ? Infeasible : InputError)(refusalSentence(refusal, plan));
  refusals.set(error, refusal);
  throw error;
}

/** The data behind an error that a plan gave, or null for any other. */
export function refusalOf(error: unknown): Refusal | null {
  return (error instanceof Error && refusals.get(error)) || null;
}

/** Whether the error says why a plan has no result, and is not a failure of Boltz. */
export function isRefusal(error: unknown): error is InputError | Infeasible {
  return error instanceof InputError || error instanceof Infeasible;
}

/** `"North"`, or `player 3` for one without a name. */
function playerLabel({ players }: Plan, player: number): string {
  return players[player].name === "" ? `player ${player + 1}` : quote(players[player].name);
}

/** `The need of "North"`, with the user's own heading where that is another word. */
function figureOf(plan: Plan, field: PlayerField, player: number): string {
  const noun = fieldLabel(field, plan).toLowerCase();
  const heading = plan.headings[field] ?? "";
  const under = ["", foldName(noun), field].includes(foldName(heading)) ? "" : `, under ${quote(heading)},`;
  return `The ${noun}${field === "previous" ? " amount" : ""} of ${playerLabel(plan, player)}${under}`;
}

const inGroup = ({ group }: InGroup): string => (group === undefined ? "" : ` in the group ${quote(group)}`);

const factorName = (setting: FactorSetting, heading: string): string =>
  factorSettingName(setting, clip(heading, LONGEST_HEADING));

const LONGEST_HEADING = 40;
const AS_FRACTION = "It is a fraction: write 5% or 0.05, not 5.";

function shown(setting: SettingKey, value: unknown): string {
  const spec = specOf(setting);
  return spec.type === "number" && spec.fraction
    ? `${formatNumber(100 * Number(value), 12)}%`
    : formatNumber(Number(value), 15);
}

function badSetting(plan: Plan, setting: SettingKey): string {
  const spec = specOf(setting);
  if (spec.type !== "number") return `The setting ${spec.name} has a value that is unknown.`;
  const hint = spec.fraction ? ` ${AS_FRACTION}` : "";
  const isNegative = spec.range === "notNegative" && Number(plan[setting]) < 0;
  return `The setting ${spec.name} ${isNegative ? "cannot be negative, but " : ""}${outOfRange(plan[setting], spec.range)}${hint}`;
}

function unmetLimits(refusal: Extract<Refusal, { limitSum: number }>, plan: Plan): string {
  const { code, limitSum, total, fit, fitsOwnSum, unshared } = refusal;
  const [, totalText] = formatApart(limitSum, total);
  const sumText = formatNumber(limitSum, plan.round === null ? 12 : 15);
  const isLow = code === "lows-over-total";
  const found = isLow
    ? `The lower limits${inGroup(refusal)} add up to ${sumText}, but the total is only ${totalText}.`
    : `The upper limits${inGroup(refusal)} allow only ${sumText}${unshared ? " (a player with no share stays at its floor)" : ""}, but the total is ${totalText}.`;
  const loosen = fit
    ? `Set ${settingName(fit.setting)} to ${shown(fit.setting, fit.value)} or ${isLow ? "less" : "more"}`
    : `${isLow ? "Lower" : "Raise"} them`;
  const asPart =
    !isLow && mayBePercentage(plan, plan.cap)
      ? ` If the cap is a part of the total, give it as ${settingName("capShare")} instead.`
      : "";
  return `${found} ${loosen}${fitsOwnSum ? `, or make the total ${sumText}` : ""}.${asPart}`;
}

function refusalSentence(refusal: Refusal, plan: Plan): string {
  const { players, flavours, totals } = plan;
  switch (refusal.code) {
    case "no-players":
      return "There are no players. Add at least one.";
    case "bad-figure": {
      const { field, player } = refusal;
      const { range, blank } = PLAYER_FIELDS[field];
      // Older Excel passes a blank as 0.
      const hint =
        blank && players[player][field] === 0 ? ` For ${blank}, leave it blank, or enter ="" in older Excel.` : "";
      return `${figureOf(plan, field, player)} ${outOfRange(players[player][field], range)}${hint}`;
    }
    case "figure-overflow":
      return `${figureOf(plan, refusal.field, refusal.player)} is too large once it is scaled. Use other units.`;
    case "log-of-nothing":
      return `${figureOf(plan, "contribution", refusal.player)} is ${players[refusal.player].contribution}, and the log scale takes only numbers above 0. Correct it, or set scale to linear.`;
    case "all-zero":
      return refusal.field === "need"
        ? "Every ability is 0, so nobody can bear the burden. Give a player an ability above 0."
        : `Every ${refusal.field} is 0. Give at least one player a ${refusal.field} above 0.`;
    case "no-needs":
      return `Every need is 0, so the setting ${settingName(refusal.setting)} has nothing to go by. Give a player a need above 0, or remove the setting.`;
    case "weights-count":
      return `The weights of ${playerLabel(plan, refusal.player)} number ${players[refusal.player].weights?.length ?? 0}, but the flavours ${flavours.length}. Give one weight for each flavour.`;
    case "bad-weight": {
      const { player, flavour } = refusal;
      return `The weight of ${playerLabel(plan, player)} for ${quote(flavours[flavour])} ${outOfRange(players[player].weights?.[flavour], "notNegative")}`;
    }
    case "no-wish":
      return `Every weight of ${playerLabel(plan, refusal.player)} is 0. Give one flavour a weight above 0.`;
    case "unwanted-flavour":
      return `Nobody wants ${quote(flavours[refusal.flavour])}${plan.base === "need" ? " and has a need" : plan.parts.length > 0 ? " and has a part" : ""}. Give a player a weight above 0 for it, or remove it.`;
    case "burden-field":
      return `A burden takes no ${PLAYER_FIELDS[refusal.field].workbookName.toLowerCase()}. Remove them, or set ${refusal.field} to none.`;
    case "burden-flavours":
      return "A burden has no flavours. Remove the weights.";
    case "burden-utility":
      return `A burden cannot use the ${plan.utility.name} utility. Use tanh.`;
    case "totals-count":
      return `There are ${totals.length} totals. Give one total${flavours.length > 1 ? `, or one for each of the ${flavours.length} flavours` : ""}.`;
    case "totals-overflow":
      return "The totals are too large to add up. Use a larger unit.";
    case "bad-total": {
      const { flavour, value, range } = refusal;
      const subject =
        flavour !== null ? `total of ${quote(flavours[flavour])}` : totals.length > 1 ? "sum of the totals" : "total";
      return `The ${subject} ${outOfRange(value, range)}`;
    }
    case "bad-setting":
      return badSetting(plan, refusal.setting);
    case "exclusive":
      return `The settings ${settingName(refusal.setting)} and ${settingName(refusal.other)} say the same thing in two ways. Give only one of them.`;
    case "crossed": {
      const [low, high] = [refusal.setting, refusal.other];
      return `The ${settingName(low)}, ${shown(low, plan[low])}, is above the ${settingName(high)}, ${shown(high, plan[high])}. Lower the one or raise the other.`;
    }
    case "missing-column":
      return `The setting ${settingName(refusal.setting)} takes a column of ${refusal.field === "size" ? "sizes" : "last time's amounts"}. Name it with the setting ${refusal.field}.`;
    case "column-and-number":
      return `There is both a column and one number for the ${settingName(refusal.field)}. Keep one of them.`;
    case "over-whole": {
      const { setting, player } = refusal;
      const [subject, part] =
        player === undefined
          ? [`The setting ${settingName(setting)}`, plan[setting]]
          : [figureOf(plan, setting, player), players[player][setting]];
      return `${subject} is ${part}, which is more than the whole total. ${AS_FRACTION}`;
    }
    case "first-off-unit": {
      const { player } = refusal;
      const [subject, amount] =
        player === undefined
          ? ["The setting first", plan.first]
          : [`The first payment of ${playerLabel(plan, player)}`, players[player].first];
      return `${subject} is ${amount}, which is no multiple of ${plan.round}, as rounding by ${plan.rounding} requires. Make it one, or set rounding to largest-remainder.`;
    }
    case "unsettled-units":
      return `No multiples of ${shown("round", plan.round)} were found that keep both the limits and every total. Loosen the limits, or set round to a larger unit.`;
    case "tilt-overflow":
      return `The contributions differ too little for the ${refusal.setting} to be reached. Multiply them by a power of ten.`;
    case "no-contribution":
      return `The setting ${refusal.setting} asks for a tilt, but there is no contribution. Name its column with the setting contribution, or remove ${refusal.setting}.`;
    case "no-need":
      return refusal.setting === "beta"
        ? "The best β is the one that meets the needs best, but there are none. Name their column with the setting need, or state the tilt with step, ratio or fit."
        : `The setting ${settingName(refusal.setting)} takes a column of needs. Name it with the setting need.`;
    case "per-no-factor":
      return `The setting per is ${plan.per}. On the log scale it is a factor, so use a number above 1, such as 2 for each doubling.`;
    case "over-pace":
      return `The setting pace is ${plan.pace}, which is more than the whole way. ${AS_FRACTION}`;
    case "with-flavours":
      return `The setting ${refusal.name}${refusal.name === "base" ? ` ${plan.base}` : ""} cannot be used with flavours. Remove it, or divide each flavour by itself.`;
    case "no-factor":
      return `No column is headed ${quote(refusal.heading)}. Did you mean ${quote(nearestName(refusal.heading, [...plan.factors, EACH]))}?`;
    case "no-weights":
      return `Every ${SETTINGS[refusal.setting].noun} of the setting ${settingName(refusal.setting)} is 0. Give one a number above 0.`;
    case "factor-twice":
      return `The setting ${factorName(refusal.setting, refusal.heading)} is given twice. Give it once.`;
    case "bad-factor-weight":
      return `The setting ${factorName(refusal.setting, refusal.heading)} ${outOfRange(refusal.weight, SETTINGS[refusal.setting].range)}`;
    case "bad-factor": {
      const { setting, heading, player, range } = refusal;
      const value = players[player].factors?.[plan.factors.indexOf(heading)];
      const hint = range === "positive" ? " Or set scale to linear." : "";
      return `For the setting ${settingName(setting)}, the figure of ${playerLabel(plan, player)} under ${quote(heading)} ${outOfRange(value, range)}${hint}`;
    }
    case "empty-part":
      return refusal.whole === 0
        ? `The setting ${factorName("parts", refusal.heading)} has nothing to go by: its column adds up to 0${inGroup(refusal)}. Give a player a figure above 0 there, or remove that part.`
        : `The figures under ${quote(refusal.heading)} are too large or too small to divide by. Use other units.`;
    case "empty-fit":
      return `The setting fit has nothing to go by: ${quote(plan.fit ?? "")} adds up to 0${inGroup(refusal)}. Name a column of amounts.`;
    case "constant-factor":
      return `The setting ${factorName("contributionWeights", refusal.heading)} cannot be scored, since every player has the same figure${plan.contributionIs === "whole" ? " per head" : ""}. Remove it.`;
    case "negative-need":
      return `The costs of the setting need come to ${formatNumber(refusal.need)} for ${playerLabel(plan, refusal.player)}, and a need cannot be negative. Correct its figures, or leave it out with exclude.`;
    case "first-over-total": {
      const [paid, total] = formatApart(refusal.paid, refusal.total);
      return `The setting first pays ${paid} in all${inGroup(refusal)}, but the total is only ${total}. Lower the first payments, or raise the total.`;
    }
    case "over-claims": {
      const [rest, claimed] = formatApart(refusal.rest, refusal.claimed);
      return `There is ${rest} to divide${inGroup(refusal)}, but the needs claim only ${claimed} of it, and the base ${plan.base} never pays more than a claim. Lower the total, or set base to need.`;
    }
    case "many-arrivals":
      return `The base random-arrival takes at most ${MOST_ARRIVALS} claims, and there are ${refusal.count}${inGroup(refusal)}. Use another rule.`;
    case "no-base":
      return `Nobody${inGroup(refusal)} has ${plan.kind === "burden" ? "an ability" : "a need"} beyond what is paid first, so there is nothing to divide the rest by. Correct those figures${refusal.group === undefined ? "" : ", or give that group a total of its first payments"}.`;
    case "no-group":
      return `The player ${playerLabel(plan, refusal.player)} has no group under ${quote(plan.headings.group ?? "")}. Give it one, by a name other than 0, or leave it out with exclude.`;
    case "no-group-total":
      return `The group ${quote(refusal.group)}, of ${playerLabel(plan, refusal.player)}, has no total. Give it one, which may be 0, or correct that player's group.`;
    case "total-for-no-group":
      return `There is a total for ${quote(refusal.group)}, but no player is in that group. Did you mean ${quote(nearestName(refusal.group, refusal.names))}? Otherwise remove that total.`;
    case "group-total-twice":
      return `The group ${quote(refusal.group)} has two totals. Give it one.`;
    case "bad-group-total":
      return `The total of the group ${quote(refusal.group)} ${outOfRange(refusal.value, "notNegative")}`;
    case "totals-without-groups":
      return "There is a total for each group, but the players have no groups. Name their column with the setting group.";
    case "group-totals-sum":
      return `The groups' totals add up to ${formatNumber(refusal.whole, 15)}. Make that the total.`;
    case "charges-exempt":
      return `The ${settingName(refusal.setting)} would charge ${playerLabel(plan, refusal.player)}, who has an ability of 0 and is exempt. Remove that limit, or leave that player out.`;
    case "lows-over-total":
    case "highs-under-total":
      return unmetLimits(refusal, plan);
    case "flavour-limits":
      return describeConflict(refusal.conflict, (flavour) => quote(flavours[flavour]));
  }
}
