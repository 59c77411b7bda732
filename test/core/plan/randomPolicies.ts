import fc from "fast-check";
import { InputError } from "../../../src/core/inputError";
import type { Plan } from "../../../src/core/plan/plan";
import { runToEnd } from "../../../src/core/work/work";
import { readAllocation } from "../../../src/input/allocation/readAllocation";

type Setting = [name: string, value: number | string];

/** What ALLOCATE is given. */
export interface Policy {
  table: (string | number | null)[][];
  total: number | (string | number)[][];
  settings: Setting[];
}

const hundredths = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((count) => count / 100);
const blankOr = (value: fc.Arbitrary<number>) => fc.option(value, { freq: 4 });
const oneOf = (...choices: object[]) =>
  fc.constantFrom(...choices).map((choice) => Object.entries(choice) as Setting[]);

const HEADER = ["Name", "Region", "People", "Poor", "Rating", "Claim", "Last", "Baseline", "Paid"];
const row = fc.tuple(
  fc.constantFrom("East", "West", "North"),
  fc.integer({ min: 1, max: 40 }),
  fc.oneof(fc.constant(0), hundredths(1, 9), hundredths(1, 9), hundredths(1, 9)),
  fc.oneof(fc.integer({ min: 1, max: 3 }), hundredths(1, 6)),
  hundredths(40, 900),
  blankOr(hundredths(20, 150)),
  blankOr(fc.constantFrom(5, 10, 20)),
  hundredths(10, 200),
);

const STEPS = [
  oneOf({}, {}, { kind: "burden" }),
  oneOf({}, { size: "People" }, { size: "People", "size-in": 10, "contribution-is": "whole" }),
  oneOf(
    { need: "none" },
    { need: "Claim" },
    { need: "Claim", covers: 0.7 },
    { "need:People": 9, "need:Poor": 25, "need:each": 50 },
  ),
  oneOf(
    { contribution: "none" },
    { contribution: "Rating" },
    { contribution: "Rating" },
    { "contribution:Rating": 3, "contribution:Claim": -1 },
  ),
  oneOf({}, {}, { scale: "log" }, { favour: "lower" }),
  oneOf(
    {},
    {},
    { base: "need" },
    { base: "talmud" },
    { "part:People": 0.6, "part:Poor": 0.3, "part:each": 0.1 },
    { "part:Claim": 2, "part:People": 1 },
  ),
  oneOf({}, {}, { ratio: 1.5 }, { step: 0.1 }, { step: 0.05, per: 3 }, { fit: "Paid" }, { beta: 0.02 }),
  oneOf({}, {}, { first: 10 }, { first: 7.3 }, { first: "Baseline" }),
  oneOf({}, {}, { previous: "Last", pace: 0.4 }, { previous: "Last", "least-change": -0.1 }),
  oneOf({}, {}, {}, { floor: 25 }, { "cap-share": 0.45 }, { "needs-first": "yes" }),
  oneOf(
    {},
    {},
    { round: 1 },
    ...["sainte-lague", "dhondt", "huntington-hill", "adams"].map((rounding) => ({ round: 5, rounding })),
  ),
];

/** Small tables under every step of a policy at once. Some are refused. */
export const randomPolicies: fc.Arbitrary<Policy> = fc
  .record({
    rows: fc.array(row, { minLength: 2, maxLength: 9, size: "max" }),
    steps: fc.tuple(...STEPS),
    groups: fc.constantFrom("none", "none", "derived", "given"),
    total: fc.constantFrom(1000, 1200, 902),
  })
  .map(({ rows, steps, groups, total }) => {
    const names = [...new Set(rows.map(([region]) => region))];
    const members = (name: string) => rows.filter(([region]) => region === name).length;
    return {
      table: [HEADER, ...rows.map((figures, j) => [`P${j}`, ...figures])],
      total:
        groups === "given" ? names.map((name) => [name, Math.round((total * members(name)) / rows.length)]) : total,
      settings: [...steps.flat(), ...(groups === "none" ? [] : [["group", "Region"] as Setting])],
    };
  });

/** Null for a policy whose table lacks a column that it needs. */
export function planOrNull(policy: Policy): Plan | null {
  try {
    return runToEnd(readAllocation(policy)).plan;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function planOrSkipped(policy: Policy): Plan {
  const plan = planOrNull(policy);
  fc.pre(plan !== null);
  return plan;
}
