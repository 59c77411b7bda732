import type { Area } from "../../core/address";
import { UTILITY_NAMES } from "../../core/model/utility";
import {
  FLAG_WORDS,
  isFactorSetting,
  SETTING_KEYS,
  type SettingKey,
  type SettingSpec,
  specOf,
  WARNING_CODES,
} from "../../core/plan/settings";
import { NONE } from "../../input/allocation/readSettings";
import { columnOf, type SheetBuilder } from "../kit/builder";
import type { Validation } from "../kit/description";
import { fittedWidth } from "../kit/fit";
import { formula, fx, quoted } from "../kit/formulas";
import { inputFormat, numberWidth } from "../kit/numberFormats";
import { STYLES } from "../kit/styles";
import { RULE_WORDS, validationRuleFor } from "../kit/validation";
import type { Draft } from "./draft";
import { headerOf } from "./frame";
import type { Players } from "./players";
import type { DerivedEntry, SettingValue } from "./settingEntries";

const TEXT_WIDTH = { least: 9, most: 30 };
const FRACTION_FORMAT = "0.0#%";

/** The yellow cell of a setting's value, in the format and with the choices that the setting has. */
export function placeSettingValue(draft: Draft, at: Area, key: SettingKey, value: SettingValue): Area {
  const { sheet, formats } = draft;
  const spec = specOf(key);
  if (spec.type === "factors" && typeof value !== "string") {
    const cell = placeNumber(draft, at, value, validationRuleFor(spec.range));
    return key === "parts" && (value ?? 0) <= 1 ? sheet.style(cell, { numberFormat: FRACTION_FORMAT }) : cell;
  }
  if (spec.type === "number" && typeof value !== "string") {
    const cell = placeNumber(draft, at, value, validationRuleFor(spec.range));
    if (spec.fraction) sheet.style(cell, { numberFormat: FRACTION_FORMAT });
    if (key === "beta") sheet.width(sheet.style(cell, { numberFormat: formats.beta }).column, formats.betaWidth);
    return cell;
  }
  const cell = placeText(draft, at, value === null ? null : String(value));
  suggestValues(sheet, cell, spec.name);
  return cell;
}

export function fitText({ sheet }: Draft, { column }: Area, text: string): void {
  sheet.width(column, fittedWidth([text], TEXT_WIDTH.least, TEXT_WIDTH.most));
}

export function placeText(draft: Draft, at: Area, text: string | null): Area {
  fitText(draft, at, text ?? "");
  return draft.sheet.cell(at, text, STYLES.input, STYLES.text);
}

export function placeNumber(draft: Draft, at: Area, value: number | null, rule: Validation["rule"]): Area {
  const { sheet } = draft;
  const numberFormat = value === null ? "General" : inputFormat([value]);
  sheet.width(at.column, Math.max(TEXT_WIDTH.least, numberWidth(value ?? 0, numberFormat)));
  const cell = sheet.cell(at, value, STYLES.input, STYLES.left, { numberFormat });
  sheet.validate(cell, rule, `Type ${RULE_WORDS[rule]}.`);
  return cell;
}

function choicesOf(spec: SettingSpec): readonly string[] {
  if (spec.type === "choice") return spec.choices;
  if (spec.type === "flag") return Object.values(FLAG_WORDS);
  if (spec.type === "utility") return UTILITY_NAMES;
  return spec.type === "codes" ? WARNING_CODES : [];
}

/** A drop-down list on the cell of a setting's value, where the setting has a list. */
export function suggestValues(sheet: SheetBuilder, cell: Area, name: string): void {
  const spec = SETTING_KEYS.map(specOf).find((one) => one.name === name);
  const choices = spec ? choicesOf(spec) : [];
  if (choices.length > 0) sheet.suggest(cell, choices);
}

/** A drop-down list on spare cells for the names of settings. */
export function suggestNames(sheet: SheetBuilder, cells: Area): void {
  sheet.suggest(cells, [
    ...SETTING_KEYS.filter((key) => !isFactorSetting(key)).map((key) => specOf(key).name),
    "exclude",
  ]);
}

/** A formula, so that it follows a header that is renamed and a player that is deleted. */
export function placeDerivedValue({ sheet }: Draft, at: Area, entry: DerivedEntry, { table, names }: Players): Area {
  if ("isOff" in entry) return sheet.cell(at, NONE, STYLES.note, STYLES.left);
  const value =
    "column" in entry
      ? fx`${headerOf(columnOf(table, entry.column))}`
      : fx`IF(SUM(1*(${names}=${quoted(entry.player)}))>0,${quoted(entry.player)},"")`;
  return sheet.cell(at, formula(value), STYLES.note, STYLES.left);
}
