import type { Utility } from "../../core/model/problem";
import { foldName } from "../../core/names";
import { sureTotalRows } from "../../core/plan/checks/totalRows";
import { factorSettingName } from "../../core/plan/factors";
import type { Plan } from "../../core/plan/plan";
import { hasField, isTakenByHeading, PLAYER_FIELD_KEYS } from "../../core/plan/playerFields";
import {
  FLAG_WORDS,
  isDefault,
  isFactorSetting,
  isPerPlayer,
  SETTING_KEYS,
  type SettingKey,
  settingName,
  type Settings,
  specOf,
} from "../../core/plan/settings";
import type { Role } from "../players";
import { NONE } from "./readSettings";

export type SettingCell = string | number;
export type StatedRow = readonly [name: string, value: SettingCell];

/** The rows that say how the plan differs from the default. They include by name any player who would be refused as a total. */
export function settingRows(plan: Plan): StatedRow[] {
  const include = [...new Set([...plan.include, ...sureTotalRows(plan).map((j) => plan.players[j].name)])];
  return SETTING_KEYS.flatMap((key): StatedRow[] => {
    const { name, type } = specOf(key);
    if (key === "include") return include.map((player) => [name, player]);
    if (type === "codes") return plan.accept.map((code) => [name, code]);
    if (isFactorSetting(key)) return plan[key].map(({ heading, weight }) => [factorSettingName(key, heading), weight]);
    return isDefault(plan, key) ? [] : [[name, settingCell(plan, key)]];
  });
}

/** A setting as one cell that reads back the same. It is never blank but for an empty list, since a blank may arrive as 0. */
export function settingCell(settings: Settings, key: SettingKey): SettingCell {
  const spec = specOf(key);
  const value = settings[key];
  if (spec.type === "number") return (value as number | null) ?? (Number(spec.unset) || spec.unset);
  if (spec.type === "heading") return (value as string | null) ?? NONE;
  if (spec.type === "flag") return FLAG_WORDS[value ? "on" : "off"];
  if (spec.type === "utility") return [(value as Utility).name, ...(value as Utility).parameters].join(",");
  return Array.isArray(value) ? value.join(", ") : (value as SettingCell);
}

/** The rows that give the plan's columns their roles in a table with this header, and no role to any other. */
export function columnRows(plan: Plan, header: readonly string[]): StatedRow[] {
  const takes = (role: Role, heading: string): boolean => isTakenByHeading(role) && foldName(heading) === role;
  const isHeaded = (role: Role): boolean => header.some((heading) => takes(role, heading));
  const naming = (role: Role, heading: string): StatedRow[] =>
    takes(role, heading) ? [] : [[settingName(role), heading]];
  const hasNames = header.some((heading) => foldName(heading) === foldName(plan.headings.name));
  const isNamedByDefault = !isHeaded("name") && header[0] === plan.headings.name;
  return [
    ...(isNamedByDefault ? [] : naming("name", hasNames ? plan.headings.name : NONE)),
    ...PLAYER_FIELD_KEYS.flatMap((field): StatedRow[] => {
      if (hasField(plan, field)) return naming(field, plan.headings[field] ?? field);
      const hasNumber = isPerPlayer(field) && plan[field] !== null;
      return isHeaded(field) && !hasNumber ? [[settingName(field), NONE]] : [];
    }),
    ...plan.flavours.map((flavour): StatedRow => ["weight", flavour]),
  ];
}
