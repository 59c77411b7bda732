import type { Area } from "../../../core/address";
import { SUM_TOLERANCE } from "../../../core/model/limits/limits";
import { THRESHOLDS, WHOLE_WEIGHTS } from "../../../core/plan/warnings";
import { LARGEST_FRACTIONS } from "../../../core/plan/words/warnings";
import { formula, fx } from "../../../sheets/kit/formulas";
import type { Copy } from "../../copy";
import { weightedInputs } from "../../division/inputs";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, SETTING_CELL_NAMES } from "../../names";
import { joined, when } from "../../phrases";
import { findExtreme, findPlayers, greatestOf, leastOf } from "../extremes";
import { exceedsTest, exportedWarning, hasEqualBase, type Restated, type Restatements } from "./restated";

/** A sum of squares under this is the rounding of a constant column's mean. */
const CONSTANT_LOGS = "1E-20";

/** What is allowed in the input, but is more often a slip. */
export const INPUT_WARNINGS: Restatements<
  "total-row" | "units" | "zeros" | "one-weight" | "sizes-missing" | "not-per-head" | "tiny-limit" | "parts-sum"
> = {
  "total-row"({ exported, roster, changes, inputs: { words } }) {
    const sentences = exported.warnings.flatMap((warning) => {
      if (warning.code !== "total-row") return [];
      const { evidence, players } = warning;
      const count = players.length;
      const named = words.say("list.tied", { name: roster.nameAt(players[0] + 1), others: count - 1 });
      const who = formula(fx`IF(${changes}=0,${named},${words.say("brief.someRow", { count })})`);
      return words.say("warning.total-row", { evidence, count, who });
    });
    return sentences.length > 0 ? { test: null, sentence: sentences.join('&" "&') } : null;
  },

  units({ inputs: { burden, offers, words }, service: { needed } }) {
    const { total } = COPY_NAMES;
    const isScaled = offers("covers") ? fx`COUNT(${SETTING_CELL_NAMES.covers})` : "0";
    const farApart = burden
      ? exceedsTest(total, needed)
      : fx`OR(${total}>${THRESHOLDS.unitRatio}*${needed},AND(${needed}>${THRESHOLDS.unitRatio}*${total},${isScaled}=0))`;
    const sentence = words.say("warning.units", {
      needed,
      total: formula(total),
      isShort: formula(fx`${total}<${needed}`),
    });
    return { test: fx`AND(${needed}>0,${farApart})`, sentence };
  },

  zeros(context) {
    const {
      solver,
      figures,
      inputs: { fields, words },
    } = context;
    const found = Object.entries({ need: figures.needs, priority: fields.priority }).flatMap(([field, column]) => {
      if (!column) return [];
      const isZero = fx`(${column.all}=0)`;
      const { count, who } = findPlayers(context, isZero);
      const received = solver.value("What they are given", fx`SUMPRODUCT(${isZero}*${COPY_NAMES.shares})`);
      const isPaid = formula(fx`${received}>${SUM_TOLERANCE}*${COPY_NAMES.total}`);
      return { test: fx`${count}>0`, sentence: words.say("warning.zeros", { field, count, who, received, isPaid }) };
    });
    return eitherOf(found);
  },

  "one-weight": (context) =>
    exportedWarning(context, "one-weight")
      ? { test: null, sentence: context.inputs.words.say("warning.one-weight") }
      : null,

  "sizes-missing"(context) {
    const {
      solver,
      figures,
      inputs: { fields, words },
    } = context;
    if (fields.size) return null;
    const needs = { figure: figures.needs.all, among: fx`(${figures.needs.all}>0)` };
    const largest = findExtreme(context, { ...needs, label: "Largest need" }, greatestOf);
    const least = findExtreme(context, { ...needs, label: "Least need above 0" }, leastOf);
    const ratio = solver.value("The one over the other", fx`IF(${largest.value}>0,${largest.value}/${least.value},0)`);
    const sentence = words.say("warning.sizes-missing", { ratio, largest: largest.first, least: least.first });
    return { test: fx`AND(${hasEqualBase(context)},${exceedsTest(ratio, THRESHOLDS.needRatio)})`, sentence };
  },

  "not-per-head"(context) {
    const {
      fields: { size, contribution },
      has,
      words,
      count,
      switched,
    } = context.inputs;
    if (!size || !has.contribution || count < THRESHOLDS.correlatedPlayers) return null;
    const counted = contribution
      ? [{ column: contribution, weight: "1" }]
      : weightedInputs(context.inputs, "contributionWeights");
    const rises = counted.map(({ column, weight }) =>
      column
        ? fx`AND(${weight}<>0,${correlationOfLogs(context, column.all, size.all)}>${THRESHOLDS.correlation})`
        : "0",
    );
    return {
      test: switched("contributionIs", "0", fx`OR(${rises.join(",")})`),
      sentence: words.say("warning.not-per-head"),
    };
  },

  "parts-sum"({ solver, inputs: { plan, words } }) {
    if (plan.parts.length === 0) return null;
    const weights = solver.value("Sum of the parts' weights", fx`SUM(${FACTOR_WEIGHT_NAMES.parts})`);
    const misses = WHOLE_WEIGHTS.map((whole) => fx`ABS(${weights}/${whole}-1)>${THRESHOLDS.weightsSlack}`);
    const isFraction = formula(fx`${weights}<${LARGEST_FRACTIONS}`);
    return { test: fx`AND(${misses.join(",")})`, sentence: words.say("warning.parts-sum", { weights, isFraction }) };
  },

  "tiny-limit"(context) {
    const { fields, offers, count, words } = context.inputs;
    const mean = fx`${COPY_NAMES.total}/${count}`;
    const found = (["floor", "cap"] as const).flatMap((setting) => {
      const column = fields[setting];
      if (!column && !offers(setting)) return [];
      const limits = column?.all ?? SETTING_CELL_NAMES[setting];
      const isTiny = fx`(${limits}>0)*(${limits}<1)`;
      const own = column && findPlayers(context, isTiny);
      const limit = formula(own ? fx`INDEX(${limits},${own.position})` : limits);
      return {
        test: fx`AND(SUMPRODUCT(${isTiny})>0,${mean}>${THRESHOLDS.meanShare})`,
        sentence: words.say("warning.tiny-limit", {
          setting,
          limit,
          count: own?.count ?? 0,
          who: own?.first,
          mean: formula(mean),
        }),
      };
    });
    return eitherOf(found);
  },
};

