import { areaAddress, cellAddress } from "../../src/core/address";
import { allocate } from "../../src/core/plan/allocate";
import { assess } from "../../src/core/plan/assess";
import { COLUMN_KEYS, COLUMNS, resultColumn } from "../../src/core/plan/columns";
import type { Plan } from "../../src/core/plan/plan";
import { runToEnd } from "../../src/core/work/work";
import { area, columnAfter, rowAfter } from "../../src/sheets/kit/builder";
import type { SheetDescription } from "../../src/sheets/kit/description";
import type { Part } from "../../src/sheets/tag";
import { areaOf, settingCell, valuesIn } from "../sheets/contents";
import type { Playground } from "../support/playground";

/** The active division sheet, recalculated. */
export async function readDivision(playground: Playground) {
  const contents = await playground.readSheet();
  const { rows } = contents.grid;
  const values = (part: Part) => valuesIn(contents, areaOf(contents, part)).flat();
  return {
    contents,
    rows,
    value: (part: Part) => values(part)[0] ?? "",
    /** The numbers under a name. */
    figures: (part: Part) => values(part).filter((value) => typeof value === "number"),
    /** The address of a name's first cell, or of one that many rows down. */
    address: (part: Part, down = 0) =>
      cellAddress({ ...areaOf(contents, part), row: areaOf(contents, part).row + down }),
    /** The address of a setting's value, or with null, of the first spare name. */
    setting: (name: string | null, option = 0) => cellAddress(settingCell(contents, name, option)),
    /** The number of a row as on screen, this many rows under the table's header. */
    rowNumber: (down: number) => areaOf(contents, "names").row + 1 + down,
    /** The rows after the one that starts with this text. */
    after: (label: string, count: number) => {
      const at = rows.findIndex((row) => row[0] === label);
      if (at < 0) throw new Error(`No row starts with "${label}".`);
      return rows.slice(at + 1, at + 1 + count);
    },
    errors: rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (/^#[A-Z]/.test(String(cell)) ? `${cellAddress({ row, column })} ${cell}` : [])),
    ),
  };
}

/** Numbers that show with an exponent, or that are wider than their column. */
export async function badlyShown(playground: Playground, { columnWidths }: SheetDescription): Promise<string[]> {
  const rows = await playground.usedValues();
  const shown = await playground.shown(
    areaAddress(area(0, 0, rows.length, Math.max(...rows.map((row) => row.length)))),
  );
  return rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const text = shown[row][column];
      const isBad = typeof cell === "number" && (/E\+|#/.test(text) || text.length >= columnWidths[column]);
      return isBad ? `${cellAddress({ row, column })} ${text}` : [];
    }),
  );
}

export const numbersIn = (row: readonly unknown[]) => row.filter((value) => typeof value === "number");

export function expectNear(found: readonly unknown[], wanted: ArrayLike<number>, tolerance: number): void {
  const gaps = Array.from(wanted, (value, index) => Math.abs((found[index] as number) - value));
  expect({ count: found.length, far: found.filter((_, index) => !(gaps[index] <= tolerance)) }).toEqual({
    count: wanted.length,
    far: [],
  });
}

export const assessed = (plan: Plan) => runToEnd(assess(runToEnd(allocate(plan))));

/** Every one of ALLOCATE's columns that the sheet shows has each player's result in that player's row. */
export function expectResults(sheet: Awaited<ReturnType<typeof readDivision>>, plan: Plan): string[] {
  const table = areaOf(sheet.contents, "table");
  const paid = areaOf(sheet.contents, "paid").column;
  const rows = sheet.rows.slice(table.row + 1, rowAfter(table)).filter((cells) => typeof cells[paid] === "number");
  const allocation = runToEnd(allocate(plan));
  return COLUMN_KEYS.filter((key) => {
    const column = sheet.rows[table.row].indexOf(COLUMNS[key].heading, columnAfter(table));
    if (column < 0) return false;
    const valueOf = runToEnd(resultColumn(allocation, key));
    const wanted = plan.players.map((_, j) => valueOf(j) ?? "n/a");
    const digitsOf = (value: number) => 9 - Math.log10(Math.max(1, Math.abs(value)));
    const near = wanted.map((value) => (typeof value === "number" ? expect.closeTo(value, digitsOf(value)) : value));
    expect([key, rows.map((cells) => cells[column] ?? "")]).toEqual([key, near]);
    return true;
  });
}
