import fc from "fast-check";
import { allocate } from "../../../src/core/plan/allocate";
import { summarySentences, meaningOf } from "../../../src/core/plan/words/summary";
import { voiceOf } from "../../../src/core/plan/words/voice";
import { warningSentence } from "../../../src/core/plan/words/warnings";
import { runToEnd } from "../../../src/core/work/work";
import { assessedOrSkipped, randomPlans } from "./randomPlans";

// Each claim that a sentence makes is read back out of its words, and checked against figures worked out here.

const add = (values) => Array.from<number>(values).reduce((a, b) => a + b, 0);
const playersIn = (text: string) => Array.from(text.matchAll(/P(\d)/g), ([, j]) => Number(j));
const N = String.raw`([\d,.]+(?: × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)`;

/** Whether the number as printed is `value` rounded. */
function shows(text: string, value: number) {
  const [mantissa, power = "⁰"] = text.replaceAll(",", "").split(" × 10");
  const scale = 10 ** Number([...power].map((sign) => (sign === "⁻" ? "-" : "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(sign))).join(""));
  return (
    Math.abs(Number(mantissa) - value / scale) <=
    0.5001 * 10 ** -(mantissa.split(".")[1]?.length ?? 0) + 1e-9 * Number(mantissa)
  );
}

function figuresOf(assessment) {
  const { plan, needs, total } = assessment;
  const [before, final] = [[...assessment.tilted.shares], [...assessment.final.shares]];
  const sizes = plan.players.map(({ size = 1 }) => size);
  const perHead = plan.players.map(
    ({ contribution }, j) => contribution / (plan.contributionIs === "whole" ? sizes[j] : 1),
  );
  const everyone = [...before.keys()];
  const withNeed = everyone.filter((j) => needs[j] > 0);
  const utility = (shares) =>
    add(
      shares.map((share, j) =>
        plan.kind === "burden"
          ? needs[j]
            ? needs[j] * Math.tanh(share / needs[j])
            : 0
          : sizes[j] * (plan.players[j].priority ?? 1) * (needs[j] ? Math.tanh(share / needs[j]) : 1),
      ),
    );
  return {
    ...{ plan, needs, total, before, final, sizes, perHead, everyone, utility, assessment },
    parts: withNeed.map((j) => final[j] / needs[j]),
    among: (words) => (words ? withNeed : everyone),
    per: (words) => (j) => before[j] / (/head/.test(words) ? sizes[j] : /need|ability/.test(words) ? needs[j] : 1),
    isAlike: (values) => Math.max(...values) - Math.min(...values) <= 1e-7 * Math.max(...values),
    isNothing: (amount) => amount <= 2e-9 * total,
    at: (settings) => [...runToEnd(allocate({ ...plan, ...settings })).tilted.shares],
  };
}

const AMONG = "( among those who [a-z ]+?)?";
const PER = "( per head| per unit of \\w+)?";
type Figures = ReturnType<typeof figuresOf>;

/** A pattern for a whole sentence, and whether what it says is so. */
const CLAIMS: [string, (found: string[], figures: Figures) => boolean][] = [
  [String.raw`Only P(\d) takes part, and so \w+ everything`, ([j], f) => f.isNothing(f.total - f.before[j])],
  [String.raw`The \w+ is split equally${PER}${AMONG}`, ([per, among], f) => f.isAlike(f.among(among).map(f.per(per)))],
  [
    String.raw`The \w+ is split in proportion to \w+`,
    (_, f) => f.before.every((share, j) => f.isNothing(Math.abs(share - (f.total * f.needs[j]) / add(f.needs)))),
  ],
  [
    "Each flavour is split by [a-z ]*preference alone",
    (_, f) => f.at({ beta: 0, ratio: null }).every((share, j) => f.isNothing(Math.abs(share - f.before[j]))),
  ],
  [
    String.raw`Shares${PER} (rise|fall) with \w+(?: per head)?${AMONG}: P(\d), with the (\w+), \w+ (?:${N}(% more| times as much)|over a million times as much)[a-z ]* P(\d), with the \w+`,
    ([per, trend, among, top, extreme, lead, kind, bottom], f) => {
      const ratio = f.per(per)(top) / f.per(per)(bottom);
      const figures = f.among(among).map((j) => f.perHead[j]);
      const ends = [Math.max(...figures), Math.min(...figures)];
      const isEnds =
        String(extreme === "highest" ? ends : ends.reverse()) === String([f.perHead[top], f.perHead[bottom]]);
      return (
        isEnds &&
        (trend === "rise") === (extreme === "highest") &&
        (lead ? shows(lead, kind === "% more" ? 100 * (ratio - 1) : ratio) : ratio > 1e6)
      );
    },
  ],
  [
    String.raw`Each flavour leans towards the (\w+) contributors who want it: for the same preference, P(\d) would get .* P(\d)`,
    ([who, top, bottom], f) =>
      (who === "bigger") === f.perHead[top] > f.perHead[bottom] && f.assessment.choice.beta > 0,
  ],
  [
    String.raw`The (top|lowest|most|least) \w+${AMONG}, P(\d), \w+ everything`,
    ([end, among, j], f) =>
      f.isNothing(f.total - f.before[j]) &&
      f.perHead[j] === (/top|most/.test(end) ? Math.max : Math.min)(...f.among(among).map((k) => f.perHead[k])),
  ],
  [
    String.raw`The (?:tied|joint) .*, share everything [a-z ]+(?:, and (\d) players? \w+ nothing)?`,
    ([count = "0"], f) => f.before.filter(f.isNothing).length === Number(count),
  ],
  [
    String.raw`Each flavour goes wholly .*?\)(?:, and (\d) players? \w+ nothing)?`,
    ([count = "0"], f) => f.before.filter(f.isNothing).length === Number(count),
  ],
  [
    String.raw`(?:This is a result, not a fault: |No need counts here|No milder tilt|Of all such tilts, this one (?:fits|gives [a-z ]+\([a-z ]+\)$)).*`,
    (_, f) => [0, 0.001, 0.02, 0.3, 5].every((beta) => f.utility(f.at({ beta })) <= f.utility(f.before) * (1 + 1e-8)),
  ],
  [
    String.raw`Of all such tilts, .*: ${N}, against ${N} [a-z ]+`,
    ([ours, untilted], f) => shows(ours, f.utility(f.before)) && shows(untilted, f.utility(f.at({ beta: 0 }))),
  ],
  [
    "(?:.*, so )?β changes nothing",
    (_, f) => f.at({ beta: 7, ratio: null }).every((share, j) => f.isNothing(Math.abs(share - f.before[j]))),
  ],
  [
    `(β|The ratio) was set by hand to ${N}`,
    ([which, value], f) => shows(value, which === "β" ? f.plan.beta : f.plan.ratio),
  ],
  [
    "To spread it more widely, add a floor.*",
    (_, f) =>
      (f.plan.floor === null && f.final.some(f.isNothing) === f.before.some(f.isNothing)) || f.plan.round !== null,
  ],
  [
    "(?:All t|T)his is before (the limits)?(?: and )?(rounding)?",
    ([limits, rounding], f) =>
      Boolean(rounding) === (f.plan.round !== null) &&
      (Boolean(limits) || f.before.every((share, j) => share === f.assessment.limited.shares[j])),
  ],
  [
    String.raw`The (worst|best|least|most) \w+ (?:is|are) P(\d)(?: and (\d) more)?, which \w+ (?:${N}%|next to nothing) of \w+ \w+`,
    ([end, j, others = "0", part], f) => {
      const extreme = (/worst|least/.test(end) ? Math.min : Math.max)(...f.parts);
      const nextToNothing = (1e-6 * f.total) / add(f.needs);
      const isTied = (one: number) =>
        Math.abs(one - extreme) <= 1e-9 * extreme || Math.max(one, extreme) < nextToNothing;
      const own = f.final[j] / f.needs[j];
      const tied = f.parts.filter(isTied);
      const isShown = tied.every((one) => (part ? shows(part, 100 * one) : one < nextToNothing));
      return isShown && isTied(own) && tied.length === 1 + Number(others);
    },
  ],
  ["Nobody has a need above 0", (_, f) => f.parts.length === 0],
  [
    String.raw`Nobody \w+ more than their \w+ while another \w+ less`,
    (_, f) =>
      f.final.every((share, j) => share <= f.needs[j] + 1e-7) ||
      f.final.every((share, j) => share >= f.needs[j] - 1e-7),
  ],
  [
    String.raw`(?:Some get more than they need .* extent of )?${N}% of the \w+(?: could pass .*|: .*)`,
    ([part], f) =>
      shows(
        part,
        (100 *
          Math.min(
            ...[1, -1].map((sign) => add(f.final.map((share, j) => Math.max(0, sign * (share - f.needs[j]))))),
          )) /
          f.total,
      ),
  ],
  [
    String.raw`\w+ moves (?:none|${N}%) of .*`,
    ([part = "0.000000"], f) =>
      shows(
        part,
        (50 * add(f.at({ beta: 0, ratio: null }).map((share, j) => Math.abs(share - f.before[j])))) / f.total,
      ),
  ],
  [
    `The Gini coefficient .* is ${N}: .*`,
    ([gini], f) =>
      shows(
        gini,
        add(
          f.everyone.flatMap((j) => f.everyone.map((k) => Math.abs(f.final[j] * f.sizes[k] - f.final[k] * f.sizes[j]))),
        ) /
          (2 * add(f.sizes) * add(f.final)),
      ),
  ],
  [
    String.raw`The \w+ add up to (?:only )?${N}, but the \w+ is (?:only )?${N}`,
    ([needed, total], f) => shows(needed, add(f.needs)) && shows(total, f.total),
  ],
  [
    "The (need|ability|priority) is 0 for (.*)",
    ([field, names], f) =>
      playersIn(names).every((j) => f.plan.players[j][field === "priority" ? field : "need"] === 0),
  ],
  [
    String.raw`Such a player(?:'s need has no say in β| (counts|is exempt)[a-z ]*?)(?:,? and (?:here gets|bears) nothing|, yet here \w+ gets? ${N}(?: in all)?)`,
    ([isNeed, amount = "0.000000"], f) =>
      shows(amount, add(f.final.filter((_, j) => f.plan.players[j][isNeed ? "need" : "priority"] === 0))),
  ],
  [
    String.raw`The \w+ of P(\d) is ${N} times that of P(\d), yet each counts as one head`,
    ([j, times, k], f) => shows(times, f.needs[j] / f.needs[k]) && f.sizes.every((size) => size === 1),
  ],
  [
    "(Before the limits, t|T)his is (nearly )?an equal split.*",
    ([, nearly], f) => {
      const sharers = f.among(f.plan.kind === "burden");
      const heads = add(sharers.map((j) => f.sizes[j]));
      return add(sharers.map((j) => Math.abs(f.before[j] / f.total - f.sizes[j] / heads))) / 2 < (nearly ? 0.02 : 1e-9);
    },
  ],
  [
    String.raw`(?:A limit is the cause|A limit is also in the way|A lower limit gives .* need|\w+ come first only as far as the limits allow): the ([a-z ]+) keeps P(\d) at ${N} or (more|less)(?:, which is ${N}% of its \w+)?`,
    ([limit, j, amount, side, part], f) => {
      const { plan, total, needs, final } = f;
      const own = (key: string, none: number) => plan.players[j][key] ?? plan[key] ?? none;
      const stated = {
        floor: Math.max(own("floor", 0), own("floorShare", 0) * total),
        cap: Math.min(own("cap", Infinity), own("capShare", Infinity) * total),
        "least change": own("previous", NaN) * (1 + plan.leastChange),
        "most change": own("previous", NaN) * (1 + plan.mostChange),
      }[limit]!;
      const [unit, isLow] = [plan.round ?? 0, side === "more"];
      const moved = unit ? unit * (isLow ? Math.ceil(stated / unit - 1e-9) : Math.floor(stated / unit + 1e-9)) : stated;
      const held = Math.max(moved, f.assessment.limits.stated.lows[j]);
      return (
        isLow === /floor|least/.test(limit) &&
        shows(amount, held) &&
        (isLow ? final[j] >= held - 1e-7 : final[j] <= held + 1e-7) &&
        (part ? shows(part, (100 * held) / needs[j]) : needs[j] === 0)
      );
    },
  ],
  [`The strain is uneven: .* average is ${N}%`, ([average], f) => shows(average, (100 * f.total) / add(f.needs))],
  [
    String.raw`The rounded amounts add up to ${N}, not ${N}, .*`,
    ([paid, total], f) => shows(paid, add(f.final)) && shows(total, f.total) && paid !== total,
  ],
  [
    String.raw`(An equal split|A split proportional to \w+).* than this division: ${N} against ${N}(?: before rounding)?`,
    ([rule, theirs, ours], f) => {
      const weights = f.everyone.map((j) =>
        /need/.test(rule)
          ? f.needs[j]
          : (f.plan.kind === "burden" && f.needs[j] === 0 ? 0 : f.sizes[j]) * (/equal/.test(rule) ? 1 : f.perHead[j]),
      );
      const { lows = weights.map(() => 0), highs = weights.map(() => Infinity) } = f.assessment.limits ?? {};
      const held = (scale) => weights.map((weight, j) => Math.min(highs[j], Math.max(lows[j], scale * weight)));
      let [low, high] = [0, 1e6];
      for (let step = 0; step < 90; step++)
        [low, high] = add(held((low + high) / 2)) < f.total ? [(low + high) / 2, high] : [low, (low + high) / 2];
      const limited = f.utility([...f.assessment.limited.shares]);
      return shows(theirs, f.utility(held(high))) && shows(ours, limited) && f.utility(held(high)) > limited;
    },
  ],
  [
    String.raw`The [a-z ]+ of P(\d) and that of P(\d) differ by only ${N}%, yet the ratio sets the two ${N} times apart`,
    ([a, b, gap, ratio], { perHead, plan }) =>
      shows(gap, (100 * Math.abs(perHead[a] - perHead[b])) / Math.max(perHead[a], perHead[b])) &&
      shows(ratio, plan.ratio),
  ],
  [
    String.raw`Of the whole range of [a-z ]+, ${N}% lies between P(\d) and the next, so the ratio tells the others little apart`,
    ([gap, j], { assessment: { potentials, problem }, everyone }) => {
      const others = everyone.filter((k) => k !== Number(j) && problem.sizes?.[k] !== 0);
      const distances = others.map((k) => Math.abs(potentials[k] - potentials[j]));
      return shows(gap, (100 * Math.min(...distances)) / Math.max(...distances));
    },
  ],
];

/** Definitions, advice, and findings whose figures `allocate.test.ts` checks. */
const NO_CLAIM =
  /^(?:β says|At 0 it|It serves|Total utility adds|This scores|Check |Change |If |To |It is counted|It looks as if|The lower limit|A rival peak|The (?:floor|cap).* is an amount of only|A small change|That rule takes|\w+ is taken as per head|(?:Before the limits, t|T)his is (?:nearly )?a split)/;

test("every claim of every sentence holds", () => {
  const met = new Set();
  fc.assert(
    fc.property(randomPlans, (plan) => {
      const assessment = assessedOrSkipped(plan);
      const figures = figuresOf(assessment);
      const voice = voiceOf(plan, "settings");
      const texts = [
        meaningOf(assessment, voice),
        ...Object.values(summarySentences(assessment, voice)),
        ...assessment.warnings.map((warning) => warningSentence(warning, assessment, voice)),
      ];
      for (const sentence of new Set(texts.flatMap((text) => text.slice(0, -1).split(". ")))) {
        const claims = CLAIMS.map(([pattern, holds]) => ({
          pattern,
          holds,
          found: new RegExp(`^(?:${pattern})$`).exec(sentence),
        })).filter(({ found }) => found);
        claims.forEach(({ pattern }) => met.add(pattern));
        const parts = [...sentence.matchAll(new RegExp(String.raw`P(\d) (?:gets|bears) ${N}%(?! more)`, "g"))];
        const isTrue =
          claims.every(({ holds, found }) => holds(found!.slice(1), figures)) &&
          parts.every(([, j, part]) => shows(part, (100 * figures.final[j]) / figures.needs[j]));
        expect({ sentence, isKnown: claims.length > 0 || NO_CLAIM.test(sentence), isTrue }).toEqual({
          sentence,
          isKnown: true,
          isTrue: true,
        });
      }
    }),
    { numRuns: 1000 },
  );
  expect(met.size).toBeGreaterThan(0.85 * CLAIMS.length);
});
