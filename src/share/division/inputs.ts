import type { Area } from "../../core/address";
import { SUM_TOLERANCE, UNIT_SLACK } from "../../core/model/limits/limits";
import type { Basis } from "../../core/plan/basis";
import { factorValues, fieldOfFactor, fieldsInUse, hasFigure } from "../../core/plan/factors";
import { hasLimits } from "../../core/plan/limits";
import type { Plan } from "../../core/plan/plan";
import { fieldLabel, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { FACTOR_SETTINGS, isPerPlayer, type FactorSetting } from "../../core/plan/settings";
import { fx } from "../../sheets/kit/formulas";
import { inputFormat, largestSize } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import { capitalised } from "../../text/phrases";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../names";
import type { CopyWords } from "../words";
import type { DivisionSheet } from "./divisionSheet";
import { placeGroups, type GroupInputs } from "./groups";
import { declare, plainHeading, plainName, ruleFor, type InputCells } from "./input";
import { placeSettings, type SettingInputs } from "./settings";

/** The cells of the Division sheet that a reader may change. */
export interface CopyInputs extends SettingInputs {
  readonly plan: Plan;
  readonly count: number;
  readonly burden: boolean;
  /** Whether the players have each figure, in a column or from factors. */
  readonly has: Readonly<Record<"contribution" | "need", boolean>>;
  readonly words: CopyWords;
  readonly players: Area;
  /** Those of the fields, then of the factors, and then the weights. */
  readonly columns: readonly InputCells[];
  readonly fields: Readonly<Partial<Record<PlayerField, InputCells>>>;
  /** By heading. A factor that was read from the column of a field has that field's cells. */
  readonly factors: ReadonlyMap<string, InputCells>;
  /** One for each flavour, and none without flavours. */
  readonly weights: readonly InputCells[];
  readonly groups: GroupInputs | null;
  /** The inputs that stand side by side under each name. */
  readonly lists: ReadonlyMap<string, readonly InputCells[]>;
  /** Formula text for `slackOf`: amounts that differ by no more than this are the same. */
  readonly slack: string;
}

export function placeInputs(sheet: DivisionSheet, { plan, groups }: Pick<Basis, "plan" | "groups">): CopyInputs {
  const { players, flavours, kind } = plan;
  const { words } = sheet;
  const groupInputs = groups ? placeGroups(sheet, plan, groups) : null;
  // Empty columns of limits would invite figures that the plan's flavours or rounding could not keep.
  const shown = fieldsInUse(plan).filter((field) => hasLimits(plan) || !isPerPlayer(field) || field === "first");
  const fields: CopyInputs["fields"] = Object.fromEntries(
    shown.map((field) => [field, placeField(sheet, plan, field)]),
  );
  const factors = new Map(
    plan.factors.map((heading) => {
      const field = fieldOfFactor(plan, heading, shown);
      return [heading, (field && fields[field]) ?? placeFactor(sheet, plan, heading)];
    }),
  );
  const ownFactors = [...factors.values()].filter(({ name }) => !name);
  const weights = (flavours.length > 1 ? flavours : []).map((flavour, i) => {
    const values = players.map((player) => player.weights?.[i] ?? 0);
    const cells = placeColumn(sheet, words.text("label.weightOf", { name: flavour }), values);
    return declare(
      sheet,
      cells,
      { noun: words.text("input.weightFor", { name: plainName(flavour) }), rule: "notNegative", mayBeBlank: true },
      values,
    );
  });
  const noise = fx`${SUM_TOLERANCE}*${COPY_NAMES.total}`;
  const settings = placeSettings(sheet, plan);
  const lists = new Map<string, readonly InputCells[]>([
    [OPTIONAL_NAMES.factors, ownFactors],
    [OPTIONAL_NAMES.weights, weights],
    [OPTIONAL_NAMES.flavourTotals, settings.flavourTotals],
    [OPTIONAL_NAMES.utilityParameters, settings.parameters],
    ...FACTOR_SETTINGS.map((setting) => [FACTOR_WEIGHT_NAMES[setting], settings.factorWeights[setting]] as const),
  ]);
  for (const [name, list] of lists)
    sheet.nameTogether(
      name,
      list.map(({ area }) => area),
    );
  const { isOn } = settings;
  const divided = plan.contributionWeights.length === 0 && isOn("contributionIs");
  return {
    plan,
    count: players.length,
    burden: kind === "burden",
    has: { contribution: hasFigure(plan, "contribution"), need: hasFigure(plan, "need") },
    words: words.withSwitches({ byNeed: isOn("base"), lower: isOn("favour"), divided }),
    players: sheet.players,
    columns: [...Object.values(fields), ...ownFactors, ...weights],
    fields,
    factors,
    weights,
    groups: groupInputs,
    lists,
    slack: plan.round === null ? noise : fx`MIN(${noise},${UNIT_SLACK}*${SETTING_CELL_NAMES.round})`,
    ...settings,
  };
}

/** A factor with the cell of its weight. `each` has no column. */
export interface WeightedInput {
  readonly heading: string;
  readonly weight: string;
  readonly column: InputCells | undefined;
}

export function weightedInputs({ plan, factors, factorWeights }: CopyInputs, setting: FactorSetting): WeightedInput[] {
  return plan[setting].map(({ heading }, k) => ({
    heading,
    weight: factorWeights[setting][k].all,
    column: factors.get(heading),
  }));
}

function placeFactor(sheet: DivisionSheet, plan: Plan, heading: string): InputCells {
  const values = Array.from(factorValues(plan, heading));
  const noun = sheet.words.text("input.factor", { heading: plainHeading(heading) });
  return declare(sheet, placeColumn(sheet, heading, values), { noun, rule: "number" }, values);
}

function placeField(sheet: DivisionSheet, plan: Plan, field: PlayerField): InputCells {
  const { range, blank, workbookName } = PLAYER_FIELDS[field];
  const noun = sheet.words.text(`input.${field}`);
  const values = plan.players.map((player) => player[field] ?? null);
  const heading = ownHeading(plan, field, sheet.words);
  const label = capitalised(noun);
  const cells = placeColumn(sheet, heading ? sheet.words.text("label.withHeading", { label, heading }) : label, values);
  return declare(
    sheet,
    cells,
    { noun, ...ruleFor(range), name: workbookName, mayBeBlank: blank !== undefined },
    values,
  );
}

/** The user's heading for a column, or "" where it only names the role. */
export function ownHeading(plan: Plan, field: PlayerField, words: CopyWords): string {
  const heading = plan.headings[field]?.trim() ?? "";
  const roles = [field, fieldLabel(field, plan), words.text(`input.${field}`)];
  return roles.some((role) => role.toLowerCase() === heading.toLowerCase()) ? "" : heading;
}

function placeColumn(sheet: DivisionSheet, header: string, values: readonly (number | null)[]): Area {
  const numbers = values.filter((value) => value !== null);
  return sheet.column(header, values, inputFormat(numbers), largestSize(numbers), STYLES.input);
}
