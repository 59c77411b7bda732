import { largest, smallest } from "../model/extent";
import { type MembersOf, withinGroups } from "../model/groups";
import { clamp, type Limits, logAdvantage, type TiltedShares } from "../model/limits/limits";
import type { Choice } from "../model/problem";
import { roundMatrix, roundWithin } from "../model/round";
import { settleUnits } from "../model/rounding/settle";
import { playerTotals } from "../model/shares";
import type { Work } from "../work/work";
import type { Basis } from "./basis";
import { unheldShares } from "./holdToLimits";
import { toUnit } from "./limits";
import { refuse } from "./refusal";
import type { Amounts } from "./tilt";

/** What the earlier steps leave to be rounded. */
interface Held extends Readonly<Record<"tilted" | "paced" | "limited", Amounts>> {
  readonly choice: Choice;
  readonly limits: Limits | null;
}

/** Step 6 of the allocation. */
export function* roundedAmounts(basis: Basis, { choice, limits, tilted, paced, limited }: Held): Work<Amounts> {
  const { plan, problem, groups, groupTotals, firsts } = basis;
  const { round: unit, rounding: method } = plan;
  if (unit === null) return limited;
  const { flavourCount } = problem;
  // With flavours, a divisor method rounds each by itself, and `settleUnits` brings every player back within its limits.
  const isWithin = limits && flavourCount === 1 && method !== "largest-remainder";
  const unheld = isWithin && (yield* unheldShares(basis, paced, paced === tilted ? choice : null));
  const matrix = yield* withinGroups(groups, function* rounded(own, group) {
    const amounts = own(limited.matrix);
    const held = limits && { lows: own(limits.lows), highs: own(limits.highs) };
    const paid = firsts ? own(firsts) : amounts.map(() => 0);
    const nearest = yield* unheld && held
      ? roundWithin(
          { amounts, firsts: paid, limits: held, unheld: weightsOf(unheld, own, amounts, held) },
          unit,
          method,
        )
      : roundMatrix(amounts, flavourCount, unit, method);
    const totals = flavourCount > 1 ? problem.totals : groupTotals.subarray(group, group + 1);
    return (
      (yield* settleUnits(nearest, amounts, { unit, totals, limits: held })) ??
      refuse(plan, { code: "unsettled-units", setting: "round" })
    );
  });
  if (flavourCount === 1) return { matrix, shares: matrix };
  // Rounded amounts add up to clean decimals too: 0.3, not 0.1 + 0.2.
  return { matrix, shares: playerTotals(matrix, flavourCount).map(toUnit(unit, Math.round)) };
}

/** A factor of e to this power takes a share to its limit at any scale that matters. */
const LARGEST_EXPONENT = 200;

/**
 * The shares as numbers. They are measured from the most favoured whom no limit holds, or else from the least favoured
 * at its upper limit, so that none that matters underflows.
 */
function weightsOf(unheld: TiltedShares, own: MembersOf, amounts: Float64Array, { lows, highs }: Limits): Float64Array {
  const [bases, potentials] = [own(unheld.bases), own(unheld.potentials)];
  const lifted = potentials.filter((_, j) => amounts[j] > lows[j]);
  const free = potentials.filter((_, j) => amounts[j] > lows[j] && amounts[j] < highs[j]);
  const marginal = free.length > 0 ? largest(free) : lifted.length > 0 ? smallest(lifted) : largest(potentials);
  return bases.map(
    (base, j) =>
      base * Math.exp(clamp(logAdvantage(unheld.beta, potentials[j], marginal), -LARGEST_EXPONENT, LARGEST_EXPONENT)),
  );
}
