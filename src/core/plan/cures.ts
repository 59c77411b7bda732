import { SUM_TOLERANCE } from "../model/limits/limits";
import { solve } from "../model/solve";
import { shareWork, type Work } from "../work/work";
import { allocate, type Unrounded } from "./allocate";
import { assess, type Assessment } from "./assess";
import { manyTimesNeed } from "./checks/amounts";
import { hasFigure } from "./factors";
import type { Plan } from "./plan";
import { isRefusal } from "./refusal";
import {
  AS_PART_OF_TOTAL,
  baseKind,
  statedTilt,
  specOf,
  type SettingKey,
  type Settings,
  LIMIT_SETTINGS,
  type LimitSetting,
} from "./settings";
import { harmsWorstServed } from "./summary";
import { ratioAt, type Search } from "./tilt";
import type { Warning, HeldPlayer } from "./warnings";

/** A change that was tried: it was accepted, cleared its warning and raised no other. */
export interface Cure extends Pick<Assessment, "coverage" | "againstNeedsFirst"> {
  /** Those that differ from the plan's, to spread into it. Null clears one. */
  readonly settings: Partial<Settings>;
}

export type AdvisedWarning = Warning & {
  /** The one that assumes least comes first. */
  readonly cures: readonly Cure[];
};

/** An assessment whose warnings have had their cures tried. */
export type Advised<Result extends Assessment = Assessment> = Omit<Result, "warnings"> & {
  readonly warnings: readonly AdvisedWarning[];
};

/** What only the user can say about the figures, so that no answer can be tried beforehand. */
export type OpenQuestion = "exclude" | "size" | "cost" | "covers" | "contributionIs" | "step";

const MOST_CURES = 2;
/** A cure that gains less than this part of a figure does nothing that anyone would notice. */
const NOTICEABLE_GAIN = 0.01;
const RATIO_DIGITS = 3;
/** A ratio beyond this is not one that a committee would write down. */
const MAX_SUGGESTED_RATIO = 1000;

/** Works the plan out again for each candidate cure. `search` must serve any problem. */
export function* advise<Result extends Assessment>(assessment: Result, search: Search = solve): Work<Advised<Result>> {
  const outcomeOf = outcomesOf(assessment, search);
  const warnings: AdvisedWarning[] = [];
  for (const warning of assessment.warnings) {
    const cures: Cure[] = [];
    for (const candidate of candidatesFor(warning, assessment)) {
      const settings = changesTo(assessment.plan, candidate);
      const isNeedless = Object.keys(settings).length === 0 || cures.some((cure) => includes(settings, cure.settings));
      if (isNeedless || cures.length === MOST_CURES) continue;
      const outcome = yield* outcomeOf(settings);
      if (outcome && clears(outcome, warning, assessment) && !missesThePoint(warning, settings, outcome, assessment)) {
        cures.push(cureOf(settings, outcome));
      }
    }
    warnings.push({ ...warning, cures });
  }
  return { ...assessment, warnings };
}

/** Meeting needs first, where too little is above need for a warning, yet it would help and raise none. */
export function* needsFirstCure(assessment: Assessment): Work<Cure | null> {
  const { plan, coverage } = assessment;
  const isWarned = codesOf(assessment).includes("above-need");
  if (isWarned || plan.kind === "burden" || plan.needsFirst || coverage.aboveNeed <= SUM_TOLERANCE) return null;
  const settings = changesTo(plan, NEEDS_FIRST);
  const outcome = yield* outcomesOf(assessment, solve)(settings);
  const helps = outcome && outcome.coverage.aboveNeed < coverage.aboveNeed * (1 - NOTICEABLE_GAIN);
  return helps && !raisesWarning(outcome, assessment) ? cureOf(settings, outcome) : null;
}

/** The assessment of a changed plan, or null where that is refused. */
export function* tryPlan(plan: Plan, search: Search = solve): Work<Assessment | null> {
  try {
    return yield* assess(yield* allocate(plan, search));
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}

/** Tries each change once, however many warnings it may cure, and keeps β* where the change cannot move it. */
function outcomesOf(
  { plan, choice, groups }: Assessment,
  search: Search,
): (settings: Partial<Settings>) => Work<Outcome | null> {
  const tried = new Map<string, () => Work<Outcome | null>>();
  function* outcomeOf(settings: Partial<Settings>): Work<Outcome | null> {
    // Limits can move the totals of groups, and β* with them.
    const keepsBeta = !groups && keysOf(settings).every((key) => ["limits", "rounding"].includes(specOf(key).stage));
    const outcome = yield* tryPlan({ ...plan, ...settings }, function* searchAgain(problem) {
      return keepsBeta && choice.regime !== "given" ? { ...choice, regime: choice.regime } : yield* search(problem);
    });
    // The amounts of a large table are let go.
    return outcome && pickOutcome(outcome);
  }
  return (settings) => {
    const key = JSON.stringify(settings);
    const join = tried.get(key) ?? shareWork(outcomeOf(settings));
    tried.set(key, join);
    return join();
  };
}

type Outcome = Pick<Assessment, "warnings" | "accepted" | "coverage" | "againstNeedsFirst">;

function pickOutcome({ warnings, accepted, coverage, againstNeedsFirst }: Assessment): Outcome {
  return { warnings, accepted, coverage, againstNeedsFirst };
}

const cureOf = (settings: Partial<Settings>, { coverage, againstNeedsFirst }: Outcome): Cure => ({
  settings,
  coverage,
  againstNeedsFirst,
});

const codesOf = ({ warnings, accepted }: Outcome): string[] => [...warnings, ...accepted].map(({ code }) => code);

function raisesWarning(outcome: Outcome, before: Outcome): boolean {
  return codesOf(outcome).some((code) => !codesOf(before).includes(code));
}

/** Whether the outcome of a change is rid of the warning, and has none that is new. */
export function clears(outcome: Outcome, { code }: Warning, before: Assessment): boolean {
  return !codesOf(outcome).includes(code) && !raisesWarning(outcome, before);
}

/** A change can end a warning and leave the very thing that it was about. */
function missesThePoint(
  warning: Warning,
  settings: Partial<Settings>,
  { coverage }: Outcome,
  before: Assessment,
): boolean {
  if (warning.code === "better-rule") return harmsWorstServed(before.plan, before.coverage, coverage);
  if (!("cause" in warning) || coverage.least === null || coverage.greatest === null) return false;
  const [least, greatest] = [coverage.least.part, coverage.greatest.part];
  // With its floor gone, a small player may still get many times its need from an equal split.
  if (removedLimits(settings).length > 0 && greatest > manyTimesNeed(before)) return true;
  // Any ratio ends this warning, even where the limits leave the parts of need as far apart as they were.
  return (
    warning.code === "needs-ignored" && greatest * warning.least > warning.greatest * least * (1 - NOTICEABLE_GAIN)
  );
}

export const keysOf = (settings: Partial<Settings>): SettingKey[] => Object.keys(settings) as SettingKey[];

export function removedLimits(settings: Partial<Settings>): LimitSetting[] {
  return [...LIMIT_SETTINGS.lows, ...LIMIT_SETTINGS.highs].filter((limit) => settings[limit] === null);
}

function changesTo(plan: Plan, settings: Partial<Settings>): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([key, value]) => plan[key as SettingKey] !== value));
}

