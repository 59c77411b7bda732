import { readFileSync } from "node:fs";
import path from "node:path";
import { columnIndex } from "../src/core/address";
import { formula } from "./apps/functions/formula";
import type { Shown } from "./support/addIn";

const page = readFileSync(path.join(__dirname, "../docs/using/recipes.md"), "utf8").replaceAll("\r\n", "\n");
const recipes = page
  .split("\n## ")
  .slice(1)
  .map((text) => ({ title: text.slice(0, text.indexOf("\n")), text }));

const TABLE = /(?:^\|.*\n)+/m;
const STEP = /[Ii]n ([A-Z])(\d+):\n\n```text\n=(.*)\n```\n\n((?:\|.*\n)+)/g;

/** Without the line of dashes. */
const cellsOf = (table: string) =>
  table
    .trim()
    .split("\n")
    .filter((line) => !/^[-| ]*$/.test(line))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

test("every formula of the page is run", () => {
  expect([recipes.length, [...page.matchAll(STEP)].length]).toEqual([9, page.match(/^=/gm)!.length]);
});

test.each(recipes)("$title", async ({ text }) => {
  const sheet: unknown[][] = cellsOf(TABLE.exec(text)![0]).map((row) =>
    row.map((cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );
  for (const [, column, row, call, table] of text.matchAll(STEP)) {
    const written = `=${call}`.replaceAll("TRUE", "true");
    const result = (await formula(written, sheet)) as Shown;
    const printed = cellsOf(table);
    const asPrinted = (cell, j, k) =>
      typeof cell === "number" ? cell.toFixed(printed[j][k].split(".")[1]?.length ?? 0) : cell;
    expect(result.map((cells, j) => cells.map((cell, k) => asPrinted(cell, j, k)))).toEqual(printed);
    result.forEach((cells, j) =>
      cells.forEach((cell, k) => (sheet[Number(row) - 1 + j][columnIndex(column)! + k] = cell)),
    );
    if (!call.startsWith("BOLTZ.ALLOCATE")) continue;
    const summary = (await formula(
      written.replace("ALLOCATE", "SUMMARY").replace(/, \{[^}]*\}\)$/, ")"),
      sheet,
    )) as Shown;
    expect(summary.filter(([code]) => code === "warning")).toEqual([]);
  }
});
