import { formatApart, formatNumber, formatPercent } from "../../../text/formatNumber";
import type { Slots } from "../../../text/wording";
import { sum } from "../../model/sum";
import type { Peak } from "../../model/peaks";
import type { Allocation } from "../allocate";
import type { Assessment } from "../assess";
import { isPlainSplit } from "../checks/amounts";
import { hasFigure, isEach } from "../factors";
import { hasLimits, LIMIT_NAMES } from "../limits";
import { fieldValues } from "../playerFields";
import { baseKind, type ClaimsBase } from "../settings";
import { coverageOf, type PartOfNeed, type Summary } from "../summary";
import { isPerFactor, perOf } from "../tilt";
import type { HeldPlayer } from "../warnings";
import { headingInWords, joinedList, listSubset, nameWithTies, type FindingId, type Voice } from "./voice";

/** Shares in the limit are exact to 1e-9 of the total, so a smaller lead in utility proves nothing. */
const LEAST_LEAD = 1e-8;
/** Under `slight` a ratio reads better as a percentage more, and over `vast` its digits say nothing. */
export const RATIO_SIZES = { slight: 2, vast: 1e6 } as const;

const scoresHigher = (utility: number, than: number): boolean => utility > than * (1 + LEAST_LEAD);

type Say = (id: FindingId, slots?: Slots) => string;

/** Sentences about those who take part, who may be fewer than the plan's players, and all of one size. */
function sayOf({ standing, plan }: Assessment, { words }: Voice): Say {
  const context = {
    sized: standing.grouped,
    flavoured: standing.flavoured,
    allShare: standing.players.count === plan.players.length,
    limited: hasLimits(plan),
  };
  return (id, slots) => words.text(id, { ...context, ...slots });
}

const hasLaterSteps = ({ plan }: Assessment): boolean => hasLimits(plan) || plan.round !== null;

/** What the allocation does and why, for someone who has not read the paper. `optimum` is set beside a given β. */
export function meaningOf(assessment: Assessment, voice: Voice, optimum?: Peak): string {
  const say = sayOf(assessment, voice);
  const [effect, reason] = [effectOf(assessment, voice), reasonOf(assessment, say)];
  const isGiven = assessment.choice.regime === "given" && assessment.standing.spread !== null;
  const sentences = isGiven
    ? [reason, effect, ...(optimum ? [againstOptimum(assessment, optimum, say)] : [])]
    : [effect, reason];
  const later = hasLaterSteps(assessment) ? [say("effect.beforeSteps")] : [];
  return [...aroundTilt(assessment, voice, sentences), ...later].join(" ");
}

/** The sentences on the tilt, after those on what it starts from and before the one on the pace. */
function aroundTilt({ plan, firsts, groups }: Assessment, { words }: Voice, tilt: readonly string[]): string[] {
  const weights = sum(plan.parts.map(({ weight }) => weight));
  const parts = plan.parts.map(({ heading, weight }) =>
    words.text("steps.part", {
      weight: weight / weights,
      heading: headingInWords(heading),
      isEach: isEach(plan, heading),
    }),
  );
  return [
    groups && words.text("steps.groups", { count: groups.names.length, isGiven: plan.groupTotals !== undefined }),
    firsts && words.text("steps.first", { paid: sum(firsts) }),
    parts.length > 0 && words.text("steps.parts", { list: joinedList(parts, words) }),
    baseKind(plan) === "claims" &&
      words.text("steps.claims", { name: words.text(`claims.${plan.base as ClaimsBase}`) }),
    ...tilt,
    plan.pace !== null && words.text("steps.pace", { pace: plan.pace }),
  ].filter((sentence) => typeof sentence === "string" && sentence !== "") as string[];
}

/** With no needs to measure by, one end of the changes from last time, or else of the amounts per head. */
function extremeWithoutNeeds(
  { plan, sizes, final, total }: Assessment,
  end: "least" | "greatest",
  voice: Voice,
): string {
  const extremeOver = (needs: Float64Array): PartOfNeed | null => coverageOf({ needs, total }, final.shares)[end];
  const change = extremeOver(fieldValues(plan, "previous"));
  const extreme = change ?? extremeOver(sizes ?? final.shares.map(() => 1));
  if (extreme === null) return voice.words.text("summary.allZero");
  const { part } = extreme;
  const sign = part > 1 ? "+" : part < 1 ? "−" : "";
  const slots = { end, who: nameWithTies(extreme, voice), amount: part, sign, size: Math.abs(part - 1) };
  return voice.words.text(change ? "summary.change" : "summary.amount", slots);
}

