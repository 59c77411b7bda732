import type { Area } from "../../core/address";
import { NEGLIGIBLE_SHARE } from "../../core/model/bound";
import { paysEveryone, type DivisorMethod } from "../../core/model/rounding/divisor";
import { UNIT_TOLERANCE } from "../../core/plan/limits";
import { fx, type Term } from "../../sheets/kit/formulas";
import { COPY_NAMES, OPTIONAL_NAMES } from "../names";
import { when } from "../phrases";
import { cellOf, EVERYONE, inRow, solverColumn, type Reader } from "../references";
import { bisect } from "./bisection";
import { LOG_HALVINGS, LOG_SCALES, type Bounds } from "./holdToLimits";
import { Sections, type SectionFigure } from "./sections";
import type { SolverSheet } from "./solverSheet";
import type { Scope } from "./steps";

const UNIT = OPTIONAL_NAMES.roundingUnit;
/** A double has 53 bits, so this many halvings leave neighbouring numbers. */
const HALVINGS = 54;
/** A tenth of what the add-in counts, since a spreadsheet takes numbers that agree to 15 digits for equal. */
const MOST_UNITS = "1E+14";

/** Above every remainder. */
const NO_CUT = 2;

export interface FlavourShares {
  readonly suffix: string;
  readonly total: SectionFigure;
  readonly shares: Area;
}

/** What a divisor method rounds in place of shares that were held to limits. */
export interface HeldQuotas {
  readonly unheld: Area;
  readonly bounds: Bounds;
}

/** The units that each player is sure of, and those that it gets if it wins every tie. */
interface Counts {
  readonly sure: Area;
  readonly possible: Area;
}

/** The units that a divisor method gives for a quota. LibreOffice takes a ^ that underflows for an error. */
const COUNT_AT: Readonly<Record<DivisorMethod, (quota: string) => string>> = {
  "sainte-lague": (quota: string): string => fx`INT(${quota}+0.5)`,
  dhondt: (quota: string): string => fx`INT(${quota})`,
  "huntington-hill": (quota: string): string => fx`INT(0.5+SQRT(0.25+${quota}*${quota}))`,
  adams: (quota: string): string => fx`(INT(${quota})+1)`,
};

/** `countNoise` as a formula. */
function noise(count: Term): string {
  return fx`(1E-11+MIN(${4 * Number.EPSILON}*${count},0.01))`;
}

export const nearestCount = (amount: Term): string => fx`INT(${amount}/${UNIT}+0.5)`;

const EXACT_UNITS = fx`${COPY_NAMES.total}/${UNIT}`;
const WHOLE_UNITS = fx`INT(${EXACT_UNITS}+0.5+${noise(EXACT_UNITS)})`;

/** The add-in mends a unit that floating-point error has lost. Formulas can only tell that one is missing. */
export function checkUnitsAddUp(solver: SolverSheet, shares: string): void {
  const lost = solver.words.say("fault.lostUnits");
  solver.check("the units add up", when(fx`SUMPRODUCT(${nearestCount(shares)})<>${WHOLE_UNITS}`, lost));
}

/** Amounts that are to be dealt a whole number of units in each section. */
interface Quotas {
  readonly suffix: string;
  readonly shares: Area;
  readonly sections: Sections;
  readonly units: (section: number) => Area;
}

/** Formula text for SUMPRODUCT: 1 for an amount that is no multiple of the unit. */
export function offUnitTest(amount: Term): string {
  const count = fx`(${amount}/${UNIT})`;
  return fx`(ABS(${count}-INT(${count}+0.5))>${UNIT_TOLERANCE}+${4 * Number.EPSILON}*${count})`;
}

export function checkUnitsCanBeCounted(solver: SolverSheet): void {
  solver.check(
    "the units can be counted",
    when(fx`${EXACT_UNITS}>${MOST_UNITS}`, solver.words.say("fault.tooManyUnits")),
  );
}

/**
 * Step 6, for a column of shares of each flavour. The units are dealt to the flavours by largest remainder, and then
 * within each. Unlike the add-in, it does not go on to even out the players' totals.
 */
export function placeRounding(scope: Scope, columns: readonly FlavourShares[], held: HeldQuotas | null): Area[] {
  const { solver, sections, totals, inputs } = scope;
  const method = inputs.plan.rounding;
  const units = sections.each("Units to hand out", (section) =>
    sections.count > 1 ? nearestCount(totals.of(section)) : WHOLE_UNITS,
  );
  solver.table("Rounding");
  const totalOf = (i: number): string => fx`${columns[i].total.cells}`;
  const byFlavour =
    columns.length > 1 ? dealUnits(solver, " of the types", solver.column("Total", columns.length, totalOf)) : null;
  return columns.map(({ suffix, shares }, i) => {
    const quotas = { suffix, shares, sections, units: byFlavour ? () => cellOf(byFlavour, i) : units.of };
    const counts =
      method === "largest-remainder" ? byRemainder(solver, quotas) : byDivisor(scope, quotas, method, held);
    const dealt = settleTies(solver, quotas, counts);
    return solver.column("Rounded share", shares.rowCount, (j) => amountOf(dealt(j)));
  });
}

