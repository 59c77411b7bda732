import type { Plan } from "../../core/plan/plan";
import type { Headings, Player, PlayerField } from "../../core/plan/playerFields";
import type { DecimalMark } from "../../text/numberText";
import type { CellValue, Grid } from "../grid";
import type { Role } from "../players";
import type { NamedRow, TableError, TableNotice } from "./notices/facts";

// Rows and columns have the sheet's own numbers, counted from 0. `places.ts` knows the exceptions: a table that was
// turned, the parts of a key column, and a joined table.

/** A grid, with what only a file can say about it. */
export interface FileGrid extends Grid {
  readonly hidden?: boolean;
  readonly notices?: readonly TableNotice[];
  /** Its rows are the sheet's columns, and its columns the sheet's rows. */
  readonly isTurned?: boolean;
}

export interface TableColumn {
  readonly index: number;
  /** Where the user finds it: `C`, `row 3` in a turned table, or `2:C` in a joined one. */
  readonly place: string;
  /** The header's rows joined into one line, or `Column C` where there is none. */
  readonly heading: string;
  /** What each row of the header says, from the top. */
  readonly parts: readonly string[];
  readonly kind: "number" | "text";
}

/** A row with a reason, such as `the total of rows 2 to 6`. */
export interface NotedRow extends NamedRow {
  readonly reason: string;
}

/** Rows that a filter took out of the body, all for one reason. */
export interface FilteredRows {
  readonly rows: readonly number[];
  readonly reason: string;
}

/** The columns by which the rows of two tables are matched, in pairs. Each table's own numbers. */
export interface JoinKeys {
  readonly first: readonly number[];
  readonly second: readonly number[];
}

/** A second table, whose columns are added to the first. */
export interface Join {
  readonly table: Table;
  /** Its file or sheet, for messages. */
  readonly name: string;
  readonly keys: JoinKeys;
  /** For a row of the whole, the row of the second table. */
  readonly matches: ReadonlyMap<number, number>;
  /** Rows of the whole whose key is not unique, in one table or the other. */
  readonly repeats: ReadonlySet<number>;
}

export interface Table {
  readonly grid: FileGrid;
  /** Empty where the figures have no header. */
  readonly headerRows: readonly number[];
  /** Those with a heading or a value. */
  readonly columns: readonly TableColumn[];
  /** The rows of the body, totals included. */
  readonly rows: readonly number[];
  /** Titles, notes, section headings and other tables. */
  readonly otherRows: readonly NotedRow[];
  readonly filteredOut: readonly FilteredRows[];
  /** By column, values that do not stand in the grid as such: the parts of a key, and labels of merged cells. */
  readonly derived: ReadonlyMap<number, (row: number) => CellValue>;
  /** A column that holds several keys in each cell. Its parts are columns of their own. */
  readonly keyColumn?: number;
  readonly join?: Join;
  readonly notices: readonly TableNotice[];
}

/** The `index` of the column that plays each part. Without a name column, players are named by their rows. */
export interface Roles extends Readonly<Record<Role, number | null>> {
  /** None, or a column for each flavour. */
  readonly weights: readonly number[];
  /** The columns that settings name. */
  readonly factors: readonly number[];
}

/** What the user has decided. */
export interface Decisions {
  /** Gives messages their words: a burden has responsibilities and abilities. */
  readonly kind: Plan["kind"];
  /** Those of the contribution and the need that the settings can do without. */
  readonly optional?: readonly PlayerField[];
  readonly skipIncomplete: boolean;
  /** Leaves out the rows in doubt that sums show to be no players. */
  readonly skipDoubtful: boolean;
  /** Rows that are players, whatever they look like. */
  readonly putBack: ReadonlySet<number>;
  /** Wins over `putBack`. */
  readonly leaveOut: ReadonlySet<number>;
  /** For text such as `1,234`, where its own column does not settle the mark. */
  readonly decimalMark: DecimalMark | null;
}

export const NO_CHOICES: Decisions = {
  kind: "benefit",
  skipIncomplete: false,
  skipDoubtful: false,
  putBack: new Set(),
  leaveOut: new Set(),
  decimalMark: null,
};

export interface SetAsideRow extends NotedRow {
  /** `layout` is a row around the figures, such as a title or a note; the others might have been players. */
  readonly kind: "layout" | "total" | "doubtful" | "incomplete" | "unmatched" | "chosen";
}

export interface Suspect extends NotedRow {
  /** Sums show that it is no player, so `skipDoubtful` leaves it out. A name or an indent alone does not. */
  readonly isShownBySums: boolean;
}

/** The players can be used only when there are no errors. */
export interface Reading {
  readonly kind: Plan["kind"];
  readonly players: readonly Player[];
  /** The row of each player. */
  readonly playerRows: readonly number[];
  readonly headings: Headings;
  readonly flavours: readonly string[];
  readonly factors: readonly string[];
  /** In the order of the sheet. */
  readonly setAside: readonly SetAsideRow[];
  readonly filteredOut: readonly FilteredRows[];
  /** Players that may be totals or groups of other rows. Each is also in a warning among the notices. */
  readonly suspects: readonly Suspect[];
  /** The names of the players that the user has put back, which no later check should take for totals. */
  readonly vouchedFor: readonly string[];
  /** The table's own notices come first. */
  readonly notices: readonly TableNotice[];
  readonly errors: readonly TableError[];
}
