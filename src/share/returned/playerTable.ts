import { cellAddress, type Area, type CellPosition } from "../../core/address";
import { isInRange, outOfRange, type NumberRange } from "../../core/checkNumber";
import { InputError } from "../../core/inputError";
import type { CellValue } from "../../input/grid";
import { type CellNumber, cellNumber } from "../../input/ranges/cell";
import { COPY_NAMES, OPTIONAL_NAMES } from "../names";
import { valueInRows, cellsIn, damaged, findName, type ReturnedWorkbook, type Rows } from "./workbook";

/** Columns with a number for every player. The first two that a copy has tell its rows from the rest. */
const FIGURE_NAMES = [COPY_NAMES.contributions, COPY_NAMES.needs, OPTIONAL_NAMES.factors, OPTIONAL_NAMES.sizes];

/** The sheet of a copy's inputs, and where its players now stand. */
export class PlayerTable {
  readonly sheet: string;
  /** The sheet's row of each player. */
  readonly lines: readonly number[];
  private readonly headerRow: number;

  constructor(
    private readonly workbook: ReturnedWorkbook,
    readonly rows: Rows,
  ) {
    const players = findName(workbook, COPY_NAMES.players);
    const figures = FIGURE_NAMES.flatMap((name) => findName(workbook, name) ?? []).slice(0, 2);
    if (!players) throw lostCells(COPY_NAMES.players);
    this.sheet = players.sheet;
    const figuresAt = (row: number): CellValue[] => figures.map(({ area }) => valueInRows(rows, row, area.column));
    const isFilled = (row: number): boolean =>
      [valueInRows(rows, row, players.area.column), ...figuresAt(row)].some((cell) => cell !== null);

    // A name does not grow to take in a row that is put in above its first or below its last.
    let [first, end] = [players.area.row, players.area.row + players.area.rowCount];
    while (first > 0 && figures.length > 0 && figuresAt(first - 1).every((cell) => typeof cell === "number")) first--;
    while ((figuresAt(end)[0] ?? null) !== null || (isFilled(end) && !isFilled(end + 1))) end++;
    this.headerRow = first - 1;
    this.lines = Array.from({ length: end - first }, (_, index) => first + index).filter(isFilled);
  }

  /** The cells of a name on this sheet. */
  areaOf(name: string): Area | undefined {
    const found = findName(this.workbook, name);
    if (found && found.sheet !== this.sheet) throw damaged(`the cells named ${name} were moved to another sheet`);
    return found?.area;
  }

  /** A column, or several side by side, with a row for each player. */
  columnsOf(name: string): Area | undefined {
    const [area, players] = [this.areaOf(name), this.areaOf(COPY_NAMES.players)];
    if (!area || (area.row === players?.row && area.rowCount === players.rowCount)) return area;
    throw damaged(`the cells named ${name} no longer line up with the players`);
  }

  headersOf(name: string): string[] {
    const area = this.areaOf(name);
    const [headers = []] = area ? cellsIn(this.rows, { ...area, row: this.headerRow, rowCount: 1 }) : [];
    return headers.map((header) => String(header ?? ""));
  }

  valueAt({ row, column }: CellPosition): CellValue {
    return valueInRows(this.rows, row, column);
  }

  /** `subject` is what the cell holds, such as `the need of "North"`. */
  numberAt(cell: CellPosition, range: NumberRange, subject: string): number {
    const number = cellNumber(this.valueAt(cell));
    return isInRange(number, range) ? number : this.refuse(cell, subject, range, number);
  }

  refuse(cell: CellPosition, subject: string, range: NumberRange, number: CellNumber): never {
    const value = typeof number === "number" ? number : this.valueAt(cell);
    throw new InputError(`${this.sheet}!${cellAddress(cell)}: ${subject} ${outOfRange(value, range)}`, cell);
  }
}

export function lostCells(name: string): InputError {
  return damaged(`the cells named ${name} were deleted, or have lost that name`);
}
