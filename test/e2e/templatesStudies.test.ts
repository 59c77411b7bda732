import { settingsOf } from "../../src/core/plan/settings";
import { runToEnd } from "../../src/core/work/work";
import { readShareable } from "../../src/sheets/reading/readBack";
import { describeOptionsSheet } from "../../src/sheets/studies/optionsSheet";
import { describeSensitivitySheet } from "../../src/sheets/studies/sensitivitySheet";
import { GRANTS_PLAN } from "../../src/sheets/templates/worked";
import { compareOptions } from "../../src/studies/options";
import { sensitivity } from "../../src/studies/sensitivity/sensitivity";
import { areaOf, valuesIn } from "../sheets/contents";
import { manyPlayers, optionsOf, PLANS, planWith } from "../sheets/plans";
import { type Playground, usePlayground } from "../support/playground";
import { describeWithChromium } from "../support/tools";
import { badlyShown, expectNear, numbersIn, readDivision } from "./templatesDriver";

/** The Gini coefficient is twice the area between a Lorenz curve and the diagonal. */
function giniOf(x: number[], y: number[]): number {
  return 1 - x.slice(1).reduce((area, right, k) => area + (right - x[k]) * (y[k] + y[k + 1]), 0);
}

describeWithChromium("the sheets that defend a result", () => {
  let playground: Playground;
  usePlayground((opened) => (playground = opened));

  test.each([
    ["sizes and last time's amounts", GRANTS_PLAN, 1e-9],
    ["a long table", planWith({ players: manyPlayers(60), totals: [150_000] }), 0.005],
  ])("options over %s agree with the comparison, after an edit too", async (_, table, curveTolerance) => {
    const description = describeOptionsSheet(table, optionsOf(table), await playground.sheetNames());
    await playground.insertSheet(description);
    await playground.paste((await readDivision(playground)).setting("ratio", 3), [[1.3]]);
    const sheet = await readDivision(playground);
    expect([sheet.errors, sheet.value("status"), await badlyShown(playground, description)]).toEqual([[], "", []]);
    const { plan, extras } = runToEnd(readShareable(description.tag!, sheet.contents));
    expect(extras.options![3].settings.ratio).toBe(1.3);

    const paid = areaOf(sheet.contents, "paid");
    const figuresIn = (cells: typeof paid) => numbersIn(valuesIn(sheet.contents, cells).flat());
    runToEnd(compareOptions(plan, extras.options!)).options.forEach(({ name, assessment, more, less }, set) => {
      const { final, coverage, summary, warnings } = assessment;
      expectNear(figuresIn({ ...paid, column: paid.column + set }), final.shares, 1e-6);
      const served = [coverage.least!, coverage.greatest!].flatMap(({ player, part }) => [
        expect.stringContaining(plan.players[player].name),
        expect.closeTo(part, 9),
      ]);
      const compared = sheet.after("The options compared", 8).map((row) => row[1 + set]);
      expect(compared).toEqual([...served, expect.closeTo(summary.gini!, 9), more, less, warnings.length]);
      for (const { code } of warnings) expect(sheet.value("findings")).toContain(`Warning on ${name} (${code})`);
      const { x, values } = description.charts[0].series[set];
      expectNear([giniOf(figuresIn(x), figuresIn(values))], [summary.gini!], curveTolerance);
    });
  });

  test("a formula of parts stands beside the Talmud and the best β, and each factor has its sensitivity", async () => {
    const table = PLANS["groups under the best β, and a part that is the size too"];
    const options = [{ beta: 0 }, { parts: [], base: "talmud" as const, beta: 0 }, { parts: [] }].map((own, k) => ({
      name: `Rule ${k}`,
      settings: { ...settingsOf(table), ...own },
    }));
    const plan = { ...table, totals: [30] };
    const description = describeOptionsSheet(plan, options, await playground.sheetNames());
    await playground.insertSheet(description);
    const sheet = await readDivision(playground);
    expect([sheet.errors, sheet.value("status")]).toEqual([[], ""]);
    expect(runToEnd(readShareable(description.tag!, sheet.contents)).extras.options).toEqual(options);
    const paid = areaOf(sheet.contents, "paid");
    runToEnd(compareOptions(plan, options)).options.forEach(({ assessment }, set) => {
      expectNear(
        numbersIn(valuesIn(sheet.contents, { ...paid, column: paid.column + set }).flat()),
        assessment.final.shares,
        1e-9,
      );
    });

    const grant = PLANS["parts, first payments and a pace, with no contribution or need"];
    const result = runToEnd(sensitivity(grant));
    await playground.insertSheet(describeSensitivitySheet(grant, result, await playground.sheetNames()));
    const ranges = await readDivision(playground);
    expect([ranges.errors, ranges.value("status")]).toEqual([[], ""]);
    const column = ranges.rows[areaOf(ranges.contents, "table").row].indexOf("If own Poor rises 10%");
    expectNear(numbersIn(ranges.rows.map((row) => row[column])).slice(0, 4), result.ifFactorRises[1].shares, 1e-9);
  });

  test("a sensitivity shows its figures, findings and ranges, and says when an edit has outdated them", async () => {
    const plan = planWith({ round: 1 });
    const result = runToEnd(sensitivity(plan));
    const description = describeSensitivitySheet(plan, result, []);
    await playground.insertSheet(description);
    const sheet = await readDivision(playground);
    expect([sheet.errors, sheet.value("status"), await badlyShown(playground, description)]).toEqual([[], "", []]);
    const { share, ifContributionRises, ifNeedRises, low, high } = result;
    const north = [share, ifContributionRises, ifNeedRises, low, high].map(([first]) => first);
    expectNear(sheet.after("Region", 1)[0].slice(3, 8), north, 1e-9);
    expect(sheet.value("findings")).toMatch(/least firm share.*\n.*most to gain.*\n.*fix the ratio beforehand/);
    const [down, up] = description.charts[0].series.map(({ values }) => valuesIn(sheet.contents, values).flat());
    const at = valuesIn(sheet.contents, description.charts[0].series[0].x).flat().indexOf("North");
    expectNear([down[at], up[at]], [low[0] / share[0] - 1, high[0] / share[0] - 1], 1e-9);

    await playground.type(sheet.address("needs", 2), "11");
    expect((await readDivision(playground)).value("status")).toMatch(/out of date/);
  });
});
