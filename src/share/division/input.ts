import type { Area } from "../../core/address";
import type { NumberRange } from "../../core/checkNumber";
import { headingInWords } from "../../core/plan/words/voice";
import type { Validation } from "../../sheets/kit/description";
import { LONGEST_NAME } from "../phrases";
import { divisionColumn, type SheetColumn } from "../references";
import type { DivisionSheet } from "./divisionSheet";

/** What may be typed into an input. */
export interface InputKind {
  /** As in "The need of…". */
  readonly noun: string;
  readonly rule: Validation["rule"];
  /** A least value that the rule does not state. */
  readonly least?: number;
  readonly mayBeBlank?: boolean;
  /** Its workbook name, unless it is one of several under a name. */
  readonly name?: string;
}

/** Numbers that a reader may change: one setting, or a column with a row for each player or each group. */
export interface InputCells extends InputKind, SheetColumn {
  readonly exported: readonly (number | null)[];
}

export function declare(
  sheet: DivisionSheet,
  cells: Area,
  kind: InputKind,
  exported: InputCells["exported"],
): InputCells {
  sheet.validate(cells, kind.rule, sheet.words.text("fault.validation", { noun: kind.noun, rule: kind.rule }));
  if (kind.name) sheet.name(kind.name, cells, "workbook");
  return { ...kind, ...divisionColumn(cells, kind.name), exported };
}

export function ruleFor(range: NumberRange | number): Pick<InputKind, "rule" | "least"> {
  if (typeof range === "number") return { rule: "number", least: range };
  return { rule: range === "any" ? "number" : range };
}

/** A user's heading, inside a formula's sentence. */
export const plainHeading = (heading: string): string => headingInWords(plainName(heading));

/** A name that is fit to stand inside a formula's text, where a file would take `_x0041_` for an escape. */
export function plainName(name: string): string {
  return [...name.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4})/giu, " ")].slice(0, LONGEST_NAME).join("");
}
