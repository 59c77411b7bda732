import type { CellPosition } from "../../src/core/address";
import type { InputError } from "../../src/core/inputError";
import { DEFAULT_OPTIONS, type Plan } from "../../src/core/plan/plan";
import { runToEnd } from "../../src/core/work/work";
import type { CellValue } from "../../src/input/grid";
import { rowAfter } from "../../src/sheets/kit/builder";
import { describePlan } from "../../src/sheets/planSheet";
import { readPlan, readShareable, rebuildSheet } from "../../src/sheets/reading/readBack";
import { describeOptionsSheet } from "../../src/sheets/studies/optionsSheet";
import { describeSensitivitySheet } from "../../src/sheets/studies/sensitivitySheet";
import { NAMES, type Part } from "../../src/sheets/tag";
import { describeBlank } from "../../src/sheets/templates/blankSheet";
import { FOUR_FLAVOURS_PLAN } from "../../src/sheets/templates/paper";
import { BUDGET_PLAN, CLIMATE_PLAN, DOSES_PLAN, GRANTS_PLAN } from "../../src/sheets/templates/worked";
import { sensitivity } from "../../src/studies/sensitivity/sensitivity";
import stored from "../fixtures/sheet-version-1.json";
import { TEMPLATES } from "../support/templates";
import { areaOf, contentsOf, rebuild, settingCell, valuesIn } from "./contents";
import { manyPlayers, optionsOf, PLANS, planWith } from "./plans";
import { RELEASED_SHEETS } from "./releasedSheets";

/** A sheet for the plan, to edit and read back. */
function editable(plan: Plan = planWith(), sheet = describePlan(plan, [])) {
  const contents = contentsOf(sheet);
  const write = (part: Part, down: number, ...rows: CellValue[][]) => {
    const { row, column } = areaOf(contents, part);
    rows.forEach((values, r) =>
      values.forEach((value, c) => ((contents.grid.rows[row + down + r] ??= [])[column + c] = value)),
    );
  };
  const set = (name: string, value: CellValue, option = 0) => {
    const lines = valuesIn(contents, areaOf(contents, "settings")).flat();
    if (!lines.includes(name)) put(settingCell(contents, null), name);
    put(settingCell(contents, name, option), value);
  };
  const put = ({ row, column }: CellPosition, value: CellValue) => ((contents.grid.rows[row] ??= [])[column] = value);
  const read = () => readPlan(sheet.tag!, contents);
  const refusal = () => {
    try {
      return read();
    } catch (error) {
      return [(error as InputError).message, (error as InputError).cell];
    }
  };
  return { tag: sheet.tag!, contents, write, set, read, refusal, names: () => read().players.map(({ name }) => name) };
}

const FOUR = ["North", "East", "South", "West"];

test("a sheet that has grown past the limit is refused", () => {
  const { contents, read } = editable();
  contents.grid.rows = contents.grid.rows.concat(Array(500_000).fill(["Late", 1, 1]));
  expect(read).toThrow(/at most 500,000 rows, and there are 500,004/);
});

test.each(Object.entries({ ...PLANS, BUDGET_PLAN, DOSES_PLAN, CLIMATE_PLAN, GRANTS_PLAN }))(
  "%s is read back as it was",
  (_, plan) => {
    expect(editable(plan).read()).toEqual(plan);
  },
);

test("edited inputs are read, numbers stored as text included", () => {
  const sheet = editable(planWith({ floor: 15 }));
  sheet.write("totals", 0, ["1,000.5"]);
  sheet.write("betaByHand", 0, [0]);
  sheet.write("floor", 0, [null]);
  sheet.write("cap", 0, [900]);
  sheet.write("names", 1, [2024, " 7 ", 8]);
  expect(sheet.read()).toMatchObject({ totals: [1000.5], beta: 0, floor: null, cap: 900 });
  expect(sheet.read().players[0]).toEqual({ name: "2024", contribution: 7, need: 8 });
});

test("a cleared row is no player, and one without a name is called by its row", () => {
  const sheet = editable();
  sheet.write("names", 2, [null, null, null], [null, 1, 2]);
  expect(sheet.names()).toEqual(["North", "Row 20", "West"]);
});

