import fc from "fast-check";
import { shareMatrix } from "../../../src/core/model/shares";
import { sum } from "../../../src/core/model/sum";
import { totalUtility } from "../../../src/core/model/utility";
import { partColumn, resultColumn } from "../../../src/core/plan/columns";
import { withoutColumns } from "../../../src/core/plan/playerFields";
import { runToEnd } from "../../../src/core/work/work";
import cases from "../../fixtures/policy-cases.json";
import { call, CellError, cellsOf, numbersOf } from "../../support/addIn";
import { expectWithin } from "../../support/amounts";
import { assessedOrSkipped } from "./randomPlans";
import { planOrSkipped, randomPolicies } from "./randomPolicies";

interface Reference {
  call: string;
  arguments: Record<string, unknown>;
  tolerance: number;
  values?: number[];
  columns: Record<string, number[]>;
  beta: number;
}

test.each(cases as Reference[])("$call agrees with the reference on $name", async (reference) => {
  const { call: id, arguments: given, tolerance, values, columns, beta } = reference;
  if (values) return expectWithin(await numbersOf(id, given), values, tolerance);
  const [header, ...rows] = await cellsOf(id, given);
  for (const [heading, expected] of Object.entries(columns)) {
    const cells = rows.map((row) => row[header.indexOf(heading)] as number);
    expectWithin(cells, expected, tolerance);
  }
  const { table, total, settings } = given;
  const [, found] = (await cellsOf("SUMMARY", { table, total, settings })).find(([code]) => code === "beta")!;
  expectWithin([found as number], [beta], 1e-4 * beta + 1e-9);
});

describe("over all settings together", () => {
  const holds = (check) => () =>
    fc.assert(
      fc.property(randomPolicies, (policy) => check(assessedOrSkipped(planOrSkipped(policy)))),
      { numRuns: Number(process.env.BOLTZ_POLICIES ?? 200) },
    );
  const NOISE = 1e-7;

  test(
    "the columns add up to the share, the parts to the base share, and the shares to each total",
    holds((allocation) => {
      const { plan, final, groups, total } = allocation;
      const steps = ["paidFirst", "baseShare", "forContribution", "forPace", "forLimits", "forRounding"] as const;
      const columns = steps.map((key) => runToEnd(resultColumn(allocation, key)));
      const parts = plan.parts.map((_, part) => partColumn(allocation, part));
      final.shares.forEach((share, j) => {
        expect(sum(columns.map((of) => of(j)))).toBeCloseTo(share, 8);
        if (parts.length > 0) expect(sum(parts.map((of) => of(j)))).toBeCloseTo(columns[1](j), 8);
      });
      expect(sum(final.shares)).toBeCloseTo(plan.round ? plan.round * Math.round(total / plan.round) : total, 7);
      for (const { name, amount } of plan.groupTotals ?? []) {
        const paid = sum(final.shares.filter((_, j) => groups.names[groups.of[j]] === name));
        expect(Math.abs(paid - amount)).toBeLessThan(plan.round ?? NOISE);
      }
    }),
  );

  test(
    "every limit holds, and nobody gets less than is paid first, under every method of rounding",
    holds(({ plan, final, total }) =>
      plan.players.forEach(({ previous = 0, first = plan.first ?? 0 }, j) => {
        const low = Math.max(first, plan.floor ?? 0, plan.leastChange === null ? 0 : previous * (1 + plan.leastChange));
        expect(final.shares[j]).toBeGreaterThanOrEqual(low - NOISE);
        expect(final.shares[j]).toBeLessThanOrEqual((plan.capShare ?? 2) * total + NOISE);
        if (plan.round) expect(final.shares[j] % plan.round).toBe(0);
      }),
    ),
  );

  test(
    "the order of the rows does not matter, before rounding",
    holds(({ plan }) => {
      const [ours, reversed] = [plan.players, plan.players.toReversed()].map(
        (players) => assessedOrSkipped({ ...plan, players, round: null }).final.shares,
      );
      expectWithin(reversed.toReversed(), ours, 1e-3);
    }),
  );

  test(
    "the unit of the total does not matter, nor that of a part's column",
    holds(({ plan, final }) => {
      const times = (amount) => amount && 1024 * amount;
      const inOtherUnits = {
        ...plan,
        ...{
          totals: plan.totals.map(times),
          first: times(plan.first),
          floor: times(plan.floor),
          round: times(plan.round),
        },
        groupTotals: plan.groupTotals?.map(({ name, amount }) => ({ name, amount: times(amount) })),
        needCosts: plan.needCosts.map(({ heading, weight }) => ({
          heading,
          weight: heading === "each" ? times(weight) : weight,
        })),
        players: plan.players.map((player) => ({
          ...player,
          ...{ need: times(player.need), previous: times(player.previous), first: times(player.first) },
          factors: player.factors?.map((figure, k) => (plan.factors[k] === "Rating" ? figure : times(figure))),
        })),
      };
      expectWithin(assessedOrSkipped(inOtherUnits).final.shares, final.shares.map(times), 1);
    }),
  );

  test(
    "under the best β no other scores higher, in groups and after first payments too",
    holds((allocation) => {
      const { choice, problem, potentials } = allocation;
      if (choice.regime === "given") return;
      const utilityAt = (beta: number) => runToEnd(totalUtility(runToEnd(shareMatrix(problem, beta)), problem));
      const range = Math.max(...potentials) - Math.min(...potentials) || 1;
      const scanned = Array.from({ length: 200 }, (_, k) => utilityAt(Math.expm1(k / 30) / range));
      expect(Math.max(...scanned)).toBeLessThanOrEqual(utilityAt(choice.beta) * (1 + 1e-9));
    }),
  );

  test(
    "one group is the same as none",
    holds(({ plan }) => {
      const none = { ...withoutColumns(plan, ["group"]), groupTotals: undefined };
      const one = {
        ...none,
        headings: { ...none.headings, group: "All" },
        players: none.players.map((player) => ({ ...player, group: "A" })),
      };
      expectWithin(assessedOrSkipped(one).final.shares, assessedOrSkipped(none).final.shares, 1e-3);
    }),
  );
});

