import type { Plan } from "../../src/core/plan/plan";
import { WARNING_CODES } from "../../src/core/plan/settings";
import { summarySentences } from "../../src/core/plan/words/summary";
import { voiceOf } from "../../src/core/plan/words/voice";
import { assessed, describeCopy, PAPER, PAPER_FLAVOURS, planOf } from "./plans";
import { calculatedAfter, editsBetween, shownIn } from "./retype";

const briefOf = (plan: Plan) => shownIn(describeCopy(plan)[0]);
const named = (plan: Plan, more: object[] = []): Plan => ({
  ...plan,
  players: plan.players.map((player, j) => ({ ...player, name: "ABCDEFGHIJ"[j], ...more[j] })),
});

test("the Brief tells the paper's example in words", () => {
  const brief = briefOf(named(planOf(PAPER)));
  expect(brief).toContain("A total of 100 is divided among 5 recipients, whose needs add up to 125.");
  expect(brief).toContain("The largest share is 33.35 (33.3% of the whole), and goes to E.");
  expect(brief).toContain(
    "The best served is A, which gets 304.5% of its need. The worst served is E, which gets 62.9% of its need.",
  );
  expect(brief).toContain("The recipient with the highest gets 2.74 times as much as the one with the lowest.");
  expect(brief).not.toMatch(/β|utility|player|flavour|score|doubles|warning/i);
});

test("it opens with who gains and loses against last time", () => {
  const previous = [{ previous: 10 }, { previous: 20 }, {}, { previous: 20 }, { previous: 40 }];
  expect(briefOf(named(planOf(PAPER), previous))).toContain(
    "Against last time, 2 get more and 2 get less. The steepest rise is 21.8%, for A. The steepest fall is 29.7%, for B. 1 recipient is new.",
  );
});

const TOP_TAKES_ALL = { ...PAPER, needs: [800, 500, 400, 300, 200] };

test.each([
  ["an equal split", { ...PAPER, needs: [53, 34, 24, 10, 4] }, /is not tilted by contribution\. This is a result/],
  ["the limit", TOP_TAKES_ALL, /The whole goes to whoever has the highest contribution.*Consider a minimum/],
  [
    "a better rule",
    { contributions: [1, 2, 3], needs: [10, 30, 10], total: 100 },
    /A split proportional to need meets the needs better/,
  ],
  ["doubtful units", { ...PAPER, total: 1e6 }, /Check that they are not in different units/],
  ["a need of 0", { ...PAPER, needs: [0, 10, 24, 34, 53] }, /The need is 0 for Player 1\./],
  [
    "a Total row",
    { contributions: [5, 10, 20, 35], needs: [4, 10, 24, 38], total: 50 },
    /It looks as if Player 4 is a Total row/,
  ],
  ["a negative contribution", { ...PAPER, contributions: [-5, 10, 20, 25, 40] }, /n\/a/],
  ["a single player", { contributions: [1], needs: [2], total: 3 }, /among 1 recipient,/],
])("the Brief says so for %s", (_, input, sentence) => {
  expect(briefOf(planOf(input))).toMatch(sentence);
});

test("it advises no minimum where one is set, and no rule that would break it", () => {
  expect(briefOf(planOf(TOP_TAKES_ALL, { floor: 5 }))).not.toContain("Consider a minimum");
  const input = { contributions: [1, 2, 3], needs: [10, 30, 10], total: 100 };

  expect(briefOf(planOf(input, { floor: 100 / 3 }))).not.toContain("better than this division");
});

test("a light burden is not given as 0%", () => {
  const brief = briefOf(planOf({ ...PAPER, total: 1e-7 }, { kind: "burden" }));
  expect(brief).toMatch(/The most strained is Player 1, which bears 0\.000000\d\d+% of its ability/);
  expect(brief).not.toMatch(/ 0%/);
});

