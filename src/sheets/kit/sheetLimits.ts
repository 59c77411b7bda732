import { InputError } from "../../core/inputError";
import type { Plan } from "../../core/plan/plan";
import { fieldsOf } from "../../core/plan/playerFields";
import { formatNumber } from "../../text/formatNumber";

const LONGEST_NAME = 31;

/** A name that Excel accepts and no sheet has: `Budget`, then `Budget (2)`. Excel ignores letter case in names. */
export function freeSheetName(wanted: string, takenNames: readonly string[]): string {
  // Excel keeps the name History for itself.
  const taken = new Set([...takenNames, "History"].map((name) => name.toLowerCase()));
  const cleaned = wanted.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ").replace(/^[\s']+/, "");
  const base = shortened(cleaned, LONGEST_NAME) || "Division";
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
    const suffix = ` (${copy})`;
    name = shortened(base.replace(/ \(\d+\)$/, ""), LONGEST_NAME - suffix.length) + suffix;
  }
  return name;
}

function shortened(name: string, length: number): string {
  return name.slice(0, length).replace(/[\s'\ud800-\udbff]+$/, "");
}

/** A sheet is laid out and read back without a pause, and Excel restarts an add-in that blocks for five seconds. */
const MOST_INPUT_CELLS = 1_500_000;

/** The rows are the players and those left out; the columns are those of the inputs, the names included. */
export function checkSheetSize(rowCount: number, columnCount: number): void {
  const mostRows = Math.floor(MOST_INPUT_CELLS / columnCount);
  if (rowCount <= mostRows) return;
  throw new InputError(
    `A live sheet with ${columnCount} columns of inputs holds at most ${formatNumber(mostRows)} rows, and there are ` +
      `${formatNumber(rowCount)}. Use BOLTZ.ALLOCATE beside your own table, or the boltz divide command.`,
  );
}

export function checkPlanSize(plan: Plan): void {
  checkSheetSize(
    plan.players.length + plan.leftOut.length,
    1 + fieldsOf(plan).length + plan.factors.length + plan.flavours.length,
  );
}
