import { CATALOGUE } from "../../src/apps/functions/catalogue";
import { describeExample } from "../../src/apps/pane/reference/exampleSheet";
import { cellAddress, type CellPosition } from "../../src/core/address";
import { InputError } from "../../src/core/inputError";
import { area, columnAfter, rowAfter } from "../../src/sheets/kit/builder";
import type { SheetDescription } from "../../src/sheets/kit/description";
import { keepingBlanks } from "../../src/sheets/kit/formulas";
import { MAX_RESULT_BYTES, resultBytesAtMost } from "../../src/sheets/kit/resultSize";
import { STYLES } from "../../src/sheets/kit/styles";
import { describePlan } from "../../src/sheets/planSheet";
import { describeOptionsSheet } from "../../src/sheets/studies/optionsSheet";
import { NAMES } from "../../src/sheets/tag";
import { describeBlank } from "../../src/sheets/templates/blankSheet";
import { DOSES_PLAN, GRANTS_PLAN } from "../../src/sheets/templates/worked";
import { TEMPLATES } from "../support/templates";
import { areaOf, overlap, placedCells } from "./contents";
import { manyPlayers, optionsOf, PLANS, planWith } from "./plans";

const flavours = Array.from({ length: 256 }, (_, i) => `A flavour with a name that runs on, number ${i}`);
const MOST_FLAVOURS = planWith({
  flavours,
  players: manyPlayers(3).map((player) => ({ ...player, weights: flavours.map(() => 1) })),
});

const LONG = PLANS["a long table with ties"];

const SHEET_IDS: [string, SheetDescription][] = [
  ...TEMPLATES.map((template): [string, SheetDescription] => [template.id, template.describe([])]),
  ...Object.entries(PLANS).map(([title, plan]): [string, SheetDescription] => [title, describePlan(plan, [])]),
  ["256 flavours", describePlan(MOST_FLAVOURS, [])],
  ["options", describeOptionsSheet(GRANTS_PLAN, optionsOf(GRANTS_PLAN), [])],
  ["options with flavours", describeOptionsSheet(DOSES_PLAN, optionsOf(DOSES_PLAN).slice(0, 1), [])],
  ["options for a long table", describeOptionsSheet(LONG, optionsOf(LONG), [])],
  ["a blank table", describeBlank(5, [])],
  ["a long blank table", describeBlank(50, [])],
];

const formulasOf = (sheet: SheetDescription) =>
  placedCells(sheet).flatMap(({ content }) => (typeof content === "object" ? [content.formula] : []));
const betaStarOf = ({ names }: SheetDescription) =>
  names.find(({ name }) => name === NAMES.betaStar)?.area ?? area(0, 0);
const cellArea = ({ row, column }: CellPosition) => area(row, column);