test.each([
  ["in the empty row", 5],
  ["over the last line", 6],
  ["over the Total row", 7],
  ["under the totals", 9],
  ["far below", 400],
])("a player typed %s is read", (_, down) => {
  const sheet = editable();
  sheet.write("names", down, ["Total", 1, 2]);
  expect(sheet.names()).toEqual([...FOUR, "Total"]);
});

test("players pasted over the workings and the rows left out are read, and nothing else is", () => {
  const sheet = editable(planWith({ leftOut: [{ name: "Sum", reason: "A total." }] }));
  const pasted = manyPlayers(90);
  sheet.write("names", 5, ...pasted.map(({ name, contribution, need }) => [name, contribution, need]));
  expect(sheet.read().players.slice(4)).toEqual(pasted);
  expect(sheet.read().leftOut).toEqual([]);
});

test("the used range need not start at A1", () => {
  const { tag, contents } = editable();
  const grid = { ...contents.grid, origin: { row: 1, column: 0 }, rows: contents.grid.rows.slice(1) };
  expect(readPlan(tag, { ...contents, grid })).toEqual(planWith({ title: "Fair division" }));
});

test.each<[Part, number, CellValue, string, number, number]>([
  ["needs", 2, null, 'C9: the need of "Birch" is missing. Type a number of 0 or more.', 8, 2],
  ["needs", 2, -1, 'C9: the need of "Birch" is -1. Type a number of 0 or more.', 8, 2],
  ["contributions", 1, "#N/A", 'B8: the contribution of "Aster" is "#N/A". Type a number.', 7, 1],
  ["contributions", 1, true, 'B8: the contribution of "Aster" is "true". Type a number.', 7, 1],
  ["names", 10, "Late", 'B17: the contribution of "Late" is missing. Type a number.', 16, 1],
  ["betaByHand", 0, "0.o3", 'B4: β by hand is "0.o3". Type a number of 0 or more.', 3, 1],
  [
    "totals",
    0,
    "1,234",
    'A4: the total is "1,234", which could be a decimal or thousands. Type a number above 0.',
    3,
    0,
  ],
])("in format 1, %s + %d as %j is refused with its cell", (part, down, value, message, row, column) => {
  const sheet = editable(planWith(), RELEASED_SHEETS["warnings that name rows"].sheet);
  sheet.write(part, down, [value]);
  expect(sheet.refusal()).toEqual([message, { row, column }]);
});

test("in format 1, an unknown utility, a player who wants no flavour and a stray total are refused with their cells", () => {
  const utility = editable(planWith(), RELEASED_SHEETS["priorities, a utility and a beta by hand"].sheet);
  utility.write("utility", 0, ["gama"]);
  expect(utility.refusal()).toEqual([expect.stringContaining('D5, utility: "gama" is unknown'), { row: 4, column: 3 }]);
  const doses = editable(planWith(), RELEASED_SHEETS["flavours, rounded"].sheet);
  doses.write("totals", -1, ["Total: Chilled"]);
  expect(doses.refusal()).toEqual([expect.stringMatching(/^A4: The totals no longer match/), { row: 3, column: 0 }]);
  doses.write("weights", 1, [null, 0, null]);
  expect(doses.refusal()).toEqual([
    expect.stringContaining('D9: "City centre" wants no flavour'),
    { row: 8, column: 3 },
  ]);
});

describe.each([
  ["down the sheet", planWith()],
  ["across a long one", planWith({ players: manyPlayers(30) })],
])("settings %s", (_, plan) => {
  test("are read from their own cells and from the spare ones", () => {
    const sheet = editable(plan);
    sheet.set("needs-first", true);
    sheet.set("base", null);
    sheet.set("Favour", "Lower");
    sheet.set("exclude", plan.players[1].name.toUpperCase());
    const [kept, left] = [false, true].map((is) =>
      plan.players.filter(({ name }) => (name === plan.players[1].name) === is),
    );
    const leftOut = left.map(({ name }) => ({ name, reason: "left out by choice" }));
    expect(sheet.read()).toEqual({ ...plan, needsFirst: true, favour: "lower", players: kept, leftOut });
  });

  test.each([
    ["base", "nead", /: The setting base is "nead"/],
    ["scael", "log", /"scael".*scale/],
  ])("%s as %s is refused with its cell", (name, value, message) => {
    const sheet = editable(plan);
    sheet.set(name, value);
    expect(sheet.refusal()).toEqual([expect.stringMatching(message), settingCell(sheet.contents, name)]);
  });
});

