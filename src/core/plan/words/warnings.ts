import { formatApart, formatNumber, formatPercent } from "../../../text/formatNumber";
import { clip } from "../../../text/quote";
import type { Slots } from "../../../text/wording";
import { SUM_TOLERANCE } from "../../model/limits/limits";
import type { Allocation } from "../allocate";
import { isAtLimit } from "../checks/heldPlayers";
import type { AdvisedWarning } from "../cures";
import { hasLimits, LIMIT_NAMES, tightestLimit } from "../limits";
import type { WarningCode } from "../settings";
import { THRESHOLDS, type Warning } from "../warnings";
import { cureClause } from "./cures";
import { heldClause } from "./summary";
import { headingInWords, listPlayers, type FindingId, type Voice } from "./voice";

/** How each warning leads in to its cures, and what it says where it has none. */
const ADVICE: Readonly<Record<WarningCode, { readonly lead?: FindingId; readonly check?: FindingId }>> = {
  "total-row": { lead: "advice.total-row", check: "check.total-row" },
  units: { lead: "advice.units", check: "check.units" },
  zeros: { check: "check.zeros" },
  "one-weight": { lead: "advice.one-weight" },
  "sizes-missing": { lead: "advice.sizes-missing" },
  "not-per-head": { lead: "advice.not-per-head", check: "check.not-per-head" },
  "tiny-limit": { lead: "advice.tiny-limit", check: "check.tiny-limit" },
  "parts-sum": { check: "check.parts-sum" },
  "thin-spread": { lead: "advice.thin-spread", check: "check.thin-spread" },
  "steep-step": { check: "check.steep-step" },
  "fit-poor": { lead: "advice.fit-poor", check: "check.fit-poor" },
  "above-need": {},
  "needs-ignored": {},
  "uneven-strain": {},
  "floor-over-need": {},
  "floor-over-cap": { check: "check.floor-over-cap" },
  "total-rounded": { check: "check.total-rounded" },
  "rival-peak": { lead: "advice.rival-peak" },
  "better-rule": { lead: "advice.better-rule" },
};

const LONGEST_NAME = 24;
/** Weights that add up to less than this were meant as fractions, and others as percentages. */
export const LARGEST_FRACTIONS = 2;

/** What was found, the limit that causes it, and what to do. */
export function warningSentence(warning: AdvisedWarning, allocation: Allocation, voice: Voice): string {
  const { words } = voice;
  const { lead = "advice.other", check } = ADVICE[warning.code];
  const cause = "cause" in warning ? warning.cause : null;
  const cures = cureClause(warning, allocation.plan, voice);
  const held = cause && heldClause(cause, allocation, voice);
  const slots = {
    ...slotsOf(warning, allocation, voice),
    limited: hasLimits(allocation.plan),
    held,
    cures,
    isAtLimit: cause !== null && isAtLimit(cause, allocation),
  };
  // A cure that is not spelt out is a button beside the sentence.
  const advice = cures !== null ? lead : warning.cures.length === 0 && (cause ? "check.cause" : check);
  const ids = [
    `warning.${warning.code}` as const,
    cause && warning.code !== "floor-over-need" && "warning.cause",
    advice,
  ] as const;
  return ids.flatMap((id) => (id ? words.text(id, slots) : [])).join(" ");
}

/** A share copy fills the same slots with formulas. */
function slotsOf(warning: Warning, { plan, total }: Allocation, voice: Voice): Slots {
  const { players } = warning;
  const { words, nameOf } = voice;
  const count = players.length;
  const listed = (): Slots => ({ who: listPlayers(players, voice), count });
  const bestAndWorst = ({ greatest, least }: { greatest: number; least: number }): Slots => {
    const isOne = players[0] === players[1];
    return {
      greatest: formatPercent(greatest),
      least: formatPercent(least),
      isOne,
      best: nameOf(players[0]),
      worst: isOne ? null : nameOf(players[1]),
    };
  };
  switch (warning.code) {
    case "total-row":
      return { ...listed(), evidence: warning.evidence };
    case "units": {
      const [totalText, needed] = formatApart(total, warning.needed);
      return { total: totalText, needed, isShort: total < warning.needed };
    }
    case "zeros":
      return {
        ...listed(),
        field: warning.field,
        received: warning.received,
        isPaid: warning.received > SUM_TOLERANCE * total,
      };
    case "one-weight":
    case "not-per-head":
      return {};
    case "sizes-missing":
      return { largest: nameOf(players[0]), least: nameOf(players[1]), ratio: formatNumber(warning.needRatio, 3) };
    case "tiny-limit": {
      const { setting, limit } = warning;
      const who = count > 0 ? nameOf(players[0]) : null;
      return { setting, limit, count, who, part: formatPercent(limit, 12), mean: total / plan.players.length };
    }
    case "parts-sum":
      return { weights: warning.weights, isFraction: warning.weights < LARGEST_FRACTIONS };
    case "thin-spread": {
      const { evidence, part } = warning;
      return { evidence, part, ratio: plan.ratio, first: nameOf(players[0]), second: nameOf(players[1]) };
    }
    case "steep-step":
      return { step: plan.step, ratio: THRESHOLDS.steepRatio };
    case "fit-poor": {
      const { misplaced, reversed } = warning;
      return { misplaced, reversed, isReversed: reversed !== null, heading: headingInWords(plan.fit ?? "") };
    }
    case "above-need":
      return { ...bestAndWorst(warning), part: warning.aboveNeed };
    case "needs-ignored":
      return { ...bestAndWorst(warning), isExact: warning.moved === 0 };
    case "uneven-strain":
      return { ...bestAndWorst(warning), average: warning.average };
    case "floor-over-need":
      return { count };
    case "floor-over-cap": {
      const [low, high] = (["lows", "highs"] as const).map((side) =>
        words.text(`limit.${LIMIT_NAMES[tightestLimit(plan, side, players[0]).setting]}`),
      );
      return { ...listed(), low, high, first: nameOf(players[0]) };
    }
    case "total-rounded": {
      const [paid, totalText] = formatApart(warning.paid, warning.total);
      const name = warning.name && clip(warning.name, LONGEST_NAME);
      return { paid, total: totalText, unit: plan.round, isNamed: name !== null, name };
    }
    case "rival-peak": {
      const { peak, utility, moved } = warning;
      const [theirs, ours] = [peak.utility, utility].map((score) => formatNumber(score, 6));
      return { isLimit: peak.regime === "limit", beta: peak.beta, theirs, ours, moved: formatPercent(moved, 2) };
    }
    case "better-rule": {
      const [theirs, ours] = formatApart(warning.ruleUtility, warning.utility);
      return { rule: warning.rule, theirs, ours };
    }
  }
}
