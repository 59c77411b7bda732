import { exceeds } from "../../model/amounts";
import { sum } from "../../model/sum";
import type { Allocation } from "../allocate";
import { factorValues, hasFigure } from "../factors";
import type { Plan } from "../plan";
import { baseKind } from "../settings";
import { mayBePercentage, THRESHOLDS, type Warning, WHOLE_WEIGHTS } from "../warnings";
import { totalRowWarnings } from "./totalRows";

/** What is allowed in the input, but is more often a slip. */
export function inputWarnings(allocation: Allocation): Warning[] {
  const { plan } = allocation;
  return [
    ...totalRowWarnings(plan),
    ...units(allocation),
    ...zeros(allocation, "need"),
    ...zeros(allocation, "priority"),
    ...(plan.flavours.length === 1 ? [{ code: "one-weight", players: [] } as const] : []),
    ...sizesMissing(allocation),
    ...notPerHead(allocation),
    ...tinyLimit(allocation, "floor"),
    ...tinyLimit(allocation, "cap"),
    ...partsSum(plan),
  ];
}

function units({ plan, needs, total }: Allocation): Warning[] {
  const needed = sum(needs);
  // A burden is often a tiny part of the abilities, such as a levy beside national incomes.
  const farApart =
    plan.kind === "burden"
      ? exceeds(total, needed)
      : total > THRESHOLDS.unitRatio * needed || (needed > THRESHOLDS.unitRatio * total && plan.covers === null);
  return needed > 0 && needed < Infinity && farApart ? [{ code: "units", players: [], total, needed }] : [];
}

function partsSum({ parts }: Plan): Warning[] {
  const weights = sum(parts.map(({ weight }) => weight));
  const isWhole = WHOLE_WEIGHTS.some((whole) => Math.abs(weights / whole - 1) <= THRESHOLDS.weightsSlack);
  return parts.length === 0 || isWhole ? [] : [{ code: "parts-sum", players: [], weights }];
}

function zeros({ plan, needs, final }: Allocation, field: "need" | "priority"): Warning[] {
  if (!hasFigure(plan, "need")) return [];
  const players: number[] = [];
  plan.players.forEach(({ priority }, j) => (field === "need" ? needs[j] : priority) === 0 && players.push(j));
  if (players.length === 0) return [];
  return [{ code: "zeros", players, field, received: sum(players.map((j) => final.shares[j])) }];
}

function sizesMissing({ plan, sizes, needs }: Allocation): Warning[] {
  if (sizes !== null || baseKind(plan) !== "equal") return [];
  let [largest, least] = [0, -1];
  for (let j = 0; j < needs.length; j++) {
    if (needs[j] > needs[largest]) largest = j;
    if (needs[j] > 0 && (least < 0 || needs[j] < needs[least])) least = j;
  }
  if (least < 0 || !exceeds(needs[largest], THRESHOLDS.needRatio * needs[least])) return [];
  return [
    {
      code: "sizes-missing",
      players: [largest, least],
      needRatio: Math.min(needs[largest] / needs[least], Number.MAX_VALUE),
    },
  ];
}

function notPerHead({ plan, sizes, contributions }: Allocation): Warning[] {
  if (sizes === null || plan.contributionIs !== "per-head") return [];
  const scored = plan.contributionWeights.filter(({ weight }) => weight !== 0);
  const columns = scored.length > 0 ? scored.map(({ heading }) => factorValues(plan, heading)) : [contributions];
  return columns.flatMap((column) => risesWithSize(column, sizes)).slice(0, 1);
}

function risesWithSize(contributions: Float64Array, sizes: Float64Array): Warning[] {
  const logsOf = (column: Float64Array): Float64Array => column.filter((_, j) => contributions[j] > 0).map(Math.log);
  const logContributions = logsOf(contributions);
  if (logContributions.length < THRESHOLDS.correlatedPlayers) return [];
  const correlation = pearson(logContributions, logsOf(sizes));
  return correlation > THRESHOLDS.correlation ? [{ code: "not-per-head", players: [], correlation }] : [];
}

function tinyLimit({ plan, limits }: Allocation, setting: "floor" | "cap"): Warning[] {
  if (limits === null) return [];
  const players: number[] = [];
  plan.players.forEach((player, j) => mayBePercentage(plan, player[setting]) && players.push(j));
  const limit = players.length > 0 ? plan.players[players[0]][setting] : plan[setting];
  return mayBePercentage(plan, limit) ? [{ code: "tiny-limit", players, setting, limit }] : [];
}

/** NaN where either column is constant. */
function pearson(first: Float64Array, second: Float64Array): number {
  const [x, y] = [first, second].map((column) => {
    const offsets = column.map((value) => value - column[0]);
    const mean = sum(offsets) / offsets.length;
    return offsets.map((offset) => offset - mean);
  });
  const product = (a: Float64Array, b: Float64Array): number => sum(a.map((value, j) => value * b[j]));
  return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}