/** A sentence for each key figure. */
export function summarySentences(assessment: Assessment, voice: Voice): Record<keyof Summary, string> {
  const { summary, coverage, sizes, againstNeedsFirst } = assessment;
  const say = sayOf(assessment, voice);
  const proviso = hasLaterSteps(assessment) ? ` ${say("summary.beforeSteps")}` : "";
  const served = (end: "least" | "greatest"): string => {
    const extreme = coverage[end];
    if (!hasFigure(assessment.plan, "need")) return extremeWithoutNeeds(assessment, end, voice);
    if (extreme === null) return say("summary.noNeeds");
    return say("summary.served", {
      end,
      who: nameWithTies(extreme, voice),
      count: extreme.ties,
      part: extreme.isNextToNothing ? say("part.nothing", { isNone: false }) : formatPercent(extreme.part),
    });
  };
  const { "above-need": aboveNeed, gini } = summary;
  return {
    beta: say("summary.beta"),
    regime: reasonOf(assessment, say),
    ratio: aroundTilt(assessment, voice, [effectOf(assessment, voice)]).join(" ") + proviso,
    "least-part": served("least"),
    "greatest-part": served("greatest"),
    "above-need": againstNeedsFirst
      ? say("summary.needsHeldBack", { held: heldClause(againstNeedsFirst, assessment, voice) })
      : aboveNeed === null
        ? say("summary.needsNotGiven")
        : say(aboveNeed === 0 ? "summary.noneAboveNeed" : "summary.aboveNeed", { part: aboveNeed }),
    moved: say("summary.moved", { part: summary.moved }) + proviso,
    gini: gini === null ? say("summary.allZero") : say("summary.gini", { gini: formatNumber(gini, 3), sized: !!sizes }),
    utility: say(summary.utility === null ? "summary.needsNotGiven" : "summary.utility"),
  };
}

/** The slots of the message `held`, but for the player's name. */
export function heldSlots(
  { player, side, setting, amount }: HeldPlayer,
  { needs }: Allocation,
  words: Voice["words"],
): Slots {
  const limit = words.text(`limit.${LIMIT_NAMES[setting]}`);
  return { limit, amount, isLower: side === "lows", hasNeed: needs[player] > 0, part: amount / needs[player] };
}

/** `the floor keeps North at 500 or more, which is 250% of its need` */
export function heldClause(held: HeldPlayer, allocation: Allocation, { words, nameOf }: Voice): string {
  return words.text("held", { ...heldSlots(held, allocation, words), who: nameOf(held.player) });
}

/** What β does to the shares, before limits. An untilted formula or claims rule has been described already. */
function effectOf(assessment: Assessment, voice: Voice): string {
  const { choice, standing, plan } = assessment;
  const { players, spread, leaders } = standing;
  const say = sayOf(assessment, voice);
  if (players.count === 1) return say("effect.alone", { who: listSubset(players, voice) });
  if (spread === null || choice.beta === 0) {
    const isSaid = ["parts", "claims"].includes(baseKind(plan)) && !standing.flavoured;
    return isSaid ? "" : say("effect.untilted");
  }
  if (choice.regime === "limit") {
    const slots = {
      who: listSubset(leaders, voice),
      count: leaders.count,
      others: assessment.firsts ? 0 : plan.players.length - leaders.count,
    };
    if (assessment.groups) return say("effect.groupsToLeaders", slots);
    return say(standing.flavoured ? "effect.flavoursToLeaders" : "effect.allToLeaders", slots);
  }
  const exponent = choice.beta * spread.gap;
  const ratio = Math.exp(exponent);
  const lead = say("effect.lead", {
    isVast: ratio > RATIO_SIZES.vast,
    isSlight: ratio < RATIO_SIZES.slight,
    excess: formatPercent(Math.expm1(exponent), 2),
    ratio: formatNumber(ratio, 3),
  });
  return say("effect.tilted", { lead, top: voice.nameOf(spread.top), bottom: voice.nameOf(spread.bottom) });
}

/** Why β is what it is. */
function reasonOf({ choice, standing, plan, utilities }: Assessment, say: Say): string {
  if (!hasFigure(plan, "contribution")) return say("reason.none");
  if (standing.players.count === 1) return say("reason.alone");
  if (standing.spread === null) return say("reason.alike");
  switch (choice.regime) {
    case "zero":
      return say(standing.needsCount ? "reason.zero" : "reason.noNeed");
    case "interior": {
      const [ours, untilted] = formatApart(utilities.tilted, utilities.base);
      const leads = scoresHigher(utilities.tilted, utilities.base);
      return say("reason.interior", {
        leads,
        ours,
        untilted,
        isEqualSplit: isPlainSplit(plan) && !standing.flavoured,
      });
    }
    case "limit":
      return say("reason.limit");
    case "given":
      if (plan.fit !== null) return say("reason.fit", { heading: headingInWords(plan.fit) });
      if (plan.step !== null)
        return say("reason.step", { step: plan.step, per: perOf(plan), isFactor: isPerFactor(plan) });
      return plan.ratio === null
        ? say("reason.beta", { beta: formatNumber(choice.beta, 6) })
        : say("reason.ratio", { ratio: formatNumber(plan.ratio, 6) });
  }
}

function againstOptimum({ utilities }: Assessment, optimum: Peak, say: Say): string {
  const [ours, most] = formatApart(utilities.tilted, optimum.utility);
  const slots = { ours, most, isLimit: optimum.regime === "limit", beta: formatNumber(optimum.beta, 6) };
  return say(scoresHigher(optimum.utility, utilities.tilted) ? "reason.belowBest" : "reason.asGoodAsBest", slots);
}
