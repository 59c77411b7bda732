import { sum } from "../core/model/sum";
import type { Allocation } from "../core/plan/allocate";
import { amountFormat, PERCENT_FORMAT, unitFormat } from "../sheets/kit/numberFormats";

/** The number formats of the results, on every sheet alike. */
export interface Formats {
  readonly paid: string;
  /** A share that is not rounded. */
  readonly exact: string;
  /** Whichever of those two has more decimals. */
  readonly finest: string;
  readonly need: string;
  readonly perHead: string;
  readonly partOfTotal: string;
  readonly partOfNeed: string;
}

/** For a setting such as −2.5%. */
export const FRACTION_FORMAT = "0.0#%";

const MOST_PERCENT_DECIMALS = 12;

export function formatsOf({ plan, total, needs, sizes }: Allocation): Formats {
  const [count, needed] = [needs.length, sum(needs) || total];
  const exact = amountFormat(total / count);
  const paid = plan.round === null ? exact : unitFormat(plan.round);
  return {
    paid,
    exact,
    finest: paid.length > exact.length ? paid : exact,
    need: amountFormat(needed / count),
    perHead: amountFormat(total / (sizes ? sum(sizes) : count)),
    partOfTotal: count > 1000 ? "0.000%" : count > 100 ? "0.00%" : PERCENT_FORMAT,
    partOfNeed: percentFormat(total / needed),
  };
}

/** Shows about three digits of a fraction of this size, so that a light burden is not 0.0%. */
function percentFormat(typical: number): string {
  const decimals = Math.max(1, 2 - Math.floor(Math.log10(100 * typical)));
  return `#,##0.${"0".repeat(Math.min(decimals, MOST_PERCENT_DECIMALS))}%`;
}

/** The format with a sign before every figure but 0. */
export function signed(format: string): string {
  return `+${format};-${format};${format}`;
}
