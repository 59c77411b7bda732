import { sum } from "../../../core/model/sum";
import type { Plan } from "../../../core/plan/plan";
import { statedTilt } from "../../../core/plan/settings";
import { vocabularyOf, voiceOf } from "../../../core/plan/words/voice";
import { amountFormat, unitFormat } from "../../../sheets/kit/numberFormats";
import { formatFixed, formatNumber, formatPercent } from "../../../text/formatNumber";
import { capitalised } from "../../../text/phrases";

/** Past this many times, the digits say nothing more. */
const GREATEST_MULTIPLE = 1e6;

/** What the ends of the parts of need are called. */
export function extremeLabels(plan: Plan): { readonly least: string; readonly greatest: string } {
  const { worstServed, bestServed } = vocabularyOf(plan);
  return { least: capitalised(worstServed), greatest: capitalised(bestServed) };
}

/** A part of need, short enough for a narrow column however far it is from 100%. */
export function partText(part: number): string {
  if (part > GREATEST_MULTIPLE) return `over ${formatPercent(GREATEST_MULTIPLE)}`;
  return part > 0 && part < 1 / GREATEST_MULTIPLE
    ? `under ${formatPercent(1 / GREATEST_MULTIPLE)}`
    : formatPercent(part);
}

export function signedPercent(fraction: number): string {
  const text = formatFixed(100 * Math.abs(fraction), 1);
  return `${Number(text) === 0 ? "" : fraction > 0 ? "+" : "−"}${text}%`;
}

/** Writes amounts with the digits that the sheet will show. */
export function amountWriter({ round, totals, players }: Plan): (amount: number) => string {
  const format = round === null ? amountFormat(sum(totals) / players.length) : unitFormat(round);
  const decimals = format.split(".")[1]?.length ?? 0;
  return (amount) => formatFixed(amount, decimals);
}

/** The tilt as a ratio, in words that stand alone. Infinity is a ratio too large to write. */
export function tiltInWords(plan: Plan, ratio: number): string {
  const words = vocabularyOf(plan);
  if (ratio === 1) return `No tilt: ${words.contribution} does not count`;
  const { words: terms } = voiceOf(plan, "none");
  const [who, per] = [terms.text("term.mostFavoured"), terms.text("term.perBase")];
  if (ratio > GREATEST_MULTIPLE) return `The ${who} ${words.gets} all that it can`;
  const digits = 3 + Math.max(0, Math.floor(-Math.log10(ratio - 1)) - 1);
  return `The ${who} ${words.gets} ${formatNumber(ratio, Math.min(digits, 15))} times as much${per}${plan.flavours.length > 1 ? ", for the same preference" : ""}`;
}

/** Where the tilt comes from. */
export function tiltOrigin(plan: Plan): string {
  return plan.fit !== null ? `fitted to "${plan.fit}"` : statedTilt(plan) ? "set by hand" : "the best fit";
}

/** What U measures. */
export function scoreName({ kind }: Plan): string {
  return kind === "burden" ? "Fit to abilities" : "Total utility";
}
