import type { Work } from "../work/work";
import { exceeds, nearUnitScale } from "./amounts";
import { largest, smallest } from "./extent";
import { figure, Infeasible } from "./infeasible";
import { sum } from "./sum";

export const BLEND_METHODS = ["share", "minmax", "zscore"] as const;
export type BlendMethod = (typeof BLEND_METHODS)[number];

/**
 * The importance-weighted mean of the columns, each on the method's scale. A negative importance reverses its column,
 * and 0 leaves it out. With no importance, all columns count alike.
 */
export function* blend(
  columns: readonly Float64Array[],
  importance: ArrayLike<number> | null,
  method: BlendMethod,
): Work<Float64Array> {
  const given = Float64Array.from(importance ?? columns.map(() => 1));
  refuseBadImportance(given, columns.length, method);
  const weights = nearUnitScale(given);
  const blended = new Float64Array(columns[0].length);
  for (const [index, weight] of weights.entries()) {
    if (weight === 0) continue;
    const scores = SCALES[method](nearUnitScale(columns[index]), `Factor ${index + 1}`);
    const reversedFrom = weight < 0 && method === "minmax" ? 100 : 0;
    scores.forEach((score, row) => (blended[row] += weight * (score - reversedFrom)));
    yield;
  }
  const whole = sum(weights.map(Math.abs));
  return blended.map((value) => value / whole);
}

function refuseBadImportance(importance: Float64Array, factorCount: number, method: BlendMethod): void {
  if (importance.length !== factorCount) {
    throw new Infeasible(`Give one importance for each factor: that takes ${factorCount}, not ${importance.length}.`);
  }
  if (importance.every((value) => value === 0)) {
    throw new Infeasible("Every importance is 0. Give at least one factor an importance other than 0.");
  }
  const negative = importance.findIndex((value) => value < 0);
  if (method === "share" && negative >= 0) {
    throw new Infeasible(
      `Factor ${negative + 1} has a negative importance, ${figure(importance[negative])}, ` +
        `but a share cannot be reversed. Use the method minmax or zscore.`,
    );
  }
}

const SCALES: Record<BlendMethod, (column: Float64Array, name: string) => Float64Array> = {
  share(column, name) {
    const gains = sum(column.map((value) => Math.max(0, value)));
    const losses = sum(column.map((value) => Math.max(0, -value)));
    if (!exceeds(gains, losses)) {
      throw new Infeasible(`${name} adds up to 0 or less, so it has no shares. Leave it out, or use minmax or zscore.`);
    }
    const whole = sum(column);
    return column.map((value) => (100 * value) / whole);
  },

  minmax(column, name) {
    const [least, most] = extent(column, name);
    return column.map((value) => 100 * ((value - least) / (most - least)));
  },

  zscore(column, name) {
    const [least] = extent(column, name);
    const offsets = column.map((value) => value - least);
    const mean = sum(offsets) / column.length;
    const deviation = Math.sqrt(sum(offsets.map((offset) => (offset - mean) ** 2)) / column.length);
    return offsets.map((offset) => (offset - mean) / deviation);
  },
};

/** Scaling would blow the last bit of 0.1 + 0.2 against 0.3 up to the whole range. */
export function isConstant(column: Float64Array): boolean {
  const most = largest(column);
  return most - smallest(column) <= 2 * Number.EPSILON * Math.abs(most);
}

function extent(column: Float64Array, name: string): [number, number] {
  if (isConstant(column))
    throw new Infeasible(`${name} is the same for every player, so it cannot be scaled. Leave it out.`);
  return [smallest(column), largest(column)];
}
