import { sum } from "../../src/core/model/sum";
import { bestBeta } from "../../src/core/plan/tilt";
import { hasFigure } from "../../src/core/plan/factors";
import { hasField } from "../../src/core/plan/playerFields";
import { runToEnd } from "../../src/core/work/work";
import { describePlan } from "../../src/sheets/planSheet";
import { readPlan } from "../../src/sheets/reading/readBack";
import { valuesIn } from "../sheets/contents";
import { PLANS } from "../sheets/plans";
import { type Playground, usePlayground } from "../support/playground";
import { describeWithChromium } from "../support/tools";
import { assessed, badlyShown, expectNear, expectResults, numbersIn, readDivision } from "./templatesDriver";

describeWithChromium("the sheet for a plan, recalculated", () => {
  let playground: Playground;
  usePlayground((opened) => (playground = opened));

  test.each(Object.entries(PLANS))("%s: it agrees with the plan's outcome", async (_, plan) => {
    const description = describePlan(plan, await playground.sheetNames());
    await playground.insertSheet(description);
    const sheet = await readDivision(playground);
    const outcome = assessed(plan);
    const paid = outcome.final.shares;
    const tolerance = 1e-9 * sum(plan.totals);
    expect([sheet.errors, sheet.value("status"), await badlyShown(playground, description)]).toEqual([[], "", []]);
    const hasNeed = hasFigure(plan, "need");
    const best = hasNeed ? [runToEnd(bestBeta(outcome)).beta] : [];
    expectNear(sheet.figures("beta"), [outcome.choice.beta], 1e-9 * outcome.choice.beta);
    expectNear(sheet.figures("betaStar"), best, 1e-9 * best[0]);
    expectNear(sheet.figures("shares"), outcome.paced.shares, tolerance);
    expectNear(sheet.figures("paid"), paid, tolerance);
    expect(readPlan(description.tag!, sheet.contents)).toEqual(plan);
    const wanted = hasNeed ? ["partOfNeed", "limit", "byNeed"] : [];
    if (hasField(plan, "size")) wanted.push("perHead");
    if (hasField(plan, "previous")) wanted.push("change");
    expect(expectResults(sheet, plan)).toEqual(expect.arrayContaining(wanted));

    const codes = Array.from(String(sheet.value("findings")).matchAll(/^Warning \((.*?)\)/gm), ([, code]) => code);
    expect(codes).toEqual(outcome.warnings.map(({ code }) => code));
    expect(sheet.rows.flat().some((cell) => /^\d+ warnings?: see/.test(String(cell)))).toBe(codes.length > 0);

    // All the players in their order or, of many, the largest, with the earlier row first in a tie.
    const everyone = plan.players.map((_, j) => j);
    const charted = everyone.length > 20 ? everyone.sort((a, b) => paid[b] - paid[a]).slice(0, 20) : everyone;
    const { series } = description.charts.at(-1)!;
    expect(valuesIn(sheet.contents, series[0].x).flat()).toEqual(charted.map((j) => plan.players[j].name));
    const bars = series.map(({ values }) => valuesIn(sheet.contents, values).flat() as number[]);
    const heights = plan.flavours.length > 0 ? charted.map((_, k) => sum(bars.map((bar) => bar[k]))) : bars[0];
    expectNear(
      heights,
      charted.map((j) => paid[j]),
      tolerance,
    );
    if (!hasNeed) return;
    const falling = numbersIn(valuesIn(sheet.contents, description.charts[0].series[0].values).flat());
    expectNear([falling[0], falling.at(-1)], [outcome.summary["greatest-part"]!, outcome.summary["least-part"]!], 1e-9);
  });
});
