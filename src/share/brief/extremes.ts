import type { Area } from "../../core/address";
import { NEXT_TO_NOTHING, TIED } from "../../core/plan/summary";
import type { Formula } from "../../sheets/kit/description";
import { formula, fx } from "../../sheets/kit/formulas";
import type { Copy } from "../copy";
import { COPY_NAMES } from "../names";
import { NUMBER_FORMULAS, when } from "../phrases";

/** Some of the players. */
export interface ExtremeHolder {
  readonly count: Area;
  /** Of the first of them. */
  readonly position: Area;
  readonly first: Formula;
  /** `North`, or `North and 2 more`. */
  readonly who: Area;
}

/** The greatest or least of a figure, and those who have it. */
export interface Extreme extends ExtremeHolder {
  readonly value: Area;
}

/** A figure that is not negative, and the test for the players that count, both for SUMPRODUCT. */
export interface Measure {
  readonly label: string;
  readonly figure: string;
  readonly among: string;
}

export function greatestOf({ figure, among }: Omit<Measure, "label">): string {
  return fx`SUMPRODUCT(MAX(${among}*${figure}))`;
}

export function leastOf({ figure, among }: Omit<Measure, "label">): string {
  return fx`SUMPRODUCT(MIN(${among}*${figure}+(1-${among})*MAX(${among}*${figure})))`;
}

/** Where no player counts, the value is 0 and nobody is named. */
export function findExtreme(copy: Copy, measure: Measure, pick: typeof greatestOf): Extreme {
  const { label, figure, among } = measure;
  const value = copy.solver.value(label, pick(measure));
  return { value, ...findPlayers(copy, fx`${among}*(ABS(${figure}-${value})<=${TIED}*${value})`) };
}

/** Those who pass a test for SUMPRODUCT. Where nobody does, nobody is named. */
export function findPlayers({ solver, roster, inputs: { words } }: Copy, test: string): ExtremeHolder {
  const count = solver.value("How many", fx`SUMPRODUCT(1*${test})`);
  const position = solver.value("The first of them", fx`IF(${count}>0,${roster.firstWhere(test)},1)`);
  const first = roster.nameAt(position);
  const tied = words.say("list.tied", { name: first, others: formula(fx`${count}-1`) });
  return { count, position, first, who: solver.value("Who", when(fx`${count}>0`, tied)) };
}

/** Some shares as parts of need, among those who have one. */
export function partsOfNeed({ figures }: Copy, shares: string): Omit<Measure, "label"> {
  const needs = figures.needs.all;
  return { figure: fx`${shares}/(${needs}+(${needs}=0))`, among: fx`(${needs}>0)` };
}

/** Some shares per head. Without sizes, every player is one head. */
export function amountsPerHead({ figures: { sizes } }: Copy, shares: string): Omit<Measure, "label"> {
  return { figure: sizes ? fx`${shares}/${sizes.all}` : shares, among: fx`(${COPY_NAMES.shares}>=0)` };
}

/** How the final shares stand against the needs. */
export interface Service {
  readonly needed: Area;
  /** The total over the sum of the needs, or 0 where there are none. */
  readonly average: Area;
  readonly best: Served;
  readonly worst: Served;
}

export interface Served extends Extreme {
  /** `62.9%`, or `nothing`. */
  readonly part: Area;
}

export function measureService(copy: Copy): Service {
  const { solver, figures, inputs } = copy;
  const needed = solver.value("Sum of the needs", fx`SUM(${figures.needs.all})`);
  const average = solver.value("The total over that", fx`IF(${needed}>0,${COPY_NAMES.total}/${needed},0)`);
  const { figure: exact, among } = partsOfNeed(copy, COPY_NAMES.shares);
  const figure = fx`${exact}*(${exact}>=${NEXT_TO_NOTHING}*${average})`;
  const served = (label: string, pick: typeof greatestOf): Served => {
    const extreme = findExtreme(copy, { label, figure, among }, pick);
    const isNone = formula(fx`SUMPRODUCT(${among}*(${COPY_NAMES.shares}=0))=${extreme.count}`);
    const words = fx`IF(${extreme.value}>0,${NUMBER_FORMULAS.percent(extreme.value)},${inputs.words.say("part.nothing", { isNone })})`;
    return { ...extreme, part: solver.value("In words", words) };
  };
  return {
    needed,
    average,
    best: served("Greatest part of need", greatestOf),
    worst: served("Least part of need", leastOf),
  };
}
