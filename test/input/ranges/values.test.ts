import { E, PAPER, W } from "../../apps/functions/paper";
import { blanks, CellError, cellsOf, column, refusal, row } from "../../support/addIn";

const read = async (...cells: unknown[]) => (await cellsOf("ROUND", { shares: column(...cells), unit: 0.001 })).flat();
const withNeed = (cell: unknown) => ({ ...PAPER, needs: column(4, 10, cell, 34, 53) });

test("text that can only be one number is that number", async () => {
  expect(await read(" 12.5 ", "40%", "$1,234.50", "1 234,5", "1.234,5")).toEqual([12.5, 0.4, 1234.5, 1234.5, 1234.5]);
  expect(await cellsOf("DIVIDE", { ...PAPER, total: "$100", beta: "3%" })).toEqual(
    await cellsOf("DIVIDE", { ...PAPER, beta: 0.03 }),
  );
});

test("ambiguous text is settled by other text in its range, before or after it", async () => {
  expect(await read("1,234", "2.5", "1.234")).toEqual([1234, 2.5, 1.234]);
  expect(await read("1,234", "1.234", "2,5")).toEqual([1.234, 1234, 2.5]);
});

test("ambiguous text is not settled by numbers, by another range or by texts that disagree", async () => {
  expect(await refusal("ROUND", { shares: column(2.5, "1,234") })).toMatch(/^shares, row 2: "1,234" is ambiguous/);
  expect(await refusal("ROUND", { shares: column("2.5", "2,5", "1.234") })).toMatch(/row 3: "1.234" is ambiguous/);
  expect(await refusal("DIVIDE", { ...withNeed("2.5"), total: "1,000" })).toMatch(/^total: "1,000" is ambiguous/);
});

test("a data type stands for its basic value", async () => {
  const formatted = { type: "FormattedNumber", basicValue: 0.4, numberFormat: "0%" };
  const cells = [{ type: "String", basicValue: "Share" }, formatted, { type: "Double", basicValue: 2 }];
  expect(await read(...cells, { type: "String", basicValue: "3" })).toEqual(["Rounded", 0.4, 2, 3]);
});

test.each([
  [-5, "-5 is negative. Use 0 for a player who needs nothing."],
  ["(5)", "-5 is negative. Use 0 for a player who needs nothing."],
  ["many", '"many" is not a number. Enter a number.'],
  ["long\n".repeat(99), '"long long long long lon…" is not a number. Enter a number.'],
  [true, "TRUE is not a number. Enter a number."],
  [{ type: "Boolean", basicValue: false }, "FALSE is not a number. Enter a number."],
  [new CellError("#DIV/0!"), "#DIV/0! is an error. Correct that cell first."],
  [{ type: "Error", basicValue: "#N/A" }, "#N/A is an error. Correct that cell first."],
  [NaN, "#NUM! is an error. Correct that cell first."],
  [{ type: "Entity", basicValue: "#VALUE!", text: "Ohio" }, "a data type is not a number. Refer to one of its fields."],
])("a bad need is refused with its row, value and cure: %#", async (cell, message) => {
  expect(await refusal("DIVIDE", withNeed(cell))).toBe(`needs, row 3: ${message}`);
});

test("an error, a truth value or a data type in the first row is no header", async () => {
  for (const cell of [new CellError("#N/A"), true, { type: "Entity", basicValue: "#VALUE!" }]) {
    expect(await refusal("GINI", { shares: column(cell, 1, 2) })).toMatch(/^shares, row 1: /);
  }
});

const weightsWith = (change: (weight: number, j: number, i: number) => unknown) =>
  W.map((cells, j) => cells.map((weight, i) => change(weight, j, i)));

