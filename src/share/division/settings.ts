import { sum } from "../../core/model/sum";
import type { Plan } from "../../core/plan/plan";
import { isEach, lackedFigure } from "../../core/plan/factors";
import { hasField } from "../../core/plan/playerFields";
import {
  baseKind,
  FLAG_WORDS,
  isDefault,
  isPerPlayer,
  SETTINGS,
  specOf,
  statedTilt,
  type FactorSetting,
} from "../../core/plan/settings";
import { PARAMETER_NAMES } from "../../core/plan/utilityChoice";
import type { Formula } from "../../sheets/kit/description";
import { formula, fx, quoted } from "../../sheets/kit/formulas";
import { inputFormat } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import { parameterRule } from "../../sheets/kit/validation";
import { capitalised } from "../../text/phrases";
import { FRACTION_FORMAT } from "../formats";
import { COPY_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES, type EditableSetting } from "../names";
import type { DivisionSheet } from "./divisionSheet";
import { declare, plainHeading, plainName, ruleFor, type InputCells, type InputKind } from "./input";

/** A setting with two words to pick from. It is offered where the plan has the word that is not the default. */
export interface Switch {
  readonly label: string;
  readonly name: string;
  readonly options: readonly string[];
  readonly exported: string;
}

export interface SettingInputs {
  /** Every single number: the totals, the weights of factors, the settings and the utility's parameters. */
  readonly numbers: readonly InputCells[];
  readonly switches: readonly Switch[];
  /** None where the total is split equally. */
  readonly flavourTotals: readonly InputCells[];
  readonly parameters: readonly InputCells[];
  readonly factorWeights: Readonly<Record<FactorSetting, readonly InputCells[]>>;
  /** Whether the setting has a cell. */
  offers(this: void, setting: EditableSetting): boolean;
  /** A test of whether a switch is off its default. It is false where the copy has no such switch. */
  isOn(this: void, setting: EditableSetting): Formula | false;
  /** Formula text for `on` while a switch is off its default, and otherwise for `off`. */
  switched(this: void, setting: EditableSetting, on: string, off: string): string;
}

/** A reader who has one setting of a pair is given a cell for the other. */
const PARTNERS: Partial<Record<EditableSetting, EditableSetting>> = {
  floor: "cap",
  cap: "floor",
  floorShare: "capShare",
  capShare: "floorShare",
  leastChange: "mostChange",
  mostChange: "leastChange",
  per: "step",
};

/** A claims rule is not among them: formulas cannot work one out. */
const BASE_CHOICES = ["equal", "need"];

function isOffered(plan: Plan, setting: EditableSetting): boolean {
  const { needs } = specOf(setting);
  if (needs && !hasField(plan, needs)) return false;
  if (lackedFigure(plan, setting)) return false;
  if (setting === "base") return baseKind(plan) === "need";
  if (setting === "per" && plan.step === null) return false;
  if (setting === "beta" || !isDefault(plan, setting)) return true;
  const isColumn = isPerPlayer(setting) && hasField(plan, setting);
  return !isColumn && !isDefault(plan, PARTNERS[setting] ?? setting);
}

export function placeSettings(sheet: DivisionSheet, plan: Plan): SettingInputs {
  const { flavourTotals, total } = placeTotals(sheet, plan);
  const factorWeights = {
    parts: placeFactorWeights(sheet, plan, "parts"),
    needCosts: placeFactorWeights(sheet, plan, "needCosts"),
    contributionWeights: placeFactorWeights(sheet, plan, "contributionWeights"),
  };
  const offered = (Object.keys(SETTING_CELL_NAMES) as EditableSetting[]).filter((setting) => isOffered(plan, setting));
  const numbers: InputCells[] = [];
  const switches = new Map<EditableSetting, Switch>();
  for (const setting of offered) {
    const placed = placeSetting(sheet, plan, setting);
    if ("options" in placed) switches.set(setting, placed);
    else numbers.push(placed);
  }
  const { name, parameters: values } = plan.utility;
  const parameters = PARAMETER_NAMES[name].map((parameter, k) => {
    const noun = sheet.words.text("input.parameter", { parameter: sheet.words.text(`parameter.${parameter}`) });
    return placeNumber(sheet, { noun, rule: parameterRule(name, k) }, values[k]);
  });
  const testOf = (setting: EditableSetting): string | false => {
    const cell = switches.get(setting);
    return cell !== undefined && fx`${cell.name}=${quoted(cell.exported)}`;
  };
  return {
    numbers: [...flavourTotals, total, ...Object.values(factorWeights).flat(), ...numbers, ...parameters],
    switches: [...switches.values()],
    flavourTotals,
    parameters,
    factorWeights,
    offers: (setting) => offered.includes(setting),
    isOn: (setting) => switches.has(setting) && formula(String(testOf(setting))),
    switched: (setting, on, off) => (switches.has(setting) ? `IF(${testOf(setting)},${on},${off})` : off),
  };
}