/** The amount of a count of units. 3 / 10 is the nearest number to 0.3, and 3 × 0.1 is not. */
export function amountOf(count: Term): string {
  return fx`IF(${UNIT}<1,${count}/(1/${UNIT}),${count}*${UNIT})`;
}

/** The units of the total, dealt by largest remainder to the amounts that it is made of. */
export function dealUnits(solver: SolverSheet, suffix: string, shares: Area): Area {
  const units = solver.value(`Units${suffix}`, WHOLE_UNITS);
  const quotas = { suffix, shares, sections: new Sections(solver), units: () => units };
  return solver.column("Units", shares.rowCount, settleTies(solver, quotas, byRemainder(solver, quotas)));
}

/** Formula text for each row's units. Earlier rows win ties. */
function settleTies(
  solver: SolverSheet,
  { suffix, sections, units }: Quotas,
  { sure, possible }: Counts,
): (row: number) => string {
  const { index } = sections;
  const spare = sections.each(
    `Units left for ties${suffix}`,
    (section, among) => fx`${units(section)}-SUMPRODUCT(${among}${sure})`,
  );
  const taken = solver.reserve("Tied units above this row", sure.rowCount);
  solver.fill(taken, (j) => {
    if (j === 0) return "0";
    if (!index) return fx`${cellOf(taken, j - 1)}+${cellOf(possible, j - 1)}-${cellOf(sure, j - 1)}`;
    const above = fx`(${index.all}=${index.at(j)})*(ROW(${sure})<ROW(${cellOf(sure, j)}))`;
    return fx`IF(${cellOf(possible, j)}>${cellOf(sure, j)},SUMPRODUCT(${above}*(${possible}-${sure})),0)`;
  });
  return (j) => fx`MIN(${cellOf(possible, j)},${cellOf(sure, j)}+MAX(0,${spare.read(inRow(j))}-${cellOf(taken, j)}))`;
}

function byRemainder(solver: SolverSheet, { suffix, shares, sections, units }: Quotas): Counts {
  const count = shares.rowCount;
  const quotas = solver.column(`Share in units${suffix}`, count, (j) => fx`${cellOf(shares, j)}/${UNIT}`);
  const wholes = solver.column("Whole units", count, (j) => fx`INT(${cellOf(quotas, j)}+${noise(cellOf(quotas, j))})`);
  const remainders = solver.column("Remainder", count, (j) => {
    const left = fx`${cellOf(quotas, j)}-${cellOf(wholes, j)}`;
    return fx`IF(${left}>${noise(cellOf(quotas, j))},${left},0)`;
  });
  const spares = sections.each(
    `Units left over${suffix}`,
    (section, among) => fx`${units(section)}-SUMPRODUCT(${among}${wholes})`,
  );
  const cuts = sections.each(`Smallest remainder rounded up${suffix}`, (section, among) => {
    const spare = spares.of(section);
    return fx`IF(${spare}>0,SUMPRODUCT(LARGE(${among}${remainders},${spare})),${NO_CUT})`;
  });
  const atCuts = sections.each(`Its share in units${suffix}`, (section, among) => {
    return fx`SUMPRODUCT(MAX(${among}(${remainders}=${cuts.of(section)})*${quotas}))`;
  });
  const upIf = (header: string, test: (remainder: Area, cut: string, tie: string) => string): Area =>
    solver.column(header, count, (j) => {
      const tie = noise(fx`MAX(${cellOf(quotas, j)},${atCuts.read(inRow(j))})`);
      return fx`${cellOf(wholes, j)}+IF(${test(cellOf(remainders, j), cuts.read(inRow(j)), tie)},1,0)`;
    });
  return {
    sure: upIf("Sure units", (remainder, cut, tie) => fx`${remainder}>${cut}+${tie}`),
    possible: upIf("Possible units", (remainder, cut, tie) => fx`AND(${remainder}>0,${remainder}>=${cut}-${tie})`),
  };
}

