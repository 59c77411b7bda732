import fc from "fast-check";
import { EACH, withHeadings } from "../../src/core/plan/factors";
import type { Plan } from "../../src/core/plan/plan";
import { FLAG_WORDS, SETTING_KEYS, settingsOf, specOf, WARNING_CODES } from "../../src/core/plan/settings";
import { runToEnd } from "../../src/core/work/work";
import { writeWorkbook } from "../../src/hosts/xlsx/writeWorkbook";
import type { FileSheet } from "../../src/share/page";
import { describeShareCopy, isLiveCopy } from "../../src/share/shareCopy";
import { ENGLISH } from "../../src/share/words";
import { sensitivity } from "../../src/studies/sensitivity/sensitivity";
import { randomPlans } from "../core/plan/randomPlans";
import { planOrNull, randomPolicies } from "../core/plan/randomPolicies";
import { packageFaults } from "../hosts/xlsx/packageFaults";
import { edited, recalculate } from "../support/libreOffice";
import { describeWithLibreOffice } from "../support/tools";
import { disguised, pseudoLanguage } from "../text/pseudoLanguage";
import { assessedOrNull, describeCopy, PAPER, planOf, sharesOf, worstGap } from "./plans";
import { readBack } from "./returned/copies";

const PSEUDO = pseudoLanguage(ENGLISH);

/** The words that settings are typed in are the same in every language, as are warning codes and the paper's citation. */
const SETTING_WORDS = SETTING_KEYS.map(specOf).flatMap((spec) =>
  spec.type === "choice" ? spec.choices : spec.type === "number" ? spec.unset : Object.values(FLAG_WORDS),
);
const CODE_OR_CITATION = new RegExp([...WARNING_CODES, "Park, .*"].join("|"), "g");
/** Formulas pass these to each other, and none may be shown. */
const SOLVER_CODES = ["given", "zero", "limit", "interior", "upper", "egalitarian", "byContribution", "byNeed"];

function withoutEnglish(plan: Plan): Plan {
  const headings = Object.entries(plan.headings).map(([field, heading]) => [field, disguised(heading)]);
  return {
    ...plan,
    title: disguised(plan.title),
    headings: Object.fromEntries(headings),
    flavours: plan.flavours.map(disguised),
    factors: plan.factors.map(disguised),
    ...withHeadings(settingsOf(plan), (heading) => (heading === EACH ? heading : disguised(heading))),
    groupTotals: plan.groupTotals?.map(({ name, amount }) => ({ name: disguised(name), amount })),
    players: plan.players.map((player) => ({
      ...player,
      name: disguised(player.name),
      group: player.group && disguised(player.group),
    })),
  };
}

/** All that a reader can come to see: on the hidden sheet, that is only the text in its formulas. */
function textsOf({ name, hidden, blocks, charts, validations }: FileSheet): string[] {
  const cells = blocks.flatMap(({ rows }) => rows.flat());
  const formulas = cells.flatMap((cell) => (cell && typeof cell === "object" ? [cell] : []));
  const shown = [...cells, ...formulas.map(({ cached }) => cached)].filter((cell) => typeof cell === "string");
  const quoted = formulas.flatMap(({ formula }) => Array.from(formula.matchAll(/"([^"]*)"/g), ([, text]) => text));
  return [
    name,
    ...(hidden ? [] : shown),
    ...quoted.filter((text) => !SOLVER_CODES.includes(text)),
    ...charts.flatMap((chart) => [chart.title, chart.xTitle, chart.valueTitle, ...chart.series.map((one) => one.name)]),
    ...validations.map(({ message }) => message),
  ];
}

test("a copy in a pseudo-language has no English left, and is as live as an English one", () => {
  const english = new Set<string>();
  const plans = [...fc.sample(randomPlans, 16), ...fc.sample(randomPolicies.map(planOrNull).filter(Boolean), 30)]
    .filter(assessedOrNull)
    .map(withoutEnglish);
  for (const [k, plan] of plans.entries()) {
    const options = [plan, { ...plan, ratio: 2, beta: null }].map((settings, i) => ({ name: `${i}`, settings }));
    const studies = k < 4 ? { options, sensitivity: runToEnd(sensitivity(plan)) } : {};
    const sheets = runToEnd(describeShareCopy({ ...plan, accept: k % 2 ? [] : WARNING_CODES }, studies, PSEUDO));
    for (const text of sheets.flatMap(textsOf)) {
      for (const word of text.replace(CODE_OR_CITATION, "").match(/[a-z][a-z' -]*[a-z]/gi) ?? []) english.add(word);
    }
    if (k < 4) expect(isLiveCopy(sheets)).toBe(isLiveCopy(describeCopy(plan)));
  }
  expect(plans.length).toBeGreaterThan(24);
  expect([...english].filter((word) => ![...SETTING_WORDS, EACH].includes(word))).toEqual([]);
});

describeWithLibreOffice("a copy whose sheets have other names", () => {
  test("follows an edit, and is read back", async () => {
    const plan = withoutEnglish(planOf(PAPER));
    const bytes = await writeWorkbook(runToEnd(describeShareCopy(plan, {}, PSEUDO)));
    expect(packageFaults(bytes)).toEqual([]);
    const changed = edited(bytes, [["Total", 0, 90]]);
    const [{ named }] = await recalculate([changed]);
    expect(worstGap(named("Shares"), sharesOf({ ...plan, totals: [90] }), plan)).toBeLessThan(1e-6);
    expect(await readBack(changed)).toMatchObject({
      plan: { totals: [90], players: plan.players.map(({ name }) => ({ name })) },
    });
  });
});
