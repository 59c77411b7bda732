import type { Area } from "../../core/address";
import type { UsualRule } from "../../core/model/compare";
import { fx } from "../../sheets/kit/formulas";
import { atPosition, cellOf, type SheetColumn, type Reader } from "../references";

/** Formula text for a player's figure, in its own row of the Division sheet. */
export type PerPlayer = (player: number) => string;

/** Reads from a row of the Division sheet: by position and not by address, so that it stays right through a sort. */
export function inOwnRow(tableColumn: Area): Reader {
  return atPosition(fx`ROW()-ROW(${cellOf(tableColumn, -1)})`);
}

/** What the limits came to. */
export interface HeldShares {
  /** The least and the most that each player may get, needs first included. */
  readonly lows: SheetColumn;
  readonly highs: SheetColumn;
  /** The label of the limit that holds each share, or "". */
  readonly held: SheetColumn;
  /** Formula text for SUMPRODUCT: 1 for each player whose lower limit was above its upper one. */
  readonly crossed: string;
}

/** One of the usual rules, held to the same limits and not rounded. */
export interface RuleShares {
  /** 1 where the rule can be used on the inputs and can keep the limits. */
  readonly applies: Area;
  readonly share: (read: Reader) => string;
}

/** What the other sheets take from the Solver, whether it works the shares out or only keeps them. */
export interface Workings {
  readonly beta: Area;
  /** "zero", "interior", "limit" or "given". */
  readonly regime: Area;
  /** The shares at β = 0, at the β in use, at the pace of change, and within the limits. All have the first payments. */
  readonly steps: Readonly<Record<"base" | "tilted" | "paced" | "limited", SheetColumn>>;
  readonly limits: HeldShares | null;
  /** The part of the total that a peak close to the best would move. Null where the copy cannot work that out. */
  readonly rivalMove: Area | null;
  /** What each player is finally given. */
  readonly paid: PerPlayer;
  /** The same for each flavour. Empty without flavours. */
  readonly paidByFlavour: readonly PerPlayer[];
  /** The same for each group. Null without groups. */
  readonly subtotals: Area | null;
  ruleOf(this: void, rule: UsualRule): RuleShares;
  /** The check that must pass for those to be numbers. */
  readonly problem: Area;
  /** Formula text that holds when the shares on the Division sheet are not these. */
  readonly sharesDiffer: string;
  /** Formula text for the total utility of some shares. Null where the copy cannot work it out. */
  readonly utilityOf: ((shares: string) => string) | null;
}