test.each([
  [{ needs: row(4, 10, -1, 34, 53) }, "needs, column 3: -1 is negative."],
  [{ beta: -0.1 }, "beta: -0.1 is negative."],
  [{ beta: row(0.1, 0.2) }, "beta: has 2 cells. Give one value."],
  [{ total: 0 }, "total: 0 is not above 0."],
  [{ total: -1 }, "total: -1 is negative."],
  [{ total: row(50, 50) }, "total: has 2 cells for 1 flavour."],
  [{ weights: W, total: row(50, 50) }, "total: has 2 cells for 4 flavours. Give one total, or one for each."],
  [{ weights: W, total: row(0, 0, 0, 0) }, "total: the flavours' totals are all 0."],
  [{ weights: W, total: row(5, -1, 0, 0) }, "total, column 2: -1 is negative."],
  [{ weights: W, total: row(1e308, 1e308, 0, 0) }, "total: the totals are too large to add up."],
  [{ weights: weightsWith((w, j, i) => (j === 1 && i === 2 ? -1 : w)) }, "weights, row 2, column 3: -1 is negative."],
  [{ weights: weightsWith((w, j) => (j === 2 ? null : w)) }, "weights, row 3: all are 0 or blank, so this player"],
  [{ weights: weightsWith((w, _, i) => (i === 3 ? 0 : w)) }, "weights, column 4: all are 0 or blank, so nobody wants"],
  [{ sizes: column(1, 0, 1, 1, 1) }, "sizes, row 2: 0 is not above 0."],
  [{ priorities: column(1, -1, 1, 1, 1) }, "priorities, row 2: -1 is negative."],
  [{ priorities: column(0, 0, 0, 0, 0) }, "priorities: all are 0."],
  [{ utility: "cubic" }, 'utility: "cubic" is unknown. Use tanh, logistic, normal or gamma.'],
  [{ utility: 2 }, "utility: 2 is not a name. Use tanh, logistic, normal or gamma."],
  [{ utility: row("logistic", null, 0.1) }, "utility, column 2: the cell is blank"],
  [{ utility: row("logistic", 0.5, 0) }, "utility: the scale of logistic is 0."],
  [{ contributions: column(1e-320, 2e-320, 3e-320, 4e-320, 5e-320) }, "The contributions differ too little"],
])("bad input names its cause: %#", async (change, message) => {
  expect(await refusal("DIVIDE", { ...PAPER, ...change })).toContain(message);
});

test("a utility is a name, or a name with its parameters in a row or a column", async () => {
  const withUtility = (utility: unknown) => cellsOf("BETASTAR", { ...PAPER, utility });
  const steep = await withUtility(row("logistic", 0.5, 0.15));
  expect(await withUtility(column(" LOGISTIC ", "0.5", "15%", null))).toEqual(steep);
  expect(await withUtility(row("logistic", null, null))).toEqual(await withUtility(row("logistic", 0.5, 0.25)));
  expect(await withUtility("logistic")).not.toEqual(steep);
  expect(await withUtility(row("tanh", 0, 0))).toEqual(await withUtility(null));
});

test("names ignore letter case, accents and spaces, and an unknown one gets the list", async () => {
  const shares = column(6.51, 3.49, 0.5);
  const rounded = (method: string) => cellsOf("ROUND", { shares, method });
  expect(await rounded(" Sainte-Laguë ")).toEqual(await rounded("sainte-lague"));
  expect(await rounded("D’Hondt")).toEqual(await rounded("dhondt"));
  expect(await refusal("ROUND", { shares, method: "up" })).toMatch(
    "Use largest-remainder, sainte-lague, dhondt, huntington-hill or adams.",
  );
  expect(await refusal("BLEND", { factors: shares, method: "sum" })).toMatch("Use share, minmax or zscore.");
  expect(await refusal("RULE", { rule: "lots", claims: shares, total: 1 })).toMatch(
    "Use equal, proportional, cea, cel, talmud, adjusted-proportional, piniles or another that the help lists.",
  );
});

describe("limits", () => {
  // Each input ends in a bad cell, which would be reported instead if the numbers were read first.
  const lines = (count: number, width: number) => [...blanks(count - 1, blanks(width, 1)), blanks(width, true)];

  test("1,048,576 players pass, and one more is refused", async () => {
    expect(await refusal("PROB", { contributions: lines(1_048_576, 1), beta: 0 })).toMatch("row 1048576: TRUE");
    expect(await refusal("PROB", { contributions: lines(1_048_577, 1), beta: 0 })).toMatch("limit of 1,048,576");
  });

  test("256 flavours pass, and one more is refused", async () => {
    const given = { contributions: column(...E), beta: 0 };
    expect(await refusal("PROB", { ...given, weights: lines(5, 256) })).toMatch("TRUE");
    expect(await refusal("PROB", { ...given, weights: lines(5, 257) })).toMatch(
      "257 flavours are past the limit of 256",
    );
  });

  test("5,000,000 weights pass, and more are refused", async () => {
    const given = (count: number) => ({ contributions: blanks(count, [1]), beta: 0, weights: lines(count, 200) });
    expect(await refusal("PROB", given(25_000))).toMatch("TRUE");
    expect(await refusal("PROB", given(25_001))).toMatch("limit of 5,000,000");
  });
});
