import type { NumberRange } from "../checkNumber";
import { CLAIM_RULES, type ClaimRule } from "../model/claims";
import type { Utility } from "../model/problem";
import { ROUNDING_METHODS, type RoundingMethod } from "../model/round";
import { TANH } from "../model/utility";
import { PLAYER_FIELDS, type PlayerField } from "./playerFields";

/** The warnings that `accept` can name, in the order in which they are given: doubts about the input come first. Released. */
export const WARNING_CODES = [
  "total-row",
  "units",
  "zeros",
  "one-weight",
  "sizes-missing",
  "not-per-head",
  "tiny-limit",
  "parts-sum",
  "thin-spread",
  "steep-step",
  "fit-poor",
  "above-need",
  "needs-ignored",
  "uneven-strain",
  "floor-over-need",
  "floor-over-cap",
  "total-rounded",
  "rival-peak",
  "better-rule",
] as const;
export type WarningCode = (typeof WARNING_CODES)[number];

/** A column, by its heading, with what it counts for: a part's weight, a cost or an importance. */
export interface WeightedFactor {
  readonly heading: string;
  readonly weight: number;
}

/** The claims rules that differ from an equal base and from one of need. */
export type ClaimsBase = Exclude<ClaimRule, "equal" | "proportional">;
export const CLAIMS_BASES = CLAIM_RULES.filter(
  (rule): rule is ClaimsBase => rule !== "equal" && rule !== "proportional",
);

/** How a total is divided among given players. Null is "not set". */
export interface Settings {
  readonly kind: "benefit" | "burden";
  readonly contributionIs: "per-head" | "whole";
  readonly needIs: "whole" | "per-head";
  readonly sizeIn: number | null;
  /** Each of these two lists takes the place of the players' own figure. */
  readonly contributionWeights: readonly WeightedFactor[];
  readonly needCosts: readonly WeightedFactor[];
  readonly cost: number | null;
  readonly covers: number | null;
  readonly scale: "linear" | "log";
  readonly favour: "higher" | "lower";
  readonly first: number | null;
  readonly parts: readonly WeightedFactor[];
  readonly base: "equal" | "need" | ClaimsBase;
  readonly beta: number | null;
  readonly ratio: number | null;
  readonly step: number | null;
  readonly per: number | null;
  /** A heading. */
  readonly fit: string | null;
  readonly utility: Utility;
  readonly pace: number | null;
  readonly floor: number | null;
  readonly cap: number | null;
  readonly floorShare: number | null;
  readonly capShare: number | null;
  readonly leastChange: number | null;
  readonly mostChange: number | null;
  readonly needsFirst: boolean;
  readonly round: number | null;
  readonly rounding: RoundingMethod;
  readonly include: readonly string[];
  readonly accept: readonly WarningCode[];
}

export type SettingKey = keyof Settings;

interface CommonSpec<Value> {
  /** In a formula, and after `--` on the command line. Released. */
  readonly name: string;
  /** In plain words, for a form. */
  readonly label: string;
  readonly default: Value;
  /** The step of the allocation that it belongs to. */
  readonly stage: "figures" | "tilt" | "limits" | "rounding" | "review";
  /** Whether a form may fold it away. */
  readonly rare?: true;
  /** The settings that cannot be given with it. */
  readonly excludes?: readonly SettingKey[];
  /** The column without which it does nothing. */
  readonly needs?: PlayerField;
}

export interface ChoiceSpec<Value extends string = string> extends CommonSpec<Value> {
  readonly type: "choice";
  readonly choices: readonly Value[];
}

export interface NumberSpec extends CommonSpec<number | null> {
  readonly type: "number";
  /** A range, or the least value allowed. */
  readonly range: NumberRange | number;
  /** What it comes to when it is not set. That word is accepted as its value. */
  readonly unset: string;
  /** Whether it is best shown as a percentage. */
  readonly fraction?: true;
  /** Older Excel passes a blank as 0, so a 0 in a cell means "not set", unless it is a value of its own. */
  readonly zeroCounts?: true;
}

/** It is given once for each column, as `name:HEADING`. */
export interface FactorsSpec extends CommonSpec<readonly WeightedFactor[]> {
  readonly type: "factors";
  /** What each weight is called, and what it and the column's figures may be. */
  readonly noun: string;
  readonly range: NumberRange;
}

export type SettingSpec =
  | ChoiceSpec
  | NumberSpec
  | (CommonSpec<boolean> & { readonly type: "flag" })
  | (CommonSpec<string | null> & { readonly type: "heading" })
  | FactorsSpec
  | (CommonSpec<Utility> & { readonly type: "utility" })
  | (CommonSpec<readonly string[]> & { readonly type: "names" | "codes" });

type SpecFor<Value> = [Value] extends [string] ? ChoiceSpec<Value> : SettingSpec & CommonSpec<Value>;