function placeTotals(
  sheet: DivisionSheet,
  { totals, flavours, groupTotals }: Plan,
): { flavourTotals: InputCells[]; total: InputCells } {
  const { words } = sheet;
  const flavourTotals = (totals.length > 1 ? totals : []).map((value, i) => {
    const kind = { noun: words.text("input.totalOf", { name: plainName(flavours[i]) }), rule: "notNegative" } as const;
    return placeNumber(sheet, kind, value, { label: words.text("label.totalOf", { name: flavours[i] }) });
  });
  const [value, kind] = [
    sum(totals),
    { noun: words.text("input.total"), rule: "positive", name: COPY_NAMES.total } as const,
  ];
  if (flavourTotals.length === 0 && !groupTotals) return { flavourTotals, total: placeNumber(sheet, kind, value) };
  const cell = sheet.setting(
    words.text("label.total"),
    formula(fx`SUM(${groupTotals ? OPTIONAL_NAMES.groupTotals : OPTIONAL_NAMES.flavourTotals})`),
    plainFormat(value),
    value,
  );
  return { flavourTotals, total: declare(sheet, cell, kind, [value]) };
}

function placeFactorWeights(sheet: DivisionSheet, plan: Plan, setting: FactorSetting): InputCells[] {
  const { words } = sheet;
  const format = setting === "parts" && plan.parts.every(({ weight }) => weight <= 1) ? FRACTION_FORMAT : undefined;
  return plan[setting].map(({ heading, weight }) => {
    const noun = words.text("input.factorWeight", { setting, heading: plainHeading(heading) });
    const label = words.text("label.factorWeight", { setting, heading, isEach: isEach(plan, heading) });
    return placeNumber(sheet, { noun, ...ruleFor(SETTINGS[setting].range) }, weight, { label, format });
  });
}

function placeSetting(sheet: DivisionSheet, plan: Plan, setting: EditableSetting): InputCells | Switch {
  const [spec, name, value] = [specOf(setting), SETTING_CELL_NAMES[setting], plan[setting]];

  const noun = sheet.words.text(`setting.${setting}`);
  if (spec.type === "number") {
    const kind = { noun, name, ...ruleFor(spec.range), mayBeBlank: setting !== "round" };
    const label =
      setting === "beta" ? sheet.words.text("label.betaByHand", { tilt: statedTilt(plan) ?? "" }) : undefined;
    return placeNumber(sheet, kind, value as number | null, { label, format: spec.fraction && FRACTION_FORMAT });
  }
  const options = setting === "base" ? BASE_CHOICES : spec.type === "choice" ? spec.choices : Object.values(FLAG_WORDS);
  const [label, exported] = [capitalised(noun), spec.type === "choice" ? String(value) : FLAG_WORDS.on];
  sheet.name(name, sheet.choice(label, exported, options), "workbook");
  return { label, name, options, exported };
}

interface Look {
  readonly label?: string;
  readonly format?: string;
}

function placeNumber(sheet: DivisionSheet, kind: InputKind, value: number | null, look: Look = {}): InputCells {
  const { label = capitalised(kind.noun), format = plainFormat(value) } = look;
  return declare(sheet, sheet.setting(label, value, format, value ?? 0, STYLES.input), kind, [value]);
}

/** General shows whatever is typed, and so hides no digit of a small setting. */
function plainFormat(value: number | null): string {
  return value !== null && value >= 1000 ? inputFormat([value]) : "General";
}
