import { risingOrder } from "../../../core/model/order";
import type { Solution } from "../../../core/model/problem";
import { solve } from "../../../core/model/solve";
import { allocate } from "../../../core/plan/allocate";
import { assess } from "../../../core/plan/assess";
import { advise, needsFirstCure, type Advised, type Cure } from "../../../core/plan/cures";
import type { Plan } from "../../../core/plan/plan";
import { bestBeta, ratioAt, type Search } from "../../../core/plan/tilt";
import { shareWork, type Work } from "../../../core/work/work";

/** A plan worked out for the preview. */
export interface Trial extends Advised {
  /** Meeting needs first, where that would help though no warning calls for it. */
  readonly needsFirstCure: Cure | null;
  /** β*, whether or not the plan uses it. */
  readonly best: Solution;
  /** The ratio at β*. Null where no number says it. */
  readonly bestRatio: number | null;
  /** Those who have a need, from the least part of it to the greatest. */
  readonly byPart: readonly number[];
  /** All in the table's order if they fit a chart, else the largest shares first. */
  readonly charted: readonly number[];
}

export const MOST_CHARTED = 10;

/** Searches once, for plans that differ only in their tilt, so that the slider does not wait for β* again. */
export function searchOnce(): Search {
  let join: (() => Work<Solution>) | undefined;
  return (problem) => (join ??= shareWork(solve(problem)))();
}

export function* trialOf(plan: Plan, search: Search): Work<Trial> {
  const assessment = yield* advise(yield* assess(yield* allocate(plan, search)));
  const best = yield* bestBeta(assessment, search);
  const { needs, final } = assessment;
  const order = yield* risingOrder(final.shares.map((share, j) => (needs[j] > 0 ? share / needs[j] : 0)));
  const charted =
    plan.players.length <= MOST_CHARTED
      ? plan.players.keys()
      : (yield* risingOrder(final.shares.map((share) => -share))).subarray(0, MOST_CHARTED);
  return {
    ...assessment,
    needsFirstCure: yield* needsFirstCure(assessment),
    best,
    bestRatio: ratioAt(assessment, best),
    byPart: Array.from(order).filter((j) => needs[j] > 0),
    charted: [...charted],
  };
}

export function partOfNeed({ final, needs }: Trial, player: number): number {
  return final.shares[player] / needs[player];
}
