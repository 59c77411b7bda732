import { allocationCells, sensitivityCells, summaryCells } from "./allocation";
import { evaluate } from "./evaluate";

/* eslint-disable @typescript-eslint/no-explicit-any --
   Excel reads these types. Only any[][] lets blanks, text and error cells reach us as they are. */

/**
 * Divides a total among the rows of a table, with sizes, limits, last time's amounts and rounding.
 * @customfunction ALLOCATE
 * @helpurl https://localhost:3000/help/functions.html#boltzallocate
 * @requiresAddress
 * @param table A header row and a row for each player. Columns headed Name, Contribution, Need or Size take those roles.
 * @param total The amount to divide: one number, one for each flavour, or two columns of group and amount.
 * @param settings A range of two columns, each row a name and a value, such as needs-first and yes.
 * @param columns The headings wanted, such as {"Name","Share","Limit"}. Default: Name, Share, Per head, Part of need.
 */
export function allocate(
  table: any[][],
  total: any[][],
  settings?: any[][],
  columns?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("ALLOCATE", invocation, allocationCells({ table, total, settings, columns }));
}

/**
 * The key figures of an allocation, who is best and worst served, and its warnings with their cures.
 * @customfunction SUMMARY
 * @helpurl https://localhost:3000/help/functions.html#boltzsummary
 * @requiresAddress
 * @param table A header row and a row for each player, as for BOLTZ.ALLOCATE.
 * @param total The amount to divide: one number, one for each flavour, or two columns of group and amount.
 * @param settings Two columns, name and value, as for BOLTZ.ALLOCATE.
 */
export function summary(
  table: any[][],
  total: any[][],
  settings?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("SUMMARY", invocation, summaryCells({ table, total, settings }));
}

/**
 * How firm the shares of an allocation are, if a player's own figure is padded or all figures are a little wrong.
 * @customfunction SENSITIVITY
 * @helpurl https://localhost:3000/help/functions.html#boltzsensitivity
 * @requiresAddress
 * @param table A header row and a row for each player, as for BOLTZ.ALLOCATE. At most 5,000 players.
 * @param total The amount to divide: one number, one for each flavour, or two columns of group and amount.
 * @param settings Two columns, name and value, as for BOLTZ.ALLOCATE. Rounding is left out.
 * @param change How far a figure may be out, as a fraction under 1. Default: 10%.
 */
export function sensitivity(
  table: any[][],
  total: any[][],
  settings?: any[][],
  change?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("SENSITIVITY", invocation, sensitivityCells({ table, total, settings, change }));
}
