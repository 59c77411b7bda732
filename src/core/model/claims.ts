import { inBlocks, type Work } from "../work/work";
import { exceeds, inProportion, sumOfAmounts } from "./amounts";
import { largest } from "./extent";
import { figure, Infeasible } from "./infeasible";
import { holdWithin } from "./limits/oneFlavour";
import { lastPassing, risingOrder } from "./order";
import { sum } from "./sum";

export const CLAIM_RULES = [
  "equal",
  "proportional",
  "cea",
  "cel",
  "talmud",
  "adjusted-proportional",
  "piniles",
  "constrained-egalitarian",
  "minimal-overlap",
  "dominguez-thomson",
  "reverse-talmud",
  "random-arrival",
] as const;
export type ClaimRule = (typeof CLAIM_RULES)[number];

/** A rule divides any total, or else it never pays more than a claim, and is given only a total that is short. */
type Rule =
  | { readonly anyTotal: (claims: Float64Array, total: number) => Float64Array }
  | { readonly shortTotal: (claims: Float64Array, total: number, claimed: number) => Work<Float64Array> };
type Award = (claims: Float64Array, total: number) => Work<Float64Array>;

/** Random arrival visits every set of claimants, so each one more doubles its time. */
export const MOST_ARRIVALS = 20;

/** The definitions are those of Thomson, How to Divide When There Isn't Enough (2019). */
const RULES: Readonly<Record<ClaimRule, Rule>> = {
  equal: { anyTotal: (claims, total) => claims.map(() => total / claims.length) },
  proportional: { anyTotal: inProportion },
  cea: { shortTotal: equalAwards },
  cel: { shortTotal: equalLosses },
  // Aumann and Maschler's rule.
  talmud: byHalves(equalAwards, equalLosses),
  "adjusted-proportional": { shortTotal: adjustedProportional },
  piniles: byHalves(equalAwards, equalAwards),
  "constrained-egalitarian": byHalves(equalAwards, levelledUp),
  "minimal-overlap": { shortTotal: minimalOverlap },
  "dominguez-thomson": { shortTotal: dominguezThomson },
  "reverse-talmud": byHalves(equalLosses, equalAwards),
  "random-arrival": { shortTotal: randomArrival },
};

/** Divides a positive `total` by a classical rule for conflicting claims. */
export function* divideByRule(rule: ClaimRule, claims: Float64Array, total: number): Work<Float64Array> {
  const claimed = sumOfAmounts(claims, "claim");
  if (claimed === 0) throw new Infeasible("The claims are all 0. Give at least one player a claim above 0.");
  const method = RULES[rule];
  if ("anyTotal" in method) return method.anyTotal(claims, total);
  if (exceeds(total, claimed)) {
    throw new Infeasible(
      `The total, ${figure(total)}, is above the sum of the claims, ${figure(claimed)}, and ${rule} never pays ` +
        `more than a claim. Lower the total, or use proportional.`,
    );
  }
  return total >= claimed ? claims.slice() : yield* method.shortTotal(claims, total, claimed);
}

/** Everyone gets the same, but nobody more than their claim. */
function* equalAwards(claims: Float64Array, total: number): Work<Float64Array> {
  const rising = claims.slice().sort();
  const levelFrom = (first: number): number => (total - sum(rising.subarray(0, first))) / (rising.length - first);
  const lastMet = yield* lastPassing(rising.length - 1, (index) => rising[index] <= levelFrom(index));
  const level = Math.max(0, levelFrom(lastMet + 1));
  return claims.map((claim) => Math.min(claim, level));
}

/**
 * Everyone loses the same, but nobody more than their claim. Awards are built up from the smallest claim that is
 * paid: subtracting the loss would cancel every digit of a total that is small beside the claims.
 */
function* equalLosses(claims: Float64Array, total: number): Work<Float64Array> {
  const rising = claims.slice().sort();
  const surplusOver = (index: number): number => sum(rising.subarray(index).map((claim) => claim - rising[index]));
  const firstPaid = 1 + (yield* lastPassing(rising.length, (index) => surplusOver(index) > total));
  const smallestPaid = rising[firstPaid];
  const smallestAward = (total - surplusOver(firstPaid)) / (rising.length - firstPaid);
  return claims.map((claim) => (claim < smallestPaid ? 0 : Math.min(claim, claim - smallestPaid + smallestAward)));
}

/** One way to fill the first half of each claim, and then another for the second half. */
function byHalves(first: Award, second: Award): Rule {
  return {
    *shortTotal(claims, total, claimed) {
      const halves = claims.map((claim) => claim / 2);
      if (total <= claimed / 2) return yield* first(halves, total);
      const rest = yield* second(halves, total - claimed / 2);
      return halves.map((half, player) => half + rest[player]);
    },
  };
}

/** What lifts those who have the least, each from half its claim up to the whole, to one level. */
function* levelledUp(halves: Float64Array, rest: number): Work<Float64Array> {
  const alike = { bases: halves.map(() => 1), potentials: halves, beta: 0 };
  const levelled = yield* holdWithin(alike, sum(halves) + rest, {
    lows: halves,
    highs: halves.map((half) => 2 * half),
  });
  return levelled.map((award, player) => award - halves[player]);
}