function includes(settings: Partial<Settings>, part: Partial<Settings>): boolean {
  return keysOf(part).every((key) => settings[key] === part[key]);
}

const NEEDS_FIRST = { needsFirst: true } as const;

/** No tilt, in the terms in which the plan states one. */
function withoutTilt(plan: Plan): Partial<Settings> {
  if (!hasFigure(plan, "contribution")) return {};
  return { beta: { beta: 0 }, step: { step: 0 }, fit: { fit: null, ratio: 1 }, ratio: { ratio: 1 } }[
    statedTilt(plan) ?? "ratio"
  ];
}

/** The ratio that β* comes to, short enough to write down. Null where β is given, or the ratio is beyond reason. */
export function presentRatio(allocation: Unrounded): number | null {
  const ratio = allocation.choice.regime === "given" ? null : ratioAt(allocation, allocation.choice);
  return ratio !== null && ratio <= MAX_SUGGESTED_RATIO ? Number(ratio.toPrecision(RATIO_DIGITS)) : null;
}

/** The changes worth trying, from the one that assumes least. None invents a tilt, and a limit is the last to go. */
function candidatesFor(warning: Warning, assessment: Assessment): Partial<Settings>[] {
  const { plan } = assessment;
  const untilted = withoutTilt(plan);
  // A formula or a claims rule is the policy itself, and no cure sets it aside.
  const mayRebase = ["equal", "need"].includes(baseKind(plan));
  const byNeed = mayRebase ? ({ base: "need", ...untilted } as const) : {};
  const withoutLimit = (cause: HeldPlayer | null, others: readonly Partial<Settings>[]): Partial<Settings>[] =>
    cause && plan[cause.setting] !== null ? [{}, ...others].map((other) => ({ [cause.setting]: null, ...other })) : [];
  switch (warning.code) {
    case "not-per-head":
      // A β by hand, or a step, was meant for figures of another size.
      return plan.step ? [] : [{ contributionIs: "whole", beta: plan.beta ? null : plan.beta }];
    case "tiny-limit": {
      const part = AS_PART_OF_TOTAL[warning.setting];
      return warning.players.length > 0 || plan[part] !== null
        ? []
        : [{ [part]: warning.limit, [warning.setting]: null }];
    }
    case "above-need":
      return [NEEDS_FIRST, byNeed, ...withoutLimit(warning.cause, [NEEDS_FIRST, byNeed])];
    case "needs-ignored":
      return [byNeed, ...withoutLimit(warning.cause, [byNeed])];
    case "uneven-strain": {
      const ownTilt = mayRebase && statedTilt(plan) ? [{ base: "need" } as const] : [];
      const onLogScale = plan.beta === null && plan.step === null ? [{ scale: "log" } as const] : [];
      return [byNeed, ...ownTilt, ...onLogScale, ...withoutLimit(warning.cause, [byNeed])];
    }
    case "floor-over-need":
      return withoutLimit(warning.cause, [NEEDS_FIRST, byNeed]);
    case "rival-peak":
      return [presentRatio(assessment)].flatMap((ratio) => (ratio === null ? [] : { ratio }));
    case "better-rule":
      if (warning.rule === "byNeed") return [byNeed];
      // The usual rules take no account of flavours, and no setting does that.
      if (plan.flavours.length > 1) return [];
      return [warning.rule === "egalitarian" ? untilted : { scale: "log", favour: "higher", beta: 1 }];
    case "fit-poor":
      return warning.reversed === null ? [] : [{ favour: plan.favour === "lower" ? "higher" : "lower" }];
    case "parts-sum":
    case "steep-step":
    case "thin-spread":
    case "total-row":
    case "units":
    case "zeros":
    case "one-weight":
    case "sizes-missing":
    case "floor-over-cap":
    case "total-rounded":
      return [];
  }
}

export function questionsOf({ code, cures }: AdvisedWarning): OpenQuestion[] {
  if (code === "total-row") return ["exclude"];
  if (code === "thin-spread") return ["step"];
  if (code === "units") return ["cost", "covers"];
  if (code === "one-weight" || code === "sizes-missing") return ["size"];
  return code === "not-per-head" && cures.length === 0 ? ["contributionIs"] : [];
}