test("as for ALLOCATE, a column's other texts settle a decimal mark", () => {
  const sheet = editable(
    planWith({
      players: planWith().players.map((player) => ({ ...player, cap: 90 })),
      headings: { ...planWith().headings, cap: "Cap" },
    }),
  );
  sheet.write("names", 1, ["North", 1, 2, "91,250"], ["East", 1, 2, "92,5"]);
  expect(sheet.read().players.map(({ cap }) => cap)).toEqual([91.25, 92.5, 90, 90]);
});

test("a setting can switch a column off or swap two, as it does for ALLOCATE", () => {
  const sheet = editable(BUDGET_PLAN);
  sheet.set("size", "none");
  sheet.set("contribution", "Size");
  expect(sheet.read().players[0]).toEqual({ name: "Capital", contribution: 1_400_000, need: 21_000_000 });
  expect(sheet.read().headings).toEqual({ name: "Region", contribution: "Population", need: "Funding asked for" });
  sheet.set("contribution", "Height");
  expect(sheet.read).toThrow(/contribution is "Height", which heads no column/);
});

test("a paper sheet is read with its β by hand", () => {
  const sheet = editable(planWith(), TEMPLATES[1].describe([]));
  sheet.write("betaByHand", 0, [0]);
  expect(sheet.read()).toEqual({ ...FOUR_FLAVOURS_PLAN, beta: 0 });
});

test("a sheet of options shares and rebuilds with its options as they now stand", () => {
  const options = optionsOf(GRANTS_PLAN);
  const sheet = editable(GRANTS_PLAN, describeOptionsSheet(GRANTS_PLAN, options, []));
  sheet.set("ratio", 3, 3);
  const edited = [...options.slice(0, 3), { ...options[3], settings: { ...options[3].settings, ratio: 3 } }];
  const wanted = { plan: GRANTS_PLAN, extras: { options: edited } };
  expect(runToEnd(readShareable(sheet.tag, sheet.contents))).toEqual(wanted);
  const fresh = runToEnd(rebuildSheet(sheet.tag, sheet.contents, ["Options"]));
  expect([fresh.name, runToEnd(readShareable(fresh.tag!, contentsOf(fresh)))]).toEqual(["Options (2)", wanted]);
  sheet.set("size", "none", 1);
  expect(sheet.read).toThrow(/options differ in the rows or columns/);
});

test("a sheet of sensitivity shares and rebuilds with figures worked out afresh, for the same change", () => {
  const sheet = editable(planWith(), describeSensitivitySheet(planWith(), runToEnd(sensitivity(planWith(), 0.2)), []));
  sheet.write("totals", 0, [70]);
  const plan = planWith({ totals: [70] });
  const result = runToEnd(sensitivity(plan, 0.2));
  expect(runToEnd(readShareable(sheet.tag, sheet.contents))).toEqual({ plan, extras: { sensitivity: result } });
  expect(runToEnd(rebuildSheet(sheet.tag, sheet.contents, []))).toEqual(describeSensitivitySheet(plan, result, []));
});

test("a deleted or shifted column is missed, not taken as an option that the sheet never had", () => {
  const { tag, contents } = editable(BUDGET_PLAN);
  const names = contents.names.filter(({ name }) => name !== NAMES.sizes);
  expect(() => readPlan(tag, { ...contents, names })).toThrow(/Boltz_Sizes, or that name, were deleted/);
  const sizes = areaOf(contents, "sizes");
  names.push({ name: NAMES.sizes, scope: "sheet", area: { ...sizes, rowCount: sizes.rowCount - 1 } });
  expect(() => readPlan(tag, { ...contents, names })).toThrow(/no longer lines up with the names/);
});

