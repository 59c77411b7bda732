// Other people's workbooks and scripts refer to these. A released name never changes its meaning.

import type { FactorSetting, SettingKey } from "../core/plan/settings";

export const FORMAT_VERSION = 3;

/** What formulas call the sheets while a copy is laid out. Each takes its name from the catalogue at the end. */
export const SHEET_IDS = {
  brief: "Brief",
  division: "Division",
  statement: "Statement",
  options: "Options",
  sensitivity: "Sensitivity",
  method: "Method",
  solver: "Solver",
} as const;
export type SheetId = keyof typeof SHEET_IDS;

/**
 * In every copy, but that one with no contribution has no `betaByHand`, and that `contributions` and `needs` are
 * columns of the user's own. Those from `format` on are not in format 1.
 */
export const COPY_NAMES = {
  total: "Total",
  players: "Players",
  contributions: "Contributions",
  needs: "Needs",
  betaByHand: "BetaByHand",
  beta: "Beta",
  shares: "Shares",
  message: "Message",
  format: "CopyFormat",
  record: "CopyRecord",
  warnings: "WarningCodes",
  statementFor: "StatementFor",
  statementChoices: "StatementChoices",
  statementParts: "StatementParts",
  statementShare: "StatementShare",
} as const;

/** In a copy that has the thing named. A player field's column has its `workbookName`. */
export const OPTIONAL_NAMES = {
  sizes: "Sizes",
  priorities: "Priorities",
  weights: "Weights",
  flavourTotals: "FlavourTotals",
  flavourShares: "FlavourShares",
  utilityParameters: "UtilityParameters",
  floor: "MinimumShare",
  cap: "MaximumShare",
  roundingUnit: "RoundingUnit",
  solverBeta: "SolverBeta",
  factors: "Factors",
  groups: "Groups",
  groupNames: "GroupNames",
  groupTotals: "GroupTotals",
} as const;

/** The weights that each of these settings gives its factors, in the order given. */
export const FACTOR_WEIGHT_NAMES: Readonly<Record<FactorSetting, string>> = {
  parts: "PartWeights",
  needCosts: "NeedCosts",
  contributionWeights: "ContributionWeights",
};

/** The settings that have one cell, which a reader can change. The others are in the record. */
export type EditableSetting = Exclude<
  SettingKey,
  FactorSetting | "kind" | "fit" | "utility" | "rounding" | "include" | "accept"
>;

/** The cell of each setting, where the copy offers it. Without the cell, the setting has its default. */
export const SETTING_CELL_NAMES: Readonly<Record<EditableSetting, string>> = {
  contributionIs: "ContributionIs",
  needIs: "NeedIs",
  sizeIn: "SizeIn",
  cost: "Cost",
  covers: "Covers",
  scale: "Scale",
  favour: "Favour",
  first: "PaidFirst",
  base: "BaseSplit",
  pace: "Pace",
  floor: OPTIONAL_NAMES.floor,
  cap: OPTIONAL_NAMES.cap,
  floorShare: "MinimumPart",
  capShare: "MaximumPart",
  leastChange: "LeastChange",
  mostChange: "MostChange",
  needsFirst: "NeedsFirst",
  round: OPTIONAL_NAMES.roundingUnit,
  ratio: "Ratio",
  step: "Step",
  per: "StepPer",
  beta: COPY_NAMES.betaByHand,
};

/** The name of the cells that keep an input, the players or the shares as they were exported, in the same order. */
export function exportedName(name: string): string {
  return `Exported${name}`;
}
