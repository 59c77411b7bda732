import { InputError } from "../../core/inputError";
import type { Utility } from "../../core/model/problem";
import { foldName, listOfChoices, matchNearest } from "../../core/names";
import { factorSettingName } from "../../core/plan/factors";
import type { PlayerField } from "../../core/plan/playerFields";
import {
  AS_PART_OF_TOTAL,
  asksForTilt,
  baseKind,
  DEFAULT_SETTINGS,
  settingThatUsesNeed,
  FACTOR_SETTINGS,
  type FactorSetting,
  type FactorsSpec,
  FROM_FACTORS,
  type NumberSpec,
  type SettingSpec,
  type WeightedFactor,
  SETTING_KEYS,
  type SettingKey,
  settingName,
  SETTINGS,
  type Settings,
  specOf,
  WARNING_CODES,
} from "../../core/plan/settings";
import { makeUtility } from "../../core/plan/utilityChoice";
import { readNumberText } from "../../text/numberText";
import { type Role, ROLES } from "../players";
import { type Cell, isZero, nameText, showCell } from "../ranges/cell";

/** The settings that choose from the table, beside those that give a column its role. */
const TABLE_SETTINGS = ["weight", "exclude"];

/** The library's key for each setting. One that lists factors goes by its name, which may be a role's too. */
export const ALL_SETTING_KEYS: readonly string[] = [
  ...new Set([
    ...ROLES,
    ...TABLE_SETTINGS,
    ...SETTING_KEYS.map((key) => (specOf(key).type === "factors" ? settingName(key) : key)),
  ]),
];
const ALL_SETTING_NAMES: readonly string[] = ALL_SETTING_KEYS.map(settingName);

/** The value that switches a column or a limit off. */
export const NONE = "none";

export type SettingRow = readonly [name: string, value: Cell];

/** What a list of settings says. */
export interface Stated {
  /** Those that it mentions. */
  readonly given: Partial<Settings>;
  /** The heading for each role that it mentions, or null where it switches the role off. */
  readonly columns: Partial<Record<Role, string | null>>;
  readonly weights: readonly string[];
  readonly exclude: readonly string[];
}

/** Where the settings were written. In a spreadsheet a 0 may be a blank, and a point may group thousands. */
export type Medium = "cells" | "text";

export const PERCENT_SIGN = /[%％]/;

const LIST_SETTINGS = ["weight", "exclude", "include", "accept"];

/** Reads names and values, whether from a formula, flags or a script. Whether the values fit is for `validatePlan`. */
export function readSettings(rows: readonly SettingRow[], medium: Medium): Stated {
  const values = new Map<string, Cell[]>();
  const given: Partial<Record<SettingKey, unknown>> = readFactors(rows.filter(namesFactor), medium);
  for (const [name, value] of rows.filter((row) => !namesFactor(row)).flatMap(underOwnName)) {
    if (isUnset(name, value, medium)) continue;
    if (value !== null && typeof value === "object") refuseValue(name, value, "Correct that cell first");
    if (name === SETTINGS.parts.name)
      throw new InputError(
        `The setting part takes a heading after a colon, and then a weight: {"part:Population",0.45}.`,
      );
    if (!values.has(name)) values.set(name, []);
    else if (!LIST_SETTINGS.includes(name)) throw new InputError(`The setting ${name} is given twice. Give it once.`);
    values.get(name)?.push(value);
  }
  const texts = (name: string): string[] => (values.get(name) ?? []).map(nameText);

  const columns: Stated["columns"] = {};
  for (const role of ROLES) {
    const [value] = values.get(settingName(role)) ?? [];
    if (value === undefined) continue;
    const isNumber = role in SETTINGS && (typeof value !== "string" || readNumberText(value) !== null);
    columns[role] = isNumber || isWord(value, NONE) ? null : nameText(value);
    const factors = (role === "contribution" || role === "need") && given[FROM_FACTORS[role]];
    if (factors && columns[role] !== null)
      throw new InputError(
        `The settings ${role} and ${role}:HEADING say the same thing in two ways. Give only one of them.`,
      );
    if (role in SETTINGS && !isNumber) values.set(settingName(role), [NONE]);
  }
  for (const key of SETTING_KEYS) {
    const cells = values.get(SETTINGS[key].name);
    const spec = specOf(key);
    if (cells && spec.type !== "factors") given[key] = valueOf(spec, cells, medium);
  }
  const weights = texts("weight").filter((text) => !isWord(text, NONE));
  return { given: given as Partial<Settings>, columns, weights, exclude: texts("exclude") };
}

const namesFactor = ([name]: SettingRow): boolean => name.includes(":");

/** The rows such as `part:Population`. A weight of 0 keeps its factor, so that a sheet still has its cell. */
function readFactors(rows: readonly SettingRow[], medium: Medium): Partial<Record<FactorSetting, WeightedFactor[]>> {
  const lists: Partial<Record<FactorSetting, WeightedFactor[]>> = {};
  const names = FACTOR_SETTINGS.map(settingName);
  for (const [text, value] of rows) {
    const [before, heading] = text.split(/:(.*)/s).map((piece) => piece.trim());
    const key = FACTOR_SETTINGS[names.indexOf(matchNearest("Before a colon, the setting", before, names))];
    if (value === null || isWord(value, NONE)) continue;
    if (typeof value === "object") refuseValue(text, value, "Correct that cell first");
    (lists[key] ??= []).push({ heading, weight: numberIn(factorSettingName(key, heading), value, medium) });
  }
  return lists;
}

