import type { Utility } from "../../../core/model/problem";
import type { Plan } from "../../../core/plan/plan";
import { SETTING_KEYS, type SettingKey, type Settings, specOf } from "../../../core/plan/settings";
import { PERCENT, typedText } from "../controls/typedNumber";
import { EMPTY_FORM, type Entered, type OptionsForm, type UtilityEntry } from "./form";

export function utilityEntry({ name, parameters }: Utility): UtilityEntry {
  return { name, parameters: parameters.map((parameter) => typedText(parameter)) };
}

function entryOf(key: SettingKey, value: Settings[SettingKey]): Entered[SettingKey] {
  const spec = specOf(key);
  if (spec.type === "utility") return utilityEntry(value as Utility);
  if (spec.type !== "number") return value as Entered[SettingKey];
  return typeof value === "number" ? typedText(spec.fraction ? PERCENT * value : value) : "";
}

export const emptyEntry = (key: SettingKey): Entered[SettingKey] => entryOf(key, specOf(key).default);

/** An entry empties those that it cannot be given with. */
export function withEntry(form: OptionsForm, key: SettingKey, entry: Entered[SettingKey]): OptionsForm {
  const isEmpty = JSON.stringify(entry) === JSON.stringify(emptyEntry(key));
  const emptied = (isEmpty ? [] : (specOf(key).excludes ?? [])).map((other) => [other, emptyEntry(other)] as const);
  return { ...form, entered: { ...form.entered, ...Object.fromEntries(emptied), [key]: entry } };
}

/** The form as if the user had typed these settings. */
export function formWith(form: OptionsForm, settings: Partial<Settings>): OptionsForm {
  const filled = SETTING_KEYS.reduce((partly, key) => {
    const value = settings[key];
    return value === undefined ? partly : withEntry(partly, key, entryOf(key, value));
  }, form);
  if (settings.cost === undefined && settings.covers === undefined) return filled;
  const { cost, covers } = filled.entered;
  return { ...filled, needUnit: cost ? "cost" : covers ? "covers" : "same" };
}

/** The form with every question answered as the plan answers it. */
export function formOf(plan: Plan): OptionsForm {
  const totals = plan.totals.map((total) => typedText(total));
  const totalFields =
    totals.length === 1
      ? { total: totals[0] }
      : { totalPerFlavour: true, flavourTotals: new Map(plan.flavours.map((name, index) => [name, totals[index]])) };
  return formWith({ ...EMPTY_FORM, ...totalFields, unit: plan.unit ?? "" }, plan);
}
