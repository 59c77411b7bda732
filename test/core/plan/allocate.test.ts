import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../src/core/inputError";
import { Infeasible } from "../../../src/core/model/infeasible";
import { allocate } from "../../../src/core/plan/allocate";
import { assess } from "../../../src/core/plan/assess";
import { resultColumn } from "../../../src/core/plan/columns";
import { refusalOf } from "../../../src/core/plan/refusal";
import { DEFAULT_SETTINGS, WARNING_CODES } from "../../../src/core/plan/settings";
import { SUMMARY_CODES } from "../../../src/core/plan/summary";
import { runToEnd } from "../../../src/core/work/work";
import { compareOptions } from "../../../src/studies/options";
import paper from "../../fixtures/paper.json";
import { expectWithin } from "../../support/amounts";
import { FLAVOURED, PLAIN, withPlayers } from "./paperPlan";

const assessed = (plan) => runToEnd(assess(runToEnd(allocate(plan))));
const codesOf = (plan) => assessed(plan).warnings.map(({ code }) => code);
const column = (plan, key) => plan.players.map((_, j) => runToEnd(resultColumn(assessed(plan), key))(j));
const withColumns = (columns, plan = PLAIN) =>
  withPlayers(plan, (j) =>
    Object.fromEntries(Object.entries<unknown[]>(columns).map(([field, values]) => [field, values[j]])),
  );
const planOf = (columns, settings = {}) =>
  withColumns(columns, { ...PLAIN, ...settings, players: columns.need.map((_, j) => ({ name: `P${j}` })) });

function refusalFor(plan) {
  try {
    assessed(plan);
  } catch (error) {
    return { ...refusalOf(error), error };
  }
  throw new Error("It was not refused.");
}

test("the paper's plans give the paper's shares", () => {
  expectWithin(assessed(PLAIN).final.shares, paper.computed.homogeneous.shares, 1e-7);
  expectWithin(assessed(FLAVOURED).final.shares, paper.computed.heterogeneous.totals, 5e-5);
});

test.each([
  ["bad-setting", true, { ...PLAIN, floor: -1 }],
  ["totals-count", true, { ...PLAIN, totals: [1, 2] }],
  ["over-whole", true, { ...PLAIN, capShare: 22 }],
  ["over-whole", false, withColumns({ capShare: [22, 1, 1, 1, 1] })],
  ["lows-over-total", false, { ...PLAIN, floor: 99 }],
  ["tilt-overflow", false, planOf({ contribution: [0, 1e-320], need: [1, 1] }, { ratio: 2 })],
])("the refusal %s is bad usage: %s", (code, isUsage, plan) => {
  expect(refusalFor(plan)).toMatchObject({ code, isUsage });
});

test("a β set by hand decides the shares, with no search", () => {
  const { matchesAtBeta, shares } = paper.printedTable2.heterogeneous;
  const search = jest.fn();
  const { final, choice } = runToEnd(allocate({ ...FLAVOURED, beta: matchesAtBeta }, search));
  expectWithin(final.matrix, shares.flat(), 0.005);
  expect(choice).toEqual({ beta: matchesAtBeta, regime: "given" });
  expect(search).not.toHaveBeenCalled();
});

test("limits come first, then rounding, and the shares before them stay", () => {
  const plan = { ...PLAIN, floor: 15, cap: 30, round: 0.5 };
  expect([...assessed(plan).final.shares]).toEqual([15, 15, 18.5, 21.5, 30]);
  expectWithin(assessed(plan).tilted.shares, paper.computed.homogeneous.shares, 1e-7);
  expect(column(plan, "limit")).toEqual(["floor", "floor", "", "", "cap"]);
  expect(codesOf(plan)).not.toContain("total-rounded");
});

test("each flavour keeps its own total, and players' totals are clean decimals", () => {
  const { matrix, shares } = assessed({ ...FLAVOURED, totals: [1, 2, 3, 0], round: 0.1 }).final;
  const tenthsOf = (flavour) =>
    matrix.reduce((sum, value, k) => sum + (k % 4 === flavour ? Math.round(10 * value) : 0), 0);
  expect([0, 1, 2, 3].map(tenthsOf)).toEqual([10, 20, 30, 0]);
  expect([...shares]).toEqual([...shares].map((amount) => Number(amount.toFixed(1))));
});

