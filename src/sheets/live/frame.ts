import type { Area } from "../../core/address";
import type { Plan } from "../../core/plan/plan";
import { area, rowAfter, type SheetBuilder } from "../kit/builder";
import type { Chart } from "../kit/description";
import { wrappedHeight } from "../kit/fit";
import { HEIGHTS, MOST_SERIES, STYLES } from "../kit/styles";
import { inputCountOf } from "./inputColumns";

/** A chart shows at most this many players. A table with more is long. */
export const CHARTED_PLAYERS = 20;

/**
 * The rows of a live sheet. No input and no formula that a result needs stands beside a player, so whole rows can
 * be inserted and deleted anywhere between the header and the last line.
 */
export interface Frame {
  readonly hint: number;
  /** The first of the rows above the table that hold the total and the settings. */
  readonly settings: number;
  readonly status: number;
  /** Captions over groups of columns. */
  readonly band: number;
  /** The user's own headings, over the header that the functions read. Null where they would only repeat it. */
  readonly headings: number | null;
  readonly header: number;
  readonly lastLine: number;
  readonly total: number;
  /** The first row under the totals that is free for sentences and charts. */
  readonly below: number;
  readonly leftOut: number;
  /** The heading of the workings. */
  readonly workings: number;
  /** The cell that holds the first fault in the inputs, or nothing. It stands right of the charts' workings. */
  readonly fault: Area;
  /** Rows to type players in, the empty ones included. */
  readonly rowCount: number;
  /** The columns of names, figures and weights. */
  readonly inputCount: number;
  /** Whether the sentences and charts stand beside the table, and not under it. */
  readonly beside: boolean;
}

/** How many rows a sheet's own parts take. */
export interface Room {
  readonly settings: number;
  readonly hasHeadings: boolean;
  readonly emptyRows: number;
  readonly panel: number;
  readonly beside: boolean;
}

export function frameOf(plan: Plan, room: Room): Frame {
  const rowCount = plan.players.length + room.emptyRows;
  const inputCount = inputCountOf(plan);
  const hint = plan.note ? 2 : 1;
  const status = hint + 1 + room.settings;
  const header = status + (room.hasHeadings ? 3 : 2);
  const lastLine = header + rowCount + 1;
  const below = lastLine + 4;
  const leftOut = room.beside ? Math.max(below, header + room.panel) : below + room.panel;
  const workings = leftOut + (plan.leftOut.length > 0 ? plan.leftOut.length + 2 : 0) + 1;
  const fault = area(workings + 2, 1 + Math.max(inputCount, FIRST_FIGURE_COLUMN + 1 + MOST_SERIES));
  const headings = room.hasHeadings ? header - 1 : null;
  const rows = { hint, settings: hint + 1, status, band: status + 1, headings, header, lastLine, total: lastLine + 1 };
  return { ...rows, below, leftOut, workings, fault, rowCount, inputCount, beside: room.beside };
}

export function isLong({ players }: Plan, emptyRows = 1): boolean {
  return (players.length || emptyRows) > CHARTED_PLAYERS;
}

/** Columns from the header to the last line. Formulas take these, so that any row inserted between them counts. */
export function columnsAt(frame: Frame, column: number, count = 1): Area {
  return area(frame.header, column, frame.rowCount + 2, count);
}

/** The same without the header and the last line. */
export function playerRowsOf(columns: Area): Area {
  return { ...columns, row: columns.row + 1, rowCount: columns.rowCount - 2 };
}

export function headerOf(columns: Area): Area {
  return { ...columns, rowCount: 1 };
}

/** Column B stays empty under the table, so that whatever stands there is a player that was pasted past its end. */
export const FIRST_FIGURE_COLUMN = 2;

const LEAST_WIDTH = 9;

/** A chart that has its cells but not yet its place. */
export interface ChartData {
  readonly chart: Omit<Chart, "area">;
  readonly nextRow: number;
}

/** Returns the row under the heading. */
export function placeSectionHeading(sheet: SheetBuilder, row: number, text: string): number {
  sheet.height(row, HEIGHTS.heading);
  return rowAfter(sheet.cell(area(row, 0), text, STYLES.heading));
}

/** The header of a small table in the workings. Returns the row under it. */
export function placeWorkingHeaders(sheet: SheetBuilder, row: number, caption: string, headers: string[]): number {
  sheet.cell(area(row, 0), caption);
  const cells = sheet.across(area(row, FIRST_FIGURE_COLUMN), headers);
  sheet.style(area(row, 0, 1, FIRST_FIGURE_COLUMN + headers.length), STYLES.quietHeader, { verticalAlign: "bottom" });
  sheet.style(area(row, 0), STYLES.left, { wrap: false });
  sheet.width(cells.column, LEAST_WIDTH, cells.columnCount);
  headers.forEach((header, index) => {
    sheet.height(row, wrappedHeight(header, sheet.widthOf(area(row, cells.column + index)), STYLES.quietHeader));
  });
  return row + 1;
}
