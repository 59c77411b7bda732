import { DEFAULT_OPTIONS, totalsOfGroups, type Plan } from "../../src/core/plan/plan";
import type { Player } from "../../src/core/plan/playerFields";
import { settingsOf } from "../../src/core/plan/settings";
import type { NamedOption } from "../../src/studies/options";

const PLAYERS: Player[] = [
  { name: "North", contribution: 5, need: 4 },
  { name: "East", contribution: 10, need: 10 },
  { name: "South", contribution: 20, need: 24 },
  { name: "West", contribution: 40, need: 53 },
];

export function planWith(changes: Partial<Plan> = {}): Plan {
  const headings = { name: "Region", contribution: "Contribution", need: "Need" };
  return { ...DEFAULT_OPTIONS, title: "Test", headings, players: PLAYERS, totals: [80], ...changes };
}

const each = (change: (index: number) => Partial<Player>) => PLAYERS.map((player, j) => ({ ...player, ...change(j) }));

const weighted = (weights: Record<string, number>) =>
  Object.entries(weights).map(([heading, weight]) => ({ heading, weight }));

/** Figures repeat, so that many shares tie, and so do names. */
export function manyPlayers(count: number): Player[] {
  return Array.from({ length: count }, (_, j) => {
    const contribution = 1000 * ((j * 37) % 101);
    return { name: `District ${j % 17}`, contribution, need: 500 + contribution / 20 + 100 * (j % 7) };
  });
}

const HEADINGS = { name: "Region", contribution: "2019", need: "2020", size: "Heads", priority: "Priority" };
const BURDEN_HEADINGS = { name: "Region", contribution: "Responsibility", need: "Ability" };
const withWeights = each((j) => ({ weights: [j, 1, 3 - j] }));

