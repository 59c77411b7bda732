import { hasFigure } from "../../core/plan/factors";
import { statedTilt } from "../../core/plan/settings";
import { headingInWords, listPlayers, type Voice, voiceOf } from "../../core/plan/words/voice";
import { FIRMNESS } from "../../text/catalogues/en";
import { formatApart, formatPercent } from "../../text/formatNumber";
import type { Slots } from "../../text/wording";
import { valueOf } from "./afresh";
import { HIGH_PERCENTILE, LOW_PERCENTILE } from "./draws";
import { NOTICEABLE_MOVE, type Move, type SensitivityFinding } from "./findings";
import type { Sensitivity } from "./sensitivity";

type FirmnessVoice = Voice<keyof typeof FIRMNESS>;

/** A sentence or two for each finding, in their order. */
export function sensitivitySentences(result: Sensitivity, voice = voiceOf(result.plan, "none", FIRMNESS)): string[] {
  return result.findings.map((finding) => sensitivitySentence(finding, result, voice));
}

/** Whether the figures that were varied are a contribution and a need, and no others. */
export const variesPair = ({ ifContributionRises, ifNeedRises, ifFactorRises }: Sensitivity): boolean =>
  ifContributionRises !== null && ifNeedRises !== null && ifFactorRises.length === 0;

/** The findings as the library and the command's JSON give them. */
export function reportedFindings(
  result: Sensitivity,
): { code: SensitivityFinding["code"]; players: number[]; message: string }[] {
  const sentences = sensitivitySentences(result);
  return result.findings.map((finding, k) => ({
    code: finding.code,
    players: "players" in finding ? [...finding.players] : "player" in finding ? [finding.player] : [],
    message: sentences[k],
  }));
}

function sensitivitySentence(finding: SensitivityFinding, result: Sensitivity, voice: FirmnessVoice): string {
  const { plan, change } = result;
  return voice.words.text(`sensitivity.${finding.code}`, {
    change,
    noticeable: NOTICEABLE_MOVE,
    within: HIGH_PERCENTILE - LOW_PERCENTILE,
    isReversed:
      plan.favour === "lower" ||
      plan.factors.length > 0 ||
      plan.players.some(({ contribution = 0 }) => contribution < 0),
    isPair: variesPair(result),
    ...slotsOf(finding, result, voice),
  });
}

function slotsOf(finding: SensitivityFinding, result: Sensitivity, voice: FirmnessVoice): Slots {
  switch (finding.code) {
    case "least-firm": {
      const { player } = finding;
      const [low, high] = formatApart(result.low[player], result.high[player]);
      return { who: voice.nameOf(player), share: result.share[player], low, high };
    }
    case "gains-most":
      return { by: finding.by, who: voice.nameOf(finding.player), move: moveClause(finding, result, voice, false) };
    case "backfires": {
      const { players, worst, ratio } = finding;
      return {
        who: listPlayers(players, voice),
        move: moveClause(worst, result, voice, players.length > 1),
        isSearched: !statedTilt(result.plan) && hasFigure(result.plan, "contribution"),
        hasRatio: ratio !== null,
        ratio,
      };
    }
    default:
      return {};
  }
}

/** `with its need 10% higher, it gets 32.8 instead of 33.35 (1.6% less)` */
function moveClause(
  { player, figure, from, to }: Move,
  { plan, change }: Sensitivity,
  voice: FirmnessVoice,
  isNamed: boolean,
): string {
  const [before, after] = formatApart(from, to);
  return voice.words.text("sensitivity.move", {
    ...{ change, before, after, isNamed },
    figure: figure.factor === undefined ? figure.field : null,
    heading: figure.factor === undefined ? null : headingInWords(plan.factors[figure.factor]),
    who: voice.nameOf(player),
    isNegative: valueOf(plan, player, figure) < 0,
    // Beside a share of next to nothing, a percentage says nothing.
    way: to >= 2 * from ? null : to > from ? "more" : "less",
    part: formatPercent(Math.abs(to - from) / from, 2),
  });
}