describe.each(SHEET_IDS)("%s", (_, sheet) => {
  const cells = placedCells(sheet);

  test("no cell is written twice, and no chart covers a cell or another chart", () => {
    expect(new Set(cells.map(cellAddress)).size).toBe(cells.length);
    const taken = [
      ...cells.map(cellArea),
      ...sheet.names.filter(({ name }) => /_(Paid|Shares)$/.test(name)).map((name) => name.area),
    ];
    for (const chart of sheet.charts) {
      const others = sheet.charts.filter((other) => other !== chart).map((other) => other.area);
      expect([...taken, ...others].filter((other) => overlap(other, chart.area))).toEqual([]);
      expect(rowAfter(chart.area)).toBeLessThanOrEqual(rowAfter(sheet.print.area));
      expect(columnAfter(chart.area)).toBeLessThanOrEqual(columnAfter(sheet.print.area));
    }
  });

  test("every typed number is a validated input or a figure printed in the paper", () => {
    const printed = sheet.styles.filter(({ style }) => style.fill === STYLES.quoted.fill);
    const allowed = [...sheet.validations, ...printed];
    const typed = cells.filter(({ content }) => typeof content === "number");
    expect(typed.filter((cell) => !allowed.some((range) => overlap(range.area, cellArea(cell))))).toEqual([]);
  });

  test("no formula stands in a player's row or under SUMMARY, and no cell is merged", () => {
    const table = areaOf(sheet, "names");
    const calling = (text: string) =>
      cells.filter(({ content }) => typeof content === "object" && content.formula.includes(text));
    expect(calling("=").filter(({ row }) => row > table.row && row < rowAfter(table))).toEqual([]);
    expect(sheet.merges).toEqual([]);
    const summaries = calling(",BOLTZ.SUMMARY");
    expect(summaries).not.toEqual([]);
    for (const { row, column } of summaries.filter((cell) => !overlap(cellArea(cell), betaStarOf(sheet)))) {
      expect(cells.filter((cell) => overlap(cellArea(cell), area(row + 1, column, 1_000_000, 3)))).toEqual([]);
    }
  });

  test("no formula calls EXPLAIN, whose sentences name rows, or COMPARE, whose result holds errors", () => {
    expect(formulasOf(sheet).filter((formula) => /BOLTZ\.(EXPLAIN|COMPARE)/.test(formula))).toEqual([]);
  });

  test("a column of figures is empty under the table, so that a pasted player shows", () => {
    const figures = sheet.names.find(({ name }) => name === NAMES.contributions || name === NAMES.figures)!.area;
    expect(cells.filter(({ row, column }) => column === figures.column && row >= rowAfter(figures))).toEqual([]);
  });

  test("formulas, charts and the tag are within Excel's limits", () => {
    for (const formula of formulasOf(sheet)) {
      expect(formula.length).toBeLessThanOrEqual(8192);
      for (const literal of formula.match(/"(?:[^"]|"")*"/g) ?? []) expect(literal.length - 2).toBeLessThanOrEqual(255);
      expect(formula).not.toMatch(/\d#|undefined|NaN|\[object/);
    }
    for (const chart of sheet.charts) expect(chart.series.length).toBeLessThanOrEqual(8);
    for (const { options } of sheet.choices!) expect(options.join().length).toBeLessThanOrEqual(255);
    expect(sheet.tag!.length).toBeLessThanOrEqual(255);
  });
});

test("the number of formulas does not grow with the players", () => {
  const count = (players: number) => formulasOf(describePlan(planWith({ players: manyPlayers(players) }), [])).length;
  expect(count(20_000)).toBe(count(30));
});

test("a long table's header is frozen and repeats in print, and its chart says that it shows the largest", () => {
  const sheet = describePlan(PLANS["a long table with ties"], []);
  const header = areaOf(sheet, "names").row;
  expect([sheet.frozen.rows, sheet.print.titleRow]).toEqual([header + 1, header]);
  expect(sheet.charts[1].title).toMatch(/the largest 20$/);
});

test("a second copy of any sheet takes another name", () => {
  const makers = [
    ...TEMPLATES.map((template) => template.describe),
    (taken: string[]) => describePlan(planWith(), taken),
    (taken: string[]) => describeBlank(3, taken),
    (taken: string[]) => describeExample(CATALOGUE[0], taken),
  ];
  for (const make of makers) expect(make([make([]).name]).name).toBe(`${make([]).name} (2)`);
});

test.each([0, 2.5, 10_001, NaN])("a blank table of %d players is refused", (count) => {
  expect(() => describeBlank(count, [])).toThrow(/Use a whole number from 1 to 10,000/);
});

test("a plan that is not valid, or is too large for a live sheet, is refused", () => {
  expect(() => describePlan(planWith({ totals: [0] }), [])).toThrow(InputError);
  const players = Array(500_001).fill({ name: "", contribution: 1, need: 1 });
  expect(() => describePlan(planWith({ players }), [])).toThrow(/at most 500,000 rows, and there are 500,001/);
  const flavoured = { ...MOST_FLAVOURS, players: Array(6000).fill(MOST_FLAVOURS.players[0]) };
  expect(() => describePlan(flavoured, [])).toThrow(/259 columns of inputs holds at most 5,791 rows/);
});

test("a very long table is asked for in results that reach Excel on the web, or says that it cannot be", () => {
  const sheetFor = (count: number) => describePlan(planWith({ players: manyPlayers(count) }), []);
  const texts = (sheet: SheetDescription) => sheet.blocks.flatMap(({ rows }) => rows[0]).join();
  const long = sheetFor(90_000);
  const widths = formulasOf(long).flatMap(
    (formula) => /ALLOCATE.*\),(\{.*?\}|".*?")\)/.exec(formula)?.[1].split(",").length ?? [],
  );
  expect(widths.reduce((a, b) => a + b)).toBe(7);
  expect(resultBytesAtMost(90_001, { numbers: Math.max(...widths) })).toBeLessThan(MAX_RESULT_BYTES);
  expect(texts(long)).not.toMatch(/Excel on the web/);
  expect(texts(sheetFor(190_000))).toMatch(/Excel on the web cannot receive a result of over about 185,185 rows/);
});

test("the paper's sheets call PROB, BETASTAR and DIVIDE, and the others ALLOCATE", () => {
  for (const template of TEMPLATES) {
    const calls = (name: string) => formulasOf(template.describe([])).some((text) => text.includes(`BOLTZ.${name}(`));
    const isPaper = template.group === "paper";
    expect(["PROB", "BETASTAR", "DIVIDE", "ALLOCATE"].map(calls)).toEqual([isPaper, isPaper, isPaper, !isPaper]);
  }
});

test("no blank setting, and no blank cap, can reach a function as 0", () => {
  for (const title of ["columns of floors and caps, partly blank", "a long table with ties"]) {
    const sheet = describePlan(PLANS[title], []);
    const guarded = title.includes("caps") ? (["settings", "table"] as const) : (["settings"] as const);
    const calls = formulasOf(sheet).filter((formula) => formula.includes("BOLTZ."));
    expect(calls.length).toBeGreaterThan(2);
    for (const part of guarded) for (const call of calls) expect(call).toContain(keepingBlanks(areaOf(sheet, part)));
  }
});
