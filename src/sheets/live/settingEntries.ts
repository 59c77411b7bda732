import { foldName } from "../../core/names";
import { sureTotalRows } from "../../core/plan/checks/totalRows";
import { factorSettingName, hasFigure } from "../../core/plan/factors";
import { hasGroups } from "../../core/plan/groups";
import type { Plan } from "../../core/plan/plan";
import { hasField, isTakenByHeading, PLAYER_FIELD_KEYS } from "../../core/plan/playerFields";
import {
  baseKind,
  type FactorSetting,
  isDefault,
  isFactorSetting,
  isPerPlayer,
  SETTING_KEYS,
  settingName,
  specOf,
  type SettingKey,
  type Settings,
} from "../../core/plan/settings";
import { settingCell } from "../../input/allocation/stateSettings";
import { inputColumns } from "./inputColumns";

/** These have a cell even at their defaults: most cures of a warning name one of them. */
const STANDING: readonly SettingKey[] = [
  "contributionIs",
  "base",
  "beta",
  "ratio",
  "floor",
  "cap",
  "leastChange",
  "mostChange",
  "needsFirst",
  "round",
  "accept",
];

export type SettingValue = number | string | null;

/** A line of the block of settings, with a value for each set of settings that the sheet shows. */
export interface SettingEntry {
  readonly key: SettingKey;
  /** The setting's own, or one such as `part:Population`. */
  readonly name: string;
  readonly values: readonly SettingValue[];
}

/** A list takes a cell for each item, and a number that is not set leaves its cell empty. */
function cellsOf(settings: Settings, key: SettingKey): SettingValue[] {
  const value = settings[key];
  if (value === null || Array.isArray(value)) return [value].flat() as SettingValue[];
  return [settingCell(settings, key)];
}

function isOfUse(plan: Plan, key: SettingKey): boolean {
  const { needs } = specOf(key);
  if (isPerPlayer(key)) return !hasField(plan, key);
  if (key === "base" && plan.parts.length > 0) return false;
  if (["contributionIs", "beta", "ratio"].includes(key) && !hasFigure(plan, "contribution")) return false;
  if ((key === "base" || key === "needsFirst") && !hasFigure(plan, "need")) return false;
  return needs === undefined || hasField(plan, needs);
}

/** The settings that any of the sets departs from the default in, and the standing ones that the plan can use. */
export function settingEntries(plan: Plan, sets: readonly Settings[]): SettingEntry[] {
  return SETTING_KEYS.flatMap((key): SettingEntry[] => {
    if (isFactorSetting(key)) return factorEntries(key, sets);
    const isSet = sets.some((settings) => !isDefault(settings, key));
    if (!isSet && !(STANDING.includes(key) && isOfUse(plan, key))) return [];
    const lists = sets.map((settings) => cellsOf(settings, key));
    const length = Math.max(1, ...lists.map((list) => list.length));
    return Array.from({ length }, (_, index) => ({
      key,
      name: settingName(key),
      values: lists.map((list) => list[index] ?? null),
    }));
  });
}

function factorEntries(key: FactorSetting, sets: readonly Settings[]): SettingEntry[] {
  const headings = new Set(sets.flatMap((settings) => settings[key].map(({ heading }) => heading)));
  return Array.from(headings, (heading) => ({
    key,
    name: factorSettingName(key, heading),
    values: sets.map((settings) => settings[key].find((one) => one.heading === heading)?.weight ?? null),
  }));
}

/**
 * A setting that follows from the table, and is not the user's to edit: the heading of a column that ALLOCATE would
 * not find by itself, a role that it must not look for, or a player whom it would refuse as a total although the plan counts it.
 */
export type DerivedEntry = { readonly name: string } & (
  { readonly column: number } | { readonly player: string } | { readonly isOff: true }
);

export function derivedEntries(plan: Plan): DerivedEntry[] {
  const columns = inputColumns(plan);
  const headers = [...columns.map(({ header }) => header), plan.headings.group ?? ""].map(foldName);
  const roles = PLAYER_FIELD_KEYS.flatMap((field): DerivedEntry | [] => {
    const [name, index] = [settingName(field), columns.findIndex((column) => column.field === field)];
    const found = isTakenByHeading(field) ? headers.indexOf(field) : -1;
    if (index >= 0) return index === found ? [] : { name, column: 1 + index };
    const isMissed = field === "contribution" && !hasFigure(plan, field) && baseKind(plan) === "equal";
    const isNumber = isPerPlayer(field) && plan[field] !== null;
    return (found >= 0 && !isNumber) || isMissed ? { name, isOff: true } : [];
  });
  const groups = hasGroups(plan) ? [{ name: "group", column: 1 + columns.length }] : [];
  const weights = plan.flavours.map((_, index) => ({
    name: "weight",
    column: 1 + columns.length + groups.length + index,
  }));
  const totalRows = new Set(sureTotalRows(plan).map((player) => plan.players[player].name));
  return [
    ...roles,
    ...groups,
    ...weights,
    ...Array.from(totalRows, (player) => ({ name: specOf("include").name, player })),
  ];
}