/** The one list behind the formula's settings, the flags, the library, the wizard, the sheets and the manual. */
export const SETTINGS = {
  kind: {
    name: "kind",
    type: "choice",
    choices: ["benefit", "burden"],
    default: "benefit",
    stage: "figures",
    label: "What is divided",
  },
  contributionIs: {
    name: "contribution-is",
    type: "choice",
    choices: ["per-head", "whole"],
    default: "per-head",
    stage: "figures",
    needs: "size",
    label: "Contribution is",
  },
  needIs: {
    name: "need-is",
    type: "choice",
    choices: ["whole", "per-head"],
    default: "whole",
    stage: "figures",
    needs: "size",
    label: "Need is",
  },
  sizeIn: {
    name: "size-in",
    type: "number",
    range: "positive",
    unset: "1",
    default: null,
    stage: "figures",
    rare: true,
    needs: "size",
    label: "Sizes are in units of",
  },
  contributionWeights: {
    name: "contribution",
    type: "factors",
    noun: "importance",
    range: "any",
    default: [],
    stage: "figures",
    label: "Contribution is scored from",
  },
  needCosts: {
    name: "need",
    type: "factors",
    noun: "cost",
    range: "any",
    default: [],
    stage: "figures",
    label: "Need is priced from",
  },
  cost: {
    name: "cost",
    type: "number",
    range: "positive",
    unset: "1",
    default: null,
    stage: "figures",
    excludes: ["covers"],
    label: "Cost of a unit of need",
  },
  covers: {
    name: "covers",
    type: "number",
    range: "positive",
    unset: "none",
    fraction: true,
    default: null,
    stage: "figures",
    excludes: ["cost"],
    label: "Part of need that the total covers",
  },
  scale: {
    name: "scale",
    type: "choice",
    choices: ["linear", "log"],
    default: "linear",
    stage: "tilt",
    rare: true,
    label: "Scale of contribution",
  },
  favour: {
    name: "favour",
    type: "choice",
    choices: ["higher", "lower"],
    default: "higher",
    stage: "tilt",
    label: "Favour",
  },
  first: {
    name: "first",
    type: "number",
    range: "notNegative",
    unset: "none",
    default: null,
    stage: "tilt",
    rare: true,
    label: "Paid first",
  },
  parts: {
    name: "part",
    type: "factors",
    noun: "weight",
    range: "notNegative",
    default: [],
    stage: "tilt",
    excludes: ["base"],
    label: "The parts of the formula",
  },
  base: {
    name: "base",
    type: "choice",
    choices: ["equal", "need", ...CLAIMS_BASES],
    default: "equal",
    stage: "tilt",
    excludes: ["parts"],
    label: "Start from",
  },
  beta: {
    name: "beta",
    type: "number",
    range: "notNegative",
    unset: "best",
    zeroCounts: true,
    default: null,
    stage: "tilt",
    rare: true,
    excludes: ["ratio", "step", "fit"],
    label: "β by hand",
  },
  ratio: {
    name: "ratio",
    type: "number",
    range: 1,
    unset: "none",
    default: null,
    stage: "tilt",
    excludes: ["beta", "step", "fit"],
    label: "Ratio of most to least favoured",
  },
  step: {
    name: "step",
    type: "number",
    range: "notNegative",
    unset: "none",
    fraction: true,
    zeroCounts: true,
    default: null,
    stage: "tilt",
    rare: true,
    excludes: ["beta", "ratio", "fit"],
    label: "Step",
  },
  per: {
    name: "per",
    type: "number",
    range: "positive",
    unset: "default",
    default: null,
    stage: "tilt",
    rare: true,
    label: "Contribution for each step",
  },
  fit: {
    name: "fit",
    type: "heading",
    default: null,
    stage: "tilt",
    excludes: ["beta", "ratio", "step"],
    label: "Tilt fitted to",
  },
  utility: {
    name: "utility",
    type: "utility",
    default: TANH,
    stage: "tilt",
    rare: true,
    label: "Utility",
  },
  pace: {
    name: "pace",
    type: "number",
    range: "notNegative",
    unset: "none",
    fraction: true,
    zeroCounts: true,
    default: null,
    stage: "limits",
    rare: true,
    needs: "previous",
    label: "Pace of change",
  },
  floor: {
    name: "floor",
    type: "number",
    range: "notNegative",
    unset: "none",
    default: null,
    stage: "limits",
    label: "Floor",
  },
  cap: {
    name: "cap",
    type: "number",
    range: "positive",
    unset: "none",
    default: null,
    stage: "limits",
    label: "Cap",
  },
  floorShare: {
    name: "floor-share",
    type: "number",
    range: "notNegative",
    unset: "none",
    fraction: true,
    default: null,
    stage: "limits",
    rare: true,
    label: "Floor as a part of the total",
  },
  capShare: {
    name: "cap-share",
    type: "number",
    range: "positive",
    unset: "none",
    fraction: true,
    default: null,
    stage: "limits",
    rare: true,
    label: "Cap as a part of the total",
  },
  leastChange: {
    name: "least-change",
    type: "number",
    range: -1,
    unset: "none",
    fraction: true,
    zeroCounts: true,
    default: null,
    stage: "limits",
    needs: "previous",
    label: "Least change",
  },
  mostChange: {
    name: "most-change",
    type: "number",
    range: -1,
    unset: "none",
    fraction: true,
    zeroCounts: true,
    default: null,
    stage: "limits",
    needs: "previous",
    label: "Most change",
  },
  needsFirst: {
    name: "needs-first",
    type: "flag",
    default: false,
    stage: "limits",
    label: "Needs first",
  },
  round: {
    name: "round",
    type: "number",
    range: "positive",
    unset: "none",
    default: null,
    stage: "rounding",
    label: "Round to",
  },
  rounding: {
    name: "rounding",
    type: "choice",
    choices: ROUNDING_METHODS,
    default: "largest-remainder",
    stage: "rounding",
    rare: true,
    label: "Rounding method",
  },
  include: {
    name: "include",
    type: "names",
    default: [],
    stage: "review",
    label: "Keep as a player",
  },
  accept: {
    name: "accept",
    type: "codes",
    default: [],
    stage: "review",
    label: "Accepted warning",
  },
} as const satisfies { readonly [Key in SettingKey]: SpecFor<Settings[Key]> };

