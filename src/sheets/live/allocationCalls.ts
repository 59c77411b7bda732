import type { Area } from "../../core/address";
import { specOf, TILT_SETTINGS } from "../../core/plan/settings";
import { call, fx, keepingBlanks, quoted, type Term } from "../kit/formulas";
import type { Players } from "./players";
import { settingsArea, type SettingsBlock } from "./settingsBlock";

/** What ALLOCATE and SUMMARY take. All calls on a sheet state it alike, so the add-in searches for β* once. */
export interface AllocationTerms {
  readonly table: Term;
  readonly totals: Term;
  readonly settings: Term | null;
}

type Part = keyof AllocationTerms;

/**
 * No blank reaches a function as 0, which would pass for a β, a change, a need or a flavour's total. Only a part whose
 * blanks the sheet `checks` for itself goes as it is.
 */
export function guardedArguments(cells: Record<Part, Area>, checks: readonly Part[] = []): Record<Part, Term> {
  const term = (part: Part): Term => (checks.includes(part) ? cells[part] : keepingBlanks(cells[part]));
  return { table: term("table"), totals: term("totals"), settings: term("settings") };
}

/** A live sheet's. Of the blanks that its checks let through, only a cap means something other than 0. */
export function argumentsOf({ table, columns }: Players, block: SettingsBlock, set = 0): AllocationTerms {
  const { groupTotals, names, values, across } = block;
  const totals = groupTotals ?? block.totals;
  const settings = across ? settingsArea(block) : { ...names, columnCount: 2 };
  const hasCaps = columns.cap ?? columns.capShare;
  const given = guardedArguments({ table, totals, settings }, hasCaps ? ["totals"] : ["totals", "table"]);
  if (across)
    return {
      ...given,
      settings: fx`TRANSPOSE(${given.settings})`,
      ...(groupTotals && { totals: fx`TRANSPOSE(${totals})` }),
    };
  return set === 0
    ? given
    : { ...given, settings: fx`IF({1,0},${keepingBlanks(names)},${keepingBlanks(values[set])})` };
}

/** The same with β left to the search. */
export function withBestBeta(given: AllocationTerms, block: SettingsBlock): AllocationTerms {
  const names = block.across ? fx`TRANSPOSE(${block.names})` : block.names;
  const isTilt = TILT_SETTINGS.map((key) => fx`(${names}=${quoted(specOf(key).name)})`).join("+");
  return { ...given, settings: fx`IF(${isTilt},"",${given.settings ?? '""'})` };
}

export function allocateCall({ table, totals, settings }: AllocationTerms, columns: Term): string {
  return call("BOLTZ.ALLOCATE", table, totals, settings, columns);
}

export function summaryCall({ table, totals, settings }: AllocationTerms): string {
  return call("BOLTZ.SUMMARY", table, totals, settings);
}
