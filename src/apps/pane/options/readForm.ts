import { lackedFigure } from "../../../core/plan/factors";
import type { NumberRange } from "../../../core/checkNumber";
import { sum } from "../../../core/model/sum";
import { fieldLabel, hasField } from "../../../core/plan/playerFields";
import {
  AS_PART_OF_TOTAL,
  DEFAULT_SETTINGS,
  type NumberSpec,
  PER_PLAYER_SETTINGS,
  SETTING_KEYS,
  type SettingKey,
  type Settings,
  specOf,
} from "../../../core/plan/settings";
import { PERCENT_SIGN } from "../../../input/allocation/readSettings";
import { isBlankText } from "../../../text/numberText";
import { PERCENT, readPercent, readTyped, refused, type Typed } from "../controls/typedNumber";
import type { PlanTable, OptionsForm, UtilityEntry } from "./form";

/** The form as numbers, with what is wrong in it. */
export interface TypedForm {
  readonly totals: readonly Typed[];
  /** For each setting that is a number, as it is typed: a fraction in per cent. */
  readonly numbers: Partial<Record<SettingKey, Typed>>;
  readonly parameters: readonly Typed[];
  readonly locks: Locks;
  /** A setting that is locked, or wrongly typed, stands at its default. */
  readonly settings: Settings;
  /** The settings that are wrongly typed. */
  readonly faults: readonly SettingKey[];
}

const NEED_UNIT_PROMPTS: Partial<Record<SettingKey, string>> = {
  cost: "Type what one unit comes to.",
  covers: "Type a percentage, such as 80.",
};

export function readForm(form: OptionsForm, figures: PlanTable): TypedForm {
  const { entered, needUnit } = form;
  const totals = readTotals(form, figures.flavours);
  const total = sum(totals.map(({ value }) => value ?? 0));
  const parameters = entered.utility ? readParameters(entered.utility) : [];
  const numbers: TypedForm["numbers"] = {};
  const faults: SettingKey[] = [];

  const valueOf = (key: SettingKey): unknown => {
    const spec = specOf(key);
    if (spec.type === "utility" && entered.utility) {
      if (parameters.every(({ error }) => error === null)) {
        return { name: entered.utility.name, parameters: parameters.map(({ value }) => value) };
      }
      faults.push(key);
      return spec.default;
    }
    if (spec.type !== "number") return entered[key] ?? spec.default;
    const prompt = NEED_UNIT_PROMPTS[key];
    if (prompt !== undefined && needUnit !== key) return spec.default;
    const text = (entered[key] as string | undefined) ?? "";
    const { value, error } = (numbers[key] =
      prompt && isBlankText(text) ? refused(prompt) : readNumber(text, key, spec, total));
    if (error !== null) faults.push(key);
    return value === null ? spec.default : value / (spec.fraction ? PERCENT : 1);
  };
  const values = Object.fromEntries(SETTING_KEYS.map((key) => [key, valueOf(key)]));
  const typed: Settings = { ...DEFAULT_SETTINGS, ...values, include: figures.include };
  const locks = locksOf(figures, typed);
  const settings = unlocked(typed, locks);
  return { totals, numbers, parameters, locks, settings, faults: faults.filter((key) => !(key in locks)) };
}

function required(text: string, range: NumberRange, prompt: string): Typed {
  return isBlankText(text) ? refused(prompt) : readTyped(text, range);
}

function readTotals(form: OptionsForm, flavours: readonly string[]): Typed[] {
  return form.totalPerFlavour && flavours.length > 1
    ? flavours.map((name) => required(form.flavourTotals.get(name) ?? "", "notNegative", "Type its total, or 0."))
    : [required(form.total, "positive", "Type how much there is to divide.")];
}

function readNumber(text: string, key: SettingKey, { range, fraction }: NumberSpec, total: number): Typed {
  if (fraction) return readPercent(text, range);
  // "5%" is 0.05, which is 5% of the total only if that is 1.
  if (!PERCENT_SIGN.test(text) || total === 1) return readTyped(text, range);
  return refused(
    key === "floor" || key === "cap"
      ? `Type an amount. A percentage goes in "${specOf(AS_PART_OF_TOTAL[key]).label}", under More settings.`
      : "Type a plain number, not a percentage.",
  );
}

function readParameters({ name, parameters }: UtilityEntry): Typed[] {
  const rangeAt = (index: number): NumberRange => (index === 0 && name !== "gamma" ? "any" : "positive");
  return parameters.map((text, index) => required(text, rangeAt(index), "Type a number."));
}

/** Null while a total is missing or wrong. */
export function typedTotals({ totals }: TypedForm): number[] | null {
  const values = totals.flatMap(({ value }) => value ?? []);
  return values.length === totals.length ? values : null;
}

/** Why a setting cannot be chosen, for each that does not go with the table or the other settings. */
type Locks = Partial<Record<SettingKey, string>>;

function locksOf(figures: PlanTable, settings: Settings): Locks {
  const locks: Locks = {};
  const lock = (key: SettingKey, reason: string): void => void (locks[key] = reason);
  for (const key of SETTING_KEYS) {
    const { needs } = specOf(key);
    if (needs && !hasField(figures, needs)) lock(key, `Choose a column for ${fieldLabel(needs, settings)} under Data.`);
    const lacked = lackedFigure({ ...figures, ...settings }, key);
    if (lacked) lock(key, `This division has no ${fieldLabel(lacked, settings).toLowerCase()}.`);
  }
  for (const key of PER_PLAYER_SETTINGS) {
    if (hasField(figures, key)) lock(key, `Each row has its own, under "${figures.headings[key] ?? key}".`);
  }
  if (settings.kind === "burden") lock("utility", "A burden is always divided with tanh.");
  if (settings.parts.length > 0) lock("base", "Remove the parts of the formula to choose another.");
  return locks;
}

/** The settings as they count: a locked one stands at its default. */
function unlocked(settings: Settings, locks: Locks): Settings {
  const defaults = SETTING_KEYS.filter((key) => key in locks).map((key) => [key, specOf(key).default] as const);
  return { ...settings, ...Object.fromEntries(defaults) };
}

/** What each field of the form, and each group of them, is given. */
export interface GroupProps {
  readonly figures: PlanTable;
  readonly form: OptionsForm;
  readonly typed: TypedForm;
  /** Whether the user has tried to go on, so that every error is due. */
  readonly insist: boolean;
  readonly onChange: (form: OptionsForm) => void;
}
