import { sum } from "../../core/model/sum";
import { allocate } from "../../core/plan/allocate";
import type { Plan } from "../../core/plan/plan";
import { fieldLabel } from "../../core/plan/playerFields";
import { isRefusal } from "../../core/plan/refusal";
import { SETTINGS, specOf } from "../../core/plan/settings";
import type { Work } from "../../core/work/work";
import type { CellValue } from "../../input/grid";
import { formatApart, formatNumber, formatPercent } from "../../text/formatNumber";
import { capitalised } from "../../text/phrases";
import { clip, quote } from "../../text/quote";
import type { Change } from "./changes";
import type { ReturnedCopy } from "./readCopy";

/** A copy's plan, with what the user should know of it in sentences. */
export interface CopyAccount {
  readonly plan: Plan;
  readonly changes: readonly string[];
  readonly notes: readonly string[];
}

const LONGEST_NAME = 60;
/** Enough to show a figure as it was typed. */
const DIGITS = 15;

const CHANGES_UNKNOWN = "The copy no longer holds the figures that it was made with, so its changes cannot be listed.";

export function* accountOf(copy: ReturnedCopy): Work<CopyAccount> {
  const { plan, changes } = copy;
  const doubt = yield* doubtOf(copy);
  const sentences: string[] = [];
  for (const change of changes ?? []) {
    sentences.push(changeSentence(change, plan));
    yield;
  }
  return {
    plan,
    changes: sentences,
    notes: [...(changes === null ? [CHANGES_UNKNOWN] : []), ...(doubt ? [doubtSentence(doubt, plan)] : [])],
  };
}

const nameOf = ({ players }: Plan, player: number): string => clip(players[player].name, LONGEST_NAME);

function shown(cell: CellValue, isFraction = false): string {
  if (typeof cell !== "number") return cell === null ? "blank" : quote(String(cell), LONGEST_NAME);
  return isFraction ? formatPercent(cell, DIGITS - 1) : formatNumber(cell, DIGITS);
}

function changeSentence(change: Change, plan: Plan): string {
  const edit = (
    subject: string,
    { before, after }: Record<"before" | "after", CellValue>,
    isFraction?: boolean,
  ): string => `${subject}: from ${shown(before, isFraction)} to ${shown(after, isFraction)}.`;
  const flavourOf = (flavour: number): string => clip(plan.flavours[flavour], LONGEST_NAME);
  switch (change.code) {
    case "total":
      return edit(change.flavour === null ? "Total" : `Total of ${flavourOf(change.flavour)}`, change);
    case "setting": {
      const spec = specOf(change.setting);
      return edit(spec.label, change, spec.type === "number" && spec.fraction);
    }
    case "group-total":
      return edit(`Total of ${clip(change.group, LONGEST_NAME)}`, change);
    case "factor-weight":
      return edit(`${capitalised(SETTINGS[change.setting].noun)} of ${quote(change.heading, LONGEST_NAME)}`, change);
    case "group":
      return edit(`Group of ${nameOf(plan, change.player)}`, change);
    case "factor":
      return edit(`${clip(change.heading, LONGEST_NAME)} of ${nameOf(plan, change.player)}`, change);
    case "parameter":
      return edit(`Utility ${change.parameter}`, change);
    case "name":
      return edit("A name", change);
    case "figure":
      return edit(`${fieldLabel(change.field, plan)} of ${nameOf(plan, change.player)}`, change);
    case "weight":
      return edit(`Weight of ${nameOf(plan, change.player)} for ${flavourOf(change.flavour)}`, change);
    case "added":
      return `${nameOf(plan, change.player)} was added.`;
    case "removed":
      return `${clip(change.name, LONGEST_NAME)} was removed.`;
    case "new-figures":
      return `${nameOf(plan, change.player)} was added or changed: its figures are those of no row that was sent.`;
    case "row-count":
      return edit("Number of rows", change);
    case "reordered":
      return change.hasNames
        ? "The rows were sorted."
        : "The rows were sorted, or their figures exchanged. A copy of this age does not record which.";
  }
}

function doubtSentence(doubt: Doubt, plan: Plan): string {
  if (doubt.code === "no-shares") {
    return "The copy does not show a share for every row, so its reader has not seen these results.";
  }
  const [inCopy, here] = formatApart(doubt.shown, doubt.share);
  const cause = {
    "rounded-flavours":
      "Rounding can explain that much: a copy may round each flavour by itself, where Boltz keeps every total, " +
      "so a share can differ by up to a unit for each flavour.",
    refitted: "The copy keeps β as it was first fitted, and Boltz has fitted it again to the changed figures.",
    "fixed-values": "Its shares are fixed values, which do not follow its inputs.",
    "other-shares": "A result may have been typed over, or the copy saved without recalculating.",
  }[doubt.code];
  return `The copy shows ${inCopy} for ${nameOf(plan, doubt.player)}, and its inputs give ${here}. ${cause}`;
}

/** Why the shares that Boltz works out from a copy's inputs may not be those that its reader saw. */
type Doubt =
  | { readonly code: "no-shares" }
  | {
      readonly code: "rounded-flavours" | "refitted" | "fixed-values" | "other-shares";
      /** The player whose share differs most. */
      readonly player: number;
      readonly shown: number;
      readonly share: number;
    };

/** A copy's formulas agree with the add-in to this part of the total. */
const AGREEMENT = 1e-6;

function* sharesOf(plan: Plan): Work<Float64Array | null> {
  try {
    return (yield* allocate(plan)).final.shares;
  } catch (error) {
    // Whoever works the plan out reports this, once the user's own settings are laid over it.
    if (isRefusal(error)) return null;
    throw error;
  }
}

/** Compares the shares that the copy shows with those that its inputs give. */
export function* doubtOf({ plan, changes, shown, isLive }: ReturnedCopy): Work<Doubt | null> {
  if (shown === null) return { code: "no-shares" };
  const shares = yield* sharesOf(plan);
  if (shares === null) return null;
  const gaps = shares.map((share, j) => Math.abs(share - shown[j]));
  const player = gaps.reduce((widest, gap, j) => (gap > gaps[widest] ? j : widest), 0);
  const noise = Math.min(AGREEMENT * sum(plan.totals), (plan.round ?? Infinity) / 2);
  if (gaps[player] <= noise) return null;

  const { length: flavourCount } = plan.flavours;
  const isRounding = plan.round !== null && flavourCount > 1 && gaps[player] <= flavourCount * plan.round + noise;
  const isRefitted = plan.fit !== null && !!changes?.length;
  const code = !isLive ? "fixed-values" : isRefitted ? "refitted" : isRounding ? "rounded-flavours" : "other-shares";
  return { code, player, shown: shown[player], share: shares[player] };
}