function byDivisor(scope: Scope, quotas: Quotas, method: DivisorMethod, held: HeldQuotas | null): Counts {
  const { solver, sections } = scope;
  const { suffix, units } = quotas;
  const count = quotas.shares.rowCount;
  const weights = solverColumn(divisorWeights(scope, quotas, method, held));
  const within = held ? unitLimits(scope, held.bounds) : (counts: string): string => counts;
  const countsAt = (read: Reader, quota: string): string =>
    within(fx`((${read(weights)}>0)*${COUNT_AT[method](quota)})`, read);
  if (paysEveryone(method)) {
    const least = sections.sums(`Units that it gives at the least${suffix}`, countsAt(EVERYONE, "0"));
    const lacking = sections.each("Units that are lacking", (section) => fx`${least.of(section)}-${units(section)}`);
    const gap = solver.value("At most", fx`MAX(${lacking.cells})`);
    solver.check(
      `there is a unit for everyone${suffix}`,
      when(fx`${gap}>0`, solver.words.say("fault.tooFewUnits", { method, gap })),
    );
  }

  // Rounding moves each quota by at most 1. The odd margin keeps the middles off the whole numbers where ties lie.
  const brackets = Array.from({ length: sections.count }, (_, section) =>
    held
      ? LOG_SCALES
      : { low: fx`MAX(0,${units(section)}-${count}-SQRT(5))`, high: fx`${units(section)}+${count}+SQRT(7)` },
  );
  const [halvings, scaleAt] = held
    ? [LOG_HALVINGS, (end: Term) => fx`EXP(${end})`]
    : [HALVINGS, (end: Term) => fx`${end}`];
  solver.table(`The scale at which rounded shares add up${suffix}`);
  const found = bisect(solver, brackets, halvings, (middles) => (k) => {
    const section = Math.floor(k / halvings);
    const counts = countsAt(EVERYONE, fx`${scaleAt(cellOf(middles, k))}*${weights.all}`);
    return fx`SUMPRODUCT(${sections.among(section)}${counts})<=${units(section)}`;
  });
  solver.table(`Rounding${suffix}`);
  const atEnd = (header: string, end: "low" | "high", sign: string): Area => {
    const scales = sections.each(`Scale, at the ${end} end${suffix}`, (section) => scaleAt(found[section][end]));
    return solver.column(header, count, (j) => {
      const quota = fx`${scales.read(inRow(j))}*${weights.at(j)}`;
      return countsAt(inRow(j), fx`MAX(0,${quota}${sign}${noise(quota)})`);
    });
  };
  return { sure: atEnd("Sure units", "low", "-"), possible: atEnd("Possible units", "high", "+") };
}

/** What a scale turns into quotas: parts of each section's shares or, under limits, the unheld shares in units. */
function divisorWeights(
  { solver, sections, figures, totals }: Scope,
  { suffix, shares }: Quotas,
  method: DivisorMethod,
  held: HeldQuotas | null,
): Area {
  const counted = solver.column(`Share that is rounded${suffix}`, shares.rowCount, (j) => {
    const own = held ? fx`${cellOf(held.unheld, j)}/${UNIT}` : fx`${cellOf(shares, j)}`;
    if (!paysEveryone(method)) return own;
    // Such a method gives every share a unit, so a residue must count as 0.
    const residue = fx`MIN(${UNIT},${NEGLIGIBLE_SHARE}*${totals.read(inRow(j))})`;
    return fx`IF(${cellOf(shares, j)}-${figures.firsts?.at(j) ?? 0}<${residue},0,${own})`;
  });
  if (held) return counted;
  const wholes = sections.sums(`Sum of the shares${suffix}`, fx`${counted}`);
  return solver.column("As a part of that", shares.rowCount, (j) => {
    return fx`IF(${cellOf(counted, j)}>0,${cellOf(counted, j)}/${wholes.read(inRow(j))},0)`;
  });
}

/** Adds the first payment to a count of units and holds it within the limits, with no IF, so that SUMPRODUCT can. */
function unitLimits(
  { solver, inputs, figures: { firsts } }: Scope,
  bounds: Bounds,
): (counts: string, read: Reader) => string {
  if (firsts)
    solver.check(
      "the first payments are whole units",
      when(fx`SUMPRODUCT(1*${offUnitTest(firsts.all)})>0`, inputs.words.say("fault.firstOffUnit")),
    );
  const [lows, highs] = [bounds.lows, bounds.highs].map((limits) =>
    solver.perPlayer("A limit, in units", (read) => nearestCount(read(solverColumn(limits)))),
  );
  const paid = firsts && solver.perPlayer("Paid first, in units", (read) => nearestCount(read(firsts)));
  return (own, read) => {
    const [counts, low, high] = [paid ? fx`(${own}+${read(paid)})` : own, read(lows), read(highs)];
    return fx`((${counts}<${low})*${low}+(${counts}>${high})*${high}+(${counts}>=${low})*(${counts}<=${high})*${counts})`;
  };
}
