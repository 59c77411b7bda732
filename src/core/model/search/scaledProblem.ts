import { inBlocks, type Work } from "../../work/work";
import { largest, smallest } from "../extent";
import { type Groups, picked } from "../groups";
import type { Problem, Solution } from "../problem";
import { rankedFlavours, type Flavour } from "../shares";
import { sum } from "../sum";
import type { UtilityCurve } from "../utilities/utilityCurve";
import { curveOf } from "../utility";

interface ScaledFlavour extends Flavour {
  /** Its part of the whole total. */
  readonly fraction: number;
  /** The first of the players that `masses` covers. Only a group covers fewer than all. */
  readonly start: number;
}

interface ScaledPlayers {
  readonly count: number;
  /** Divided by the problem's `contributionUnit`. */
  readonly contributions: Float64Array;
  /** 0 for a player whose utility β cannot change. */
  readonly totalOverNeed: Float64Array;
  /** Size × priority, divided by the problem's `utilityUnit`: at most 1, and 0 where β cannot change the utility. */
  readonly utilityWeights: Float64Array;
}

/** A problem freed of its units, as the search sees it. Its β is the user's β × `contributionUnit`. */
export interface ScaledProblem extends ScaledPlayers {
  /** A power of two near the range of the contributions, so that dividing by it is exact. */
  readonly contributionUnit: number;
  readonly utilityUnit: number;
  /** Those with a total above 0, by falling top contribution. With groups, there is one for each, in their order. */
  readonly flavours: readonly ScaledFlavour[];
  /** With groups, the players stand group by group, and this is each one's place in the table. */
  readonly order: Int32Array | null;
  readonly curve: UtilityCurve;
  /** The β past which every share, and every ratio of share to need, is within `LIMIT_TOLERANCE` of its limit. */
  readonly limitBeta: number;
}

/**
 * A few thousand of the players. The search works on one block at a time and keeps nothing per player between
 * samples: computing a figure again costs less than the memory to hold it.
 */
export interface PlayerBlock extends ScaledPlayers {
  /** For each of the problem's flavours from `first` on: all of them, or the one group that the block lies in. */
  readonly masses: readonly Float64Array[];
  readonly first: number;
}

const LIMIT_TOLERANCE = 1e-10;
/** The square of a ratio must still be a double, as the normal curve takes it. */
export const MAX_TOTAL_OVER_NEED = 1e150;
/** β times a gap, which is under 2, must still be a double. */
export const MAX_BETA = 1e300;
/** The powers of two that a double can hold. */
const [MIN_EXPONENT, MAX_EXPONENT] = [-1074, 1023];
const BLOCK_PLAYERS = 4096;

/** Null when β changes no player's utility. */
export function* scaleProblem(problem: Problem): Work<ScaledProblem | null> {
  const { totals, groups } = problem;
  const order = groups ? inGroupOrder(groups) : null;
  const arranged = (column: Float64Array): Float64Array => (order ? picked(column, order) : column);
  const needs = arranged(problem.needs);
  const [sizes, priorities] = [problem.sizes, problem.priorities].map((column) => column && arranged(column));
  const count = needs.length;
  const { contributions, contributionUnit } = scaleContributions(arranged(problem.contributions));

  const total = sum(totals);
  const flavours = (yield* placedFlavours(problem))
    .filter(({ index }) => totals[index] > 0)
    .map((flavour) => ({ ...flavour, top: flavour.top / contributionUnit, fraction: totals[flavour.index] / total }));
  if (!flavours.every(({ top }) => Number.isFinite(top))) return null;

  const totalOverNeed = new Float64Array(count);
  const utilityWeights = new Float64Array(count);
  const largestSize = sizes ? largest(sizes) : 1;
  const largestPriority = priorities ? largest(priorities) : 1;
  const leads: Lead[] = [];
  for (const flavour of flavours) {
    const { masses, start } = flavour;
    const lead = leadIn(flavour, contributions.subarray(start, start + masses.length));
    if (lead.leastGap === Infinity) continue;
    leads.push(lead);
    yield* inBlocks(masses.length, (from, to) => {
      for (let j = start + from; j < start + to; j++) {
        if (masses[j - start] === 0 || needs[j] === 0) continue;
        utilityWeights[j] = (sizes ? sizes[j] / largestSize : 1) * (priorities ? priorities[j] / largestPriority : 1);
        if (utilityWeights[j] > 0) totalOverNeed[j] = Math.min(total / needs[j], MAX_TOTAL_OVER_NEED);
      }
    });
  }
  if (largest(utilityWeights) === 0) return null;

  return {
    count,
    contributions,
    totalOverNeed,
    utilityWeights,
    contributionUnit,
    utilityUnit: largestSize * largestPriority,
    flavours,
    order,
    curve: curveOf(problem.utility),
    limitBeta: limitBetaOf(leads, largest(totalOverNeed)),
  };
}

