import fc from "fast-check";
import { allocate } from "../../../src";
import { needsFirstCure } from "../../../src/core/plan/cures";
import { runToEnd } from "../../../src/core/work/work";
import { columnRows, settingRows } from "../../../src/input/allocation/stateSettings";
import { cellsOf } from "../../support/addIn";
import { PLAIN, withPlayers } from "./paperPlan";
import { assessedOrSkipped, randomPlans, tableOf } from "./randomPlans";

const tableWith = (columns: Record<string, readonly (string | number | null)[]>) => [
  ["Name", ...Object.keys(columns)],
  ...Object.values(columns)[0].map((_, j) => ["ABCDEFGH"[j], ...Object.values(columns).map((column) => column[j])]),
];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const warningOf = (result: ReturnType<typeof allocate>, wanted: string) =>
  result.warnings.find(({ code }) => code === wanted)!;
const settingsOf = ({ cures }) => cures.map(({ settings }) => settings);
const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** The arguments of ALLOCATE that state a plan. */
function argumentsOf(plan) {
  const table = tableOf(plan);
  return { table, total: plan.totals[0], rows: [...columnRows(plan, table[0]), ...settingRows(plan)] };
}

test("every cure, merged into the settings, is accepted, clears its warning, raises none and does what it says", () => {
  const cured = new Set();
  const property = fc.property(randomPlans, (plan) => {
    assessedOrSkipped(plan);
    const { table, total, rows } = argumentsOf(plan);
    const settings = {
      ...Object.fromEntries(rows.map(([name, value]) => [camelCase(name), value])),
      weight: plan.flavours,
    };
    const before = allocate(table, total, settings);
    for (const { code, cures } of before.warnings) {
      for (const cure of cures) {
        const after = allocate(table, total, { ...settings, ...cure.settings });
        expect(codesOf(after).filter((other) => other === code || !codesOf(before).includes(other))).toEqual([]);
        expect([cure.leastPart, cure.greatestPart]).toEqual([
          after.summary["least-part"],
          after.summary["greatest-part"],
        ]);
        expect(cure.label).toMatch(/^[A-Z]\w+ /);
        if (code !== "rival-peak") expect([undefined, 1]).toContain(cure.settings.ratio);
        cured.add(code);
      }
    }
  });
  fc.assert(property, { numRuns: 800 });
  expect([...cured]).toEqual(
    expect.arrayContaining(["above-need", "needs-ignored", "uneven-strain", "floor-over-need", "better-rule"]),
  );
});

