import fc from "fast-check";
import { sum } from "../../src/core/model/sum";
import { partColumn, resultColumn } from "../../src/core/plan/columns";
import { totalsOfGroups, type Plan } from "../../src/core/plan/plan";
import { FACTOR_SETTINGS } from "../../src/core/plan/settings";
import { runToEnd } from "../../src/core/work/work";
import { readAllocation } from "../../src/input/allocation/readAllocation";
import { isLiveCopy } from "../../src/share/shareCopy";
import { beyondFormulas } from "../../src/share/solver/fixed";
import { CopyWords, ENGLISH } from "../../src/share/words";
import { planOrSkipped, randomPolicies } from "../core/plan/randomPolicies";
import cases from "../fixtures/policy-cases.json";
import { edited, recalculate, type Book } from "../support/libreOffice";
import { describeWithLibreOffice } from "../support/tools";
import { assessed, assessedOrNull, copyOf, describeCopy, sharesOf, worstGap } from "./plans";
import { calculatedAfter, editsBetween, liveCodes, shownIn } from "./retype";
import { opened } from "./returned/copies";

/** The plan after a reader has changed a figure of each column, every weight, the settings and the totals. */
function retyped(plan: Plan): Plan {
  const more = (figure: number | undefined) => figure && figure * 1.25;
  const [first, ...others] = plan.players;
  const changed = {
    ...first,
    ...{
      contribution: more(first.contribution),
      need: more(first.need),
      size: more(first.size),
      previous: more(first.previous),
    },
    factors: first.factors?.map((figure) => figure * 1.25),
  };
  const weights = FACTOR_SETTINGS.map((key) => [
    key,
    plan[key].map((one, k) => ({ ...one, weight: one.weight * (k ? 1 : 1.5) })),
  ]);
  return {
    ...plan,
    ...Object.fromEntries(weights),
    ...(plan.groupTotals
      ? totalsOfGroups(plan.groupTotals.map(({ name, amount }, k) => ({ name, amount: amount + 10 * (k + 1) })))
      : { totals: [plan.totals[0] + 30] }),
    ...{ step: plan.step && 2 * plan.step, pace: plan.pace && 0.7, first: plan.first && 2 * plan.first },
    players: [changed, ...others],
  };
}

/** What the add-in makes of those changes, where a copy keeps a fitted β. */
const wantedOf = (plan: Plan, changed: Plan) =>
  assessedOrNull(plan.fit === null ? changed : { ...changed, fit: null, beta: assessed(plan).choice.beta });

const codesOf = (codes: unknown) => liveCodes(codes).filter((code) => code !== "fit-poor");

function expectToAgree(copy: ReturnType<typeof calculatedAfter>, allocation: ReturnType<typeof assessed>) {
  const { plan, final, warnings } = allocation;
  const words = CopyWords.of(plan, ENGLISH, false);
  const column = (key) => plan.players.map((_, j) => runToEnd(resultColumn(allocation, key))(j));
  const expectNear = (cells, wanted) => expect(worstGap(cells, wanted, plan)).toBeLessThan(1e-6);
  expect(copy.read("Message")).toEqual([""]);
  expectNear(copy.read("Shares"), final.shares);
  expect(codesOf(copy.read("WarningCodes")[0])).toEqual(codesOf(warnings.map(({ code }) => code).join(" ")));
  for (const [rule, key] of Object.entries({
    egalitarian: "equalSplit",
    byContribution: "byContribution",
    byNeed: "byNeed",
  })) {
    const [cells, wanted] = [copy.column(words.text("label.rule", { rule, sized: false })), column(key)];
    if (wanted[0] === null) expect(cells?.[0] ?? "n/a").toBe("n/a");
    else expectNear(cells, wanted);
  }
  const held = copy.column("Held at");
  if (held) expect(held).toEqual(column("limit").map((limit) => limit && words.text(`limit.${limit}` as "limit.cap")));

  const lines = copy.read("StatementParts") as number[];
  const start = [
    ...(allocation.firsts ? [allocation.firsts[0]] : []),
    ...(plan.parts.length > 0 ? plan.parts.map((_, k) => partColumn(allocation, k)(0)) : [column("baseShare")[0]]),
  ];
  expectNear([...lines.slice(0, start.length), sum(lines)], [...start, final.shares[0]]);
}

test("on random policies, as exported and retyped, a copy agrees with the add-in", () => {
  const property = fc.property(randomPolicies, (policy) => {
    const plan = planOrSkipped(policy);
    const exported = assessedOrNull(plan);
    fc.pre(exported !== null);
    const sheets = describeCopy(plan);
    expect(isLiveCopy(sheets)).toBe(beyondFormulas(plan) === null);
    expect(shownIn(sheets[0])).not.toMatch(/player|flavour|β|undefined/i);
    expectToAgree(calculatedAfter(sheets, []), exported!);

    const changed = retyped(plan);
    const [copy, wanted] = [calculatedAfter(sheets, editsBetween(plan, changed)), wantedOf(plan, changed)];
    if (wanted && isLiveCopy(sheets)) expectToAgree(copy, wanted);
    else expect(copy.read("Message")[0]).toMatch(/^(?!These figures are too)./);
  });
  fc.assert(property, { numRuns: Number(process.env.BOLTZ_COPIES ?? 25), endOnFailure: true });
}, 3_600_000);

