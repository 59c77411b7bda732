import fc from "fast-check";
import { formOf, withEntry, formWith } from "../../../src/apps/pane/options/fillForm";
import { EMPTY_FORM, type Entered, type OptionsForm } from "../../../src/apps/pane/options/form";
import { readForm, typedTotals } from "../../../src/apps/pane/options/readForm";
import { ROUNDING_METHODS } from "../../../src/core/model/round";
import { UTILITY_NAMES } from "../../../src/core/model/utility";
import { DEFAULT_OPTIONS, type Plan } from "../../../src/core/plan/plan";
import type { Player } from "../../../src/core/plan/playerFields";
import { DEFAULT_SETTINGS, SETTING_KEYS, type Settings, settingsOf, specOf } from "../../../src/core/plan/settings";
import { makeUtility } from "../../../src/core/plan/utilityChoice";
import { validatePlan } from "../../../src/core/plan/validate";

function planWith(fields: Partial<Player> = {}, flavours: string[] = []): Plan {
  return {
    ...DEFAULT_OPTIONS,
    title: "Test",
    headings: { name: "Name", contribution: "Contribution", need: "Need" },
    players: [{ name: "North", contribution: 1, need: 2, weights: flavours.map(() => 1), ...fields }],
    flavours,
    totals: [100],
  };
}

const read = (entered: Entered, form: Partial<OptionsForm> = {}, plan = planWith()) =>
  readForm({ ...EMPTY_FORM, total: "100", entered, ...form }, plan);

describe("the options form", () => {
  it("gives no options without a total, and the paper's with one", () => {
    expect(typedTotals(read({}, { total: "" }))).toBeNull();
    expect(typedTotals(read({}))).toEqual([100]);
    expect(read({}).settings).toEqual(DEFAULT_SETTINGS);
  });

  it("never takes a floor of 5% for 0.05, unless the total is 100%", () => {
    expect(read({ floor: "5%" }, { total: "1000" }).faults).toEqual(["floor"]);
    expect(read({ floor: "5%" }, { total: "100%" })).toMatchObject({ faults: [], settings: { floor: 0.05 } });
  });

  it("reads a change in per cent, with or without the sign, and never 5 as five times", () => {
    const plan = planWith({ previous: 90 });
    expect(read({ leastChange: "-5", mostChange: "10 %" }, {}, plan).settings).toMatchObject({
      leastChange: -0.05,
      mostChange: 0.1,
    });
    expect(read({ leastChange: "-101" }, {}, plan).faults).toEqual(["leastChange"]);
  });

  it("keeps each total with its own flavour, and asks for that of a new one", () => {
    const form = { totalPerFlavour: true, flavourTotals: new Map(Object.entries({ A: "1", B: "2", C: "3" })) };
    expect(typedTotals(read({}, form, planWith({}, ["B", "C"])))).toEqual([2, 3]);
    expect(typedTotals(read({}, form, planWith({}, ["B", "D"])))).toBeNull();
  });

  it("uses a cost only while that is the answer, and then insists on one", () => {
    expect(read({ cost: "20" }, { needUnit: "cost" }).settings.cost).toBe(20);
    expect(read({ cost: "20" }, { needUnit: "same" }).settings.cost).toBeNull();
    expect(read({ cost: "20" }, { needUnit: "covers" }).faults).toEqual(["covers"]);
  });

  it("drops β when a ratio is entered, but not when the ratio is emptied", () => {
    const form = withEntry({ ...EMPTY_FORM, total: "100" }, "beta", "0.5");
    expect(readForm(withEntry(form, "ratio", "2"), planWith()).settings).toMatchObject({ beta: null, ratio: 2 });
    expect(readForm(withEntry(form, "ratio", ""), planWith()).settings).toMatchObject({ beta: 0.5, ratio: null });
  });

  it("sets aside what does not go with the table, however it is typed, and keeps it for later", () => {
    const entered = { floor: "lots", leastChange: "-5", needIs: "per-head" } as const;
    expect(read(entered, {}, planWith({ floor: 3 }))).toMatchObject({ faults: [], settings: DEFAULT_SETTINGS });
    expect(read(entered, {}, planWith({ size: 2, previous: 9 })).settings).toMatchObject({
      leastChange: -0.05,
      needIs: "per-head",
    });
  });

  it.each(SETTING_KEYS.filter((key) => key !== "include"))("gives back a plan's own %s", (key) => {
    const spec = specOf(key);
    const others = {
      number: 1.234,
      flag: true,
      utility: makeUtility("logistic", [0.4, 0.125]),
      codes: ["zeros"],
      names: [],
      factors: [{ heading: "each", weight: 2 }],
      heading: "Paid",
    };
    const value = spec.type === "choice" ? spec.choices.at(-1) : others[spec.type];
    const plan = { ...planWith({ size: 2, previous: 90 }), totals: [1234.567], [key]: value };
    const typed = readForm(formOf(plan), plan);
    expect(typed.settings).toEqual({
      ...settingsOf(plan),
      [key]: typeof value === "number" ? expect.closeTo(value, 14) : value,
    });
    expect(typedTotals(typed)).toEqual(plan.totals);
  });

  it("lets no mix of choices make a plan that is refused", () => {
    const orNone = (value: number) => fc.constantFrom(null, value);
    const choices: fc.Arbitrary<Partial<Settings>> = fc.record({
      kind: fc.constantFrom("benefit", "burden"),
      floor: orNone(10),
      cap: orNone(80),
      cost: orNone(2),
      covers: orNone(0.5),
      beta: orNone(0.1),
      ratio: orNone(2),
      leastChange: orNone(-0.05),
      needsFirst: fc.boolean(),
      round: fc.constantFrom(null, 1, 0.01),
      rounding: fc.constantFrom(...ROUNDING_METHODS),
      utility: fc.constantFrom(...UTILITY_NAMES).map((name) => makeUtility(name)),
    });
    const fields = fc.record(
      { size: fc.constant(2), previous: fc.constant(9), floor: fc.constant(1), cap: fc.constant(200) },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(choices, fields, (settings, player) => {
        const plan = planWith(player);
        const typed = readForm(formWith({ ...EMPTY_FORM, total: "100" }, settings), plan);
        expect(typed.faults).toEqual([]);
        expect(() => validatePlan({ ...plan, ...typed.settings })).not.toThrow();
      }),
      { numRuns: 500 },
    );
  });
});
