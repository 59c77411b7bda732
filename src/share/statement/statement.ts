import type { Area } from "../../core/address";
import { largest } from "../../core/model/extent";
import { sum } from "../../core/model/sum";
import { hasLimits, type LimitName } from "../../core/plan/limits";
import type { PlayerField } from "../../core/plan/playerFields";
import { area } from "../../sheets/kit/builder";
import type { Formula } from "../../sheets/kit/description";
import { fittedWidth } from "../../sheets/kit/fit";
import { formula, fx } from "../../sheets/kit/formulas";
import { amountFormat, inputFormat, largestSize, numberWidth, PERCENT_FORMAT } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import { capitalised } from "../../text/phrases";
import type { Copy } from "../copy";
import type { InputCells } from "../division/input";
import { ownHeading, weightedInputs } from "../division/inputs";
import { signed } from "../formats";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES, SHEET_IDS } from "../names";
import { Page } from "../page";
import { firstOf, LONGEST_NAME, nameInSentence, when } from "../phrases";
import { atPosition, onDivision, onSolver, type Reader } from "../references";
import { orElse } from "../solver/figures";
import { placeStatedLimits } from "../solver/limits";

const WIDTHS = { label: 32, longestLabel: 60, figure: 14, gap: 2, remark: 38 };

/** Why one player gets what it gets. The player is picked from a list. */
export function writeStatement(copy: Copy): Page {
  const { solver, inputs, exported, roster, formats, problem } = copy;
  const { plan, words } = inputs;
  const typedSize = largestSize(inputs.columns.map((column) => largestSize(column.exported.map(Number))));
  const figureWidth = Math.max(
    WIDTHS.figure,
    numberWidth(Math.max(typedSize, exported.total, largest(exported.needs)), formats.finest),
  );
  const page = new Page(SHEET_IDS.statement, [
    fittedWidth(
      plan.factors.map((heading) => words.text("statement.part", { heading, isEach: false })),
      WIDTHS.label,
      WIDTHS.longestLabel,
    ),
    figureWidth,
    WIDTHS.gap,
    WIDTHS.remark,
  ]);
  page.text(words.text("statement.title", { title: plan.title }), STYLES.title);
  page.cell(area(page.row, 0), words.text("statement.pick"), { bold: true });
  const picker = page.paragraph(area(page.row++, 1, 1, 3), roster.firstLabel, {
    ...STYLES.input,
    ...STYLES.text,
    verticalAlign: "bottom",
  });
  page.pick(area(picker.row, picker.column), COPY_NAMES.statementFor, COPY_NAMES.statementChoices);
  page.spacer();

  const { position, fault } = findPicked(copy);
  const read = atPosition(fx`${position}`);
  const value = (label: string, text: string): Area =>
    solver.value(`Statement: ${label}`, fx`IF(${position}="","",${text})`);
  const subject = { read, value, share: fx`INDEX(${COPY_NAMES.shares},${position})` };
  const opening = solver.value(
    "Statement: the opening",
    fx`IF(${position}="",${fault},${summary(copy, subject, position)})`,
  );
  page.text(
    formula(fx`IF(${onSolver(problem)}="",${onSolver(opening)},${onSolver(problem)})`),
    {
      bold: true,
      fontSize: 12,
    },
    { leastLines: 2, spareLetters: LONGEST_NAME / 2 },
  );

  const place = (lines: readonly Line[]): Area => {
    const top = page.row;
    for (const { label, text, format, remark } of lines) {
      page.cell(area(page.row, 0), label, STYLES.text);
      page.cell(area(page.row, 1), formula(onSolver(value(label, text))), STYLES.right, { numberFormat: format });
      const shown =
        typeof remark === "object" ? formula(onSolver(value("its remark", remark.formula.slice(1)))) : remark;
      page.cell(area(page.row++, 3), shown ?? null, STYLES.note);
    }
    return area(top, 1, lines.length);
  };
  page.heading(words.text("statement.partsHeading"));
  page.name(COPY_NAMES.statementParts, place(partsOf(copy, subject)), "workbook");
  const share = place([{ label: words.text("label.share"), text: subject.share, format: formats.finest }]);
  page.name(COPY_NAMES.statementShare, share, "workbook");
  page.style(area(share.row, 0, 1, page.columnCount), STYLES.total, STYLES.result);
  const sections = [
    ["statement.flavoursHeading", byType(copy, position)],
    ["statement.groupHeading", ofGroup(copy, subject)],
    ["statement.changeHeading", change(copy, subject)],
    ["statement.figuresHeading", ownFigures(copy, subject)],
  ] as const;
  for (const [heading, lines] of sections.filter(([, { length }]) => length > 0)) {
    page.heading(words.text(heading));
    place(lines);
  }
  page.spacer();
  page.text(words.text("statement.note"), STYLES.note);
  return page;
}

