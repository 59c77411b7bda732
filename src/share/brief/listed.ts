import type { Area } from "../../core/address";
import { fx } from "../../sheets/kit/formulas";
import { COPY_NAMES } from "../names";
import { cellOf } from "../references";
import type { SolverSheet } from "../solver/solverSheet";

export const MOST_LISTED = 10;
/** Fewer than this are not worth a row of “others”. */
const FEWEST_OTHERS = 3;

/** How many of the players, or of the groups, the Brief lists. */
export function listedOf(count: number): number {
  return count < MOST_LISTED + FEWEST_OTHERS ? count : MOST_LISTED;
}

/** A key is the share in this many parts of the total, then the row. Together they stay within 15 digits. */
const [PARTS, ROWS] = [1e8, 1e6];

/** Keeps INT clear of a whole number, to which a spreadsheet would round up. */
const MARGIN = 1000;

/** The positions of the largest of `count` shares of the total, largest first. Earlier rows win ties. */
export function rankShares(solver: SolverSheet, shares: string, count: number): Area {
  const { total } = COPY_NAMES;
  const keys = fx`(INT(${shares}/${total}*${PARTS}+0.5)*${ROWS}+${ROWS}-1-ROW(${shares})+MIN(ROW(${shares})))`;
  solver.table("The largest shares");
  const best = solver.reserve("Sort key", listedOf(count));
  solver.fill(best, (k) => fx`SUMPRODUCT(MAX(${keys}${k === 0 ? "" : fx`*(${keys}<${cellOf(best, k - 1)}-0.5)`}))`);

  return solver.column("Position", best.rowCount, (k) => {
    return fx`${ROWS}-(${cellOf(best, k)}-${ROWS}*INT((${cellOf(best, k)}-${MARGIN})/${ROWS}))`;
  });
}
