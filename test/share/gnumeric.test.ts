import { sum } from "../../src/core/model/sum";
import type { Plan } from "../../src/core/plan/plan";
import { recalculateInGnumeric } from "../support/gnumeric";
import { type Book, edited, partsOf } from "../support/libreOffice";
import { describeWithGnumeric } from "../support/tools";
import { PLANS as SHEET_PLANS } from "../sheets/plans";
import { assessed, copyOf, PAPER, PAPER_FLAVOURS, planOf, worstGap } from "./plans";
import { REGIONS } from "./returned/copies";
import { editsBetween, liveCodes } from "./retype";

const PLANS: [string, Plan][] = [
  ["the paper's division", planOf(PAPER)],
  ["four flavours", planOf(PAPER_FLAVOURS)],
  ["a floor, a cap and whole units", planOf(PAPER, { floor: 14, cap: 27, round: 1 })],
  ["a burden", planOf({ ...PAPER, needs: [40, 100, 0, 340, 530], sizes: [1, 2, 3, 2, 1] }, { kind: "burden" })],
  [
    "a logistic utility and Sainte-Laguë",
    planOf({ ...PAPER, utility: ["logistic"] }, { round: 1, rounding: "sainte-lague" }),
  ],
  ["regions with most settings", REGIONS],
  [
    "groups and parts, rounded",
    { ...SHEET_PLANS["groups under the best β, and a part that is the size too"], first: 2, round: 1 },
  ],
];

function expectResultsOf(plan: Plan, { named, sheets }: Book) {
  const { final, warnings } = assessed(plan);
  expect(named("Message")[0] ?? "").toBe("");
  expect(worstGap(named("Shares"), final.shares, plan)).toBeLessThan(1e-6);
  expect((sum(named("StatementParts") as number[]) - final.shares[0]) / sum(plan.totals)).toBeCloseTo(0, 6);
  expect(liveCodes(named("WarningCodes")[0])).toEqual(liveCodes(warnings.map(({ code }) => code).join(" ")));
  const shown = [sheets.Brief, sheets.Division, sheets.Statement].flat(2);
  expect(shown.filter((cell) => /^#[A-Z]/.test(String(cell)))).toEqual([]);
}

test("a copy holds no array formula, so that its rows can be sorted", async () => {
  const xml = Object.values(partsOf(await copyOf(REGIONS))).join();
  expect(xml).toContain("SUMPRODUCT(");
  expect(xml).not.toContain('t="array"');
});

describeWithGnumeric("share copies recalculated by Gnumeric", () => {
  test.each(PLANS)("%s has the add-in's results, as exported and after an edit", async (_, plan) => {
    const bytes = await copyOf(plan);
    expectResultsOf(plan, await recalculateInGnumeric(bytes));

    const players = plan.players.map((player, j) => (j === 1 ? { ...player, need: 1.2 * player.need } : player));
    const changed = { ...plan, players, totals: [1.1 * plan.totals[0]] };
    expectResultsOf(changed, await recalculateInGnumeric(edited(bytes, editsBetween(plan, changed))));
  });

  test("bad input gives a message and no shares", async () => {
    const { named } = await recalculateInGnumeric(edited(await copyOf(planOf(PAPER)), [["Needs", 2, "many"]]));
    expect(named("Message")[0]).toContain("Player 3");
    expect(named("Shares").filter((cell) => typeof cell === "number")).toEqual([]);
  });
});