function inGroupOrder({ of, members }: Groups): Int32Array {
  const order = new Int32Array(of.length);
  members.reduce((start, players) => (order.set(players, start), start + players.length), 0);
  return order;
}

function* placedFlavours(problem: Problem): Work<(Flavour & { start: number })[]> {
  const { contributions, sizes, groups } = problem;
  if (!groups) return (yield* rankedFlavours(problem)).map((flavour) => ({ ...flavour, start: 0 }));
  const placed = [];
  let start = 0;
  for (const [index, players] of groups.members.entries()) {
    const members = { contributions: picked(contributions, players), sizes: sizes && picked(sizes, players) };
    const [flavour] = yield* rankedFlavours({ ...members, flavourCount: 1, weights: null });
    placed.push({ ...flavour, index, start });
    start += players.length;
  }
  return placed;
}

/** A β of the search, in the user's unit. */
export function solutionAt({ contributionUnit, limitBeta }: ScaledProblem, beta: number): Solution {
  return { beta: beta / contributionUnit, regime: beta === 0 ? "zero" : beta === limitBeta ? "limit" : "interior" };
}

/** They are views of the problem's arrays. None spans two groups, so a block costs the same however many there are. */
export function blocksOf({
  contributions,
  totalOverNeed,
  utilityWeights,
  flavours,
  order,
}: ScaledProblem): PlayerBlock[] {
  const runs = order ? flavours.map((flavour) => [flavour]) : [flavours];
  return runs.flatMap((own, first) => {
    const [{ start, masses }] = own;
    return Array.from({ length: Math.ceil(masses.length / BLOCK_PLAYERS) }, (_, index) => {
      const [from, to] = [index * BLOCK_PLAYERS, Math.min(masses.length, (index + 1) * BLOCK_PLAYERS)];
      const cut = (values: Float64Array): Float64Array => values.subarray(start + from, start + to);
      return {
        count: to - from,
        contributions: cut(contributions),
        totalOverNeed: cut(totalOverNeed),
        utilityWeights: cut(utilityWeights),
        masses: own.map((flavour) => flavour.masses.subarray(from, to)),
        first,
      };
    });
  });
}

function scaleContributions(given: Float64Array): Pick<ScaledProblem, "contributions" | "contributionUnit"> {
  // In halves, because the range itself could overflow.
  const exponent = Math.round(Math.log2(largest(given) / 2 - smallest(given) / 2)) + 1;
  const contributionUnit = 2 ** Math.max(MIN_EXPONENT, Math.min(MAX_EXPONENT, exponent));
  const contributions = new Float64Array(given.length);
  for (let j = 0; j < given.length; j++) contributions[j] = given[j] / contributionUnit;
  return { contributions, contributionUnit };
}

/** How a flavour's top contributors stand against the others who want it. */
interface Lead {
  /** From the top contribution down to the next; Infinity when all are level. */
  readonly leastGap: number;
  /** ln of the others' mass over that of the top contributors. */
  readonly logOdds: number;
}

function leadIn({ masses, top }: Flavour, contributions: Float64Array): Lead {
  let leastGap = Infinity;
  let topMass = 0;
  let otherMass = 0;
  for (let j = 0; j < contributions.length; j++) {
    if (contributions[j] === top) topMass += masses[j];
    else if (masses[j] > 0) {
      otherMass += masses[j];
      if (top - contributions[j] < leastGap) leastGap = top - contributions[j];
    }
  }
  return { leastGap, logOdds: Math.log(otherMass) - Math.log(topMass) };
}

/**
 * Those below the top hold at most odds × exp(−β × leastGap) of a flavour. This is the β at which, in every flavour,
 *
 *     max(1, odds) × exp(−β × leastGap) × max(1, total / need) ≤ LIMIT_TOLERANCE
 */
function limitBetaOf(leads: readonly Lead[], greatestTotalOverNeed: number): number {
  const logFall = Math.log(Math.max(1, greatestTotalOverNeed) / LIMIT_TOLERANCE);
  const betas = leads.map(({ logOdds, leastGap }) => (logFall + Math.max(0, logOdds)) / leastGap);
  return Math.min(largest(betas), MAX_BETA);
}
