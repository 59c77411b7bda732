import fc from "fast-check";
import { Infeasible } from "../../../src/core/model/infeasible";
import { ROUNDING_METHODS, roundShares, type RoundingMethod } from "../../../src/core/model/round";
import { sum } from "../../../src/core/model/sum";
import { runToEnd } from "../../../src/core/work/work";
import cases from "../../fixtures/rule-cases.json";
import { amounts } from "../../support/amounts";

const round = (shares: number[], unit = 1, method = "largest-remainder") => [
  ...runToEnd(roundShares(Float64Array.from(shares), unit, method as RoundingMethod)),
];
const split = (total, claims: number[]) => claims.map((claim) => total * (claim / sum(claims)));

test.each(cases.filter(({ method }) => ROUNDING_METHODS.includes(method as RoundingMethod)))(
  "gives the published answer to $name",
  ({ method, claims, total, expected }) => expect(round(split(total, claims), 1, method)).toEqual(expected),
);

describe.each(ROUNDING_METHODS)("%s", (method) => {
  test("pays 100 three ways as 33.34, 33.33, 33.33", () => {
    expect(round(split(100, [1, 1, 1]), 0.01, method)).toEqual([33.34, 33.33, 33.33]);
  });

  test("gives nothing to a zero share, or to a column of zeros", () => {
    expect(round([0, 3.5, 3.5], 1, method)).toEqual([0, 4, 3]);
    expect(round([0, 0], 1, method)).toEqual([0, 0]);
  });

  test("gives a tie that noise hides to the earlier row", () => {
    expect(round([0.3, 0.1 + 0.2], 0.2, method)).toEqual([0.4, 0.2]);
  });

  test("does not take a real lead, however slight, for a tie", () => {
    expect(round([1.5 - 1e-10, 1.5 + 1e-10], 1, method)).toEqual([1, 2]);
  });

  test("rounds a trillion cents, and 10^15 units", () => {
    expect(round(split(1e10, [1, 1, 1]), 0.01, method)).toEqual([3333333333.34, 3333333333.33, 3333333333.33]);
    expect(round(split(1e15, [1, 1, 1]), 1, method)).toEqual([333333333333334, 333333333333333, 333333333333333]);
  });

  test("refuses more units than 15 digits count, and a negative share", () => {
    expect(() => round([1e14, 1], 0.01, method)).toThrow(/over 10\^15 units of 0.01/);
    expect(() => round([1], 5e-324, method)).toThrow(Infeasible);
    expect(() => round([3, -1], 1, method)).toThrow(/share of -1 is negative/);
  });

  test.each([0.001, 0.01, 0.05, 0.25, 1, 2.5, 1000])("keeps the sum, in clean multiples of %d", (unit) => {
    fc.assert(
      fc.property(amounts, fc.integer({ min: 12, max: 1e9 }), (claims, units) => {
        const paid = round(split(units * unit, claims), unit, method);
        const counts = paid.map((amount) => Math.round(amount / unit));
        expect(paid).toEqual(counts.map((count) => Number((count * unit).toFixed(3))));
        expect(sum(counts)).toBe(units);
      }),
      { numRuns: 40 },
    );
  });

  test("keeps the sum up to the limit", () => {
    fc.assert(
      fc.property(amounts, fc.integer({ min: 1e13, max: 0.999e15 }), (claims, units) => {
        expect(sum(round(split(units, claims), 1, method))).toBe(units);
      }),
    );
  });

  test("agrees with handing out units in exact arithmetic, ties included", () => {
    const wholeClaims = fc.array(fc.nat(12), { minLength: 1, maxLength: 8 }).filter((claims) => sum(claims) > 0);
    fc.assert(
      fc.property(wholeClaims, fc.integer({ min: 8, max: 150 }), fc.constantFrom(1, 100), (claims, units, per) => {
        const expected = exactly(method, claims, units).map((count) => count / per);
        expect(round(split(units / per, claims), 1 / per, method)).toEqual(expected);
      }),
      { numRuns: 1000 },
    );
  });
});

/** One unit at a time to the strongest claim, the earliest on a tie, with whole numbers only. */
function exactly(method, claims: number[], units) {
  const counts = claims.map(() => 0);
  const [top, bottom] = {
    "largest-remainder": [(j) => claims[j] * units - counts[j] * sum(claims), () => 1],
    "sainte-lague": [(j) => claims[j], (j) => 2 * counts[j] + 1],
    dhondt: [(j) => claims[j], (j) => counts[j] + 1],
    "huntington-hill": [(j) => claims[j] ** 2, (j) => counts[j] * (counts[j] + 1)],
    adams: [(j) => claims[j], (j) => counts[j]],
  }[method];
  const rows = [...claims.keys()].filter((j) => claims[j] > 0);
  for (let unit = 0; unit < units; unit++) {
    counts[rows.reduce((best, j) => (top(j) * bottom(best) > top(best) * bottom(j) ? j : best))]++;
  }
  return counts;
}

test.each(["largest-remainder", "sainte-lague", "dhondt"])("%s gives 2 units over three equal shares", (method) => {
  expect(round(split(2, [1, 1, 1]), 1, method)).toEqual([1, 1, 0]);
});

test("the spare unit passes over a zero share", () => {
  expect(round([0, 3.5, 1.5])).toEqual([0, 4, 1]);
});

test("remainders tie across shares of very different size", () => {
  expect(round([1000000.2, 0.2, 0.2, 0.2, 0.2])).toEqual([1000001, 0, 0, 0, 0]);
  expect(round([0.4, 1000000.4, 0.2])).toEqual([1, 1000000, 0]);
  expect(round([1.33333333333333, 10.3333333333333, 0.333333333333333])).toEqual([2, 10, 0]);
});

test("the sum is rounded to the unit, and a half goes up", () => {
  expect(round([1.2, 1.2])).toEqual([1, 1]);
  expect(round([1.005], 0.01)).toEqual([1.01]);
  expect(round([0.2, 0.2], 1, "dhondt")).toEqual([0, 0]);
});

test("a unit that is no decimal works too", () => {
  expect(round([1, 0.7, 0.3], 1 / 3)).toEqual([1, 2 / 3, 1 / 3]);
});

test("largest remainder stays within one unit of each share", () => {
  fc.assert(
    fc.property(amounts, (shares) => {
      expect(round(shares).filter((paid, j) => Math.abs(paid - shares[j]) >= 1)).toEqual([]);
    }),
  );
});

test("Huntington-Hill gives every positive share a unit, or says why it cannot", () => {
  expect(round([1e-6, 0, 0.01, 99.99], 1, "huntington-hill")).toEqual([1, 0, 1, 98]);
  expect(round([0.1, 0.1, 2.8], 1, "huntington-hill")).toEqual([1, 1, 1]);
  expect(() => round([0.5, 0.5, 1], 1, "huntington-hill")).toThrow(/at least one unit, which takes 3, .* only 2\./);
});

test("Huntington-Hill pays nothing for a residue, and does not count it among those who need a unit", () => {
  expect(round([5e-10, 50], 1, "huntington-hill")).toEqual([0, 50]);
  expect(round([5e-324, 0, 0.01, 99.99], 1, "huntington-hill")).toEqual([0, 0, 1, 99]);
  expect(round([1e-12, 1e-12, 1, 1], 1, "huntington-hill")).toEqual([0, 0, 1, 1]);
});

test.each(ROUNDING_METHODS)("%s does not take whole units for a residue, however large the rest", (method) => {
  expect(round([500, 1e12], 1, method)).toEqual([500, 1e12]);
});
