import { InputError } from "../../../src/core/inputError";
import { validatePlan } from "../../../src/core/plan/validate";
import { FLAVOURED, PLAIN, withPlayers } from "./paperPlan";

const second = (fields, plan = PLAIN) => withPlayers(plan, (j) => (j === 1 ? fields : {}));
const burden = { ...PLAIN, kind: "burden" as const };

test.each([
  [/no players/, { ...PLAIN, players: [] }],
  [/^The need of "B" is -5\. Use a number of 0 or more\.$/, second({ need: -5 })],
  [/^The contribution of player 2 is NaN/, second({ name: "", contribution: NaN })],
  [/^The need of "B" is the text "7"/, second({ need: "7" })],
  [/^The need of "x{23}…" is Infinity/, second({ name: "x".repeat(500), need: Infinity })],
  [/^The ability of "B" is -1/, second({ need: -1 }, burden)],
  [/^The size of "A" is missing/, second({ size: 2 })],
  [/^The size of "A" is 0/, withPlayers(PLAIN, () => ({ size: 0 }))],
  [/^Every priority is 0/, withPlayers(PLAIN, () => ({ priority: 0 }))],
  [/^The weights of "B" number 1, but the flavours 4/, second({ weights: [1] }, FLAVOURED)],
  [/^The weight of "B" for "Chocolate" is -1/, second({ weights: [1, -1, 0, 0] }, FLAVOURED)],
  [/^Every weight of "B" is 0/, second({ weights: [0, 0, 0, 0] }, FLAVOURED)],
  [/^Nobody wants "Strawberry"/, withPlayers(FLAVOURED, () => ({ weights: [1, 1, 0, 1] }))],
  [/257 flavours are past the limit/, { ...PLAIN, flavours: Array(257).fill("x") }],
  [/^The total is 0/, { ...PLAIN, totals: [0] }],
  [/^The total is missing/, { ...PLAIN, totals: [] }],
  [/2 totals. Give one total, or one for each of the 4/, { ...FLAVOURED, totals: [1, 2] }],
  [/^The total of "Broccoli" is -1/, { ...FLAVOURED, totals: [1, 2, 3, -1] }],
  [/^The sum of the totals is 0/, { ...FLAVOURED, totals: [0, 0, 0, 0] }],
  [/too large to add up/, { ...FLAVOURED, totals: [1e308, 1e308, 0, 0] }],
  [/^The setting beta .*is -1/, { ...PLAIN, beta: -1 }],
  [/scale of gamma is 0/, { ...PLAIN, utility: { name: "gamma", parameters: [2, 0] } }],
  [/^The setting round is 0/, { ...PLAIN, round: 0 }],
  [/^The setting cap is 0/, { ...PLAIN, cap: 0 }],
  [/floor, 30, is above the cap, 25/, { ...PLAIN, floor: 30, cap: 25 }],
  [
    /^The need of "B", under "Demand", is -5/,
    { ...second({ need: -5 }), headings: { ...PLAIN.headings, need: "Demand" } },
  ],
  [/^The cap of "B" is 0\. .* leave it blank/, second({ cap: 0 })],
  [/^The previous amount of "B" is -1/, second({ previous: -1 })],
  [/^The contribution of "B" is 0, and the log scale/, { ...second({ contribution: 0 }), scale: "log" }],
  [/^The setting ratio is 0.5\. Use a number of 1 or more/, { ...PLAIN, ratio: 0.5 }],
  [/^The setting least-change is -5\. .* write 5%/, { ...second({ previous: 9 }), leastChange: -5 }],
  [
    /least-change, 10%, is above the most-change, 5%/,
    { ...second({ previous: 9 }), leastChange: 0.1, mostChange: 0.05 },
  ],
  [/most-change takes a column of last time's amounts/, { ...PLAIN, mostChange: 0.1 }],
  [/beta and ratio say the same/, { ...PLAIN, beta: 0, ratio: 2 }],
  [/cost and covers say the same/, { ...PLAIN, cost: 2, covers: 0.5 }],
  [/both a column and one number for the floor/, { ...second({ floor: 1 }), floor: 2 }],
  [/^Every need is 0, so the setting base/, { ...withPlayers(PLAIN, () => ({ need: 0 })), base: "need" }],
  [/first.*2.5.*multiple/, { ...PLAIN, first: 2.5, round: 1, rounding: "dhondt" }],
  [/least-change would charge "B"/, { ...second({ need: 0, previous: 5 }, burden), leastChange: -0.5 }],
  [/first.*flavours/, { ...FLAVOURED, first: 1 }],
  [/burden has no flavours/, { ...FLAVOURED, kind: "burden" }],
  [/burden takes no priorities/, withPlayers(burden, () => ({ priority: 1 }))],
  [/burden cannot use the normal utility/, { ...burden, utility: { name: "normal", parameters: [1, 1] } }],
  [/^Every ability is 0/, withPlayers(burden, () => ({ need: 0 }))],
  [/floor would charge "B"/, { ...second({ need: 0 }, burden), floor: 1 }],
])("refuses with %s", (message, plan) => {
  expect(() => validatePlan(plan as typeof PLAIN)).toThrow(message);
  expect(() => validatePlan(plan as typeof PLAIN)).toThrow(InputError);
});

test.each([
  ["a negative contribution and a zero need", second({ contribution: -5, need: 0 })],
  ["a flavour with a total of 0", { ...FLAVOURED, totals: [1, 0, 1, 1] }],
  ["a floor with flavours", { ...FLAVOURED, floor: 1 }],
  ["a floor that is no multiple of the unit", { ...PLAIN, floor: 1.005, round: 0.01 }],
  ["bounds in cents", { ...PLAIN, floor: 0.07, cap: 29.29, round: 0.01 }],
])("accepts %s", (_, plan) => expect(() => validatePlan(plan as typeof PLAIN)).not.toThrow());