test("a burden spares a player of no ability", () => {
  expect(
    column(
      withPlayers({ ...PLAIN, kind: "burden" }, (j) => (j === 4 ? { need: 0 } : {})),
      "share",
    )[4],
  ).toBe(0);
});

test("contributions that are equal per head but for the last bit get no tilt", () => {
  const plan = planOf(
    { contribution: [0.1, 0.3], need: [50, 50], size: [1, 3] },
    { contributionIs: "whole", ratio: 2 },
  );
  expect(column(plan, "share")).toEqual([25, 75]);
});

test("where β* is in the limit, what the top cannot take passes down in order", () => {
  const plan = planOf({ contribution: [1, 1.000001, 2, 9], need: [9000, 9000, 900, 100] }, { cap: 40 });
  expect(assessed(plan).choice.regime).toBe("limit");
  expect(column(plan, "share")).toEqual([0, 20, 40, 40]);
});

test("a player with no base reaches its floor in proportion to its weights", () => {
  const weights = [
    [1, 1],
    [3, 1],
  ];
  const plan = planOf(
    { contribution: [1, 2], need: [90, 0], weights },
    { flavours: ["A", "B"], base: "need", floor: 8 },
  );
  expectWithin(assessed(plan).final.matrix, [44, 48, 6, 2], 1e-9);
});

test("a newcomer has no change, and no limit on it", () => {
  const plan = planOf({ contribution: [1, 1, 1], need: [9, 9, 9], previous: [20, 0, undefined] }, { mostChange: 0.1 });
  expectWithin(column(plan, "share"), [22, 39, 39], 1e-9);
  expect(column(plan, "relativeChange")).toEqual([expect.closeTo(0.1, 9), null, null]);
  expect(column(plan, "limit")).toEqual(["most change", "", ""]);
});

describe("limits that cannot be met", () => {
  const previous = withColumns({ previous: [10, 20, 30, 30, 30] });

  test.each([
    [{ ...PLAIN, floor: 25 }, "lows-over-total", 125, "floor", 20],
    [{ ...PLAIN, totals: [103], floor: 20.5, round: 1 }, "lows-over-total", 105, "floor", 20],
    [{ ...PLAIN, totals: [100.01], cap: 19 }, "highs-under-total", 95, "cap", 20.1],
    [{ ...previous, leastChange: -0.05 }, "lows-over-total", 114, "leastChange", -0.167],
    [{ ...previous, totals: [150], mostChange: 0.1 }, "highs-under-total", 132, "mostChange", 0.25],
  ])("are refused with their sum and a value that fits (%#)", (plan, code, limitSum, setting, value) => {
    expect(refusalFor(plan)).toMatchObject({
      code,
      limitSum: expect.closeTo(limitSum, 9),
      fit: { setting, value },
      error: expect.any(Infeasible),
    });
    expect(() => assessed({ ...plan, [setting]: value })).not.toThrow();
  });

  test("name the flavour that cannot be placed", () => {
    const plan = planOf(
      {
        contribution: [1, 2],
        need: [9, 9],
        weights: [
          [1, 1],
          [0, 1],
        ],
        cap: [30, undefined],
      },
      { flavours: ["A", "B"] },
    );
    expect(refusalFor(plan)).toMatchObject({ conflict: { side: "highs", flavours: [0], limitSum: 30, supply: 50 } });
  });

  test("are told apart from a plan that is not valid", () => {
    expect(refusalFor({ ...PLAIN, totals: [-1] })).toMatchObject({ code: "bad-total", error: expect.any(InputError) });
  });
});

