import { cellAddress, columnIndex, type Area, type CellPosition } from "../../core/address";
import type { Work } from "../../core/work/work";
import { area } from "../../sheets/kit/builder";
import type { CellBlock, Content, SheetDescription } from "../../sheets/kit/description";
import { Evaluator } from "./parse";
import { CalculationError, RangeValue, scalarOf, type Scalar } from "./values";

const ADDRESS = /^(?:'(.+)'!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/;

/** Works out the formulas of a workbook, so that a cached value comes from the very text that it stands beside. */
export class Calculator<Sheet extends SheetDescription> {
  /** By sheet, column and row. A formula gives way to its value once that is known. */
  private readonly cells = new Map<string, (Content | Scalar)[][]>();
  private readonly names = new Map<string, { sheet: string; area: Area }>();
  /** By the sheet that they are seen from, and then by reference. */
  private readonly ranges = new Map<string, Map<string, RangeValue>>();
  private readonly evaluator = new Evaluator();

  constructor(private readonly sheets: readonly Sheet[]) {
    for (const { name: sheet, blocks, names } of sheets) {
      const columns: Content[][] = [];
      for (const { row, column, rows } of blocks) {
        rows.forEach((line, down) => line.forEach((cell, k) => ((columns[column + k] ??= [])[row + down] = cell)));
      }
      this.cells.set(sheet, columns);
      this.ranges.set(sheet, new Map());
      for (const { name, area } of names) this.names.set(name, { sheet, area });
    }
  }

  /** The sheets with a cached value in every formula. Beginning with the sheet `first` keeps each step short. */
  *withCachedValues(first: string): Work<Sheet[]> {
    const done = new Map<SheetDescription, CellBlock[]>();
    for (const sheet of [...this.sheets].sort((a, b) => Number(b.name === first) - Number(a.name === first))) {
      const blocks: CellBlock[] = [];
      for (const block of sheet.blocks) blocks.push(yield* this.calculated(block, sheet.name));
      done.set(sheet, blocks);
    }
    return this.sheets.map((sheet) => ({ ...sheet, blocks: done.get(sheet) ?? [] }));
  }

  /** The cells of an address or a defined name, as seen from a sheet. */
  read(reference: string, from: string): RangeValue {
    const ranges = this.ranges.get(from);
    const known = ranges?.get(reference);
    if (known) return known;
    const { sheet, area } = this.names.get(reference) ?? locate(reference, from);
    const cells: Scalar[] = [];
    for (let row = area.row; row < area.row + area.rowCount; row++) {
      for (let k = 0; k < area.columnCount; k++) cells.push(this.valueAt(sheet, { row, column: area.column + k }));
    }
    const range = new RangeValue(cells, area.row);
    if (cells.length > 1) ranges?.set(reference, range);
    return range;
  }

  private *calculated(block: CellBlock, sheet: string): Work<CellBlock> {
    const rows: Content[][] = [];
    for (const line of block.rows) {
      const row = block.row + rows.length;
      const cachedAt = (k: number): NonNullable<Scalar> => this.valueAt(sheet, { row, column: block.column + k }) ?? 0;
      rows.push(line.map((cell, k) => (cell && typeof cell === "object" ? { ...cell, cached: cachedAt(k) } : cell)));
      if (rows.length % 16 === 1) yield;
    }
    return { ...block, rows };
  }

  private valueAt(sheet: string, { row, column }: CellPosition): Scalar {
    const cells = this.cells.get(sheet)?.[column] ?? [];
    const content = cells[row] ?? null;
    if (content === null || typeof content !== "object") return content;
    try {
      const value = this.evaluator.valueOf(content.formula, { row, read: (reference) => this.read(reference, sheet) });
      return (cells[row] = scalarOf(value) ?? 0);
    } catch (error) {
      if (!(error instanceof CalculationError)) throw error;
      throw new CalculationError(`${sheet}!${cellAddress({ row, column })}: ${error.message}`);
    }
  }
}

function locate(reference: string, from: string): { sheet: string; area: Area } {
  const match = ADDRESS.exec(reference);
  if (!match) throw new CalculationError(`${reference} is not defined`);
  const [, sheet = from, left, top, right = left, bottom = top] = match;
  const [first, last] = [columnIndex(left) ?? 0, columnIndex(right) ?? 0];
  return { sheet, area: area(Number(top) - 1, first, Number(bottom) - Number(top) + 1, last - first + 1) };
}
