import { inProportion } from "../core/model/amounts";
import { slackOf } from "../core/model/limits/limits";
import { risingOrder } from "../core/model/order";
import { allocate } from "../core/plan/allocate";
import { assess, type Assessment } from "../core/plan/assess";
import type { Plan } from "../core/plan/plan";
import { fieldValues, hasField } from "../core/plan/playerFields";
import type { Settings } from "../core/plan/settings";
import type { Work } from "../core/work/work";

/** One way to divide a plan's total among its players. */
export interface NamedOption {
  readonly name: string;
  readonly settings: Settings;
}

export const MOST_OPTIONS = 4;
/** A Lorenz curve has a point at each twentieth of the heads. */
export const LORENZ_STEPS = 20;

export interface OptionResult extends NamedOption {
  /** Its `final` has the amounts, its `coverage` the worst and best served, and its `summary` the Gini coefficient. */
  readonly assessment: Assessment;
  /** How many are given more, and less, than under the comparison's `baseline`. */
  readonly more: number;
  readonly less: number;
  /** The part of the total that the least served k / `LORENZ_STEPS` of the heads get, for k from 0. */
  readonly lorenz: readonly number[];
}

export interface OptionComparison {
  readonly baseline: "previous" | "first option";
  readonly options: readonly OptionResult[];
}

export function* compareOptions(plan: Plan, options: readonly NamedOption[]): Work<OptionComparison> {
  const previous = hasField(plan, "previous") ? fieldValues(plan, "previous") : null;
  const results: OptionResult[] = [];
  for (const option of options) {
    const assessment = yield* assess(yield* allocate({ ...plan, ...option.settings }));
    const { final, sizes, total } = assessment;
    const baseline = previous ?? (results[0]?.assessment ?? assessment).final.shares;
    const slack = slackOf(total, option.settings.round);
    const countWhere = (sign: number): number =>
      final.shares.filter((share, j) => sign * (share - baseline[j]) > slack).length;
    results.push({
      ...option,
      assessment,
      more: countWhere(1),
      less: countWhere(-1),
      lorenz: yield* lorenzCurve(final.shares, sizes),
    });
  }
  return { baseline: previous ? "previous" : "first option", options: results };
}

function* lorenzCurve(shares: Float64Array, sizes: Float64Array | null): Work<number[]> {
  const heads = inProportion(sizes ?? shares.map(() => 1), 1);
  const parts = shares.some((share) => share > 0) ? inProportion(shares, 1) : heads;
  const order = yield* risingOrder(parts.map((part, j) => part / heads[j]));
  const curve = [0];
  let [headsBelow, partBelow] = [0, 0];
  for (const j of order) {
    while (curve.length < LORENZ_STEPS && curve.length / LORENZ_STEPS <= headsBelow + heads[j]) {
      curve.push(partBelow + (parts[j] * (curve.length / LORENZ_STEPS - headsBelow)) / heads[j]);
    }
    headsBelow += heads[j];
    partBelow += parts[j];
  }
  return [...curve, 1];
}
