import type { Area } from "../../core/address";
import { hasLimits, LIMIT_NAMES } from "../../core/plan/limits";
import { AS_PART_OF_TOTAL, baseKind, type ClaimsBase, type FactorSetting } from "../../core/plan/settings";
import { RATIO_SIZES } from "../../core/plan/words/summary";
import type { Formula } from "../../sheets/kit/description";
import { formula, fx } from "../../sheets/kit/formulas";
import type { Copy } from "../copy";
import { plainHeading } from "../division/input";
import { weightedInputs } from "../division/inputs";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, SETTING_CELL_NAMES } from "../names";
import { firstOf, joined, when } from "../phrases";
import { EVERYONE } from "../references";
import { stepWidth } from "../solver/beta";

/** Under this, exp(x) − 1 is x to more digits than are shown, and subtracting would lose them. */
const LINEAR_BELOW = "1E-6";

/** Why the shares are what they are, step by step. */
export function reasoning(copy: Copy): Area {
  const { solver, inputs, figures } = copy;
  const { plan, has, groups, words, offers } = inputs;
  const { pace, round } = SETTING_CELL_NAMES;
  const steps = [
    plan.needCosts.length > 0 && words.say("brief.priced", { list: weightsInWords(copy, "needCosts") }),
    plan.contributionWeights.length > 0 &&
      words.say("brief.scored", { list: weightsInWords(copy, "contributionWeights") }),
    groups && words.say("steps.groups", { count: groups.names.length, isGiven: groups.totals !== null }),
    figures.firsts &&
      words.say("steps.first", { paid: solver.value("Paid first, in all", fx`SUM(${figures.firsts.all})`) }),
    start(copy),
  ]
    .filter((step) => typeof step === "string")
    .map((step, k) => (k === 0 ? step : `" "&${step}`));
  const later = [
    has.contribution && tilt(copy),
    offers("pace") && when(fx`COUNT(${pace})=1`, words.sayNext("steps.pace", { pace: formula(pace) })),
    ...limits(copy),
    offers("round") && words.sayNext("brief.rounded", { unit: formula(round) }),
  ].filter((step) => typeof step === "string");
  const cells = [...steps, ...later].map((step, k) => solver.value(`Sentence: step ${k + 1}`, step));
  return solver.value("Sentences: the steps", joined(cells.map((cell) => fx`${cell}`)));
}

function start(copy: Copy): string {
  const { plan, words } = copy.inputs;
  const kind = baseKind(plan);
  if (kind === "parts") return words.say("steps.parts", { list: weightsInWords(copy, "parts") });
  return kind === "claims"
    ? words.say("steps.claims", { name: words.text(`claims.${plan.base as ClaimsBase}`) })
    : words.say("brief.start");
}

/** `45% by “Population” and 55% equally`, and so on, with the weights as they now stand. */
function weightsInWords({ solver, inputs }: Copy, setting: FactorSetting): Formula {
  const { words } = inputs;
  const items = weightedInputs(inputs, setting).map(({ heading, weight, column }) => {
    const slots = { heading: plainHeading(heading), isEach: !column };
    const item =
      setting === "parts"
        ? words.say("steps.part", { ...slots, weight: formula(fx`${weight}/SUM(${FACTOR_WEIGHT_NAMES.parts})`) })
        : words.say(`brief.${setting}`, {
            ...slots,
            isNegative: formula(fx`${weight}<0`),
            size: formula(fx`ABS(${weight})`),
          });
    return fx`${solver.value("A weight, in words", item)}`;
  });
  const [list, last] = [items.slice(0, -1).join('&", "&'), formula(items[items.length - 1])];
  return list ? words.phrase("list.last", { list: formula(list), last }) : last;
}

