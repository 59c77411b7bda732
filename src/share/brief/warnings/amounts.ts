import { AT_LIMIT } from "../../../core/plan/limits";
import { THRESHOLDS } from "../../../core/plan/warnings";
import { formula, fx } from "../../../sheets/kit/formulas";
import { plainName } from "../../division/input";
import { COPY_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../../names";
import { firstOf, nameInSentence } from "../../phrases";
import { atPosition, onDivision } from "../../references";
import { placeStatedLimits, tightestLabel } from "../../solver/limits";
import { offUnitTest } from "../../solver/rounding";
import type { LiveSlots } from "../../words";
import { findExtreme, findPlayers, greatestOf, leastOf, partsOfNeed } from "../extremes";
import { aboveNeed, exceedsTest, plainSplitTest, unevenTest, type Context, type Restatements } from "./restated";

function bestAndWorst({ service: { best, worst } }: Context): LiveSlots {
  const isOne = formula(fx`${best.position}=${worst.position}`);
  return { isOne, best: best.first, greatest: best.part, worst: worst.first, least: worst.part };
}

/** What a committee would query in the amounts. */
export const AMOUNT_WARNINGS: Restatements<
  "above-need" | "needs-ignored" | "uneven-strain" | "floor-over-need" | "floor-over-cap" | "total-rounded"
> = {
  "above-need"(context) {
    const { solver, inputs } = context;
    if (inputs.burden) return null;
    const part = solver.value(
      "Part of the total above needs, while others are short",
      aboveNeed(context, COPY_NAMES.shares),
    );
    const sentence = inputs.words.say("warning.above-need", { ...bestAndWorst(context), part });
    return { test: exceedsTest(part, THRESHOLDS.aboveNeed), sentence };
  },

  "needs-ignored"(context) {
    const { solver, workings, inputs } = context;
    const { base, tilted } = workings.steps;
    const moved = solver.value(
      "Part of the total that the tilt moves",
      fx`SUMPRODUCT(ABS(${tilted.all}-${base.all}))/2/${COPY_NAMES.total}`,
    );
    const parts = partsOfNeed(context, COPY_NAMES.shares);
    const isApart = exceedsTest(greatestOf(parts), fx`${THRESHOLDS.partRatio}*${leastOf(parts)}`);
    return {
      test: fx`AND(${workings.regime}<>"given",${plainSplitTest(context)},${moved}<${THRESHOLDS.moved},${isApart})`,
      sentence: inputs.words.say("warning.needs-ignored", {
        ...bestAndWorst(context),
        isExact: formula(fx`${moved}=0`),
      }),
    };
  },

  "uneven-strain"(context) {
    const { inputs, service } = context;
    if (!inputs.burden) return null;
    const sentence = inputs.words.say("warning.uneven-strain", { ...bestAndWorst(context), average: service.average });
    return { test: unevenTest(context, COPY_NAMES.shares), sentence };
  },

  "floor-over-need"(context) {
    const { solver, workings, figures, inputs, service } = context;
    const { limits, steps } = workings;
    if (!limits || inputs.burden) return null;
    const [lows, needs] = [limits.lows.all, figures.needs.all];
    const most = solver.value(
      "Most times its need that a lower limit may give",
      fx`${THRESHOLDS.heldOverNeed}*MAX(1,${service.average})`,
    );
    const among = fx`(${needs}>0)*(${exceedsTest(lows, fx`${most}*${needs}`)})*(${steps.limited.all}<=${lows}*(1+${AT_LIMIT}))`;
    const count = solver.value("How many it gives more", fx`SUMPRODUCT(${among})`);
    const { figure } = partsOfNeed(context, lows);
    const best = findExtreme(context, { label: "Their greatest part of need", figure, among }, greatestOf);
    const read = atPosition(fx`${best.position}`);
    const { lower } = placeStatedLimits(context, read);
    const held = inputs.words.phrase("held", {
      ...{ isLower: true, hasNeed: true, who: best.first, part: best.value },
      limit: solver.value("Its limit", lower.length > 0 ? tightestLabel(lower, ">", inputs) : '""'),
      amount: solver.value("What that comes to", read(limits.lows)),
    });
    return { test: fx`${count}>0`, sentence: inputs.words.say("warning.floor-over-need", { count, held }) };
  },

  "floor-over-cap"(context) {
    const { limits } = context.workings;
    if (!limits) return null;
    // Fixed values with no crossed limits have no column to look in.
    const { count, who } = findPlayers(context, fx`(${limits.crossed}*(${limits.lows.all}>=0))`);
    return { test: fx`${count}>0`, sentence: context.inputs.words.say("warning.floor-over-cap", { who }) };
  },

  "total-rounded"({
    solver,
    flavourShares,
    workings: { subtotals },
    inputs: { plan, offers, flavourTotals, groups, words },
  }) {
    if (!offers("round")) return null;
    const unit = formula(SETTING_CELL_NAMES.round);
    /** The sentence `before`, or else one on this total if it is no multiple of the unit. */
    const firstOffUnit = (before: string, amount: string, shares: string, name: LiveSlots[string]): string => {
      const total = solver.value("A total", amount);
      const paid = solver.value("Sum of its rounded shares", fx`SUM(${shares})`);
      const sentence = words.say("warning.total-rounded", { paid, total, unit, name, isNamed: name !== null });
      return fx`${solver.value(
        "The first that is no multiple of the unit",
        firstOf([
          [fx`${before}<>""`, before],
          [offUnitTest(total), sentence],
        ]),
      )}`;
    };
    const scale = fx`${COPY_NAMES.total}/SUM(${OPTIONAL_NAMES.flavourTotals})`;
    let sentence = flavourTotals.reduce(
      (before, { all }, i) =>
        firstOffUnit(before, fx`${all}*(${scale})`, onDivision(flavourShares[i]), plainName(plan.flavours[i])),
      firstOffUnit('""', COPY_NAMES.total, COPY_NAMES.shares, null),
    );
    if (groups?.totals && subtotals) {
      const { all } = groups.totals;
      const places = fx`ROW(${all})-MIN(ROW(${all}))+1`;
      const group = solver.value(
        "A group to look at",
        fx`SUMPRODUCT(MIN(${offUnitTest(all)}*(${places}-${groups.names.length})))+${groups.names.length}`,
      );
      const at = (cells: string): string => fx`INDEX(${cells},${group})`;
      sentence = firstOffUnit(sentence, at(all), at(fx`${subtotals}`), nameInSentence(at(OPTIONAL_NAMES.groupNames)));
    }
    return { test: fx`${sentence}<>""`, sentence };
  },
};
