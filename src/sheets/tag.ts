import { PLAYER_FIELD_KEYS, PLAYER_FIELDS, type PlayerField } from "../core/plan/playerFields";
import type { StudyKind } from "../studies/studies";

/** The sheet-scoped names of a live sheet. Saved workbooks hold them, so they never change. */
export const NAMES = {
  title: "Boltz_Title",
  note: "Boltz_Note",
  totals: "Boltz_Total",
  unit: "Boltz_Unit",
  betaByHand: "Boltz_BetaByHand",
  floor: "Boltz_Floor",
  cap: "Boltz_Cap",
  roundTo: "Boltz_RoundTo",
  utility: "Boltz_Utility",
  names: "Boltz_Names",
  contributions: "Boltz_Contributions",
  needs: "Boltz_Needs",
  sizes: "Boltz_Sizes",
  priorities: "Boltz_Priorities",
  weights: "Boltz_Weights",
  /** The first column of figures, on a sheet that has no contributions. */
  figures: "Boltz_Figures",
  groups: "Boltz_Groups",
  /** The group of each total, where the groups are given their own. */
  totalGroups: "Boltz_TotalGroups",
  underTable: "Boltz_UnderTable",
  leftOut: "Boltz_LeftOut",
  status: "Boltz_Status",
  betaStar: "Boltz_BetaStar",
  beta: "Boltz_Beta",
  shares: "Boltz_Shares",
  paid: "Boltz_Paid",
  findings: "Boltz_Findings",
  table: "Boltz_Table",
  headings: "Boltz_Headings",
  settings: "Boltz_Settings",
  derivedSettings: "Boltz_DerivedSettings",
  summary: "Boltz_Summary",
  options: "Boltz_Options",
} as const;

export type Part = keyof typeof NAMES;

export function columnName(field: PlayerField): string {
  return `Boltz_${PLAYER_FIELDS[field].workbookName}`;
}

export const TAG_VERSION = 2;
export const TAGGED_COLUMNS = [...PLAYER_FIELD_KEYS, "groups", "weights"] as const;

/** What the cells do not say. It holds no text of the user's, and so stays short. */
export interface Tag {
  readonly version: typeof TAG_VERSION;
  readonly sheet: "division" | "paper" | StudyKind;
  /** The columns of figures, so that a deleted one is missed. */
  readonly columns: readonly (typeof TAGGED_COLUMNS)[number][];
  /** Whether the settings run along two rows, and not down two columns. */
  readonly across: boolean;
  /** The part of a study's request that no cell holds. Its keys are stored beside these, and come back unchecked. */
  readonly kept?: Readonly<Record<string, unknown>>;
}

export function writeTag({ sheet, across, kept, columns }: Omit<Tag, "version">): string {
  return JSON.stringify({ version: TAG_VERSION, sheet, across, ...kept, columns });
}

export function isOneOf<Name>(names: readonly Name[], value: unknown): value is Name {
  return names.includes(value as Name);
}

export function isListOf<Name>(names: readonly Name[], value: unknown): value is Name[] {
  return Array.isArray(value) && value.every((item) => isOneOf(names, item));
}
