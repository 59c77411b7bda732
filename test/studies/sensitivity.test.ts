import fc from "fast-check";
import { allocateUnrounded } from "../../src/core/plan/allocate";
import type { Plan } from "../../src/core/plan/plan";
import { runToEnd } from "../../src/core/work/work";
import { NOTICEABLE_MOVE } from "../../src/studies/sensitivity/findings";
import { MIN_PLAYERS_FOR_SHORTCUTS, sharesIfOwnRises } from "../../src/studies/sensitivity/ownFigure";
import { MAX_SENSITIVITY_PLAYERS, sensitivity } from "../../src/studies/sensitivity/sensitivity";
import { sensitivitySentences } from "../../src/studies/sensitivity/words";
import { PLAIN, withPlayers } from "../core/plan/paperPlan";
import { assessedOrSkipped, randomPlans } from "../core/plan/randomPlans";
import cases from "../fixtures/solver-cases.json";
import { expectWithin } from "../support/amounts";
import type { ProblemInput } from "../support/problems";
import { randomProblem, type Kind } from "../support/randomProblems";
import { planFrom, SETTING_MIXES } from "./sensitivityPlans";

const FIGURES = ["contribution", "need"] as const;
const allocated = (plan: Plan) => runToEnd(allocateUnrounded(plan));
const firmness = (plan: Plan, change?: number) => runToEnd(sensitivity(plan, change));
const codesOf = (plan: Plan) => firmness(plan).findings.map(({ code }) => code);
const raised = (plan: Plan, player: number, figure: (typeof FIGURES)[number], factor: number) =>
  withPlayers(plan, (j) => (j === player ? { [figure]: plan.players[j][figure] * factor } : {}));

/** Checks every `step`th player against `allocate`, and gives each of those cases' β. */
function expectAsAfresh(plan: Plan, change: number, step = 1) {
  const allocation = allocated(plan);
  const players = [...plan.players.keys()].filter((j) => j % step === 0);
  return FIGURES.flatMap((figure) => {
    const shares = runToEnd(sharesIfOwnRises(allocation, [{ field: figure }], change, () => {}));
    const afresh = players.map((j) => allocated(raised(plan, j, figure, 1 + change)));
    expectWithin(
      players.map((j) => shares[j]),
      players.map((j, k) => afresh[k].limited.shares[j]),
      1e-9 * allocation.total,
    );
    return afresh.map(({ choice }) => choice);
  });
}

describe("the shortcuts for many players agree with allocating afresh", () => {
  const many = (kind: Kind, seed: number) => randomProblem(kind, seed, MIN_PLAYERS_FOR_SHORTCUTS);

  test.each(Object.keys(SETTING_MIXES))("with %s", (mix) => {
    for (const kind of ["plain", "zero needs"] as const) {
      const plan = planFrom(many(kind, 2), SETTING_MIXES[mix]);
      expectAsAfresh(plan, 0.1, 3);
    }
  });

  test.each<[Kind, string]>([
    ["heavy groups", "logs of whole figures"],
    ["flavours", "covers"],
    ["flavours", "limits on change"],
    ["everything", "base need"],
    ["outlier", "needs first"],
    ["ties", "the lower favoured"],
    ["deep abundance", "none"],
  ])("for %s with %s", (kind, mix) => void expectAsAfresh(planFrom(many(kind, 1), SETTING_MIXES[mix]), 0.3, 7));

  test("where all contributions are equal, and where β leaves most shares under the range of doubles", () => {
    const input = many("plain", 3);
    expectAsAfresh(planFrom({ ...input, contributions: input.contributions.map(() => 5) }), 0.1, 7);
    expectAsAfresh(planFrom(input, { beta: 400, mostChange: 0.3 }), 0.1, 7);
  });

  /** The plan, of those that `planAt` gives from 0 to 1, at which β* leaves 0. */
  function atTheSwitch(planAt: (position: number) => Plan) {
    const isZero = (position: number) => allocated(planAt(position)).choice.beta === 0;
    let [from, to] = [0, 1];
    expect(isZero(from)).not.toBe(isZero(to));
    while (to - from > 1e-9) {
      if (isZero((from + to) / 2) === isZero(from)) from = (from + to) / 2;
      else to = (from + to) / 2;
    }
    return planAt(to);
  }

  test("where a rival peak takes over", () => {
    const { contributions, needs } = cases.find(({ name }) => name === "later-peak-wins-4")!.input as ProblemInput;
    const copies = MIN_PLAYERS_FOR_SHORTCUTS / needs.length;
    const copied = (values: number[]) =>
      Array.from({ length: copies }, (_, copy) => values.map((value) => value * (1 + copy / 1e4))).flat();
    const plan = atTheSwitch((position) =>
      planFrom({ contributions: copied(contributions), needs: copied(needs), total: copies * (100 + 60 * position) }),
    );
    const betas = expectAsAfresh(plan, 0.1).map(({ beta }) => beta);
    expect(betas.filter((beta) => beta < 0.01).length).toBeGreaterThan(20);
    expect(betas.filter((beta) => beta > 0.05).length).toBeGreaterThan(20);
  });

  test("where β* comes to 0 and leaves it", () => {
    const input = many("plain", 4);
    const plan = atTheSwitch((position) =>
      planFrom({
        ...input,
        total: 3000,
        needs: input.contributions.map((e, j) => (20 + (j % 7)) * (e / 20) ** (position - 0.5)),
      }),
    );
    const regimes = expectAsAfresh(plan, 0.1).map(({ regime }) => regime);
    expect(new Set(regimes)).toEqual(new Set(["zero", "interior"]));
  });
});

