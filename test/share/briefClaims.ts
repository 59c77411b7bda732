import { sum } from "../../src/core/model/sum";
import { totalUtility } from "../../src/core/model/utility";
import { allocate } from "../../src/core/plan/allocate";
import type { Assessment } from "../../src/core/plan/assess";
import { resultColumn } from "../../src/core/plan/columns";
import { advise } from "../../src/core/plan/cures";
import { tiltedAmounts } from "../../src/core/plan/tilt";
import { sharesByRule } from "../../src/core/plan/rules";
import { runToEnd } from "../../src/core/work/work";

/** Whether a figure in a sentence is the value, to the digits that it shows. */
function shows(text: string, value: number): boolean {
  const scaled = text.endsWith("%") ? 100 * value : value;
  const [digits, power = "0"] = text.replace(/[,%+]/g, "").replace("−", "-").split("E");
  const step = digits.includes(".") ? 10 ** -digits.split(".")[1].length : Math.abs(scaled) >= 1e5 ? 1 : 0;
  return Math.abs(Number(digits) - scaled / 10 ** Number(power)) <= step / 2 + 1e-6 * Math.abs(Number(digits));
}

const FIGURE = "([−+]?[\\d,]+(?:\\.\\d+)?(?:E-\\d+)?%?)";
const WHO = "(P\\d(?: and \\d+ more)?)";
const PART = `(nothing|next to nothing|[\\d,.E-]+%)(?: of (?:its|their) (?:need|ability))?`;
const BOTH_ENDS = `${WHO} \\w+ ${PART}(?:, and ${WHO} \\w+ ${PART})?`;
const HELD = `the (?:minimum|maximum|least change|most change) keeps P(\\d) at # or (more|less)(?:, which is # of its \\w+)?`;
const MEASURE = "(?:contribution|responsibility)(?: per head)?";

