import type { Plan } from "../../../src/core/plan/plan";
import { SETTING_KEYS, isDefault } from "../../../src/core/plan/settings";
import { RELEASED_COPIES } from "../releasedCopies";
import { copyOf, opened, readBack, REGIONS } from "./copies";

const PLANS: Plan[] = [
  REGIONS,
  {
    ...REGIONS,
    ...{ kind: "burden", needIs: "per-head", covers: null, cost: 2, favour: "lower", ratio: null, beta: 0 },
    ...{ needsFirst: false, mostChange: 1.5, include: ["North"] },
  },
  { ...REGIONS, floorShare: 0.01, capShare: 0.9 },
  {
    ...REGIONS,
    headings: { ...REGIONS.headings, capShare: "At most" },
    players: REGIONS.players.map((player, j) => (j === 0 ? { ...player, capShare: 0.9 } : player)),
  },
  ...[{ step: 0.1, per: 3 }, { fit: "Poor" }].map((tilt) => ({
    ...REGIONS,
    ...{
      ratio: null,
      base: "equal" as const,
      sizeIn: 1000,
      first: 20,
      pace: 0.5,
      factors: ["Poor", "Rating"],
      ...tilt,
    },
    headings: { name: "Region", size: "People", previous: "2025" },
    players: REGIONS.players.map(({ name, size, previous }, j) => ({ name, size, previous, factors: [5 + j, 9 - j] })),
    parts: [{ heading: "Poor", weight: 1 }],
    needCosts: [{ heading: "each", weight: 30 }],
    contributionWeights: [{ heading: "Rating", weight: -2 }],
  })),
  ...RELEASED_COPIES.map(({ plan }) => plan),
];

test("between them, the plans here use every setting", () => {
  expect(SETTING_KEYS.filter((key) => PLANS.every((plan) => isDefault(plan, key)))).toEqual([]);
});

test.each(PLANS)("a copy gives the plan that it was made from (%#)", async (plan) => {
  const copy = await readBack(await copyOf(plan));
  expect(copy.plan).toEqual(plan);
  expect(copy.changes).toEqual([]);
});

describe("a copy of the regions", () => {
  const bytes = copyOf(REGIONS);
  const open = async () => opened(await bytes);

  test("lists changed settings, and a β by hand wins over the ratio", async () => {
    const copy = await open();
    copy.type("LeastChange", 0, -0.1);
    copy.type("NeedsFirst", 0, "no");
    copy.type("BetaByHand", 0, 0.2);
    copy.type("Floors", 0, null);
    const { plan, changes } = await copy.account();
    expect(plan).toMatchObject({ leastChange: -0.1, needsFirst: false, beta: 0.2, ratio: null });
    expect(changes).toEqual([
      "Least change: from -5% to -10%.",
      'Needs first: from "yes" to "no".',
      "β by hand: from blank to 0.2.",
      "Floor of North: from 100 to blank.",
    ]);
  });

  test("follows rows through a sort, and keeps repeated names apart", async () => {
    const copy = await open();
    copy.type("Needs", 2, 110);
    copy.type("Players", 3, "Uplands");
    copy.reverseRows();
    expect((await copy.read()).changes).toEqual([
      { code: "reordered", hasNames: true },
      { code: "name", player: 0, before: "Hills", after: "Uplands" },
      { code: "figure", player: 1, field: "need", before: 100, after: 110 },
    ]);
  });

  test("names the rows that were added and removed", async () => {
    const copy = await open();
    copy.spliceRows(3, 1);
    copy.spliceRows(1, 0, ["Isles", 3, 9, 2]);
    expect((await copy.account()).changes).toEqual(["Hills was removed.", "Isles was added."]);
  });

  test.each(["Sizes", "Floors", "Ratio", "NeedsFirst", "CopyRecord"])("is damaged without %s", async (name) => {
    const copy = await open();
    copy.deleteName(name);
    await expect(copy.read()).rejects.toThrow("This share copy is damaged");
  });

  test("is not taken for format 1 without its Solver sheet, and says when it is newer", async () => {
    const copy = await open();
    copy.type("CopyFormat", 0, 4);
    await expect(copy.read()).rejects.toThrow("newer Boltz, in format 4");
    copy.deleteSheet("Solver");
    await expect(copy.read()).rejects.toThrow("damaged: the record");
  });
});
