import { inProportion, nearUnitScale } from "../model/amounts";
import { ruleWeights, type UsualRule } from "../model/compare";
import { sumsByGroup, withinGroups } from "../model/groups";
import type { Work } from "../work/work";
import type { Allocation } from "./allocate";
import { holdInGroups, isWithin, unmetLimits } from "./holdToLimits";
import { withFirsts } from "./tilt";

/**
 * A usual rule's shares, unrounded. The rule takes the place of the base, the tilt and the pace, and keeps the first
 * payments, the groups' totals and the limits. Null where it does not apply or cannot keep them.
 */
export function* sharesByRule(allocation: Allocation, rule: UsualRule): Work<Float64Array | null> {
  const { scoring, problem, limits, groups, groupTotals, firsts } = allocation;
  const weights = ruleWeights({ ...scoring, needs: problem.needs }, rule);
  const rests = firsts ? problem.totals : groupTotals;
  if (weights === null || sumsByGroup(weights, groups).some((whole, g) => whole === 0 && rests[g] > 0)) return null;
  const divided = yield* withinGroups(groups, function* inGroup(own, group) {
    yield;
    return rests[group] > 0 ? inProportion(own(weights), rests[group]) : own(weights).map(() => 0);
  });
  const shares = withFirsts(allocation, divided);
  if (limits === null || isWithin(shares, limits)) return shares;
  const bases = nearUnitScale(weights);
  if (unmetLimits(allocation, bases, limits)) return null;
  return yield* holdInGroups(allocation, { bases, potentials: new Float64Array(bases.length), beta: 0 }, limits);
}