describe("a warning", () => {
  const sizes = [1, 2, 4, 8, 16, 32, 64, 128];
  const PLANS: Record<string, Plan> = {
    units: planOf({ ...PAPER, total: 1e6 }),
    zeros: planOf({ ...PAPER, priorities: [1, 0, 1, 1, 1] }),
    "sizes-missing": planOf({ ...PAPER, needs: [3, 10, 24, 34, 53] }),
    "not-per-head": planOf({
      contributions: sizes.map((size, j) => size * (2 + (j % 2))),
      needs: sizes,
      sizes,
      total: 200,
    }),
    "parts-sum": planOf(PAPER, { parts: [{ heading: "each", weight: 0.9 }] }),
    "thin-spread": planOf({ ...PAPER, contributions: [1, 2, 3, 4, 90] }, { ratio: 1.5 }),
    "steep-step": planOf(PAPER, { step: 0.5 }),
    "fit-poor": named(
      planOf({ ...PAPER, contributions: [1, 1, 1, 1, 1] }, { factors: ["Paid"], fit: "Paid" }),
      [1, 1, 1, 1, 9].map((paid) => ({ factors: [paid] })),
    ),
    "above-need": planOf(PAPER, { ratio: 1 }),
    "needs-ignored": planOf({ ...PAPER, needs: [53, 34, 24, 10, 4] }),
    "uneven-strain": planOf({ ...PAPER, total: 10 }, { kind: "burden", ratio: 1 }),
    "tiny-limit": planOf({ ...PAPER, total: 1000 }, { floor: 0.05 }),
    "floor-over-need": planOf(PAPER, { floor: 13 }),
    "floor-over-cap": named(planOf(PAPER, { floor: 15, mostChange: 0.1 }), [{ previous: 10 }]),
    "total-rounded": planOf({ ...PAPER, total: 100.4 }, { round: 1 }),
    "rival-peak": planOf({ contributions: [1, 2], needs: [50, 90], total: 100, utility: ["logistic", 0.9, 0.02] }),
    "better-rule": planOf({ contributions: [1, 2, 3], needs: [10, 30, 10], total: 100 }),
  };

  test("of each code is tried, but for those that stand as exported", () => {
    expect(["total-row", "one-weight", ...Object.keys(PLANS)].sort()).toEqual([...WARNING_CODES].sort());
  });

  test.each(Object.entries(PLANS))("%s appears when an edit brings it about", (code, plan) => {
    const players = plan.players.map((player, j) => ({
      ...player,
      contribution: j % 2,
      need: 20,
      ...(player.priority === 0 && { priority: 1 }),
      ...(player.previous && { previous: 30 }),
      ...(player.size && { size: 1 }),
      ...(player.factors && { factors: [1] }),
    }));
    const calm = {
      ...plan,
      players,
      totals: [100],
      parts: plan.parts.map((part) => ({ ...part, weight: 1 })),
      utility: { ...plan.utility, parameters: plan.utility.parameters.map(() => 0.25) },
    };
    const sheets = describeCopy(calm);
    expect(calculatedAfter(sheets, []).read("WarningCodes")[0]).not.toContain(code);
    const { read, brief } = calculatedAfter(sheets, editsBetween(calm, plan));
    const codes = assessed(plan).warnings.map((warning) => warning.code);
    expect(codes).toContain(code);
    expect(String(read("WarningCodes")[0]).trim().split(" ")).toEqual(codes);
    expect(brief().match(/•/g)).toHaveLength(codes.length);
    expect(brief()).toMatch(/Read the (\d+ )?warnings? at the foot/);
  });

  test("of a rival peak goes when the limits leave it nothing to move", () => {
    const sheets = describeCopy({ ...PLANS["rival-peak"], floor: 1 });
    const codesAt = (floor: number) => calculatedAfter(sheets, [["MinimumShare", 0, floor]]).read("WarningCodes")[0];
    expect(codesAt(2)).toContain("rival-peak");
    expect(codesAt(50)).not.toContain("rival-peak");
  });

  test("that is accepted leaves the Brief for the Method sheet", () => {
    const [brief, , , method] = describeCopy({ ...PLANS["above-need"], accept: ["above-need"] }).map(shownIn);
    expect(brief).not.toContain("•");
    expect(brief).toContain("1 warning was considered and accepted.");
    expect(method).toContain("above-need\nSome get more than they need while others are short. This held when");
  });

  test("of one column of weights is carried", () => {
    expect(briefOf(planOf({ ...PAPER, weights: PAPER.needs.map((need) => [need]) }))).toContain(
      "One column of weights",
    );
  });
});

test("rounded flavours are the add-in's until an edit, and then keep the totals and say how they differ", () => {
  const plan = planOf(
    { contributions: [1, 1], needs: [5, 5], total: 10, weights: [0, 1].map(() => [1, 1, 1, 1]) },
    { round: 1 },
  );
  const sheets = describeCopy(plan);
  expect(calculatedAfter(sheets, []).read("Shares")).toEqual([5, 5]);
  expect(shownIn(sheets[0])).not.toContain("simpler method");

  const three = planOf(
    { ...PAPER, weights: PAPER_FLAVOURS.weights!.map((row) => [row[0] + 1, row[1], row[2]]) },
    { round: 1 },
  );
  const { read, brief } = calculatedAfter(describeCopy(three), [["Total", 0, 101]]);
  const cells = read("FlavourShares") as number[];
  expect([0, 1, 2].map((i) => cells.filter((_, cell) => cell % 3 === i).reduce((a, b) => a + b))).toEqual([34, 34, 33]);
  expect(brief()).toContain("a simpler method rounds the types");
});

test("with many players the Brief lists the ten largest shares, ties in their own order, and sums the rest", () => {
  const contributions = [1, 9, 2, 9, 3, 4, 9, 5, 6, 7, 8, 0, 0];
  const [brief] = describeCopy(planOf({ contributions, needs: contributions.map((e) => e + 1), total: 70 }));
  const listed = [2, 4, 7, 11, 10, 9, 8, 6, 5, 3].map((row) => `Player ${row}`);
  expect(shownIn(brief)).toContain([...listed, "3 others", "All recipients"].join("\n"));
});

test("the Brief and SUMMARY name the same of those who are tied", () => {
  const plan = named(planOf({ contributions: [3, 1, 1, 3, 1], needs: [40, 30, 30, 40, 30], total: 100 }, { ratio: 2 }));
  const sentences = summarySentences(assessed(plan), voiceOf(plan, "settings"));
  const served = Object.values(sentences).filter((sentence) => /^The \w+ served/.test(sentence));
  expect(new Set(served)).toEqual(
    new Set([
      "The best served are A and 1 more, which get 71.4% of their need.",
      "The worst served are B and 2 more, which get 47.6% of their need.",
    ]),
  );
  for (const sentence of served) expect(briefOf(plan)).toContain(sentence);
});
