import type { Area } from "../../core/address";
import { largest } from "../../core/model/extent";
import { sum } from "../../core/model/sum";
import type { Chart, Formula, Series } from "../../sheets/kit/description";
import { formula, fx } from "../../sheets/kit/formulas";
import { axisFormat } from "../../sheets/kit/numberFormats";
import { RULE_COLOURS, STYLES } from "../../sheets/kit/styles";
import type { Copy } from "../copy";
import { ownHeading } from "../division/inputs";
import { SHEET_IDS } from "../names";
import { Page } from "../page";
import { joined, when } from "../phrases";
import { ifClear, onSolver } from "../references";
import { nameHeading, type CopyMessageId } from "../words";
import { measureService } from "./extremes";
import { listedOf } from "./listed";
import { headline, standing } from "./opening";
import { reasoning } from "./reasoning";
import { briefColumns, groupSubjects, pageColumns, placeRuleTable, placeTable, playerSubjects } from "./table";
import { listWarnings } from "./warnings/warnings";

/** At this many characters across, a full page is about as tall as A4 allows. */
const PAGE_WIDTH = 92;
const CHART_ROWS = 16;
/** The letters that an edit may add: longer names and figures, a clause, or the sentences on a tilt where there was none. */
const SPARE = { names: 20, clause: 60, tilt: 140 };
/** An edit may bring new warnings. They come last, so the room left for them is no gap. */
const SPARE_WARNING_LINES = 7;

/** One page for a minister. */
export function writeBrief(copy: Copy): Page {
  const { solver, inputs, problem, changes } = copy;
  const { plan, count, has, words } = inputs;
  const columns = briefColumns(copy);
  const widths = pageColumns(columns);
  const spare = Math.max(0, PAGE_WIDTH - sum(widths)) / widths.length;
  const page = new Page(
    SHEET_IDS.brief,
    widths.map((width) => Math.round(width + spare)),
  );
  const shown = (sentence: Area, otherwise = '""'): Formula =>
    formula(fx`IF(${onSolver(problem)}="",${onSolver(sentence)},${otherwise})`);
  const service = measureService(copy);
  const warnings = listWarnings(copy, service);
  const alert = joined([
    when(fx`${changes}>0`, `${words.say("brief.changed")}&" "`),
    when(fx`${warnings.count}>0`, words.say("brief.readWarnings", { count: warnings.count })),
  ]);

  page.text(plan.title, STYLES.title);
  if (plan.note) page.text(plan.note, STYLES.note);
  const { previous } = inputs.fields;
  page.text(shown(solver.value("Sentence: the alert", alert), words.say("brief.mustMend")), {
    ...STYLES.alert,
    fontSize: 10,
  });
  page.text(
    shown(headline(copy, service), words.say("brief.noShares")),
    { bold: true, fontSize: 12 },
    { spareLetters: SPARE.names },
  );
  page.text(
    shown(standing(copy, service), onSolver(problem)),
    {},
    { spareLetters: SPARE.names, leastLines: previous ? 4 : 2 },
  );

  page.heading(words.text("brief.tableHeading", { isCut: count > listedOf(count), listed: listedOf(count) }));
  const cellsOf = placeTable(page, copy, columns, playerSubjects(copy));
  page.spacer();
  page.chart({ ...chartOf(copy, cellsOf), area: page.take(CHART_ROWS) });

  const groups = groupSubjects(copy);
  if (groups) {
    page.heading(
      words.text("brief.groupsHeading", {
        isCut: groups.count > listedOf(groups.count),
        listed: listedOf(groups.count),
      }),
    );
    placeTable(page, copy, columns, groups);
  }

  page.heading(words.text("brief.stepsHeading"));
  page.text(
    shown(reasoning(copy)),
    {},
    { spareLetters: copy.exported.choice.beta > 0 || !has.contribution ? SPARE.clause : SPARE.tilt },
  );
  page.heading(words.text("brief.rulesHeading", { hasNeed: has.need }));
  placeRuleTable(page, copy);
  page.spacer();
  page.text(shown(notes(copy)), STYLES.note, {
    spareLetters: roundsTypes(copy) ? words.text("brief.simplerRounding").length + 1 : 0,
  });
  page.heading(formula(ifClear(problem, when(fx`${onSolver(warnings.count)}>0`, words.say("label.warnings")))));
  page.text(shown(warnings.text), { colour: STYLES.alert.colour }, { spareLines: SPARE_WARNING_LINES });
  return page;
}

/** A burden is often too small to see beside the abilities, so its chart shows the strain. */
function chartOf({ inputs, exported, formats }: Copy, cellsOf: ReturnType<typeof placeTable>): Omit<Chart, "area"> {
  const { plan, burden, has, fields, words } = inputs;
  const series = (id: CopyMessageId, key: Parameters<typeof cellsOf>[0], colour: string): Series => ({
    name: words.text(id),
    colour,
    x: cellsOf("name"),
    values: cellsOf(key),
  });
  const title = words.text("brief.chart", { hasNeed: has.need, hasPrevious: fields.previous !== undefined });
  const common = { type: "column", title, xTitle: nameHeading(plan, words) } as const;
  if (burden && has.need) {
    const strain = series("label.partOfNeed", "ofNeed", RULE_COLOURS.boltzmann);
    return { ...common, valueTitle: strain.name, valueFormat: formats.partOfNeed, series: [strain] };
  }
  const most = Math.max(largest(exported.final.shares), largest(exported.needs));
  return {
    ...common,
    valueTitle: plan.unit || words.text("label.amount"),
    valueFormat: most >= 1000 ? axisFormat(most) : "General",
    series: [
      series("label.share", "share", RULE_COLOURS.boltzmann),
      ...(has.need ? [series("label.need", "need", RULE_COLOURS.byNeed)] : []),
      ...(fields.previous ? [series("label.lastTime", "previous", RULE_COLOURS.egalitarian)] : []),
    ],
  };
}

function roundsTypes({ live, inputs }: Copy): boolean {
  return live && inputs.weights.length > 0 && inputs.offers("round");
}

/** What the figures are, what to bear in mind, and where to go next. */
function notes(copy: Copy): Area {
  const { solver, inputs, exported, live, changes } = copy;
  const { plan, has, fields, words, weights } = inputs;
  const facts = [
    ...(["contribution", "need"] as const).flatMap((field) => {
      const heading = fields[field] && ownHeading(plan, field, words);
      return heading ? words.text("brief.measuredBy", { field, heading }) : [];
    }),
    words.text("brief.judgement", { isPair: has.contribution && has.need && plan.factors.length === 0 }),
    ...(weights.length > 0 ? [words.text("brief.onTrust")] : []),
  ];
  const [leftOut, accepted] = [plan.leftOut.length, exported.accepted.length];
  // The headings are the user's own text, so they stand in a cell and not in the formula.
  const sentences = joined([
    fx`${solver.constant("What to bear in mind", facts.join(" "))}`,
    roundsTypes(copy) && when(fx`${changes}>0`, words.sayNext("brief.simplerRounding")),
    leftOut > 0 && words.sayNext("brief.leftOut"),
    accepted > 0 && words.sayNext("brief.accepted", { count: accepted }),
    words.sayNext("brief.whereNext", { hasDetails: leftOut + accepted > 0, isLive: live }),
  ]);
  return solver.value("Sentences: the notes", sentences);
}