/** Each first gets what the others' claims leave. The rest goes in proportion to what is still claimed of it. */
function* adjustedProportional(claims: Float64Array, total: number, claimed: number): Work<Float64Array> {
  const conceded = claims.map((claim) => Math.max(0, total - (claimed - claim)));
  const rest = total - sum(conceded);
  if (rest <= 0) return inProportion(conceded, total);
  yield;
  const open = claims.map((claim, player) => Math.min(Math.max(0, claim - conceded[player]), rest));
  return inProportion(open, rest).map((award, player) => Math.min(claims[player], conceded[player] + award));
}

/**
 * O'Neill's rule. All claim the same first stretch of the total, and each unit of it is split equally among those whose
 * claim reaches it. What lies beyond the stretch is claimed by one each.
 */
function* minimalOverlap(claims: Float64Array, total: number): Work<Float64Array> {
  const order = yield* risingOrder(claims);
  const rising = Float64Array.from(order, (player) => claims[player]);
  const [others, greatest] = [rising.subarray(0, -1), rising[rising.length - 1]];
  // The stretch is the loss at which the others' claims beyond it make up what the greatest claim leaves.
  const beyond = total > greatest ? yield* equalLosses(others, total - greatest) : null;
  const stretch = beyond ? others[others.length - 1] - beyond[others.length - 1] : total;
  const awards = new Float64Array(claims.length);
  let [reached, shared] = [0, 0];
  order.forEach((player, rank) => {
    const next = Math.min(claims[player], stretch);
    shared += (next - reached) / (claims.length - rank);
    reached = next;
    awards[player] = shared + (beyond ? claims[player] - next : 0);
  });
  return awards;
}

/**
 * Round after round, each of the n gets 1/n of the lesser of its claim and the total, as both then stand. Claims under
 * the total all shrink by one factor, and a claim above it stays above, so a round costs the same for any n.
 */
function* dominguezThomson(claims: Float64Array, total: number): Work<Float64Array> {
  const count = claims.length;
  const order = yield* risingOrder(claims);
  const sumOfLeast = new Float64Array(count + 1);
  order.forEach((player, rank) => (sumOfLeast[rank + 1] = sumOfLeast[rank] + claims[player]));
  // Each starts at what it had when it passed the total, less what those above the total had been paid until then.
  const awards = new Float64Array(count);
  let [left, unpaidPart, paidAbove, under] = [total, 1, 0, count];
  for (let round = 1; left > Number.EPSILON * total; round++) {
    for (; under > 0 && claims[order[under - 1]] * unpaidPart > left; under--)
      awards[order[under - 1]] = claims[order[under - 1]] * (1 - unpaidPart) - paidAbove;
    const paid = (sumOfLeast[under] * unpaidPart + (count - under) * left) / count;
    // Rounding has left more than is claimed.
    if (paid < left / (2 * count)) break;
    paidAbove += left / count;
    left -= paid;
    unpaidPart -= unpaidPart / count;
    if (round % ROUNDS_PER_PAUSE === 0) yield;
  }
  order.forEach((player, rank) => (awards[player] += rank < under ? claims[player] * (1 - unpaidPart) : paidAbove));
  return inProportion(awards, total).map((award, player) => Math.min(award, claims[player]));
}

const ROUNDS_PER_PAUSE = 100_000;

/** The mean, over every order of arrival, of paying each in full until the total runs out: the Shapley value. */
function* randomArrival(claims: Float64Array, total: number): Work<Float64Array> {
  const claimants = [...claims.keys()].filter((player) => claims[player] > 0);
  const count = claimants.length;
  if (count > MOST_ARRIVALS) {
    throw new Infeasible(
      `There are ${count} claims above 0, and random-arrival takes at most ${MOST_ARRIVALS}. Use another rule.`,
    );
  }
  const own = Float64Array.from(claimants, (player) => claims[player]);
  // The chance that a given set of this size is exactly those who come before a claimant.
  const chances = [1 / count];
  for (let size = 1; size < count; size++) chances.push((chances[size - 1] * size) / (count - size));
  const means = new Float64Array(count);
  const visit = (start: number, end: number): void => {
    for (let earlier = start; earlier < end; earlier++) {
      let [left, size] = [total, 0];
      for (let k = 0; k < count; k++) {
        left -= ((earlier >> k) & 1) * own[k];
        size += (earlier >> k) & 1;
      }
      if (left <= 0) continue;
      for (let k = 0; k < count; k++)
        if (((earlier >> k) & 1) === 0) means[k] += chances[size] * Math.min(own[k], left);
    }
  };
  yield* inBlocks(2 ** count, visit, count);
  const awards = new Float64Array(claims.length);
  // Sums taken in other orders differ in their last bit, which must not set equal claims apart.
  const ordered = own.map((claim) => largest(means.filter((_, k) => own[k] <= claim)));
  inProportion(ordered, total).forEach((award, k) => (awards[claimants[k]] = Math.min(award, own[k])));
  return awards;
}
