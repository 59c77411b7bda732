import type { Utility, UtilityName } from "../../../core/model/problem";
import type { Plan } from "../../../core/plan/plan";
import type { SettingKey, Settings } from "../../../core/plan/settings";

export interface UtilityEntry {
  readonly name: UtilityName;
  readonly parameters: readonly string[];
}

/** A number stays the text that was typed. A fraction is typed as a percentage. */
type Entry<Value> = Value extends Utility ? UtilityEntry : [Value] extends [number | null] ? string : Value;

/** A setting is absent until the user has answered for it. */
export type Entered = { readonly [Key in SettingKey]?: Entry<Settings[Key]> };

/** The answers as they were given, kept so that going back loses nothing. */
export interface OptionsForm {
  readonly total: string;
  readonly totalPerFlavour: boolean;
  /** By the flavour's name, so that a total never passes to another flavour when the columns change. */
  readonly flavourTotals: ReadonlyMap<string, string>;
  readonly unit: string;
  /** Whether each row is a group of people. Null until answered. */
  readonly groups: boolean | null;
  /** Whether need is in the unit of the total, or else the setting that brings it there. Null until answered. */
  readonly needUnit: "same" | "cost" | "covers" | null;
  readonly entered: Entered;
}

/** The paper's choices. The total has no default: needs in dollars must never meet a silent 100. */
export const EMPTY_FORM: OptionsForm = {
  total: "",
  totalPerFlavour: false,
  flavourTotals: new Map(),
  unit: "",
  groups: null,
  needUnit: null,
  entered: {},
};

/** The part of a plan that the table gives. The form gives the rest. */
export type PlanTable = Pick<
  Plan,
  "headings" | "players" | "flavours" | "factors" | "groupTotals" | "leftOut" | "include"
>;
