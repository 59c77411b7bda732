import { cellsOf, near, refusal } from "../support/addIn";

const HEADER = ["Region", "Contribution", "Need"];
const TABLE = [HEADER, ["North", 1, 30], ["South", 2, 50], ["East", 5, 45]];
const EQUAL = [["beta", 0]];
const withColumn = (...cells) => TABLE.map((row, at) => [...row, cells[at]]);
const allocated = (table, settings: unknown[][] | null = EQUAL, columns = ["Name", "Share"]) =>
  cellsOf("ALLOCATE", { table, total: 90, settings, columns: [columns] });
const shares = async (table, settings) => (await allocated(table, settings, ["Share"])).slice(1).flat();

test("by default the columns are Name, Share, Per head and Part of need", async () => {
  const table = [
    [...HEADER, "SIZE", "Remark"],
    ["North", 1, 40, 2, { code: "#N/A" }],
    [7, 0, 0, 1, "none"],
  ];
  expect(await cellsOf("ALLOCATE", { table, total: 90, settings: EQUAL })).toEqual([
    ["Name", "Share", "Per head", "Part of need"],
    ["North", 60, 30, 1.5],
    [7, 30, 30, "n/a"],
  ]);
});

test.each([null, "", 0])("rows of %j are empty, and those at the end give no row", async (blank) => {
  const empty = [blank, blank, blank];
  const table = [HEADER, empty, TABLE[1], TABLE[2], empty, TABLE[3], empty];
  const settings = [
    [blank, blank],
    ["ratio", 1],
    ["floor", blank],
    ["cap", blank],
    ["kind", blank],
    ["size", blank],
    ["exclude", "south"],
  ];
  expect(await allocated(table, settings)).toEqual([
    ["Name", "Share"],
    ["", ""],
    ["North", 45],
    ["", ""],
    ["", ""],
    ["East", 45],
  ]);
});

test("a 0 for beta, least-change or most-change is taken as typed", async () => {
  expect(
    await shares(withColumn("Previous", 40, 10, 10), [
      ["beta", 0],
      ["least-change", 0],
    ]),
  ).toEqual([40, 25, 25]);
  expect(
    await shares(withColumn("Previous", 10, 50, 50), [
      ["beta", 0],
      ["most-change", 0],
    ]),
  ).toEqual([10, 40, 40]);
});

test("names, words and headings ignore case, spaces and dashes, and values may be text", async () => {
  const table = withColumn(2024, "40", 10, null);
  const settings = [
    ["Setting", "Value"],
    ["BETA", "0"],
    ["Least Change", "-5%"],
    ["previous", 2024],
    ["needsfirst", "false"],
    ["Contribution_is", "Per Head"],
    ["accept", "units, Zeros"],
  ];
  expect(await allocated(table, settings, ["share", "RELATIVE-CHANGE"])).toEqual(
    near([
      ["Share", "Relative change"],
      [38, -0.05],
      [26, 1.6],
      [26, "n/a"],
    ]),
  );
});

test("a column headed as a role takes it, unless a setting says otherwise", async () => {
  const table = withColumn("Cap", 10, null, "");
  expect(await shares(table, EQUAL)).toEqual([10, 40, 40]);
  expect(await shares(table, [...EQUAL, ["cap", "none"]])).toEqual([30, 30, 30]);
  expect(await shares(table, [...EQUAL, ["cap", 35]])).toEqual([30, 30, 30]);
});

test("a table of figures alone names its players by their rows", async () => {
  expect((await allocated(TABLE.map((row) => row.slice(1)))).map(([name]) => name)).toEqual([
    "Name",
    "Row 2",
    "Row 3",
    "Row 4",
  ]);
});

test("each flavour may have its own total, and its own column", async () => {
  const table = [
    [...HEADER, "Tea", "Rice"],
    ["North", 1, 30, 1, null],
    ["South", 1, 50, 1, 1],
  ];
  const settings = [
    ["weight", "tea"],
    ["weight", "rice"],
  ];
  expect(await cellsOf("ALLOCATE", { table, total: [[30, 8]], settings, columns: [["Rice"], ["Tea"]] })).toEqual(
    near([
      ["Rice", "Tea"],
      [0, 20],
      [8, 10],
    ]),
  );
});