/** A flag as a cell holds it. TRUE would be picked or typed as the text WAHR or VRAI in another language. */
export const FLAG_WORDS = { off: "no", on: "yes" } as const;

export const SETTING_KEYS = Object.keys(SETTINGS) as readonly SettingKey[];

/** A setting's entry, as one type that a `switch` on `type` narrows. */
export const specOf = (key: SettingKey): SettingSpec => SETTINGS[key];

/** A setting that is one number for all, or else a column with a number for each player. */
export type PerPlayerSetting = SettingKey & PlayerField;

export function isPerPlayer(key: string): key is PerPlayerSetting {
  return key in SETTINGS && key in PLAYER_FIELDS;
}

export const PER_PLAYER_SETTINGS: readonly PerPlayerSetting[] = SETTING_KEYS.filter(isPerPlayer);

export const FACTOR_SETTINGS = ["parts", "needCosts", "contributionWeights"] as const;
export type FactorSetting = (typeof FACTOR_SETTINGS)[number];

export const isFactorSetting = (key: SettingKey): key is FactorSetting => specOf(key).type === "factors";

/** The setting that works each of these figures out from several columns. */
export const FROM_FACTORS = { contribution: "contributionWeights", need: "needCosts" } as const;

/** The ways to state a tilt. With none of them, β* is searched for. */
export const TILT_SETTINGS = ["beta", "ratio", "step", "fit"] as const;

export function statedTilt(settings: Settings): (typeof TILT_SETTINGS)[number] | undefined {
  return TILT_SETTINGS.find((key) => settings[key] !== null);
}

/** Whether a stated tilt is other than none at all. */
export function asksForTilt({ beta, ratio, step, fit }: Settings): boolean {
  return !!beta || (ratio ?? 1) !== 1 || !!step || fit !== null;
}

/** What the split starts from, before contribution counts. */
export function baseKind({ base, parts }: Pick<Settings, "base" | "parts">): "equal" | "need" | "parts" | "claims" {
  return parts.length > 0 ? "parts" : base === "equal" || base === "need" ? base : "claims";
}

/** The setting that cannot do without needs, if any. The search for β* counts as `beta`. */
export function settingThatUsesNeed(settings: Settings, hasContribution: boolean): SettingKey | undefined {
  const given = (["base", "needsFirst", "cost", "covers"] as const).find((key) => !isDefault(settings, key));
  return given ?? (hasContribution && !statedTilt(settings) ? "beta" : undefined);
}

export type Side = "lows" | "highs";
export type LimitSetting = "first" | "floor" | "floorShare" | "leastChange" | "cap" | "capShare" | "mostChange";

/** Each lower limit stands at the place of the upper one that is stated in the same way. What is paid first is a floor too. */
export const LIMIT_SETTINGS: Readonly<Record<Side, readonly LimitSetting[]>> = {
  lows: ["floor", "floorShare", "leastChange", "first"],
  highs: ["cap", "capShare", "mostChange"],
};

/** The setting that states each of these amounts as a part of the total. */
export const AS_PART_OF_TOTAL = { floor: "floorShare", cap: "capShare" } as const;

/** What a setting or a column's role is called in a formula, and after `--` on the command line. */
export function settingName(key: string): string {
  return key in SETTINGS ? SETTINGS[key as SettingKey].name : key;
}

function settingsFrom(valueOf: (key: SettingKey) => unknown): Settings {
  return Object.fromEntries(SETTING_KEYS.map((key) => [key, valueOf(key)])) as unknown as Settings;
}

/** The paper's division. */
export const DEFAULT_SETTINGS = settingsFrom((key) => SETTINGS[key].default);

/** The settings alone, as of a plan. */
export function settingsOf(source: Settings): Settings {
  return settingsFrom((key) => source[key]);
}

export function isDefault(settings: Settings, key: SettingKey): boolean {
  return JSON.stringify(settings[key]) === JSON.stringify(DEFAULT_SETTINGS[key]);
}
