import { inProportion } from "../model/amounts";
import { blend, isConstant } from "../model/blend";
import { sum } from "../model/sum";
import type { Work } from "../work/work";
import { factorColumnsOf, factorValues, hasFigure, isEach } from "./factors";
import type { Plan } from "./plan";
import { fieldValues, hasField } from "./playerFields";
import { refuse, refuseUsage } from "./refusal";

/** Step 1 of the allocation: a valid plan's figures, in the terms of the model. */
export interface Figures {
  readonly plan: Plan;
  /** T, the sum of the totals. */
  readonly total: number;
  /** s. Null when every player is one head. */
  readonly sizes: Float64Array | null;
  /** Per head, or a score from 0 to 100. All 0 where the plan has none. */
  readonly contributions: Float64Array;
  /** E: what the shares are tilted by. */
  readonly potentials: Float64Array;
  /** D: each whole need, in the unit of the total. All 0 where the plan has none. */
  readonly needs: Float64Array;
  /** F: what each is paid first. Null where nothing is. */
  readonly firsts: Float64Array | null;
  /** The column of each part. */
  readonly partFigures: readonly Float64Array[];
}

export function* figuresOf(plan: Plan): Work<Figures> {
  const total = sum(plan.totals);
  const typedSizes = hasField(plan, "size") ? fieldValues(plan, "size") : null;
  const { sizeIn } = plan;
  const sizes = sizeIn === null ? typedSizes : typedSizes && typedSizes.map((size) => size * sizeIn);
  const isScored = plan.contributionWeights.length > 0;
  const contributions = isScored ? yield* scores(plan, sizes) : perHead(plan, fieldValues(plan, "contribution"), sizes);
  const needs = wholeNeeds(plan, sizes, total);

  let potentials = isScored || !hasFigure(plan, "contribution") ? contributions : onScale(plan, contributions);
  if (plan.favour === "lower") potentials = potentials.map((potential) => 0 - potential);
  for (const [field, column] of [
    ["size", sizes],
    ["contribution", potentials],
    ["need", needs],
  ] as const) {
    const player = column?.findIndex((value) => !Number.isFinite(value)) ?? -1;
    if (player >= 0) refuse(plan, { code: "figure-overflow", player, field });
  }
  const partFigures = factorColumnsOf(
    plan,
    plan.parts.map(({ heading }) => heading),
  );
  return { plan, total, sizes, contributions, potentials, needs, firsts: firstsOf(plan), partFigures };
}

function firstsOf(plan: Plan): Float64Array | null {
  if (plan.first !== null) return new Float64Array(plan.players.length).fill(plan.first);
  return hasField(plan, "first") ? fieldValues(plan, "first") : null;
}

const onScale = ({ scale }: Plan, figures: Float64Array): Float64Array =>
  scale === "log" ? figures.map(Math.log) : figures;

function perHead(plan: Plan, typed: Float64Array, sizes: Float64Array | null): Float64Array {
  return sizes && plan.contributionIs === "whole"
    ? withoutDivisionNoise(typed.map((value, j) => value / sizes[j]))
    : typed;
}

/** A cell keeps 15 digits, so quotients that agree to within this are the same figure. */
export const SAME_FIGURE = 1e-14;

/** 0.3 / 3 and 0.1 / 1 differ in their last bit, which a ratio or β* would blow up into a real difference. */
function withoutDivisionNoise(quotients: Float64Array): Float64Array {
  const isAlike = quotients.every((value) => Math.abs(value - quotients[0]) <= SAME_FIGURE * Math.abs(value));
  return isAlike ? quotients.fill(quotients[0]) : quotients;
}

function scores(plan: Plan, sizes: Float64Array | null): Work<Float64Array> {
  const counted = plan.contributionWeights.filter(({ weight }) => weight !== 0);
  const columns = counted.map(({ heading }) => {
    const column = onScale(plan, perHead(plan, factorValues(plan, heading), sizes));
    return isConstant(column) ? refuse(plan, { code: "constant-factor", heading }) : column;
  });
  return blend(
    columns,
    counted.map(({ weight }) => weight),
    "minmax",
  );
}

function wholeNeeds(plan: Plan, sizes: Float64Array | null, total: number): Float64Array {
  const { needIs, cost, covers } = plan;
  const forAll = (typed: Float64Array): Float64Array =>
    sizes && needIs === "per-head" ? typed.map((need, j) => need * sizes[j]) : typed;
  const whole = plan.needCosts.length > 0 ? pricedNeeds(plan, forAll) : forAll(fieldValues(plan, "need"));
  if (covers === null) return cost === null ? whole : whole.map((need) => need * cost);
  if (whole.every((need) => need === 0)) refuseUsage(plan, { code: "no-needs", setting: "covers" });
  return inProportion(whole, total / covers);
}

/** A negative cost takes something off, such as a player's own revenue. */
function pricedNeeds(plan: Plan, forAll: (typed: Float64Array) => Float64Array): Float64Array {
  const [added, deducted] = [0, 1].map(() => new Float64Array(plan.players.length));
  for (const { heading, weight: cost } of plan.needCosts) {
    const typed = factorValues(plan, heading);
    const figures = isEach(plan, heading) ? typed : forAll(typed);
    for (let j = 0; j < figures.length; j++) (cost * figures[j] > 0 ? added : deducted)[j] += cost * figures[j];
  }
  return added.map((amount, player) => {
    const need = amount + deducted[player];
    if (Math.abs(need) <= SAME_FIGURE * amount && amount < Infinity) return 0;
    return need < 0 ? refuse(plan, { code: "negative-need", player, need }) : need;
  });
}