/** One warning for two columns, with a sentence for each that earns it. */
function eitherOf([first, second]: readonly { test: string; sentence: string }[]): Restated | null {
  if (!second) return first ?? null;
  const gap = when(fx`AND(${first.test},${second.test})`, '" "');
  return {
    test: fx`OR(${first.test},${second.test})`,
    sentence: joined([when(first.test, first.sentence), gap, when(second.test, second.sentence)]),
  };
}

/** Pearson's r between the logs of contribution and of size, over the contributions above 0. 0 where too few are. */
function correlationOfLogs({ solver }: Copy, contributions: string, sizes: string): Area {
  const among = fx`(${contributions}>0)`;
  const count = solver.value("Contributions above 0", fx`SUMPRODUCT(1*${among})`);
  const [x, y] = [fx`${among}*${contributions}+(1-${among})`, sizes].map((figures) => {
    const logs = fx`LN(${figures})`;
    const mean = solver.value("Mean of their logs", fx`SUMPRODUCT(${among}*${logs})/MAX(1,${count})`);
    return fx`${among}*(${logs}-${mean})`;
  });
  const [xx, yy] = [x, y].map((offsets) =>
    solver.value("Sum of their squared offsets", fx`SUMPRODUCT((${offsets})*(${offsets}))`),
  );
  const isKnown = fx`AND(${count}>=${THRESHOLDS.correlatedPlayers},MIN(${xx},${yy})>${CONSTANT_LOGS})`;
  return solver.value("Their correlation", fx`IF(${isKnown},SUMPRODUCT((${x})*(${y}))/SQRT(${xx}*${yy}),0)`);
}