test("on small plans with every setting, the figures are those of allocating afresh and the findings are true", () => {
  fc.assert(
    fc.property(randomPlans, (plan) => {
      const { total, limited, choice } = assessedOrSkipped(plan);
      fc.pre(!(plan.needsFirst && plan.flavours.length > 0));
      const result = firmness(plan);
      const afresh = FIGURES.map((figure) =>
        plan.players.map((_, j) => allocated(raised(plan, j, figure, 1.1)).limited.shares[j]),
      );
      expect(result.share).toEqual(limited.shares);
      expectWithin([...result.ifContributionRises, ...result.ifNeedRises], afresh.flat(), 1e-12 * total);
      expect(result.low.every((low, j) => low >= 0 && low <= result.high[j])).toBe(true);

      const [, gain, backfire] = result.findings;
      const gains = afresh.flatMap((shares) =>
        shares.map((share, j) => (plan.kind === "burden" ? -1 : 1) * (share - limited.shares[j])),
      );
      const atStake = gain.code === "gains-most" ? Math.abs(gain.to - gain.from) : 0;
      expect(Math.max(...gains)).toBeLessThanOrEqual(Math.max(atStake * (1 + 1e-9), NOTICEABLE_MOVE * total));
      // The cure's claim: with the ratio or β fixed, no figure backfires.
      if (choice.regime === "given") expect(backfire.code).toBe("no-backfire");
      expect(sensitivitySentences(result).join()).not.toMatch(/NaN|undefined|∞/);
    }),
    { numRuns: 60 },
  );
});

test("the limits are those that the unit gives the allocation, and only the last rounding is left out", () => {
  const { share } = firmness({ ...PLAIN, needsFirst: true, round: 5 });
  // Needs of 4, 10 and 24 are held at 0, 10 and 20, and the other two share the rest at the paper's tilt.
  const [, , , fourth, fifth] = firmness(PLAIN).share;
  expectWithin(share, [0, 10, 20, (70 * fourth) / (fourth + fifth), (70 * fifth) / (fourth + fifth)], 1e-12);
  expectWithin(firmness({ ...PLAIN, round: 5 }).share, firmness(PLAIN).share, 0);
});

describe("the draws", () => {
  test("give the percentiles of a factor that is uniform within the change", () => {
    // The sum of many needs hardly moves, so a share in proportion to need moves as its own need does.
    const many = { contributions: Array(60).fill(1), needs: [1e-6, ...Array(59).fill(1)], total: 59 };
    const { share, low, high } = firmness(planFrom(many, { base: "need", ratio: 1 }), 0.2);
    expectWithin([low[0] / share[0], high[0] / share[0]], [0.82, 1.18], 0.015);
  });

  test("are the same every time", () => expect(firmness(PLAIN)).toEqual(firmness(PLAIN)));
});

describe("the findings", () => {
  test("of the paper's players name the one who loses by a greater need, and the cure works", () => {
    const [, , backfire] = firmness(PLAIN).findings;
    expect(backfire).toMatchObject({ code: "backfires", worst: { player: 4, figure: { field: "need" } } });
    expect(backfire).toMatchObject({ ratio: 2.74 });
    expect(codesOf({ ...PLAIN, ratio: 2.74 })).toEqual(["least-firm", "gains-most", "no-backfire"]);
  });

  test("of an equal split say that nothing moves", () => {
    expect(codesOf({ ...PLAIN, ratio: 1 })).toEqual(["all-firm", "no-gain", "no-backfire"]);
  });

  test.each<Partial<Plan>>([{ kind: "burden" }, { favour: "lower" }])("speak of understating for %j", (settings) => {
    const [, gain] = firmness({ ...PLAIN, ratio: 3, ...settings }).findings;
    expect(gain).toMatchObject({ code: "gains-most", by: "understating", figure: { field: "contribution" } });
  });
});

test("progress rises to 1, and the work pauses at every case", () => {
  const told: number[] = [];
  const pauses = [...sensitivity(PLAIN, 0.1, (done) => told.push(done))].length;
  expect(told).toEqual(Array.from({ length: 210 }, (_, count) => (count + 1) / 210));
  expect(pauses).toBeGreaterThan(told.length);
});

test("too many players are refused before any work", () => {
  const players = Array(MAX_SENSITIVITY_PLAYERS + 1).fill(PLAIN.players[0]);
  expect(() => sensitivity({ ...PLAIN, players }).next()).toThrow(/5,001 players.*at most 5,000/);
});

test.each([0, -0.1, 1, 10, NaN])("a change of %d is refused", (change) => {
  expect(() => firmness(PLAIN, change)).toThrow(/^change: is/);
});