/** The position of the one player whose label, or else whose name, was picked or typed. Otherwise "", and why. */
function findPicked({ solver, inputs: { words }, roster }: Copy): { position: Area; fault: string } {
  const picked = solver.value("Statement: what was picked", fx`IFERROR(${COPY_NAMES.statementFor}&"","")`);
  const isLabel = solver.value("Statement: is it a label?", fx`SUMPRODUCT(1*(${roster.labels.all}=${picked}))`);
  const test = fx`((${roster.labels.all}=${picked})+(${isLabel}=0)*(${COPY_NAMES.players}=${picked}))`;
  const matches = solver.value("Statement: how many it fits", fx`SUMPRODUCT(${test})`);
  const position = solver.value("Statement: its position", fx`IF(${matches}=1,${roster.firstWhere(test)},"")`);
  const several = words.say("statement.several", { hasLabels: roster.repeats });
  return { position, fault: firstOf([[fx`${matches}=0`, words.say("statement.unknown")]], several) };
}

function summary(
  { inputs: { words }, figures, roster, unit }: Copy,
  { read, value, share }: Subject,
  position: Area,
): string {
  const need = read(figures.needs);
  const paid = value("the share", share);
  const ofTotal = value("its part of the total", fx`${paid}/${COPY_NAMES.total}`);
  const ofNeed = value("its part of need", fx`IF(${need}>0,${paid}/${need},0)`);
  const [who, hasNeed] = [roster.nameAt(position), formula(fx`${need}>0`)];
  return words.say("statement.opening", { who, unit, ofTotal, ofNeed, hasNeed, share: paid });
}

/** A line of the page. `text` is formula text for the Solver sheet, about the player picked. */
interface Line {
  readonly label: string;
  readonly text: string;
  readonly format: string;
  readonly remark?: string | Formula;
}

/** The player picked, and the means to write about it. */
interface Subject {
  readonly read: Reader;
  readonly share: string;
  /** Puts a figure on the Solver sheet that is blank while nobody is picked. */
  value(this: void, label: string, text: string): Area;
}

/** What is left of a difference of equal amounts, as a part of the total. */
const NOISE = "1E-13";

/** The first payment, and then the base share or each part of it. `untilted` is their sum. */
function startOf({ inputs, figures, bases, formats }: Copy, { read, value }: Subject, untilted: Area): Line[] {
  const { words } = inputs;
  const first = figures.firsts && read(figures.firsts);
  const rest = value("its base share", first ? fx`${untilted}-${first}` : fx`${untilted}`);
  const base = value("its base", bases.base(read));
  const parts = weightedInputs(inputs, "parts").map(({ heading, weight, column }, k) => ({
    label: words.text("statement.part", { heading, isEach: !column }),
    text: fx`IF(${base}>0,${rest}*(${bases.parts[k](read)}/${base}),0)`,
    remark: words.phrase("statement.partRemark", { weight: formula(fx`${weight}/SUM(${FACTOR_WEIGHT_NAMES.parts})`) }),
  }));
  return [
    ...(first ? [{ label: words.text("statement.first"), text: first }] : []),
    ...(parts.length > 0
      ? parts
      : [{ label: words.text("statement.base"), text: fx`${rest}`, remark: words.phrase("statement.baseRemark") }]),
  ].map((line) => ({ ...line, format: formats.finest }));
}

/** Its rank by potential, within its group if it has one. */
function ranking({ inputs, figures: { potentials }, sections: { index } }: Copy, { read, value }: Subject): Formula {
  const among = index ? fx`(${index.all}=${value("its group", read(index))})` : "1";
  const ahead = value(
    "those more favoured",
    fx`SUMPRODUCT(${among}*(${potentials.all}>${value("its potential", read(potentials))}))`,
  );
  const count = index ? value("the size of its group", fx`SUMPRODUCT(1*${among})`) : inputs.count;
  return inputs.words.phrase("statement.rank", { rank: formula(fx`${ahead}+1`), count });
}

