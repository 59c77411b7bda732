import type { Area } from "../../core/address";
import { formula, fx, NEW_LINE } from "../../sheets/kit/formulas";
import type { Copy } from "../copy";
import { COPY_NAMES, SETTING_CELL_NAMES } from "../names";
import { firstOf, joined, when } from "../phrases";
import { amountsPerHead, findExtreme, greatestOf, leastOf, type Served, type Service } from "./extremes";

/** Parts of need this close, as a part of themselves, would read alike. */
const ALIKE = 0.002;

/** What is divided, and who gets most. */
export function headline(copy: Copy, { needed }: Service): Area {
  const { solver, inputs, unit } = copy;
  const { plan, count, has, words, offers } = inputs;
  const { total, shares } = COPY_NAMES;
  const largest = findExtreme(copy, { label: "Largest share", figure: shares, among: fx`(${shares}>=0)` }, greatestOf);
  const what = words.say("brief.whatIsDivided", {
    ...{ unit, count, needed, hasNeed: has.need },
    total: formula(total),
    flavourCount: plan.flavours.length,
    isScaled: offers("covers") && formula(fx`COUNT(${SETTING_CELL_NAMES.covers})=1`),
    covers: formula(SETTING_CELL_NAMES.covers),
  });
  const most = words.sayNext("brief.largest", {
    ...largest,
    share: largest.value,
    part: formula(fx`${largest.value}/${total}`),
  });
  return solver.value("Sentence: what is divided", joined([what, most]));
}

/** Who is best and worst served, and who gains and loses. */
export function standing(copy: Copy, service: Service): Area {
  const {
    has,
    fields: { previous },
  } = copy.inputs;
  const lines = [
    has.need ? bestAndWorst(copy, service) : mostAndLeast(copy),
    ...(previous ? [againstLastTime(copy, previous.all)] : []),
  ];
  return copy.solver.value("Sentences: how they stand", lines.map((line) => fx`${line}`).join(`&${NEW_LINE}&`));
}

function bestAndWorst({ solver, inputs, figures }: Copy, { best, worst, needed }: Service): Area {
  const { burden, words, slack } = inputs;
  const needs = figures.needs.all;
  const served = (end: "greatest" | "least", extreme: Served): string =>
    words.say("summary.served", { ...extreme, end });
  const alike = words.say("brief.allAlike", {
    hasZeros: formula(fx`MIN(${needs})=0`),
    isAbout: formula(fx`${best.count}<SUMPRODUCT(1*(${needs}>0))`),
    part: best.part,
  });
  const tally = (id: "brief.overNeed" | "brief.underNeed", label: string, sign: string): string => {
    const count = solver.value(label, fx`SUMPRODUCT(1*(${sign}(${COPY_NAMES.shares}-${needs})>${slack}))`);
    return when(fx`${count}>0`, words.sayNext(id, { count }));
  };
  const apart = joined([
    served("greatest", best),
    '" "',
    served("least", worst),
    !burden && tally("brief.underNeed", "Shares below the need", "-"),
    tally("brief.overNeed", "Shares above the need", ""),
  ]);
  const cases = [
    [fx`${needed}=0`, words.say("summary.noNeeds")],
    [fx`${best.value}<=(1+${ALIKE})*${worst.value}`, alike],
  ] as const;
  return solver.value("Sentence: best and worst served", firstOf(cases, apart));
}

/** With no needs to measure by. The headline has the largest share, so only one per head is news. */
function mostAndLeast(copy: Copy): Area {
  const { solver, inputs, figures } = copy;
  const measure = { label: "An extreme amount per head", ...amountsPerHead(copy, COPY_NAMES.shares) };
  const sentences = (
    [
      ["greatest", greatestOf],
      ["least", leastOf],
    ] as const
  )
    .slice(figures.sizes ? 0 : 1)
    .map(([end, pick]) => {
      const { value, who } = findExtreme(copy, measure, pick);
      return inputs.words.say("summary.amount", { end, amount: value, who });
    });
  return solver.value("Sentence: the greatest and the least", sentences.join('&" "&'));
}

function againstLastTime(copy: Copy, previous: string): Area {
  const { solver, inputs } = copy;
  const { words, slack } = inputs;
  const [rises, falls] = (["rise", "fall"] as const).map((way) => {
    const change = fx`${way === "rise" ? "" : "-"}(${COPY_NAMES.shares}-${previous})`;
    const among = fx`(${previous}>0)*(${change}>${slack})`;
    const count = solver.value(`How many have a ${way}`, fx`SUMPRODUCT(${among})`);
    const figure = fx`ABS(${change})/(${previous}+(${previous}=0))`;
    const { value, who } = findExtreme(copy, { label: `Steepest ${way}`, figure, among }, greatestOf);
    return { count, sentence: when(fx`${count}>0`, words.sayNext("brief.steepest", { way, who, part: value })) };
  });
  const newcomers = solver.value("Newcomers", fx`SUMPRODUCT(1*(${previous}=0))`);
  const sentence = joined([
    words.say("brief.againstLastTime", { rises: rises.count, falls: falls.count }),
    rises.sentence,
    falls.sentence,
    when(fx`${newcomers}>0`, words.sayNext("brief.newcomers", { count: newcomers })),
  ]);
  return solver.value("Sentence: against last time", sentence);
}