test("every cure in SUMMARY's words works when it is typed into the settings", async () => {
  let followed = 0;
  const property = fc.asyncProperty(randomPlans, async (plan) => {
    assessedOrSkipped(plan);
    const { table, total, rows } = argumentsOf(plan);
    const warningsWith = async (settings) =>
      (await cellsOf("SUMMARY", { table, total, settings })).filter(([kind]) => kind === "warning");
    const before = await warningsWith(rows);
    for (const [, code, sentence] of before) {
      for (const [, advice] of String(sentence).matchAll(/, (?:or )?((?:set|remove) [^(]*) \((?:the|each) /g)) {
        const set = Array.from(advice.matchAll(/([a-z-]+) to ([^ ,]+)/g), ([, name, value]) => [name, value]);
        const gone = [
          ...Array.from(advice.matchAll(/remove ([a-z-]+)/g), ([, name]) => name),
          ...set.map(([name]) => name),
        ];
        const after = await warningsWith([...rows.filter(([name]) => !gone.includes(name)), ...set]);
        expect(after.filter(([, one]) => one === code || !before.some(([, other]) => other === one))).toEqual([]);
        followed++;
      }
    }
  });
  await fc.assert(property, { numRuns: 150 });
  expect(followed).toBeGreaterThan(50);
});

describe("the cure that assumes least", () => {
  const EMITTERS = tableWith({ Contribution: [1, 2, 9], Need: [10, 30, 960] });

  test("comes first, and invents no tilt", () => {
    const warning = warningOf(allocate(EMITTERS, 80, { kind: "burden", ratio: 2 }), "uneven-strain");
    expect(settingsOf(warning)).toEqual([{ base: "need", ratio: 1 }, { base: "need" }]);
    expect(warning.message).toContain("set base to need and ratio to 1 (each then bears 8% of its ability)");
  });

  test("sets a β by hand to 0, and puts no ratio beside it", () => {
    const warning = warningOf(allocate(EMITTERS, 800, { beta: 0.01 }), "above-need");
    expect(settingsOf(warning)).toEqual([{ needsFirst: true }, { base: "need", beta: 0 }]);
    expect(warning.cures[0]).toMatchObject({ label: "Meet needs first", leastPart: 760 / 960, greatestPart: 1 });
  });

  test("keeps the method of rounding", () => {
    const warning = warningOf(allocate(EMITTERS, 800, { ratio: 1, round: 1, rounding: "dhondt" }), "above-need");
    expect(settingsOf(warning)[0]).toEqual({ needsFirst: true });
  });
});

describe("a limit that is the cause", () => {
  const HELD = tableWith({ Contribution: [1, 2, 4], Need: [200, 300, 500], Previous: [500, 250, 250] });

  test("is named with its player, and needs first is not offered against it", () => {
    const warning = warningOf(allocate(HELD, 1000, { leastChange: -0.1 }), "above-need");
    expect(warning.message).toContain("the least change keeps A at 450 or more, which is 225% of its need");
    expect(settingsOf(warning)).toEqual([{ leastChange: null }]);
  });

  test("is not called the cause where its player is well clear of it", () => {
    const table = tableWith({ Contribution: [1, 1, 1], Need: [10, 4000, 6000] });
    const { message } = warningOf(allocate(table, 300, { kind: "burden", ratio: 1, floor: 5 }), "uneven-strain");
    expect(message).toContain("A bears 1,000% of its ability");
    expect(message).toContain("A limit is also in the way: the floor keeps A at 5 or more");
  });

  test("may be a cap, where there is plenty", () => {
    const { message } = warningOf(allocate(HELD, 1200, { needsFirst: true, mostChange: 0.2 }), "above-need");
    expect(message).toContain("the most change keeps C at 300 or less, which is 60% of its need");
  });

  test("is told of where it holds needs first back by too little for a warning", async () => {
    const settings = [
      ["least-change", -0.5],
      ["needs-first", "yes"],
    ];
    const summary = await cellsOf("SUMMARY", { table: HELD, total: 1000, settings });
    expect(summary.filter(([code]) => code === "warning")).toEqual([]);
    expect(summary.find(([code]) => code === "above-need")![2]).toBe(
      "Needs come first only as far as the limits allow: the least change keeps A at 250 or more, which is 125% of its need.",
    );
    const [cure] = warningOf(
      allocate(HELD, 1000, { leastChange: -0.5, favour: "lower", ratio: 3 }),
      "above-need",
    ).cures;
    expect(cure).toMatchObject({ label: "Meet needs first, as far as the limits allow", greatestPart: 1.25 });
  });

  test("leaves no offer of needs first where that would move nothing", () => {
    const offer = (plan) => runToEnd(needsFirstCure(assessedOrSkipped(plan)));
    expect(offer(PLAIN)?.settings).toEqual({ needsFirst: true });
    const { shares } = assessedOrSkipped(PLAIN).final;
    expect(offer({ ...withPlayers(PLAIN, (j) => ({ previous: shares[j] })), leastChange: 0 })).toBeNull();
  });

  test("is a floor that gives a small player over three times its need", () => {
    const table = tableWith({ Contribution: [1, 1, 1], Need: [10, 4000, 6000] });
    const withFloor = (floor: number, total = 10_000) => allocate(table, total, { base: "need", floor });
    expect(codesOf(withFloor(30))).toEqual([]);
    expect(codesOf(withFloor(31))).toEqual(["floor-over-need"]);
    expect(codesOf(withFloor(59, 20_000))).toEqual([]);
    expect(withFloor(500).warnings[0]).toMatchObject({
      players: [0],
      message: expect.stringContaining("the floor keeps A at 500 or more, which is 5,000% of its need"),
      cures: [{ settings: { floor: null }, label: "Remove the floor" }],
    });
  });

  test("is not hidden by a cure that ends the warning and moves nothing", () => {
    const table = tableWith({ Contribution: [1, 1, 1], Need: [10, 4000, 6000], Size: [10, 4000, 6000] });
    const warning = warningOf(allocate(table, 10_000, { floor: 500 }), "needs-ignored");
    expect(warning.message).toContain("A limit is the cause: the floor keeps A at 500 or more");
    expect(settingsOf(warning)).toEqual([{ floor: null }]);
  });

  test("is not lifted alone where the player would keep many times its need", () => {
    const table = tableWith({ Contribution: [1, 1, 1], Need: [10, 500, 600] });
    const { cures } = warningOf(allocate(table, 1000, { ratio: 1, floor: 333.3, needsFirst: true }), "floor-over-need");
    expect(cures.map(({ greatestPart }) => greatestPart! <= 1)).toEqual([true]);
    const own = tableWith({ Contribution: [1, 2, 3], Need: [10, 1000, 9000], Previous: [4000, 2000, 4000] });
    expect(settingsOf(warningOf(allocate(own, 10_000, { leastChange: -0.05 }), "floor-over-need"))).toEqual([
      { leastChange: null, needsFirst: true },
      { leastChange: null, base: "need", ratio: 1 },
    ]);
  });
});

test("leaving a total row out keeps the rows that were left out before", () => {
  const table = tableWith({ Contribution: [1, 2, 3, 6, 5], Need: [20, 30, 40, 90, 7] });
  const { cures } = warningOf(allocate(table, 90, { exclude: "E", base: "need" }), "total-row");
  expect(cures).toMatchObject([{ settings: { exclude: ["E", "D"] }, label: "Leave out D" }]);
});

describe("better-rule", () => {
  const resultFor = (need: number[]) => allocate(tableWith({ Contribution: [1, 2, 3], Need: need }), 100);

  test("takes a lead of 1%", () => {
    // A split by need scores 3 tanh(1), which leads the equal split by 1.2% and by 0.6%.
    expect(codesOf(resultFor([45, 10, 45]))).toContain("better-rule");
    expect(codesOf(resultFor([44, 12, 44]))).not.toContain("better-rule");
  });

  test("never leaves the worst served worse off", () => {
    let given = 0;
    const property = fc.property(randomPlans, (random) => {
      const plan = { ...random, beta: null, ratio: null, base: "equal", round: null } as const;
      const { warnings, coverage } = assessedOrSkipped(plan);
      const warning = warnings.find((one) => one.code === "better-rule");
      for (const { coverage: after } of warning?.cures ?? []) {
        given++;
        if (plan.kind === "benefit")
          expect(after.least!.part).toBeGreaterThanOrEqual(coverage.least!.part * (1 - 1e-9));
        else expect(after.greatest!.part).toBeLessThanOrEqual(coverage.greatest!.part * (1 + 1e-9));
      }
    });
    fc.assert(property, { numRuns: 600 });
    expect(given).toBeGreaterThan(10);
  });
});