/** A plan for each option, and for each kind of table that has tripped a sheet up. */
export const PLANS: Record<string, Plan> = {
  "one player": planWith({ players: PLAYERS.slice(0, 1) }),
  "sizes, priorities and years for headings": planWith({
    headings: HEADINGS,
    players: each((j) => ({ size: 1 + j / 2, priority: 1 + (j % 2) })),
    unit: "doses",
    note: "A note",
  }),
  "a gamma utility and β by hand": planWith({ utility: { name: "gamma", parameters: [3, 0.4] }, beta: 0.05 }),
  "a logistic utility and β = 0 by hand": planWith({ utility: { name: "logistic", parameters: [0.5, 0.15] }, beta: 0 }),
  "a floor alone": planWith({ floor: 15 }),
  "limits as parts of the total": planWith({
    headings: { name: "Region", contribution: "Contribution", need: "Need", capShare: "At most" },
    players: each((j) => (j === 3 ? { capShare: 0.3 } : {})),
    floorShare: 0.15,
  }),
  "a cap and cents": planWith({ cap: 25, round: 0.01 }),
  "D'Hondt rounding": planWith({ round: 5, rounding: "dhondt" }),
  "flavours named like figures, each with a total, rounded": planWith({
    flavours: ["2020", "n/a", "Mint"],
    players: withWeights,
    totals: [30, 0, 50],
    round: 1,
    rounding: "sainte-lague",
  }),
  "as many flavours as the table has rows": planWith({
    flavours: Array.from({ length: 10 }, (_, i) => `Kind ${i}`),
    players: manyPlayers(7).map((player, j) => ({
      ...player,
      weights: Array.from({ length: 10 }, (_, i) => (i + j * j) % 4),
    })),
    totals: [9000],
  }),
  "a burden with a cap": planWith({ kind: "burden", headings: BURDEN_HEADINGS, totals: [40], cap: 20 }),
  "a burden with sizes and an exempt player": planWith({
    kind: "burden",
    headings: { ...BURDEN_HEADINGS, size: "Size" },
    players: each((j) => ({ size: 4 - j, ...(j === 1 ? { need: 0 } : {}) })),
    totals: [40],
  }),
  "a negative contribution": planWith({ players: each((j) => ({ contribution: PLAYERS[j].contribution - 8 })) }),
  "a player with contribution and need both 0": planWith({
    players: [...PLAYERS, { name: "Centre", contribution: 0, need: 0 }],
  }),
  "equal contributions": planWith({ players: each(() => ({ contribution: 3 })) }),
  "no finite optimum": planWith({ players: each((j) => ({ need: j === 3 ? 50 : 0 })) }),
  "contributions in dollars": planWith({
    players: each((j) => ({ contribution: PLAYERS[j].contribution * 1e11, need: PLAYERS[j].need * 1e9 })),
    totals: [8e10],
  }),
  "names that look like formulas and figures, and rows left out": planWith({
    title: "=1+1: a/b",
    players: each((j) => ({ name: ["=1+1", "007", "Total", 'Harrow 2 "row 3"'][j] })),
    leftOut: [
      { name: "=SUM(A1)", reason: "It is the sum of the other rows." },
      { name: "Atlantis", reason: "Its need is missing." },
    ],
  }),
  "last time's amounts, a newcomer and limits on change": planWith({
    headings: { ...planWith().headings, previous: "2025" },
    players: each((j) => (j === 1 ? {} : { previous: 10 + 8 * j })),
    leastChange: 0,
    mostChange: 0.1,
  }),
  "columns of floors and caps, partly blank": planWith({
    headings: { name: "Share", contribution: "Contribution", need: "Need", floor: "Floor", cap: "At most" },
    players: each((j) => [{ floor: 16 }, {}, { floor: 1, cap: 15 }, {}][j]),
  }),
  "the rare settings": planWith({
    headings: { ...planWith().headings, size: "Heads" },
    players: each((j) => ({ size: 1 + j })),
    contributionIs: "whole",
    needIs: "per-head",
    covers: 0.8,
    scale: "log",
    favour: "lower",
    base: "need",
    ratio: 3,
    needsFirst: true,
    accept: ["zeros", "units"],
  }),
  "flavours named like columns, with a cap": planWith({
    flavours: ["Size", "Share", "Region"],
    players: withWeights,
    cap: 25,
  }),
  "a total counted as a player": planWith({ players: [...PLAYERS, { name: "Total", contribution: 75, need: 91 }] }),
  "parts, first payments and a pace, with no contribution or need": planWith({
    headings: { name: "Region", previous: "2025", first: "Baseline" },
    factors: ["People", "Poor"],
    players: PLAYERS.map(({ name, contribution, need }, j) => ({
      name,
      previous: 20,
      ...(j > 0 && { first: j }),
      factors: [need, contribution],
    })),
    parts: weighted({ People: 0.5, Poor: 0.3, each: 0.2 }),
    pace: 0.5,
    round: 1,
  }),
  "groups with totals of their own, priced needs and a score": planWith({
    headings: { name: "Region", group: "Side" },
    factors: ["People", "Rating"],
    players: PLAYERS.map(({ name, contribution, need }, j) => ({
      name,
      group: j % 2 ? "2020" : "=Left",
      factors: [need, contribution],
    })),
    ...totalsOfGroups([
      { name: "=Left", amount: 30 },
      { name: "2020", amount: 50 },
    ]),
    ...{ needCosts: weighted({ People: 0.9, each: 2 }), contributionWeights: weighted({ Rating: 2, People: -1 }) },
    ...{ base: "need", step: 0.1, per: 50 },
  }),
  "groups under the best β, and a part that is the size too": planWith({
    headings: { ...planWith().headings, size: "Heads", group: "Side" },
    factors: ["Heads"],
    players: each((j) => ({ size: 2 + j, factors: [2 + j], group: j < 2 ? "Left" : "Right" })),
    parts: weighted({ Heads: 1 }),
  }),
  "the Talmud, with a fitted tilt": planWith({
    factors: ["Paid"],
    players: each((j) => ({ factors: [[2, 6, 18, 54][j]] })),
    base: "talmud",
    fit: "Paid",
  }),
  "twelve players": planWith({ players: manyPlayers(12), totals: [30_000] }),
  "a long table with ties": planWith({
    players: manyPlayers(300),
    totals: [800_000],
    round: 1,
  }),
  "a long table with flavours": planWith({
    flavours: ["Mint", "Lime"],
    players: manyPlayers(30).map((player, j) => ({ ...player, weights: [j % 3, 1] })),
    totals: [80_000],
    round: 1,
  }),
};

export function optionsOf(plan: Plan): NamedOption[] {
  const free = { ...settingsOf(plan), leastChange: null, mostChange: null };
  return [
    { name: "As it stands", settings: settingsOf(plan) },
    { name: "=Equal", settings: { ...free, base: "equal", ratio: 1 } },
    {
      name: "Needs first",
      settings: { ...free, base: "equal", ratio: null, needsFirst: true, accept: ["better-rule"] },
    },
    { name: "From need", settings: { ...free, base: "need", ratio: 2 } },
  ];
}