/** Every sentence that a Brief may hold, as a pattern, with the test of what it claims. `#` is a figure. */
function claimsOf(it: Assessment): [RegExp, (...found: string[]) => boolean][] {
  const { plan, total, needs, sizes, choice, limits, final, tilted, limited, base, problem, scoring } = it;
  const everyone = [...needs.keys()];
  const shares = final.shares;
  const count = (test: (j: number) => boolean) => everyone.filter(test).length;
  const near = (a: number, b: number) => Math.abs(a - b) <= 1e-6 * total;
  const above = (a: number, b: number) => a - b > 1e-9 * total;
  const average = total / sum(needs);
  const part = (j: number) => (shares[j] / needs[j] >= 1e-6 * average ? shares[j] / needs[j] : 0);
  const needy = everyone.filter((j) => needs[j] > 0);
  const sharers = everyone.filter((j) => problem.sizes?.[j] !== 0);
  const previous = (j: number) => plan.players[j].previous ?? 0;
  const returning = everyone.filter((j) => previous(j) > 0);
  const limitOf = runToEnd(resultColumn(it, "limit"));
  const isFlavoured = plan.flavours.length > 1;

  /** The name is of one who has the extreme, and the others are counted right. */
  const names = (who: string, among: number[], figure: (j: number) => number, value: number) => {
    const tied = among.filter((j) => Math.abs(figure(j) - value) <= 1e-9 * value);
    const [, name, others = "0"] = /(P\d)(?: and (\d+))?/.exec(who)!;
    return tied.some((j) => plan.players[j].name === name) && tied.length === 1 + Number(others);
  };
  const isAmong: typeof names = (who, among, figure, value) =>
    among.some((j) => plan.players[j].name === who && Math.abs(figure(j) - value) <= 1e-9 * value);
  const isServed = (pick: typeof Math.max, who: string, text: string, isNamed = names) => {
    const value = pick(...needy.map(part));
    const isNothing = needy.every((j) => part(j) > 0 || shares[j] < 1e-300);
    return (
      isNamed(who, needy, part, value) &&
      (value > 0 ? shows(text, value) : text === "next to nothing" || (text === "nothing" && isNothing))
    );
  };
  /** Each end is named by the first of those tied at it. */
  const areEnds = ([best, greatest, worst = best, least = greatest]: string[]) =>
    isServed(Math.max, best, greatest, isAmong) && isServed(Math.min, worst, least, isAmong);
  const isHeld = (...[j, amount, side, ofNeed]: string[]) => {
    const level = limits!.stated[side === "more" ? "lows" : "highs"][j];
    return shows(amount, level) && (!ofNeed || shows(ofNeed, level / needs[j]) || shows(ofNeed, part(Number(j))));
  };
  const zerosOf = (field: string) =>
    everyone.filter((j) => (field === "priority" ? plan.players[j].priority : needs[j]) === 0);
  const perHead = (j: number) => scoring.contributions[j];
  const withThe = (end: string) =>
    sharers.reduce((a, b) => ((perHead(b) - perHead(a)) * (end === "highest" ? 1 : -1) > 0 ? b : a));
  const ratioOf = (first: string, last: string, per = "") => {
    const [top, bottom] = [withThe(first), withThe(last)];
    const unitOf = (j: number) => (per.includes("unit") ? needs[j] : per ? sizes![j] : 1);
    const own = (j: number) => (isFlavoured ? (problem.sizes?.[j] ?? 1) : tilted.shares[j]) / unitOf(j);
    return (
      (own(top) / own(bottom)) *
      (isFlavoured ? Math.exp(choice.beta * (problem.contributions[top] - problem.contributions[bottom])) : 1)
    );
  };
  const utilityAt = (beta: number) => runToEnd(totalUtility(runToEnd(tiltedAmounts(it, beta)).shares, scoring));
  const range =
    Math.max(...sharers.map((j) => problem.contributions[j])) -
    Math.min(...sharers.map((j) => problem.contributions[j]));
  const isBest = () =>
    [0, 0.1, 0.5, 1, 2, 5, 20].every((scaled) => utilityAt(scaled / range) <= it.utilities.tilted * (1 + 1e-8));
  const warned = (code: string) => it.warnings.some((warning) => warning.code === code);
  const splitsBy = (weight: (j: number) => number) =>
    everyone.every((j) => near(base.shares[j], (total * weight(j)) / sum(everyone.map(weight))));
  const heads = (j: number) => (plan.kind === "burden" && needs[j] === 0 ? 0 : (sizes?.[j] ?? 1));
  const steepest = (sign: number) => {
    const among = returning.filter((j) => above(sign * shares[j], sign * previous(j)));
    const figure = (j: number) => Math.abs(shares[j] / previous(j) - 1);
    return { among, figure, value: Math.max(...among.map(figure)) };
  };
  const cures = runToEnd(advise(it)).warnings.flatMap((warning) => warning.cures.slice(0, 1));
  const noClaim = () => true;

  const claims: [string, (...found: string[]) => boolean][] = [
    [
      `A (?:total|burden) of #(?:, in 3 types,)? is divided among # \\w+, whose \\w+ (?:add up to|is) #`,
      (t, n, d) => shows(t, total) && shows(n, needs.length) && shows(d, sum(needs)),
    ],
    [
      `A (?:total|burden) of #(?:, in 3 types,)? is divided among # \\w+, and is taken to come to # of their \\w+`,
      (t, n, c) => shows(t, total) && shows(n, needs.length) && shows(c, average),
    ],
    [
      `The largest share is # \\(# of the whole\\), and (?:goes to|falls on) ${WHO}(?: alike)?`,
      (s, p, who) =>
        shows(s, Math.max(...shares)) &&
        shows(p, Math.max(...shares) / total) &&
        names(who, everyone, (j) => shares[j], Math.max(...shares)),
    ],
    [
      `The (best served|most strained|worst served|least strained) (?:is|are) ${WHO}, which \\w+ ${PART}`,
      (end, who, text) => isServed(/best|most/.test(end) ? Math.max : Math.min, who, text),
    ],
    [
      `Every \\w+( that .*?)? (?:gets|bears) (about )?${PART}`,
      (only, about, text) =>
        (only ? needy : everyone).every((j) =>
          /%/.test(text)
            ? shows(text, part(j)) ||
              (!!about && Math.abs(parseFloat(text.replace(/,/g, "")) / 100 / part(j) - 1) < 0.01)
            : part(j) === 0,
        ),
    ],
    [`Nobody has a need above 0`, () => needy.length === 0],
    [
      `# \\w+ gets? less than (?:it needs|they need)`,
      (n) =>
        shows(
          n,
          count((j) => above(needs[j], shares[j])),
        ),
    ],
    [
      `# \\w+ (?:gets?|bears?) more than (?:it needs|they need|\\w+ ability)`,
      (n) =>
        shows(
          n,
          count((j) => above(shares[j], needs[j])),
        ),
    ],
    [
      `Against last time, (none|\\d+) \\w+ more and (none|\\d+) \\w+ less`,
      (up, down) => (Number(up) || 0) === steepest(1).among.length && (Number(down) || 0) === steepest(-1).among.length,
    ],
    [
      `The steepest (rise|fall) is #, for ${WHO}`,
      (way, p, who) => {
        const { among, figure, value } = steepest(way === "rise" ? 1 : -1);
        return shows(p, value) && names(who, among, figure, value);
      },
    ],
    [`# \\w+ (?:is|are) new`, (n) => shows(n, needs.length - returning.length)],

    [`The starting point is an equal split( per head)?`, (per) => !!per === !!sizes && splitsBy(heads)],
    [`The starting point is a split in proportion to (?:need|ability)`, () => splitsBy((j) => needs[j])],
    [
      `The starting point is a split of each type by (size and |need and )?preference`,
      (by) => isFlavoured && by === (plan.base === "need" ? "need and " : sizes ? "size and " : undefined),
    ],
    [
      `All that take part have the same ${MEASURE}, so that moves nothing`,
      () => sharers.every((j) => perHead(j) === perHead(sharers[0])),
    ],
    [`It was decided that ${MEASURE} should not count`, () => plan.beta === 0 || plan.ratio === 1],
    [`It is not tilted by ${MEASURE}`, () => everyone.every((j) => near(tilted.shares[j], base.shares[j]))],
    [
      `This is a result, not a fault: no tilt towards the \\w+ .* better(, limits aside)?`,
      (aside) => (!!aside || !limits) && isBest(),
    ],
    [`It is then tilted (?:by ${MEASURE}|as far as it can be)`, () => choice.beta > 0],
    [
      `(Before the limits, the|Before rounding, the|The) \\w+ with the (\\w+)(?: of those that take part)? (?:gets|bears|would get, were their preferences alike,) (over a million times as much|# times as much|# more)( per head| per unit of \\w+)? (?:as|than) the one with the (\\w+)`,
      (before, first, _, times, more, per, last) => {
        const ratio = ratioOf(first, last, per);
        return (
          (before !== "The" || final === tilted) &&
          (times ? shows(times, ratio) : more ? shows(more, ratio - 1) : ratio > 1e6)
        );
      },
    ],
    [
      `(?:Before the limits, the|Before rounding, the|The) whole (?:goes to|falls on) whoever has the (\\w+) ${MEASURE}(?: of those that take part)?`,
      (end) =>
        near(sum(sharers.filter((j) => perHead(j) === perHead(withThe(end))).map((j) => tilted.shares[j])), total),
    ],
    [
      `.*whole of each type goes, among those who want it, to whoever has the (\\w+) ${MEASURE}.*`,
      (end) => choice.regime === "limit" && (end === "lowest") === (plan.favour === "lower"),
    ],
    [`That tilt was set by hand`, () => plan.beta !== null || plan.ratio !== null],
    [`(?:Of all such tilts, this one best|No milder tilt) .*`, isBest],
    [
      `Consider a (?:minimum|maximum) share`,
      () => everyone.every((j) => limitOf(j) === "" || limits!.highs[j] >= total) && !plan.floor,
    ],
    [
      `The minimum share is #`,
      (floor) => shows(floor, plan.floor!) && shares.every((share) => !above(plan.floor!, share)),
    ],
    [
      `The maximum share is #`,
      (cap) => shows(cap, plan.cap!) && (warned("floor-over-cap") || shares.every((share) => !above(share, plan.cap!))),
    ],
    [
      `The (minimum|maximum) share is # of the whole`,
      (which, part) => shows(part, plan[which === "minimum" ? "floorShare" : "capShare"]!),
    ],
    [
      `Some or all have a (minimum|maximum) of their own`,
      (which) =>
        plan.players.some((player) =>
          which === "minimum" ? player.floor || player.floorShare : player.cap || player.capShare,
        ),
    ],
    [`The (least|most) change from last time is set at #`, (which, change) => shows(change, plan[`${which}Change`])],
    [
      `As far as other limits and rounding allow, none .*`,
      () => {
        const slack = plan.round ?? 0;
        const isOver = (j: number) => above(shares[j], Math.max(needs[j], limits!.stated.lows[j]));
        const isUnder = (j: number) => above(Math.min(needs[j] - slack, limits!.stated.highs[j]), shares[j]);
        return plan.needsFirst && !(everyone.some(isOver) && everyone.some(isUnder));
      },
    ],
    [`No share is held at a limit`, () => count((j) => limitOf(j) !== "") === 0],
    [
      `# shares? (?:is|are) held at a limit(?:, and the rest is spread over the others)?`,
      (n) =>
        shows(
          n,
          count((j) => limitOf(j) !== ""),
        ),
    ],
    [
      `Shares are rounded to multiples of #`,
      (unit) => shares.every((share) => Math.abs(share / Number(unit) - Math.round(share / Number(unit))) < 1e-6),
    ],

    [
      `The \\w+ add up to (?:only )?#, but the \\w+ is (?:only )?#`,
      (d, t) => warned("units") && shows(d, sum(needs)) && shows(t, total),
    ],
    [`The (need|ability|priority) is 0 for ${WHO}`, (field, who) => names(who, zerosOf(field), () => 1, 1)],
    [`Such a payer is exempt and bears nothing`, () => zerosOf("need").every((j) => shares[j] === 0)],
    [
      `Such a recipient( counts as fully satisfied|'s need has no say in the tilt)(?:, and here gets nothing|, yet here (?:it gets|they get) #(?: in all)?)`,
      (why, given = "0") => {
        const received = sum(zerosOf(/satisfied/.test(why) ? "need" : "priority").map((j) => shares[j]));
        return shows(given, received) || near(Number(given), received);
      },
    ],
    [
      `The \\w+ of P(\\d) is # times that of P(\\d), yet each counts as one head`,
      (most, ratio, least) =>
        !sizes &&
        plan.base === "equal" &&
        needs[most] === Math.max(...needs) &&
        needs[least] === Math.min(...needy.map((j) => needs[j])) &&
        shows(ratio, needs[most] / needs[least]),
    ],
    [`\\w+ is taken as per head, yet it tends to rise with size.*`, () => warned("not-per-head")],
    [
      `Some get more than they need while others are short, to the extent of # of the total: ${BOTH_ENDS}`,
      (p, ...ends) => shows(p, it.summary["above-need"]) && areEnds(ends),
    ],
    [
      `(Before the limits, this|This) is (nearly )?(?:an equal split|a split).*, whatever the \\w+: ${BOTH_ENDS}`,
      (before, nearly, ...ends) =>
        (before !== "This" || !limits) &&
        plan.base === "equal" &&
        it.summary.moved < (nearly ? 0.02 : 1e-12) &&
        areEnds(ends),
    ],
    [
      `The strain is uneven: ${BOTH_ENDS}, where the average is #`,
      (...found) => areEnds(found) && shows(found[4], average),
    ],
    [
      `The lower limit is above the upper one for ${WHO}(?:, once both are multiples of the unit)?`,
      (who) => names(who, [...limits!.stated.crossed], () => 1, 1),
    ],
    [`The lower limit wins`, () => limits!.stated.crossed.every((j) => near(shares[j], limits!.stated.lows[j]))],
    [
      `The rounded amounts add up to #, not #, because the \\w+ is not a multiple of #`,
      (paid, t, unit) => shows(paid, sum(shares)) && shows(t, total) && shows(unit, plan.round!) && paid !== t,
    ],
    [
      `The rounded amounts of "(.*)" add up to #, not #, because its total is not a multiple of #`,
      (name, paid, t) => {
        const i = plan.flavours.indexOf(name);
        return shows(paid, sum(everyone.map((j) => final.matrix[j * plan.flavours.length + i]))) && paid !== t;
      },
    ],
    [`(?:A quite different tilt does almost as well|A small change in the inputs).*`, () => warned("rival-peak")],
    [
      `(An equal split|A split proportional to \\w+).* better than this division`,
      (rule) => {
        const theirs = runToEnd(
          sharesByRule(
            it,
            /equal/.test(rule) ? "egalitarian" : /need|ability/.test(rule) ? "byNeed" : "byContribution",
          ),
        )!;
        const keepsLimits = everyone.every(
          (j) => !limits || (!above(limits.lows[j], theirs[j]) && !above(theirs[j], limits.highs[j])),
        );
        return keepsLimits && runToEnd(totalUtility(theirs, scoring)) > runToEnd(totalUtility(limited.shares, scoring));
      },
    ],
    [
      `A lower limit gives (?:a|#) \\w+ many times \\w+ need: ${HELD}`,
      (n = "1", j, ...held) => {
        const { players } = it.warnings.find(({ code }) => code === "floor-over-need")!;
        const isMost = part(Number(j)) >= Math.max(...players.map(part)) * (1 - 1e-9);
        return shows(n, players.length) && isMost && isHeld(j, ...held);
      },
    ],
    [
      `A limit is (the cause|also in the way): ${HELD}`,
      (role, j, ...held) => {
        const level = limits!.stated[held[1] === "more" ? "lows" : "highs"][j];
        const isAtIt = Math.abs(limited.shares[j] - level) <= (plan.round ?? 1e-6 * total);
        return isHeld(j, ...held) && isAtIt === (role === "the cause");
      },
    ],
    [`One way out is to ([^:]*)`, () => cures.length > 0],
    [
      `One way out is to [^:]*: (?:each then \\w+ # of its \\w+|the [\\w ]+ then \\w+ # of its \\w+, and the [\\w ]+? #)(?:, since .*)?`,
      (all, first = all, second = all) =>
        cures.some(({ settings }) => {
          const [low, high] = plan.kind === "burden" ? [second, first] : [first, second];
          const after = runToEnd(allocate({ ...plan, ...settings })).final.shares;
          const parts = needy.map((j) => after[j] / needs[j]);
          const isAbout = (text: string, value: number) =>
            shows(text, value) || (!!all && Math.abs(parseFloat(text.replace(/,/g, "")) / 100 / value - 1) < 0.01);
          return isAbout(low, Math.min(...parts)) && isAbout(high, Math.max(...parts));
        }),
    ],
    [`The (?:minimum|maximum)(?: of P\\d)? is an amount of only .*`, () => warned("tiny-limit")],
    [
      `The ${MEASURE} of P(\\d) and that of P(\\d) differ by only #, yet the ratio sets the two # times apart`,
      (a, b, gap, ratio) =>
        shows(gap, Math.abs(perHead(+a) - perHead(+b)) / Math.max(perHead(+a), perHead(+b))) &&
        shows(ratio, plan.ratio!),
    ],
    [
      `Of the whole range of ${MEASURE}, # lies between P(\\d) and the next, so the ratio tells the others little apart`,
      (gap, j) =>
        shows(
          gap,
          Math.min(
            ...sharers
              .filter((k) => k !== +j)
              .map((k) => Math.abs(problem.contributions[k] - problem.contributions[+j])),
          ) / range,
        ),
    ],

    [`Read the (\\d+ )?warnings? at the foot of this page before acting`, (n = "1") => Number(n) >= 1],
    [`Since the change, a simpler method rounds the types.*`, () => isFlavoured && plan.round !== null],
    // Advice, directions and definitions.
    [
      `(?:Check that|Check which|If it counts|If they are|Leave it out|That rule takes no account|Preferences are|The inputs have been|The shares are only as fair|The (?:Method|Division) sheet|The Statement|\\w+ is measured by|It looks as if|It is counted as|By name).*`,
      noClaim,
    ],
  ];
  return claims.map(([pattern, holds]) => [new RegExp(`^${pattern.replace(/#/g, FIGURE)}$`), holds]);
}

/** The sentences of a Brief that are false, or that no claim is written for. */
export function falseSentences(brief: string, assessment: Assessment): string[] {
  const claims = claimsOf(assessment);
  const sentences = brief
    .split("\n")
    .filter((line) => /\.\s*$/.test(line))
    .flatMap((line) => line.replace(/^• |\.\s*$/g, "").split(/\.\s+/));
  if (sentences.length < 5) return ["The Brief is nearly blank"];
  return sentences.filter((sentence) => {
    const [pattern, holds] = claims.find(([one]) => one.test(sentence)) ?? [];
    return !holds?.(...pattern!.exec(sentence)!.slice(1));
  });
}
