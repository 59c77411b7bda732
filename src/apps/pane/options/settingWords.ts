import type { UtilityName } from "../../../core/model/problem";
import type { RoundingMethod } from "../../../core/model/round";
import type { Plan } from "../../../core/plan/plan";
import { SETTING_HELP } from "../../../core/plan/help";
import { CLAIMS_BASES, isFactorSetting, type SettingKey, type Settings, specOf } from "../../../core/plan/settings";
import { vocabularyOf, wordsFor } from "../../../core/plan/words/voice";
import { METHOD_LABELS } from "../../../sheets/kit/wording";
import { formatPercent } from "../../../text/formatNumber";
import { formatNumber } from "../../../text/formatNumber";
import { capitalised } from "../../../text/phrases";

interface SettingWords {
  readonly label: string;
  readonly hint: string;
  readonly placeholder?: string;
  /** A choice that is not here is shown by its own name. */
  readonly choices?: Readonly<Record<string, string>>;
}

type Context = Settings & Pick<Plan, "headings">;
type Vocabulary = ReturnType<typeof vocabularyOf>;

const METHOD_HINTS: Readonly<Record<RoundingMethod, string>> = {
  "largest-remainder": "Everyone stays within one unit of their share.",
  "sainte-lague": "Favours neither large shares nor small ones.",
  dhondt: "Leans towards large shares.",
  "huntington-hill": "Gives every share at least one unit.",
  adams: "Rounds every share up, and so leans towards small shares.",
};

export const UTILITY_LABELS: Readonly<Record<UtilityName, string>> = {
  tanh: "tanh (the paper's)",
  logistic: "Logistic",
  normal: "Normal",
  gamma: "Gamma",
};

const WHOLE_OR_PER_HEAD = { whole: "For the whole group", "per-head": "Per head" };

const figureIn = ({ contribution }: Plan["headings"]): string =>
  contribution === undefined ? "score" : `"${contribution}"`;

function changeHint(change: number | null, side: string, example: string, { gets }: Vocabulary): string {
  return change === null
    ? example
    : `Nobody ${gets} ${side} than ${formatPercent(1 + change, 6)} of last time's amount.`;
}

/** Where a form can say it better than the table of settings, which also serves formulas and flags. */
const OWN_WORDS: Partial<Record<SettingKey, (context: Context, words: Vocabulary) => Partial<SettingWords>>> = {
  contributionIs: (_, { contribution }) => ({ label: `${capitalised(contribution)} is`, choices: WHOLE_OR_PER_HEAD }),
  needIs: (_, { need }) => ({ label: `${capitalised(need)} is`, choices: WHOLE_OR_PER_HEAD }),
  cost: ({ kind }, { need, whole }) => ({
    label: `${kind === "burden" ? "Worth" : "Cost"} of one unit of ${need}`,
    hint: `In the unit of ${whole}.`,
  }),
  covers: (_, { needs, whole }) => ({
    label: `Part of the ${needs} that ${whole} covers`,
    hint: `The ${needs} keep their proportions, and are scaled to fit.`,
  }),
  favour: ({ headings }, { gets }) => ({
    label: `Who ${gets} more`,
    hint: "Choose lower for a figure such as income, where the poorer come first.",
    choices: { higher: `Higher ${figureIn(headings)}`, lower: `Lower ${figureIn(headings)}` },
  }),
  base: ({ headings, kind }, { need, contribution }) => ({
    hint: `The split before ${contribution} counts.`,
    choices: {
      equal: `An equal split${headings.size === undefined ? "" : " per head"}`,
      need: `A split in proportion to ${need}`,
      ...Object.fromEntries(
        CLAIMS_BASES.map((rule) => [rule, `The ${wordsFor({ kind }).text(`claims.${rule}`)} rule`]),
      ),
    },
  }),
  scale: (_, { contribution }) => ({
    label: `Scale of ${contribution}`,
    hint: "A log scale tames a few very large figures. Every figure must then be above 0.",
    choices: { linear: "Plain", log: "Log" },
  }),
  ratio: (_, { gets }) => ({
    label: "Ratio",
    hint: `The most favoured ${gets} this many times as much as the least favoured. At 1 there is no tilt.`,
    placeholder: "Empty for the best fit",
  }),
  step: (_, { contribution }) => ({ hint: `In place of a ratio: this much more for each unit of ${contribution}.` }),
  per: (_, { contribution }) => ({
    label: `${capitalised(contribution)} for each step`,
    hint: "On the log scale it is a factor.",
    placeholder: "1, or on the log scale 2",
  }),
  beta: () => ({ hint: "In place of a ratio, to repeat a published figure.", placeholder: "Empty for the best fit" }),
  utility: ({ utility }) => ({
    label: "Utility curve",
    hint:
      utility.name === "tanh"
        ? "How satisfaction grows as a need is met. With tanh, the first units count most."
        : "An S-curve over share ÷ need: a small part of a need is worth little.",
  }),
  floor: (_, { gets }) => ({ hint: `The least that anyone ${gets}.` }),
  cap: (_, { gets }) => ({ hint: `The most that anyone ${gets}.` }),
  floorShare: (_, { gets, whole }) => ({ hint: `The least part of ${whole} that anyone ${gets}.` }),
  capShare: (_, { gets, whole }) => ({ hint: `The greatest part of ${whole} that anyone ${gets}.` }),
  leastChange: ({ leastChange }, words) => ({
    hint: changeHint(leastChange, "less", "-5 allows a cut of up to 5% from last time.", words),
  }),
  mostChange: ({ mostChange }, words) => ({
    hint: changeHint(mostChange, "more", "10 allows a rise of up to 10% from last time.", words),
  }),
  needsFirst: (_, { gets, need, needs }) => ({
    label: `${capitalised(needs)} first`,
    hint: `Nobody ${gets} more than their ${need} while another ${gets} less.`,
  }),
  round: () => ({ hint: "Such as 1, 0.01 or 1000. The rounded amounts still add up.", placeholder: "No rounding" }),
  rounding: ({ rounding }) => ({ hint: METHOD_HINTS[rounding], choices: METHOD_LABELS }),
};

export function settingWords(key: SettingKey, context: Context): SettingWords {
  const spec = specOf(key);
  const placeholder = spec.type === "number" ? capitalised(spec.unset) : undefined;
  return {
    label: spec.label,
    hint: `${SETTING_HELP[key]}.`,
    placeholder,
    ...OWN_WORDS[key]?.(context, vocabularyOf(context)),
  };
}

export const namesColumns = (key: SettingKey): boolean => isFactorSetting(key) || specOf(key).type === "heading";

/** `People 0.7, each 0.3`, or the one heading of a fit. */
export function namedColumns(settings: Settings, key: SettingKey): string {
  if (!isFactorSetting(key)) return settings.fit ?? "";
  return settings[key].map(({ heading, weight }) => `${heading} ${formatNumber(weight, 6)}`).join(", ");
}