const STAFF = [
  ["Name", "Team", "Target", "Rating", "Days", "Nothing"],
  ["Row A", "Sales", 100, 3, 10, 0],
  ["Row B", "Sales", 200, 3.01, -4, 0],
  ["Row C", "Care", 300, 3.02, 6, 0],
];
const ask = (id: string, settings: object, more: object = {}) =>
  call(id, { table: STAFF, total: 600, settings: Object.entries(settings), ...more });
const BY_TEAM = { "part:Target": 1, group: "Team" };

test.each([
  ["a heading that is not there", { "part:Targit": 1 }, {}, /part:Targit.*"Target"/],
  ["a negative figure in a part", { "part:Days": 1 }, {}, /part.*"Row B" under "Days" is -4.*0 or more/],
  ["a negative weight", { "part:Target": -1 }, {}, /part:Target.*-1.*0 or more/],
  ["a part that adds up to 0", { "part:Nothing": 1 }, {}, /part:Nothing.*adds up to 0.*remove that part/],
  ["first payments above the total", { "part:Target": 1, first: 250 }, {}, /750.*600.*(Lower|raise)/i],
  ["a group with no total", BY_TEAM, { total: [["Sales", 5]] }, /"Care".*total/],
  [
    "a total for no group",
    BY_TEAM,
    {
      total: [
        ["Sales", 5],
        ["Care", 5],
        ["Cares", 5],
      ],
    },
    /"Cares"/,
  ],
  ["a tilt with no contribution", { "part:Target": 1, step: 0.1 }, {}, /contribution/i],
  ["the best β with no need", { "part:Target": 1, contribution: "Rating" }, {}, /need/i],
  [
    "two ways to state a tilt",
    { "part:Target": 1, contribution: "Rating", step: 0.1, ratio: 2 },
    {},
    /ratio.*step|step.*ratio/,
  ],
])("%s is refused, with the place and the cure", async (_, settings, more, message) => {
  const error = await ask("ALLOCATE", settings, more);
  expect(error).toBeInstanceOf(CellError);
  expect((error as CellError).message).toMatch(message);
});

test("a step keeps ratings of 3.00 and 3.01 close, where a ratio stretches them and is warned of", async () => {
  const RATED = { "part:each": 1, contribution: "Rating" };
  const sharesUnder = async (tilt: object) =>
    ((await ask("ALLOCATE", { ...RATED, ...tilt }, { columns: "Share" })) as number[][]).slice(1).flat();
  const [stepped, stretched] = [await sharesUnder({ step: 0.1 }), await sharesUnder({ ratio: 1.5 })];
  expect(stepped[1] / stepped[0]).toBeCloseTo(1.1 ** 0.01, 12);
  expect(stretched[2] / stretched[0]).toBeCloseTo(1.5, 12);
  const warnings = async (tilt: object) =>
    ((await ask("SUMMARY", { ...RATED, ...tilt })) as string[][]).filter(([label]) => label === "warning");
  expect(await warnings({ step: 0.1 })).toEqual([]);
  expect(await warnings({ ratio: 1.5 })).toEqual([["warning", "thin-spread", expect.stringContaining("step")]]);
});

test("with no contribution SUMMARY says that there is no tilt, and with no need those results are n/a", async () => {
  const rows = (await ask("SUMMARY", { "part:Target": 0.75, "part:each": 0.25 })) as string[][];
  const byCode = Object.fromEntries(rows.map(([code, ...rest]) => [code, rest]));
  expect(byCode.regime[1]).toBe("No contribution is given, so there is no tilt.");
  expect(byCode.ratio[1]).toContain("The formula splits 75% by “Target” and 25% equally.");
  expect(byCode["least-part"]).toEqual(["n/a", "The least amount is 125, for Row A."]);
  expect(
    await ask("ALLOCATE", { "part:Target": 1 }, { columns: [["Need", "Part of need", "By need"]] }),
  ).toContainEqual(["n/a", "n/a", "n/a"]);
});

test("SENSITIVITY varies each factor", async () => {
  const [header, first] = (await ask("SENSITIVITY", { "part:Target": 1 })) as unknown[][];
  expect(first[header.indexOf("If own Target rises")]).toBeCloseTo((600 * 110) / 610, 9);
  expect(first[header.indexOf("If own need rises")]).toBe("n/a");
});