function tilt(copy: Copy): string {
  const { solver, inputs, bases, workings } = copy;
  const { words } = inputs;
  const { beta, regime } = workings;
  const exponent = solver.value("ln of the ratio of most to least favoured", fx`${beta}*${bases.range}`);
  const ratio = solver.value("That ratio, within reason", fx`EXP(MIN(${exponent},LN(${RATIO_SIZES.vast})+1))`);
  const lead = words.phrase("effect.lead", {
    ratio,
    excess: solver.value("Its excess over 1", fx`IF(${exponent}<${LINEAR_BELOW},${exponent},${ratio}-1)`),
    isVast: formula(fx`${ratio}>${RATIO_SIZES.vast}`),
    isSlight: formula(fx`${ratio}<${RATIO_SIZES.slight}`),
  });
  const hasIdle = formula(fx`SUMPRODUCT(MIN(${bases.base(EVERYONE)}))=0`);
  const hasOwnWords = inputs.offers("step") || inputs.plan.fit !== null;
  const leaning = words.sayNext("brief.tilt", { lead, hasIdle });
  return firstOf(
    [
      [fx`${bases.range}=0`, words.sayNext("brief.alike")],
      [
        fx`AND(${regime}="given",${beta}=0)`,
        joined([hasOwnWords && words.sayNext("brief.untilted"), howStated(copy, "brief.noTiltByHand")]),
      ],
      [fx`${regime}="given"`, joined([leaning, howStated(copy, "brief.byHand")])],
      [fx`${regime}="zero"`, words.sayNext("brief.noTilt")],
      [fx`${regime}="limit"`, joined([words.sayNext("brief.takesAll", { hasIdle }), advice(copy)])],
    ],
    joined([leaning, words.sayNext("brief.bestTilt")]),
  );
}

/** A step or a fit has words of its own, unless a β by hand takes its place. */
function howStated({ solver, inputs, changes }: Copy, byHand: "brief.byHand" | "brief.noTiltByHand"): string {
  const { plan, words, offers } = inputs;
  const { beta, step } = SETTING_CELL_NAMES;
  const { isFactor, per } = stepWidth(inputs);
  const own = offers("step")
    ? words.sayNext("reason.step", {
        step: formula(step),
        per: solver.value("The width of a step", per),
        isFactor: formula(isFactor),
      })
    : plan.fit !== null &&
      words.sayNext("brief.fitted", { heading: plainHeading(plan.fit), isChanged: formula(fx`${changes}>0`) });
  return fx`${solver.value("How the tilt was stated", firstOf(own ? [[fx`ISBLANK(${beta})`, own]] : [], words.sayNext(byHand)))}`;
}

/** Where one takes all, a limit is advised, unless there is one. */
function advice({ inputs, workings: { limits } }: Copy): string {
  const advised = inputs.words.sayNext("brief.considerLimit");
  return limits
    ? when(fx`AND(MAX(${limits.lows.all})=0,MIN(${limits.highs.all})>=${COPY_NAMES.total})`, advised)
    : advised;
}

function limits({ solver, inputs, workings }: Copy): string[] {
  if (!workings.limits || !hasLimits(inputs.plan)) return [];
  const { fields, offers, switched, words, count } = inputs;
  const floorAndCap = (["floor", "cap"] as const).flatMap((setting) => {
    const [limit, asPart] = [words.text(`limit.${setting}`), AS_PART_OF_TOTAL[setting]];
    const [amount, part] = [SETTING_CELL_NAMES[setting], SETTING_CELL_NAMES[asPart]];
    const columns = [fields[setting], fields[asPart]].flatMap((column) => column?.all ?? []);
    return [
      offers(setting) && when(fx`${amount}>0`, words.sayNext("brief.limitAmount", { limit, amount: formula(amount) })),
      offers(asPart) && when(fx`${part}>0`, words.sayNext("brief.limitPart", { limit, part: formula(part) })),
      columns.length > 0 && when(fx`MAX(${columns.join(",")})>0`, words.sayNext("brief.ownLimits", { limit })),
    ];
  });
  const onChange = (["leastChange", "mostChange"] as const).filter(offers).map((setting) => {
    const fraction = SETTING_CELL_NAMES[setting];
    const sentence = words.sayNext("brief.limitOnChange", {
      limit: words.text(`limit.${LIMIT_NAMES[setting]}`),
      sign: formula(fx`IF(${fraction}<0,"−",IF(${fraction}>0,"+",""))`),
      size: formula(fx`ABS(${fraction})`),
    });
    return when(fx`COUNT(${fraction})=1`, sentence);
  });
  const held = solver.value("Shares held at a limit", fx`${count}-SUMPRODUCT(1*(${workings.limits.held.all}=""))`);
  return [
    joined([...floorAndCap, ...onChange, switched("needsFirst", words.sayNext("brief.needsFirst"), '""')]),
    words.sayNext("brief.held", { count: held, hasRest: formula(fx`AND(${held}>0,${held}<${count})`) }),
  ];
}
