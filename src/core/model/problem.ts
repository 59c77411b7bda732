import type { Groups } from "./groups";

export type UtilityName = "tanh" | "logistic" | "normal" | "gamma";

export interface Utility {
  readonly name: UtilityName;
  /** None for tanh, two for the others. */
  readonly parameters: readonly number[];
}

/** All that the probabilities depend on. */
export interface Population {
  /** Per head. */
  readonly contributions: Float64Array;
  readonly flavourCount: number;
  /** Row-major, a row per player, as entered: the model scales each row to sum to 1. Null for one flavour. */
  readonly weights: Float64Array | null;
  /** Null when every player is one head. */
  readonly sizes: Float64Array | null;
}

/** A validated division problem. The rules for each field are in docs/model/model.md. */
export interface Problem extends Population {
  readonly needs: Float64Array;
  /** One for each flavour, or for each group. */
  readonly totals: Float64Array;
  /** Groups are flavours that only their members want. A problem has one or the other. */
  readonly groups?: Groups;
  /** Null when every priority is 1. */
  readonly priorities: Float64Array | null;
  readonly utility: Utility;
}

/** Where the best β lies: at 0, at a peak, or beyond every finite value. */
type Regime = "zero" | "interior" | "limit";

export interface Solution {
  readonly beta: number;
  readonly regime: Regime;
}

/** The β in use: β*, or one that the user gave. */
export type Choice = Solution | { readonly beta: number; readonly regime: "given" };
