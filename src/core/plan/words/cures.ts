import { formatPercent } from "../../../text/formatNumber";
import { capitalised } from "../../../text/phrases";
import type { Slots } from "../../../text/wording";
import { keysOf, questionsOf, removedLimits, type AdvisedWarning, type Cure, type OpenQuestion } from "../cures";
import { hasFigure } from "../factors";
import { LIMIT_NAMES } from "../limits";
import type { Plan } from "../plan";
import {
  asksForTilt,
  FLAG_WORDS,
  isDefault,
  settingName,
  SETTINGS,
  specOf,
  statedTilt,
  type SettingKey,
} from "../settings";
import { joinedList, listPlayers, voiceOf, type FindingId, type Voice } from "./voice";

/** What a button that applies the cure says. */
export function cureLabel(cure: Cure, plan: Plan): string {
  return capitalised(cureAction(cure, plan, voiceOf(plan, "none").words));
}

/** `remove the floor, and meet needs first` */
export function cureAction({ settings, againstNeedsFirst }: Cure, plan: Plan, words: Voice["words"]): string {
  const { floorShare, capShare, ratio } = settings;
  const part = floorShare ?? capShare;
  if (part) {
    const limit = words.text(floorShare ? "limit.floor" : "limit.cap");
    return words.text("cure.limitAsPart", { limit, part: formatPercent(part, 12) });
  }
  const rule = ruleOf(settings, plan);
  const steps = [
    ...removedLimits(settings).map((limit) =>
      words.text("cure.removeLimit", { limit: words.text(`limit.${LIMIT_NAMES[limit]}`) }),
    ),
    ...(rule
      ? [words.text(rule, { ratio, isLower: settings.favour === "lower", isHeldBack: againstNeedsFirst !== null })]
      : []),
  ];
  return joinedList(steps, words, "then");
}

/** The change of rule that the settings come to, if any. */
function ruleOf(settings: Cure["settings"], plan: Plan): FindingId | null {
  const { needsFirst, contributionIs, base, ratio, beta, step, scale, favour } = settings;
  if (favour && !scale && beta === undefined) return "cure.favour";
  if (needsFirst) return "cure.needsFirst";
  if (contributionIs) return "cure.wholeGroup";
  if ((base ?? ratio ?? beta ?? step) === undefined) return scale ? "cure.logScale" : null;
  const changed = { ...plan, ...settings };
  if (!hasFigure(plan, "contribution") || (statedTilt(changed) && !asksForTilt(changed)))
    return changed.base === "need" ? "cure.byNeed" : "cure.equally";
  return base ? "cure.fromNeed" : ratio ? "cure.fixRatio" : "cure.byContribution";
}

export function questionLabel(question: OpenQuestion, { players }: AdvisedWarning, plan: Plan): string {
  const voice = voiceOf(plan, "none");
  return voice.words.text(`question.${question}`, question === "exclude" ? { who: listPlayers(players, voice) } : {});
}

/** The message for what a cure does to the worst and best served. Null where nobody has a need. */
export function effectMessage(
  { settings, coverage, againstNeedsFirst }: Cure,
  words: Voice["words"],
): [FindingId, Slots] | null {
  if (coverage.least === null || coverage.greatest === null) return null;
  const [least, greatest] = [coverage.least.part, coverage.greatest.part];
  const held = settings.needsFirst ? againstNeedsFirst : null;
  const limit = held && words.text(`limit.${LIMIT_NAMES[held.setting]}`);
  const id = formatPercent(least) === formatPercent(greatest) ? "cure.evenEffect" : "cure.effect";
  return [id, { least, greatest, limit, isHeldBack: held !== null }];
}

/** `the worst served then gets 71% of its need, and the best served 100%` */
export function cureEffect(cure: Cure, plan: Plan, { words }: Voice = voiceOf(plan, "none")): string | null {
  const message = effectMessage(cure, words);
  return message && words.text(...message);
}

const isInCode = (terms: Voice["terms"]): boolean => terms === "keys" || terms === "inputs";

/** As it is typed, which is without the commas and the rounding of a figure that is read. */
function typedValue(key: SettingKey, { settings }: Cure, terms: Voice["terms"]): string {
  const [spec, value] = [specOf(key), settings[key] as string | number | boolean | null];
  if (isInCode(terms)) return String(value);
  if (spec.type !== "number") return value === true ? FLAG_WORDS.on : String(value ?? "none");
  if (value === null) return spec.unset;
  return spec.fraction ? `${Number((100 * Number(value)).toPrecision(15))}%` : String(value);
}

function instruction(cure: Cure, plan: Plan, { words, terms }: Voice): string {
  const keys = keysOf(cure.settings);
  if (terms === "flags") {
    const flagOf = (key: SettingKey): string =>
      `--${settingName(key)}${cure.settings[key] === true ? "" : ` ${typedValue(key, cure, terms)}`}`;
    // The command refuses a flag that is given twice.
    const replaced = keys.filter((key) => !isDefault(plan, key)).map(settingName);
    const flags = keys.map(flagOf).join(" ");
    return words.text("cure.flags", { flags, count: replaced.length, replaced: joinedList(replaced, words) });
  }
  const nameOf = (key: SettingKey): string => (isInCode(terms) ? key : settingName(key));
  const [removed, set] = [true, false].map((isNull) => keys.filter((key) => (cure.settings[key] === null) === isNull));
  const steps = [
    ...removed.map((key) => words.text("cure.remove", { setting: nameOf(key) })),
    ...set.map((key, k) =>
      words.text("cure.set", { isFirst: k === 0, setting: nameOf(key), value: typedValue(key, cure, terms) }),
    ),
  ];
  return joinedList(steps, words);
}

const FLAG_VALUES = { exclude: "NAME", size: "COL", cost: "N", covers: "N", step: "N%" };

function requests(question: OpenQuestion, { words, terms }: Voice): string[] {
  if (question === "contributionIs") return [];
  const replaced = question === "step" ? [SETTINGS.ratio.name] : [];
  const flags = `--${question} ${FLAG_VALUES[question]}`;
  if (terms === "flags") return [words.text("cure.flags", { flags, count: replaced.length, replaced: replaced[0] })];
  const steps = [
    ...replaced.map((setting) => words.text("cure.remove", { setting })),
    words.text("cure.set", { isFirst: true, setting: question, value: words.text(`answer.${question}`) }),
  ];
  return [joinedList(steps, words)];
}

/** What to do about a warning, such as `set needs-first to yes (…), or set base to need`. Null where there is nothing. */
export function cureClause(warning: AdvisedWarning, plan: Plan, voice: Voice): string | null {
  const { words, terms } = voice;
  if (terms === "none") return null;
  const either = (clauses: string[]): string | null => (clauses.length > 0 ? joinedList(clauses, words, "or") : null);
  const cures = warning.cures.map((cure) => {
    const [typed, effect] = [instruction(cure, plan, voice), cureEffect(cure, plan, voice)];
    return effect === null ? typed : words.text("cure.withEffect", { instruction: typed, effect });
  });
  if (terms !== "arguments" && terms !== "inputs") {
    return either([...cures, ...questionsOf(warning).flatMap((question) => requests(question, voice))]);
  }
  // EXPLAIN and `explain` have no settings.
  if (questionsOf(warning).includes("size")) return words.text("cure.sizesArgument");
  if (warning.code === "not-per-head") return words.text("cure.perHeadArgument");
  const call = terms === "arguments" ? "BOLTZ.ALLOCATE" : "allocate()";
  return cures.length > 0 ? words.text("cure.inAllocate", { call, cures: either(cures) }) : null;
}