/** A floor or a cap that is written as a percentage is a part of the total, in place of an amount. */
function underOwnName([text, value]: SettingRow): SettingRow[] {
  const name = matchNearest("The setting", text, ALL_SETTING_NAMES);
  const isPercentage = typeof value === "string" && PERCENT_SIGN.test(value) && readNumberText(value) !== null;
  if (!isPercentage || (name !== "floor" && name !== "cap")) return [[name, value]];
  return [
    [name, NONE],
    [settingName(AS_PART_OF_TOTAL[name]), value],
  ];
}

/** `settings` with `given` laid over them. A setting that is given replaces the one that it excludes. */
export function overlaySettings<Base extends Settings>(settings: Base, given: Partial<Settings>): Base {
  const replaced = SETTING_KEYS.flatMap((key) => (given[key] == null ? [] : (specOf(key).excludes ?? [])));
  return { ...settings, ...Object.fromEntries(replaced.map((key) => [key, DEFAULT_SETTINGS[key]])), ...given };
}

function isUnset(name: string, value: Cell, medium: Medium): boolean {
  if (value === null || medium === "text" || !isZero(value)) return value === null;
  return !SETTING_KEYS.map(specOf).some((spec) => spec.name === name && spec.type === "number" && spec.zeroCounts);
}

const isWord = (cell: Cell, word: string): boolean => typeof cell === "string" && foldName(cell) === word;

function refuseValue(name: string, value: Cell, cure: string): never {
  throw new InputError(`The setting ${name} is ${showCell(value)}. ${cure}.`);
}

function valueOf(
  spec: Exclude<SettingSpec, FactorsSpec>,
  cells: readonly Cell[],
  medium: Medium,
): Settings[SettingKey] {
  const [cell] = cells;
  switch (spec.type) {
    case "choice":
      // The claims rule of that name.
      if (spec.name === SETTINGS.base.name && isWord(cell, "proportional")) return "need";
      return (
        spec.choices.find((choice) => isWord(cell, foldName(choice))) ??
        refuseValue(spec.name, cell, `Use ${listOfChoices(spec.choices)}`)
      );
    case "number":
      return optionalNumber(spec, cell, medium);
    case "flag":
      if (cell === true || cell === 1 || isWord(cell, "true") || isWord(cell, "yes")) return true;
      if (cell === false || ["false", "no", NONE].some((word) => isWord(cell, word))) return false;
      return refuseValue(spec.name, cell, "Use yes or no");
    case "heading":
      return isWord(cell, NONE) ? null : nameText(cell);
    case "utility":
      return utilityOf(nameText(cell));
    case "names":
      return cells.map(nameText);
    case "codes": {
      const codes = cells
        .flatMap((one) => nameText(one).split(/[,;]/))
        .filter((code) => code.trim() !== "" && !isWord(code, NONE));
      return [...new Set(codes.map((code) => matchNearest("accept: the warning", code, WARNING_CODES)))];
    }
  }
}

function optionalNumber({ name, unset }: NumberSpec, cell: Cell, medium: Medium): number | null {
  if (isWord(cell, NONE) || isWord(cell, unset)) return null;
  const value = numberIn(name, cell, medium);
  return String(value) === unset ? null : value;
}

/** Outside a spreadsheet a point is a decimal point, but `1,500` could be either number. */
export function numberIn(name: string, cell: Cell, medium: Medium): number {
  if (typeof cell === "number") return cell + 0;
  const value =
    typeof cell === "string" ? readNumberText(cell, medium === "text" && !cell.includes(",") ? "." : null) : null;
  if (typeof value === "number") return value;
  const problem = value === "ambiguous" ? "is ambiguous" : "is not a number";
  throw new InputError(`${name}: ${showCell(cell)} ${problem}. Write it like 1500 or 1.5.`);
}

function utilityOf(text: string): Utility {
  // With semicolons between them, the parameters may have decimal commas.
  const [name, ...parameters] = text.trim().split(text.includes(";") ? /[;\s]+/ : /[,:\s]+/);
  return makeUtility(
    name,
    parameters.map((parameter) => numberIn("utility", parameter, "text")),
  );
}

/**
 * Whether a table must have the column, by the settings. A base that was never chosen is not enough to do without a
 * contribution: the column's heading may only be misspelt.
 */
export function isRequired(
  field: PlayerField,
  { given, columns }: Pick<Stated, "given" | "columns">,
  hasContributionColumn: boolean,
): boolean {
  if (field !== "contribution" && field !== "need") return false;
  const settings = { ...DEFAULT_SETTINGS, ...given };
  if (settings[FROM_FACTORS[field]].length > 0 || columns[field] === null) return false;
  if (field === "contribution") return asksForTilt(settings) || baseKind(settings) === "equal";
  return settingThatUsesNeed(settings, hasContributionColumn || settings.contributionWeights.length > 0) !== undefined;
}
