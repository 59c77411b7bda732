import { THRESHOLDS, type Warning } from "../../../core/plan/warnings";
import { baseKind, type WarningCode } from "../../../core/plan/settings";
import { fx, type Term } from "../../../sheets/kit/formulas";
import type { Copy } from "../../copy";
import { COPY_NAMES, SETTING_CELL_NAMES } from "../../names";
import { greatestOf, partsOfNeed, type Service } from "../extremes";

/** A warning in formulas. Without a test it cannot be worked out again, and stands as exported. */
export interface Restated {
  readonly test: string | null;
  /** Formula text for its message in the catalogue. */
  readonly sentence: string;
}

export interface Context extends Copy {
  readonly service: Service;
}

/** Each warning under its code, or null where this copy's inputs can never give it. */
export type Restatements<Code extends WarningCode> = Readonly<Record<Code, (context: Context) => Restated | null>>;

/** What rounding may add to a figure, as a part of it. */
const NOISE = "1E-13";

/** A figure that is at its threshold but for rounding does not pass it. */
export function exceedsTest(figure: Term, threshold: Term): string {
  return fx`${figure}>${threshold}*(1+${NOISE})`;
}

export function exportedWarning<Code extends WarningCode>({ exported }: Copy, code: Code): Warning<Code> | undefined {
  return exported.warnings.find((warning) => warning.code === code) as Warning<Code> | undefined;
}

export function hasEqualBase({ inputs }: Copy): string {
  return inputs.switched("base", "0", inputs.offers("base") || baseKind(inputs.plan) === "equal" ? "1" : "0");
}

/** `isPlainSplit` as a test. */
export function plainSplitTest(copy: Copy): string {
  const { groups, fields, offers } = copy.inputs;
  const blanks = (["first", "pace"] as const)
    .filter(offers)
    .map((setting) => fx`ISBLANK(${SETTING_CELL_NAMES[setting]})`);
  return groups || fields.first ? "0" : fx`AND(${[hasEqualBase(copy), ...blanks].join(",")})`;
}

/** `above-need`'s figure for some shares: the lesser of all that is above needs and all that is short, over the total. */
export function aboveNeed({ figures }: Copy, shares: string): string {
  const gap = fx`(${shares}-${figures.needs.all})`;
  return fx`MIN(SUMPRODUCT(${gap}*(${gap}>0)),-SUMPRODUCT(${gap}*(${gap}<0)))/${COPY_NAMES.total}`;
}

/** Whether some shares earn `above-need` or, for a burden, `uneven-strain`. */
export function unevenTest(context: Context, shares: string): string {
  return context.inputs.burden
    ? exceedsTest(greatestOf(partsOfNeed(context, shares)), fx`${THRESHOLDS.strain}*${context.service.average}`)
    : exceedsTest(aboveNeed(context, shares), THRESHOLDS.aboveNeed);
}
