import type { Player } from "../../../core/plan/playerFields";
import type { DecimalMark } from "../../../text/numberText";
import { factorColumns, fieldColumns, playerMaker, setFigure, wantsNoFlavour, weightColumns } from "../../players";
import { filledLength, rowCells, textIn, unfilteredRows } from "../cells";
import type { ErrorFact, NamedRow, TableNotice } from "../notices/facts";
import { notice } from "../notices/notices";
import { markChooser, NumberColumn } from "../numbers";
import { isJoined, JOINED, KEY_PARTS } from "../places";
import type { Roles, Table } from "../table";

export interface PlayerReader {
  /** The columns that numbers come from. */
  readonly columns: readonly number[];
  /** The row's player, or all that is wrong with it. */
  read(row: NamedRow): Player | ErrorFact[];
  notices(): TableNotice[];
}

export function playerReader(table: Table, roles: Roles, decimalMark: DecimalMark | null): PlayerReader {
  const chooseMark = markChooser(table, decimalMark);
  const figures = [
    ...fieldColumns((field) => roles[field]),
    ...factorColumns(roles.factors),
    ...weightColumns(roles.weights),
  ];
  const newPlayer = playerMaker(figures);
  const all = figures.map((figure) => new NumberColumn(table, figure, chooseMark));
  const checkLength = rowLengthChecker(table);

  const read = (row: NamedRow): Player | ErrorFact[] => {
    const lengthError = checkLength(row);
    if (lengthError) return [lengthError];
    const errors: ErrorFact[] = [];
    const player = newPlayer(row.name, roles.group === null ? undefined : textIn(table, row.row, roles.group));
    for (const column of all) {
      const [value, { figure }] = [column.read(row.row), column];
      if (typeof value === "number") setFigure(player, figure, value);
      else if (
        value &&
        !errors.some((error) => "column" in error && error.column === figure.column && figure.role === "factor")
      )
        errors.push({ ...value, ...row, column: figure.column, role: figure.role });
    }
    if (errors.length > 0) return errors;
    return wantsNoFlavour(player) ? [{ code: "no-flavour", ...row, column: roles.weights[0] }] : player;
  };
  return {
    columns: [...new Set(figures.map(({ column }) => column))],
    read,
    notices: () => all.flatMap((column) => column.notices()),
  };
}

type LengthError = Extract<ErrorFact, { code: "too-many-cells" | "cut-off" }>;
type Checker = (row: NamedRow) => LengthError | null;

function ownChecker(table: Table): Checker {
  const { grid, headerRows } = table;
  const { separator } = grid;
  if (separator === undefined) return () => null;
  const rows = unfilteredRows(table).filter((row) => !isJoined(row));
  const lengthOf = (row: number): number => rowCells(grid, row).length;
  const medianRow = (): number => rows.sort((a, b) => lengthOf(a) - lengthOf(b))[(rows.length - 1) >> 1];
  const model = headerRows.length > 0 ? headerRows : [medianRow()];
  const expected = Math.max(...model.map(lengthOf));
  const headed = Math.max(...model.map((row) => filledLength(grid, row)));
  const shortRows = rows.filter((row) => lengthOf(row) < headed);
  const lastLine = grid.origin.row + grid.rows.length - 1;

  return ({ row, name }) => {
    const found = lengthOf(row);
    const isLong = found > expected && filledLength(grid, row) > headed;
    if (!isLong && !(found < headed && shortRows.length === 1 && row === lastLine)) return null;
    const column = grid.origin.column + Math.min(found, expected);
    return { code: isLong ? "too-many-cells" : "cut-off", row, name, column, found, expected, separator };
  };
}

/**
 * In a CSV file, a row with more or fewer cells than its header may have its values under the wrong headings, as when
 * a comma in `1,5` is not quoted.
 */
function rowLengthChecker(table: Table): Checker {
  const { join } = table;
  const checkOwn = ownChecker(table);
  if (!join) return checkOwn;
  const checkSecond = ownChecker(join.table);
  return (named) => {
    const match = join.matches.get(named.row);
    const error = match === undefined ? null : checkSecond({ ...named, row: match });
    return error ? { ...error, row: named.row, column: JOINED + error.column } : checkOwn(named);
  };
}

/** A few players whose lines stop before the last column of numbers may have lost a cell anywhere. */
export function shortRowNotices(table: Table, playerRows: readonly number[]): TableNotice[] {
  const { grid, columns } = table;
  const last = columns.filter(({ kind, index }) => kind === "number" && index < KEY_PARTS).at(-1);
  if (grid.separator === undefined || !last) return [];
  const rows = playerRows.filter((row) => grid.origin.column + rowCells(grid, row).length <= last.index);
  if (rows.length === 0 || rows.length > playerRows.length / 2) return [];
  return [notice(table, { code: "short-rows", rows, column: last.index })];
}