/** The start, and what each step adds to it. Of the player's own limits, only the one that holds it counts. */
function partsOf(copy: Copy, subject: Subject): Line[] {
  const { inputs, workings, formats } = copy;
  const { read, value, share } = subject;
  const { has, words, offers } = inputs;
  let reached = value("at β = 0", read(workings.steps.base));
  const lines = startOf(copy, subject, reached);
  const step = (label: string, next: string, remark?: Line["remark"]): void => {
    const [from, to] = [reached, (reached = value(`after “${label}”`, next))];
    lines.push({
      label,
      text: fx`IF(ABS(${to}-${from})>${NOISE}*${COPY_NAMES.total},${to}-${from},0)`,
      format: signed(formats.finest),
      remark,
    });
  };

  if (has.contribution)
    step(words.text("statement.forContribution"), read(workings.steps.tilted), ranking(copy, subject));
  if (offers("pace")) {
    const pace = formula(orElse(SETTING_CELL_NAMES.pace, 1));
    step(words.text("statement.forPace"), read(workings.steps.paced), words.phrase("statement.paceRemark", { pace }));
  }
  const { limits } = workings;
  if (limits && !hasLimits(inputs.plan)) {
    step(words.text("statement.forFirsts"), read(workings.steps.limited), words.text("statement.firstsRemark"));
  } else if (limits) {
    const held = value("the limit that holds it", fx`${read(limits.held)}&""`);
    const holds = (name: LimitName): string => fx`${held}=${words.say(`limit.${name}`)}`;
    const { lower, upper } = placeStatedLimits(copy, read);
    for (const limit of [...lower, ...upper]) {
      const isLower = lower.includes(limit);
      const level = value(`the ${limit.name}`, limit.value);
      step(
        words.text("statement.forLimit", { limit: words.text(`limit.${limit.name}`) }),
        fx`IF(${holds(limit.name)},${isLower ? "MAX" : "MIN"}(${reached},${level}),${reached})`,
        words.phrase("statement.limitRemark", {
          isLower,
          level,
          applies: formula(limit.applies),
          holds: formula(holds(limit.name)),
        }),
      );
    }
    if (offers("needsFirst")) {
      const within = fx`MAX(${read(limits.lows)},MIN(${read(limits.highs)},${reached}))`;
      step(
        words.text("statement.forNeedsFirst"),
        fx`IF(${holds("need")},${within},${reached})`,
        formula(when(holds("need"), words.say("statement.needHolds"))),
      );
    }
    step(words.text("statement.forOthers"), read(workings.steps.limited), words.text("statement.othersRemark"));
  }
  const unit = formula(OPTIONAL_NAMES.roundingUnit);
  if (offers("round"))
    step(words.text("statement.forRounding"), share, words.phrase("statement.roundingRemark", { unit }));
  return lines;
}

function byType({ inputs: { plan, weights }, formats, flavourShares }: Copy, position: Area): Line[] {
  return weights.map((_, i) => ({
    label: plan.flavours[i],
    text: fx`INDEX(${onDivision(flavourShares[i])},${position})`,
    format: formats.paid,
  }));
}

function ofGroup(
  { inputs: { words }, sections: { index }, workings: { subtotals }, formats }: Copy,
  { read }: Subject,
): Line[] {
  if (!index || !subtotals) return [];
  const remark = nameInSentence(fx`INDEX(${OPTIONAL_NAMES.groupNames},${read(index)})`);
  return [
    {
      label: words.text("statement.groupShare"),
      text: fx`INDEX(${subtotals},${read(index)})`,
      format: formats.paid,
      remark,
    },
  ];
}

function change({ inputs: { fields, words }, formats }: Copy, { read, share }: Subject): Line[] {
  if (!fields.previous) return [];
  const before = read(fields.previous);
  const unlessNew = (text: string): string => fx`IF(${before}>0,${text},${words.say("entry.new")})`;
  return [
    { label: words.text("label.lastTime"), text: unlessNew(before), format: formats.finest },
    { label: words.text("label.change"), text: unlessNew(fx`${share}-${before}`), format: signed(formats.finest) },
    {
      label: words.text("label.relativeChange"),
      text: unlessNew(fx`${share}/${before}-1`),
      format: signed(PERCENT_FORMAT),
    },
  ];
}

function ownFigures({ inputs, figures, formats, exported }: Copy, { read, share }: Subject): Line[] {
  const { plan, has, fields, factors, words, weights } = inputs;
  const typed = (input: InputCells, remark = "", label = capitalised(input.noun)): Line => {
    const format = inputFormat(input.exported.filter((figure) => figure !== null));
    return { label, text: fx`0+${read(input)}`, format, remark };
  };
  const shown: readonly PlayerField[] = ["contribution", "need", "size", "priority"];
  const lines = [
    ...shown.map((field) => fields[field] && typed(fields[field], ownHeading(plan, field, words))),
    ...[...factors].map(([heading, column]) => !column.name && typed(column, "", heading)),
    ...weights.map((weight) => typed(weight)),
    has.contribution &&
      figures.contributionsPerHead !== fields.contribution && {
        label: words.text(fields.contribution ? "label.contributionPerHead" : "label.score"),
        text: read(figures.contributionsPerHead),
        format: amountFormat(Math.abs(sum(exported.scoring.contributions)) / inputs.count),
      },
    has.need &&
      figures.needs !== fields.need && {
        label: words.text("label.needInUnit"),
        text: read(figures.needs),
        format: formats.need,
      },
    figures.sizes && {
      label: words.text("label.sharePerHead"),
      text: fx`${share}/${read(figures.sizes)}`,
      format: formats.perHead,
    },
  ];
  return lines.filter((line) => !!line);
}
