import { gini } from "../model/gini";
import { SUM_TOLERANCE } from "../model/limits/limits";
import type { Choice } from "../model/problem";
import { sum } from "../model/sum";
import { totalUtility } from "../model/utility";
import type { Work } from "../work/work";
import type { Allocation } from "./allocate";
import type { Basis } from "./basis";
import { hasFigure } from "./factors";
import type { Plan } from "./plan";
import { ratioAt } from "./tilt";

/** The key figures under their codes. Null does not apply. Released. */
export interface Summary {
  readonly beta: number;
  readonly regime: Choice["regime"];
  /** How many times as much the most favoured gets as the least favoured, per unit of base, before limits. */
  readonly ratio: number | null;
  /** The least and the greatest share / need, over those who have a need. */
  readonly "least-part": number | null;
  readonly "greatest-part": number | null;
  /** The part of the total that is given above needs while others are short of theirs. */
  readonly "above-need": number | null;
  /** The part of the total that contribution moves, before limits. */
  readonly moved: number;
  /** Of the shares per head. */
  readonly gini: number | null;
  readonly utility: number | null;
}

export const SUMMARY_CODES: readonly (keyof Summary)[] = [
  "beta",
  "regime",
  "ratio",
  "least-part",
  "greatest-part",
  "above-need",
  "moved",
  "gini",
  "utility",
];
/** The code of each row that follows the key figures. */
export const WARNING_ROW = "warning";

/** The least or the greatest part of need. */
export interface PartOfNeed {
  readonly part: number;
  /** The first who has it, and how many are tied at it. */
  readonly player: number;
  readonly ties: number;
  /** Whether some are tied only in that they all get next to nothing, so that `part` is not true of each. */
  readonly isNextToNothing: boolean;
}

/** Figures this close, as a part of themselves, are tied. */
export const TIED = 1e-9;
/** So are parts of need under this much of the average, which is what a β in the limit leaves. */
export const NEXT_TO_NOTHING = 1e-6;

/** How some amounts stand against the needs. */
export interface Coverage {
  /** Null when nobody has a need. */
  readonly least: PartOfNeed | null;
  readonly greatest: PartOfNeed | null;
  readonly aboveNeed: number;
}

export function coverageOf(basis: Pick<Basis, "needs" | "total">, shares: Float64Array): Coverage {
  const { needs, total } = basis;
  const partOf = (j: number): number => Math.min(shares[j] / needs[j], Number.MAX_VALUE);
  let [leastPart, greatestPart, above, short] = [Infinity, -Infinity, 0, 0];
  for (let j = 0; j < needs.length; j++) {
    if (shares[j] > needs[j]) above += shares[j] - needs[j];
    else short += needs[j] - shares[j];
    if (needs[j] === 0) continue;
    leastPart = Math.min(leastPart, partOf(j));
    greatestPart = Math.max(greatestPart, partOf(j));
  }
  const nothing = NEXT_TO_NOTHING * averagePart(basis);
  const whoHas = (part: number): PartOfNeed | null => {
    let [player, ties, isNextToNothing] = [-1, 0, false];
    for (let j = 0; j < needs.length; j++) {
      if (needs[j] === 0) continue;
      const hasIt = Math.abs(partOf(j) - part) <= TIED * part;
      if (!hasIt && Math.max(partOf(j), part) >= nothing) continue;
      ties++;
      if (!hasIt) isNextToNothing = true;
      else if (player < 0) player = j;
    }
    return player < 0 ? null : { part, player, ties, isNextToNothing };
  };
  return { least: whoHas(leastPart), greatest: whoHas(greatestPart), aboveNeed: Math.min(above, short) / total };
}

/** Whether the least part of need falls or, for a burden, the greatest strain rises. */
export function harmsWorstServed({ kind }: Plan, from: Coverage, to: Coverage): boolean {
  const [greater, lesser] = kind === "burden" ? [to.greatest, from.greatest] : [from.least, to.least];
  return greater !== null && lesser !== null && greater.part > lesser.part * (1 + SUM_TOLERANCE);
}

/** The part of need that everyone would have in a split by need. */
export function averagePart({ needs, total }: Pick<Basis, "needs" | "total">): number {
  return total / sum(needs);
}

/** The part of the total that changes hands between two divisions of it. */
export function partMoved(from: Float64Array, to: Float64Array, total: number): number {
  return sum(to.map((share, j) => Math.abs(share - from[j]) / 2)) / total;
}

export function* summaryOf(allocation: Allocation, coverage: Coverage): Work<Summary> {
  const { choice, base, tilted, final, total, sizes, scoring } = allocation;
  const hasNeeds = hasFigure(allocation.plan, "need");
  return {
    beta: choice.beta,
    regime: choice.regime,
    ratio: ratioAt(allocation, choice),
    "least-part": coverage.least?.part ?? null,
    "greatest-part": coverage.greatest?.part ?? null,
    "above-need": hasNeeds ? coverage.aboveNeed : null,
    moved: partMoved(base.shares, tilted.shares, total),
    gini: final.shares.some((share) => share > 0) ? yield* gini(final.shares, sizes) : null,
    utility: hasNeeds ? yield* totalUtility(final.shares, scoring) : null,
  };
}
