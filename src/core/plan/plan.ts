import { sum } from "../model/sum";
import type { Headings, Player } from "./playerFields";
import { DEFAULT_SETTINGS, type Settings } from "./settings";

/** A row of the user's table that is not a player, or all the rows that one filter leaves out. */
export interface LeftOutRow {
  readonly name: string;
  readonly reason: string;
}

export interface GroupTotal {
  readonly name: string;
  readonly amount: number;
}

/**
 * An allocation as a person states it: named players, a total and every setting. The formulas, the wizard, the sheets,
 * the share copy, the command line and the library all start from one.
 */
export interface Plan extends Settings {
  readonly title: string;
  /** A line under the title, such as the source of the figures. */
  readonly note?: string;
  /** What the total counts, such as "doses" or "EUR". */
  readonly unit?: string;
  readonly headings: Headings;
  readonly players: readonly Player[];
  /** Empty without weights. */
  readonly flavours: readonly string[];
  /** The headings of the columns that settings name: those of parts, costs, importances and a fit. */
  readonly factors: readonly string[];
  /** One number, split equally over the flavours, or one for each flavour. */
  readonly totals: readonly number[];
  /** Where the groups are given their totals, which add up to the one total. Otherwise they are derived from it. */
  readonly groupTotals?: readonly GroupTotal[];
  readonly leftOut: readonly LeftOutRow[];
}

/** The paper's choices, to spread into a plan. */
export const DEFAULT_OPTIONS: Omit<Plan, "title" | "headings" | "players" | "totals"> = {
  ...DEFAULT_SETTINGS,
  flavours: [],
  factors: [],
  leftOut: [],
};

export type PlanTotals = Pick<Plan, "totals" | "groupTotals">;

export function totalsOfGroups(groupTotals: readonly GroupTotal[]): PlanTotals {
  return { totals: [sum(groupTotals.map(({ amount }) => amount))], groupTotals };
}
