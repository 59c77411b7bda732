import { shareMatrix, playerTotals } from "../../src/core/model/shares";
import { sum } from "../../src/core/model/sum";
import { bestBeta } from "../../src/core/plan/tilt";
import type { Plan } from "../../src/core/plan/plan";
import { runToEnd } from "../../src/core/work/work";
import { readAllocation } from "../../src/input/allocation/readAllocation";
import allocationCases from "../fixtures/allocation-cases.json";
import cases from "../fixtures/solver-cases.json";
import { edited, readBook, recalculate, type Book } from "../support/libreOffice";
import type { ProblemInput } from "../support/problems";
import { describeWithLibreOffice } from "../support/tools";
import { copyOf, PAPER, PAPER_FLAVOURS, assessed, assessedOrNull, planOf, worstGap } from "./plans";
import { editsBetween, liveCodes } from "./retype";

const COVERING = [
  "no-finite-optimum-3",
  "later-peak-wins-4",
  "everything-2",

  "sigmoid-later-peak-wins-4",

  "outlier-1",
  "tied-top-1",
  "narrow-peak-1",
  "deep-abundance-4",
  "mixed-4",
  "mixed-30",
  "mixed-38",
];

const isRun = ({ name }: { name: string }) => process.env.BOLTZ_ALL_CASES || COVERING.includes(name);
const reference = cases.filter(isRun);
const allocations = allocationCases
  .filter(isRun)
  .map(({ name, table, total, settings }): [string, Plan] => [
    name,
    runToEnd(readAllocation({ table, total, settings: settings.length > 0 ? settings : undefined })).plan,
  ])
  .filter(([, plan]) => plan.flavours.length < 2);
const TIED = { contributions: [7, 7, 7, 1], needs: [9, 9, 9, 2], total: 1.01 };

const PLANS: [string, Plan][] = [
  ...reference.map(({ name, input }): [string, Plan] => [name, planOf(input as ProblemInput)]),
  ...allocations,
  ["a β by hand", planOf(PAPER, { beta: 0.1 })],
  [
    "a burden with an exempt player",
    planOf({ ...PAPER, needs: [40, 100, 0, 340, 530], sizes: [1, 2, 3, 2, 1] }, { kind: "burden", cap: 45 }),
  ],
  ["a floor, a cap and whole units", planOf(PAPER, { floor: 14, cap: 27, round: 1 })],
  ["limits as parts of the total", planOf(PAPER, { floor: 13, floorShare: 0.14, cap: 40, capShare: 0.27 })],
  ["tied cents", planOf(TIED, { round: 0.01 })],
  ["flavours by Sainte-Laguë", planOf(PAPER_FLAVOURS, { round: 1, rounding: "sainte-lague" })],
  ["ties by D'Hondt", planOf(TIED, { round: 0.1, rounding: "dhondt" })],
  ["Huntington-Hill", planOf(PAPER, { beta: 0.2, round: 5, rounding: "huntington-hill" })],
];

/** The plan with another need, contribution and total. */
function changed(plan: Plan): Plan {
  const [first, second, third] = plan.players;
  const contribution = second.contribution + 0.3 * (third.contribution - second.contribution);
  const players = [{ ...first, need: first.need * 1.2 }, { ...second, contribution }, ...plan.players.slice(2)];
  // Limits on change leave the total little room.
  const plans = [0.9, 0.99, 1.01].map((factor) => ({
    ...plan,
    players,
    totals: plan.totals.map((total) => total * factor),
  }));
  return plans.find(assessedOrNull)!;
}

function differences(cached: Book, recalculated: Book): string[] {
  return Object.entries(cached.sheets).flatMap(([sheet, rows]) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => {
        const other = recalculated.sheets[sheet][row]?.[column];
        const numbers = typeof cell === "number" && typeof other === "number";
        const same = numbers ? Math.abs(cell - other) <= 1e-9 * Math.abs(cell) + 1e-12 : (cell ?? "") === (other ?? "");
        return same ? [] : [`${sheet}, row ${row + 1}, column ${column + 1}: ${cell} became ${other}`];
      }),
    ),
  );
}

const CENTS = planOf(
  { contributions: [1, 2, 3], needs: [1, 1, 1], total: 100 },
  { covers: 1, needsFirst: true, floor: 1, round: 0.01 },
);
const RAISED = [{ totals: [1e11] }, { totals: [1e11], floor: 33333333333.34 }, { totals: [3e10 + 0.02], cap: 1e10 }];

describeWithLibreOffice("share copies recalculated by LibreOffice", () => {
  const files: Uint8Array[] = [];
  let books: Book[];

  beforeAll(async () => {
    for (const [, plan] of PLANS) {
      const bytes = await copyOf(plan);
      files.push(bytes, edited(bytes, editsBetween(plan, changed(plan))));
    }
    const cents = await copyOf(CENTS);
    files.push(...RAISED.map((changes) => edited(cents, editsBetween(CENTS, { ...CENTS, ...changes }))));
    books = await recalculate(files);
  }, 1_800_000);

  describe("a copy that is rounded to cents, after its total is raised a thousand million times", () => {
    const raised = (k: number) => books[2 * PLANS.length + k];

    test("pays every cent", () => {
      expect(raised(0).named("Shares")).toEqual([33333333333.34, 33333333333.33, 33333333333.33]);
    });

    test("refuses limits that miss the total by two cents", () => {
      expect(raised(1).named("Message")[0]).toMatch(/which is 0.020* more than the total/);
      expect(raised(2).named("Message")[0]).toMatch(/which is 0.020* less than the total/);
    });
  });

  function expectSharesOf(plan: Plan, book: Book) {
    const allocation = assessed(plan);
    const { final, problem, warnings } = allocation;
    const solution = runToEnd(bestBeta(allocation));
    const sharesAt = (beta: number) => playerTotals(runToEnd(shareMatrix(problem, beta)), problem.flavourCount);
    const [found] = book.named("SolverBeta") as number[];
    expect(book.named("Message")[0] ?? "").toBe("");
    expect(worstGap(book.named("Shares"), final.shares, plan)).toBeLessThan(1e-6);
    expect(sum(book.named("StatementParts") as number[]) / sum(plan.totals)).toBeCloseTo(
      final.shares[0] / sum(plan.totals),
      6,
    );
    expect(liveCodes(book.named("WarningCodes")[0])).toEqual(liveCodes(warnings.map(({ code }) => code).join(" ")));
    expect(worstGap([...sharesAt(found)], sharesAt(solution.beta), plan)).toBeLessThan(1e-6);
    expect(found === 0).toBe(solution.regime === "zero");
    if (plan.flavours.length > 1) expect(worstGap(book.named("FlavourShares"), final.matrix, plan)).toBeLessThan(1e-6);
  }

  describe.each(PLANS.map(([name, plan], k) => [name, plan, 2 * k] as const))("%s", (_, plan, at) => {
    test("gives the add-in's shares", () => expectSharesOf(plan, books[at]));

    test("has the recalculated value cached in every cell", async () => {
      expect(differences(await readBook(files[at]), books[at]).slice(0, 5)).toEqual([]);
    });

    test("gives the add-in's new shares after a need, a contribution and the total change", () => {
      expectSharesOf(changed(plan), books[at + 1]);
      expect(books[at + 1].sheets.Brief.flat().join()).toContain("The inputs have been changed");
    });
  });
});