const planOf = (table: unknown[][], total: unknown, settings: object) =>
  runToEnd(readAllocation({ table, total, settings: Object.entries(settings) })).plan;

const AREAS = [
  ["Area", "Region", "People", "Poor", "Rating", "Previous"],
  ["Harbour", "East", 500, 40, 4, 4200],
  ["Hills", "East", 200, 60, 2, 2600],
  ["Plain", "West", 300, 100, 3, null],
  ["Ridge", "West", 100, 30, 5, 1500],
];
const GRANT = planOf(AREAS, 12_000, {
  first: 250,
  "part:People": 0.5,
  "part:Poor": 0.3,
  "part:each": 0.2,
  pace: 0.5,
  round: 10,
});
const POOL = planOf(
  AREAS,
  [
    ["East", 7000],
    ["West", 5000],
  ],
  {
    ...{ group: "Region", "need:People": 10, "need:Poor": 20, base: "need" },
    ...{ "contribution:Rating": 2, "contribution:Poor": -1, step: 0.1, per: 25 },
  },
);
const FITTED = planOf(AREAS, 12_000, { "part:People": 1, contribution: "Rating", fit: "Poor", favour: "lower" });

describe("the pages", () => {
  test("the Brief states the formula with its weights as they stand, and speaks of no need where there is none", () => {
    const sheets = describeCopy(GRANT);
    expect(shownIn(sheets[0])).toContain(
      "First payments take 1,000 of the total. The formula splits the rest 50% by “People”, 30% by “Poor” and 20% equally. " +
        "The amounts then move 50% of the way from last time's split.",
    );
    expect(shownIn(sheets[0])).not.toMatch(/need|contribution/i);
    const brief = calculatedAfter(sheets, [["PartWeights", 0, 1.5]]).brief();
    expect(brief).toContain("75% by “People”, 15% by “Poor” and 10% equally");
    expect(brief).toContain("The weights of the parts add up to 2, not 100, and were scaled to fit.");
  });

  test("the Brief gives the costs, the importances, the step and a subtotal for each group", () => {
    const brief = calculatedAfter(describeCopy(POOL), [["GroupTotals", 1, 5500]]).brief();
    expect(brief).toContain("Need is priced at 10 for each of “People” and 20 for each of “Poor”.");
    expect(brief).toContain("“Rating” (importance 2) and “Poor” (importance 1, the lower the better)");
    expect(brief).toContain("10% more for each 25 more of contribution");
    expect(brief).toMatch(/What each group gets[^]*East\nWest\nAll recipients\n9000\n6600\n15600\n7000(\.0+\d)?\n5500/);
  });

  test("the Statement has a line for the first payment, each part and the pace", () => {
    expect(shownIn(calculatedAfter(describeCopy(GRANT), []).sheet("Statement"))).toMatch(
      /Paid first\n250\n[^]*For People\n2500[^]*For Poor[^]*The equal part\n550[^]*For the pace of change/,
    );
  });

  test("a fitted β is kept as it was found, and the Brief says so", () => {
    const copy = calculatedAfter(describeCopy(FITTED), [["Contributions", 0, 1]]);
    expect(copy.read("Beta")).toEqual([assessed(FITTED).choice.beta]);
    expect(copy.brief()).toContain("It is kept as it was found, and has not been fitted to the changed inputs.");
  });

  test("a recipient can move to another group", () => {
    const moved = {
      ...POOL,
      players: POOL.players.map((player, j) => (j === 1 ? { ...player, group: "west" } : player)),
    };
    expect(
      worstGap(calculatedAfter(describeCopy(POOL), editsBetween(POOL, moved)).read("Shares"), sharesOf(moved), POOL),
    ).toBeLessThan(1e-9);
  });

  test("the rows can be sorted, whatever their groups", () => {
    const sorted = { ...POOL, players: [3, 0, 2, 1].map((j) => POOL.players[j]) };
    expect(
      worstGap(calculatedAfter(describeCopy(POOL), editsBetween(POOL, sorted)).read("Shares"), sharesOf(sorted), POOL),
    ).toBeLessThan(1e-9);
  });

  test.each<[Plan, [string, number, number | string | null][], string]>([
    [GRANT, [["PartWeights", 1, -1]], "The weight of “Poor” is negative."],
    [GRANT, [0, 1, 2].map((k) => ["PartWeights", k, 0]), "Every weight is 0."],
    [GRANT, [["Factors", 3, -5]], "The figure for “Poor” of Hills (row 9) is negative."],
    [GRANT, [1, 3, 5, 7].map((k) => ["Factors", k, 0]), "The figures for “Poor” add up to 0"],
    [GRANT, [["PaidFirst", 0, 4000]], "The first payments come to 16,000, which is more than the total."],
    [GRANT, [["Pace", 0, 50]], "Type a part such as 50%, not 50."],
    [POOL, [["Groups", 0, "South"]], "The group of Harbour (row 8) is not one of those under the table."],
    [POOL, [0, 1].map((k) => ["Groups", k, "West"]), "Nobody is left in East"],
    [POOL, [["GroupTotals", 1, null]], "The total of West (row 18) is blank."],
    [POOL, [["Total", 0, 5]], "The total was typed over."],
    [POOL, [["NeedCosts", 1, -40]], "The costs give Ridge (row 11) a negative need."],
    [POOL, [["Step", 0, null]], "No tilt is stated"],
  ])("bad input %# gives no share, and says what is wrong", (plan, edits, message) => {
    const copy = calculatedAfter(describeCopy(plan), edits);
    expect(copy.read("Message")[0]).toContain(message);
    expect(copy.read("Shares")).toEqual(["", "", "", ""]);
  });
});