test("a table that is still blank has no plan", () => {
  const sheet = describeBlank(3, []);
  expect(() => readPlan(sheet.tag!, contentsOf(sheet))).toThrow("B4: the total is missing. Type a number above 0.");
});

test("rebuild keeps the inputs and takes in appended players, under the sheet's present name", () => {
  const sheet = editable(BUDGET_PLAN);
  sheet.write("names", 11, ["Lakes", 3000, 2_000_000, 150_000]);
  const grid = { ...sheet.contents.grid, sheet: "Renamed (2)" };
  const fresh = rebuild(sheet.tag, { ...sheet.contents, grid }, ["Renamed (2)"]);
  expect(fresh.name).toBe("Renamed (3)");
  expect(readPlan(fresh.tag!, contentsOf(fresh))).toEqual(sheet.read());
  expect(rowAfter(areaOf(fresh, "names"))).toBe(rowAfter(areaOf(sheet.contents, "names")) + 1);
});

test.each([
  ['{"version":3,"layout":"new"}', /made by a newer Boltz \(sheet version 3; this one reads up to 2\)/],
  ['{"version":2,"sheet":"division","columns":["height"],"across":false}', /tag is damaged/],
  ['{"version":1,"kind":"gift","inputs":[]}', /tag is damaged/],
  ['{"version":1,"ki', /tag is damaged/],
  ["null", /tag is damaged/],
])("the tag %s is refused", (tag, message) => {
  expect(() => readPlan(tag, editable().contents)).toThrow(message);
});

describe("saved workbooks", () => {
  test("a sheet stored at version 1 is still read", () => {
    expect(readPlan(stored.tag, stored as Parameters<typeof readPlan>[1])).toEqual({
      ...DEFAULT_OPTIONS,
      title: "Stored",
      note: "A note",
      unit: "doses",
      headings: { name: "Region", contribution: "2019", need: "2020", size: "Heads", priority: "Priority" },
      players: [
        { name: "North", contribution: 5, need: 4, size: 2, priority: 1 },
        { name: "South", contribution: 20, need: 24, size: 3, priority: 2 },
      ],
      totals: [30],
      utility: { name: "gamma", parameters: [3, 0.4] },
      beta: 0.05,
      floor: 2,
      cap: 25,
      round: 0.5,
      leftOut: [{ name: "Sum", reason: "A total." }],
    });
  });

  test("each kind of sheet writes its tag as it was released", () => {
    const plan = planWith();
    const sheets = [
      describePlan(plan, []),
      describeOptionsSheet(plan, optionsOf(plan).slice(0, 1), []),
      describeSensitivitySheet(plan, runToEnd(sensitivity(plan, 0.2)), []),
    ];
    expect(sheets.map(({ tag }) => tag)).toEqual([
      '{"version":2,"sheet":"division","across":false,"columns":["contribution","need"]}',
      '{"version":2,"sheet":"options","across":false,"columns":["contribution","need"]}',
      '{"version":2,"sheet":"sensitivity","across":true,"change":0.2,"columns":["contribution","need"]}',
    ]);
  });

  test("the names never change", () => {
    const parts = `Title Note Total Unit BetaByHand Floor Cap RoundTo Utility Names Contributions Needs Sizes Priorities
      Weights Figures Groups TotalGroups UnderTable LeftOut Status BetaStar Beta Shares Paid Findings
      Table Headings Settings DerivedSettings Summary Options`;
    expect(Object.values(NAMES)).toEqual(parts.split(/\s+/).map((part) => `Boltz_${part}`));
  });
});

test("a flag is written as yes or no from a list, and a sheet that holds TRUE or FALSE is still read", () => {
  const description = describePlan(planWith({ needsFirst: true }), []);
  const { contents, set, read } = editable(undefined, description);
  const { row, column } = settingCell(contents, "needs-first");
  const list = description.choices!.find(({ area }) => area.row === row && area.column === column);
  expect([contents.grid.rows[row][column], list?.options]).toEqual(["yes", ["no", "yes"]]);
  const flags = ["yes", "TRUE", true, "no", "FALSE", false].map((value) => {
    set("needs-first", value);
    return read().needsFirst;
  });
  expect(flags).toEqual([true, true, true, false, false, false]);
});