describe("a row named as a total", () => {
  const table = [...TABLE, ["Total", 8, 125]];

  test.each([
    ["of all", table],
    ["with a mean for its contribution", [...TABLE, ["Total", 2.7, 125]]],
    ["on top", [HEADER, ["Grand total", 8, 125], ...TABLE.slice(1)]],
    ["of some", [...TABLE.slice(0, 3), ["Subtotal", 3, 80], TABLE[3]]],
  ])("%s is refused by name", async (_, rows) => {
    expect(await refusal("ALLOCATE", { table: rows, total: 90 })).toMatch(
      /row \d: "[a-z ]*total" is named as a total.*exclude.*include/i,
    );
  });

  test("is settled by exclude or include", async () => {
    expect(await shares(table, [...EQUAL, ["exclude", "total"]])).toEqual([30, 30, 30, ""]);
    expect(await shares(table, [...EQUAL, ["include", "total"]])).toEqual([22.5, 22.5, 22.5, 22.5]);
  });
});

test.each([
  [/setting "neds-first" is unknown. Did you mean "needs-first"/, TABLE, [["neds-first", true]]],
  [/setting base is "equl". Use equal, need, cea/, TABLE, [["base", "equl"]]],
  [
    /setting round is given twice/,
    TABLE,
    [
      ["round", 1],
      ["Round", 5],
    ],
  ],
  [/^ratio: "lots" is not a number/, TABLE, [["ratio", "lots"]]],
  [/^round: "1.000" is ambiguous/, TABLE, [["round", "1.000"]]],
  [/setting floor is #REF!/, TABLE, [["floor", { code: "#REF!" }]]],
  [/setting needs-first is 7. Use yes or no/, TABLE, [["needs-first", 7]]],
  [/warning "above" is unknown. Did you mean "above-need"/, TABLE, [["accept", "above"]]],
  [/settings, row 1: has more than two cells/, TABLE, [["round", 1, "floor", 5]]],
  [/settings, row 1: has one cell/, TABLE, [["needs-first"]]],
  [/settings, row 1: a blank is not a name/, TABLE, [[null, 5]]],
  [
    /setting size is "Pop", which heads no column .* "Population"/,
    withColumn("Population", 1, 2, 3),
    [["size", "Pop"]],
  ],
  [/setting exclude is "Nort", which names no row. Did you mean "North"/, TABLE, [["exclude", "Nort"]]],
  [
    /weight names "Need" twice/,
    TABLE,
    [
      ["weight", "need"],
      ["weight", "Need"],
    ],
  ],
  [/no column is headed Contribution/, TABLE.slice(1), null],
  [/columns 3 and 4 are both headed "need"/, withColumn("Need", 1, 2, 3), null],
  [/"Size" of "South" \(row 3\): the cell is blank/, withColumn("Size", 1, null, 3), null],
  [/"Size" of "East" \(row 4\): "n\/a" is not a number/, withColumn("Size", 1, 2, "n/a"), null],
  [/size of "South", under "People", is -2/, withColumn("People", 1, -2, 3), [["size", "people"]]],
  [/cap of "North" is 0/, withColumn("Cap", 0, 50, 50), null],
  [/"Region" in row 5: #N\/A is not a name/, [...TABLE, [{ code: "#N/A" }, 1, 1]], null],
  [/no players/, [HEADER], null],
  [
    /lower limits add up to 120, but the total is only 90. Set floor to 30 or less, or make the total 120/,
    TABLE,
    [["floor", 40]],
  ],
])("refuses with %s", async (message, table, settings) => {
  expect(await refusal("ALLOCATE", { table, total: 90, settings })).toMatch(message);
  expect(await refusal("SUMMARY", { table, total: 90, settings })).toMatch(message);
});

test("an unknown column is refused with the nearest", async () => {
  expect(await refusal("ALLOCATE", { table: TABLE, total: 90, columns: "Shares" })).toMatch(
    /"Shares" is unknown. Did you mean "Share"/,
  );
});
