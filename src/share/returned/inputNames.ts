import { PLAYER_FIELD_KEYS, PLAYER_FIELDS } from "../../core/plan/playerFields";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../names";
import type { CopyRecord } from "../record";
import type { Rows } from "./workbook";

/** The names of the cells that a reader can change. */
export const INPUT_NAMES: readonly string[] = [
  COPY_NAMES.players,
  ...PLAYER_FIELD_KEYS.map((field) => PLAYER_FIELDS[field].workbookName),
  OPTIONAL_NAMES.factors,
  OPTIONAL_NAMES.weights,
  OPTIONAL_NAMES.groups,
  OPTIONAL_NAMES.groupNames,
  OPTIONAL_NAMES.groupTotals,
  ...Object.values(FACTOR_WEIGHT_NAMES),
  COPY_NAMES.total,
  OPTIONAL_NAMES.flavourTotals,
  OPTIONAL_NAMES.utilityParameters,
  ...Object.values(SETTING_CELL_NAMES),
];

/** What a copy says of how it was made, in the terms that all formats share. */
export interface Origin {
  readonly record: CopyRecord;
  /** The input names that it was made with, as far as it tells. */
  readonly madeWith: readonly string[];
  /** The cells of each input name as they were exported, where the copy still has them. */
  readonly exported: ReadonlyMap<string, Rows>;
}