describe("a copy that comes back", () => {
  const TALMUD = planOf(AREAS, 900, { need: "People", base: "talmud" });
  const SHARED = planOf(AREAS, 900, { size: "People", "part:People": 0.5, "part:Poor": 0.5 });

  test.each(Object.entries({ GRANT, POOL, FITTED, TALMUD, SHARED }))("gives the plan of %s again", async (_, plan) => {
    const copy = await opened(await copyOf(plan));
    const { plan: read, changes, notes } = await copy.account();
    expect([...changes, ...notes]).toEqual([]);
    expect(read).toEqual(plan);
  });

  test("lists the weights, figures, groups and totals that were changed", async () => {
    const copy = await opened(await copyOf(POOL));
    copy.type("NeedCosts", 1, 25);
    copy.type("GroupTotals", 0, 7100);
    copy.type("Factors", 0, 510);
    copy.type("Groups", 1, "West");
    expect((await copy.account()).changes).toEqual([
      "Total of East: from 7,000 to 7,100.",
      'Cost of "Poor": from 20 to 25.',
      "People of Harbour: from 500 to 510.",
      'Group of Hills: from "East" to "West".',
    ]);
  });

  test("takes a change to a column that has two roles for both", async () => {
    const copy = await opened(await copyOf(SHARED));
    copy.type("Sizes", 0, 600);
    expect((await copy.read()).plan.players[0]).toMatchObject({ size: 600, factors: [600, 40] });
  });
});

const COVERING = ["policy-3", "policy-10", "policy-17", "groups-2", "groups-12"];
const PLANS = Object.entries({
  GRANT,
  POOL,
  "text that looks like formulas and figures": planOf(
    [
      ["Area", "=A1", "2025", '_x0041_"&1&"', "Rating", "Previous"],
      ...AREAS.slice(1).map(([name, region, ...figures]) => [name, region === "East" ? "=1+1" : "007", ...figures]),
    ],
    900,
    { group: "=A1", "part:2025": 1, 'part:_x0041_"&1&"': 1, round: 1 },
  ),
  ...Object.fromEntries(
    cases
      .filter(({ name, call }) => call === "ALLOCATE" && (process.env.BOLTZ_ALL_CASES || COVERING.includes(name)))
      .map(({ name, arguments: given }) => [name, runToEnd(readAllocation(given)).plan]),
  ),
}).filter(([, plan]) => !beyondFormulas(plan) && wantedOf(plan, retyped(plan)));

describeWithLibreOffice("policies recalculated by LibreOffice, after a reader's changes", () => {
  let books: Book[];
  beforeAll(async () => {
    const files = PLANS.map(async ([, plan]) => edited(await copyOf(plan), editsBetween(plan, retyped(plan))));
    books = await recalculate(await Promise.all(files));
  }, 1_800_000);

  test.each(PLANS.map(([name, plan], k) => [name, plan, k] as const))("%s gives the add-in's shares", (_, plan, k) => {
    const { final, warnings } = wantedOf(plan, retyped(plan))!;
    expect(books[k].named("Message")[0] ?? "").toBe("");
    expect(worstGap(books[k].named("Shares"), final.shares, plan)).toBeLessThan(1e-6);
    expect(codesOf(books[k].named("WarningCodes")[0])).toEqual(codesOf(warnings.map(({ code }) => code).join(" ")));
    expect(Object.values(books[k].sheets).flat(2).join()).not.toMatch(/#[A-Z]|Err:/);
  });
});
