import type { Plan } from "../../src/core/plan/plan";
import { edited, recalculate, type Book, type Edit } from "../support/libreOffice";
import { describeWithLibreOffice } from "../support/tools";
import { copyOf, PAPER, PAPER_FLAVOURS, planOf } from "./plans";

const PLANS = {
  plain: planOf(PAPER),
  flavours: planOf({ ...PAPER_FLAVOURS, sizes: [1, 2, 3, 2, 1], utility: ["logistic"] }),
  bounded: planOf(PAPER, { floor: 10, cap: 30, round: 1 }),
  burden: planOf(PAPER, { kind: "burden", floor: 1 }),
  settings: planOf({ ...PAPER, sizes: [1, 2, 3, 2, 1] }, { scale: "log", base: "need", ratio: 2, covers: 0.8 }),
  change: {
    ...planOf(PAPER, { leastChange: -0.5, mostChange: 1 }),
    players: planOf(PAPER).players.map((player) => ({ ...player, previous: 20, cap: 35 })),
  },
  seats: planOf(PAPER, { round: 1, rounding: "huntington-hill" }),
} satisfies Record<string, Plan>;

const CASES: [plan: keyof typeof PLANS, edits: Edit[], message: string][] = [
  ["plain", [["Needs", 2, "many"]], "The need of Player 3 (row 10) is not a number. Type a number of 0 or more"],
  ["plain", [["Needs", 0, null]], "The need of Player 1 (row 8) is blank."],
  ["plain", [["Needs", 4, -5]], "The need of Player 5 (row 12) is negative."],
  ["plain", [["Contributions", 1, "=1/0"]], "The contribution of Player 2 (row 9) is not a number."],
  ["plain", [["Total", 0, 0]], "The total is 0 or negative."],
  ["plain", [["Total", 0, "=NA()"]], "The total is not a number."],
  ["plain", [["BetaByHand", 0, -1]], "The β set by hand is negative."],
  [
    "plain",
    [
      ["Contributions", 0, -1e308],
      ["Contributions", 1, 1e308],
    ],
    "too large or too small",
  ],
  ["plain", [["Beta", 0, 0.5]], "The β in use on the Division sheet was typed over."],
  ["plain", [["Shares", 0, 20]], "A share on the Division sheet was typed over."],
  [
    "flavours",
    [
      ["Weights", 3, 0],
      ["Weights", 15, null],
    ],
    "Every weight for Flavour 4 is 0, so nobody wants it.",
  ],
  ["flavours", [["Weights", 9, null]], "Every weight of Player 3 (row 10) is 0."],
  ["flavours", [["Sizes", 1, 0]], "The size of Player 2 (row 9) is 0 or negative."],
  ["flavours", [["UtilityParameters", 1, 0]], "The utility scale is 0 or negative."],
  ["bounded", [["MinimumShare", 0, 25]], "The minimum shares add up to 125, which is 25 more than the total."],
  ["bounded", [["MaximumShare", 0, 15]], "The maximum share allows only 75 in all"],
  ["bounded", [["MaximumShare", 0, 5]], "The minimum share is above the maximum."],
  ["settings", [["Contributions", 1, 0]], "The contribution of Player 2 (row 9) is 0 or negative, which the log scale"],
  ["settings", [["Ratio", 0, 0.5]], "is under 1. Type a number of 1 or more"],
  ["settings", [["BaseSplit", 0, "merit"]], "“Start from” must be equal or need."],
  ["change", [["Caps", 2, 0]], "The maximum of Player 3 (row 10) is 0 or negative."],
  ["change", [["PreviousAmounts", 0, "n/a"]], "The amount last time of Player 1 (row 8) is not a number."],
  ["change", [["LeastChange", 0, 2]], "The least change is above the most change."],
  ["change", [["MostChange", 0, -0.1]], "The maximum share allows only 90 in all"],
  ["burden", [["Needs", 0, 0]], "would charge a payer whose ability is 0"],
  ["seats", [["Total", 0, 3]], "which takes 2 more than there are."],
];

describeWithLibreOffice("bad input typed into a share copy", () => {
  let books: Book[];

  beforeAll(async () => {
    const copies = new Map<string, Uint8Array>();
    for (const [name, plan] of Object.entries(PLANS)) copies.set(name, await copyOf(plan));
    books = await recalculate(CASES.map(([plan, edits]) => edited(copies.get(plan)!, edits)));
  }, 600_000);

  test.each(CASES.map(([, , message], k) => [message, k] as const))("says: %s", (message, k) => {
    const { sheets, named } = books[k];
    const brief = sheets.Brief.flat();
    expect(named("Message")[0]).toContain(message);
    expect(brief).toContain(named("Message")[0]);
    expect(brief.filter((cell) => typeof cell === "number" || /^#|A total of/.test(String(cell)))).toEqual([]);
    expect(sheets.Statement.flat()).toContain(named("Message")[0]);
    expect(sheets.Statement.flat().filter((cell) => typeof cell === "number" || /^#/.test(String(cell)))).toEqual([]);
    // A result that was typed over leaves the other shares as they were worked out.
    if (message.includes("typed over")) return;
    expect([...named("Shares"), ...named("Beta")].filter((cell) => cell !== null && cell !== "")).toEqual([]);
  });
});