describe("warnings", () => {
  const sizes = [1, 2, 4, 8, 16, 32, 64, 128];
  const CASES = {
    "total-row": withColumns({ name: ["A", "B", "World", "D", "E"] }),
    units: { ...PLAIN, totals: [1e6] },
    zeros: withColumns({ priority: [1, 0, 1, 1, 1] }),
    "one-weight": withPlayers({ ...PLAIN, flavours: ["Heads"] }, (j) => ({ weights: [j + 1] })),
    "sizes-missing": withColumns({ need: [3, 10, 24, 34, 53] }),
    "not-per-head": planOf({ contribution: sizes.map((size) => 3 * size + 5), need: sizes, size: sizes }),
    "above-need": planOf({ contribution: [1, 1], need: [10, 140] }),
    "needs-ignored": planOf({ contribution: [1, 1], need: [50, 140] }),
    "uneven-strain": planOf({ contribution: [2, 1], need: [100, 1400] }, { kind: "burden" }),
    "tiny-limit": { ...PLAIN, totals: [1000], covers: 0.8, floor: 0.05 },
    "parts-sum": { ...PLAIN, parts: [{ heading: "each", weight: 0.9 }] },
    "thin-spread": planOf({ contribution: [3, 3.01], need: [50, 50] }, { ratio: 1.1 }),
    "steep-step": { ...PLAIN, step: 10 },
    "fit-poor": withPlayers({ ...PLAIN, factors: ["Paid"], fit: "Paid" }, (j) => ({ factors: [j % 2] })),
    "floor-over-need": { ...PLAIN, floor: 13 },
    "floor-over-cap": { ...withColumns({ cap: [5, 99, 99, 99, 99] }), floor: 10 },
    "total-rounded": { ...PLAIN, round: 3 },
    "rival-peak": planOf(
      { contribution: [1, 2], need: [50, 90] },
      { utility: { name: "logistic", parameters: [0.9, 0.02] } },
    ),
    "better-rule": planOf({ contribution: [1, 2, 3], need: [45, 10, 45] }),
  };

  test.each(WARNING_CODES)("%s is given and can be accepted", (code) => {
    const plan = CASES[code];
    const warning = assessed(plan).warnings.find((found) => found.code === code)!;
    expect(assessed({ ...plan, accept: [code] }).accepted).toEqual([warning]);
    expect(codesOf({ ...plan, accept: [code] })).toEqual(codesOf(plan).filter((other) => other !== code));
  });

  test("a floor above a cap wins", () => {
    expect(column(CASES["floor-over-cap"], "share")[0]).toBe(10);
    expect(column(CASES["floor-over-cap"], "limit")[0]).toBe("floor");
  });

  test("a flavour's own total that is no multiple of the unit is warned of, and an equal part of one total is not", () => {
    const { warnings } = assessed({ ...FLAVOURED, totals: [25, 35, 20, 20], round: 10 });
    expect(warnings).toContainEqual({ code: "total-rounded", players: [], name: "Vanilla", total: 25, paid: 30 });
    expect(codesOf({ ...FLAVOURED, totals: [90], round: 1 })).not.toContain("total-rounded");
  });

  test("no rule is recommended that only wins by breaking the limits, nor a rival that the limits undo", () => {
    expect(codesOf({ ...CASES["better-rule"], floor: 33.3333333 })).not.toContain("better-rule");
    expect(codesOf({ ...CASES["rival-peak"], floor: 50 })).not.toContain("rival-peak");
  });

  test("a row that is included by name is not warned of", () => {
    expect(codesOf({ ...CASES["total-row"], include: ["world"] })).toEqual([]);
  });
});

test("options are compared with last time, or else with the first", () => {
  const options = [{ ratio: 1 }, { base: "need", ratio: 1 }].map((settings, k) => ({
    name: `${k}`,
    settings: { ...DEFAULT_SETTINGS, ...settings },
  }));
  const compared = (plan) => runToEnd(compareOptions(plan, options as never));
  const {
    baseline,
    options: [equal, byNeed],
  } = compared(PLAIN);
  expect([baseline, equal.more, equal.less, byNeed.more, byNeed.less]).toEqual(["first option", 0, 0, 2, 3]);
  expectWithin(
    byNeed.lorenz.filter((_, k) => k % 4 === 0),
    [0, 4, 14, 38, 72, 125].map((need) => need / 125),
    1e-12,
  );
  expect(compared(withColumns({ previous: [30, 20, 10, 10, 10] }))).toMatchObject({
    baseline: "previous",
    options: [{ more: 3, less: 1 }, {}],
  });
});

test("the manual has a row for every warning and every key figure", () => {
  const manual = readFileSync(path.join(__dirname, "../../../docs/using/allocation.md"), "utf8");
  const firstCells = manual.match(/^\|[^|]*/gm)!.join();
  expect([...WARNING_CODES, ...SUMMARY_CODES].filter((code) => !firstCells.includes(`\`${code}\``))).toEqual([]);
});
