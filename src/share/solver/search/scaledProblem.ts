import type { Area } from "../../../core/address";
import { fx, type Term } from "../../../sheets/kit/formulas";
import { cellOf, inRow } from "../../references";
import type { FlavourCells, Scope } from "../steps";

/** A flavour, or a group: the search takes that as a flavour which only its members want. */
export interface SearchedFlavour extends Omit<FlavourCells, "total"> {
  readonly total: Area;
  /** Total × base / need. */
  readonly totalOverNeed: Area;
}

/** The problem in terms that no unit or offset of contribution changes. A scaled β is β × the range. */
export interface ScaledCells {
  /** Of the potentials, or 1 where all are equal. */
  readonly range: Area;
  readonly flavours: readonly SearchedFlavour[];
  /** What each player's utility is multiplied by, or 0 where β cannot change it. */
  readonly utilityWeights: Area;
  readonly logUtilityWeights: Area;
  /** The scaled β past which no share moves. */
  readonly limitBeta: Area;
  /** 1 where the search minimises `LOSS` instead. Null where it never does. */
  readonly scarce: Area | null;
}

/** At `limitBeta` all but the most favoured are left exp(−25) of a flavour, or about 1e-11. */
const LIMIT_EXPONENT = 25;
/** Stands for ln 0. */
const MINUS_INFINITY = "-1E+300";

/** exp(β E) for every player, over that of the most favoured. */
export function boltzmannFactors({ gaps }: SearchedFlavour, scaledBeta: Term): string {
  return fx`EXP(${scaledBeta}*${gaps})`;
}

export function placeScaledProblem(scope: Scope, divided: readonly FlavourCells[], range: Area): ScaledCells {
  const { solver, inputs, figures, sections } = scope;
  solver.table("The search for β");
  const flavours = divided.flatMap((flavour) =>
    Array.from({ length: sections.count }, (_, section) => searchedFlavour(scope, flavour, section)),
  );
  const movable = flavours.map(({ suffix, gaps, total }) =>
    solver.value(`Can β move it?${suffix}`, fx`IF(AND(${total}>0,MIN(${gaps})<0),1,0)`),
  );
  const utilityWeights = solver.column("Weight of its utility", inputs.count, (j) => {
    const moved = flavours.map(({ totalOverNeed }, i) => fx`${cellOf(totalOverNeed, j)}*${movable[i]}`).join("+");
    return fx`IF(${moved}>0,${figures.utilityWeight(inRow(j), figures.needsLeft)},0)`;
  });
  const logUtilityWeights = solver.column("ln of that", inputs.count, (j) => {
    return fx`IF(${cellOf(utilityWeights, j)}>0,LN(${cellOf(utilityWeights, j)}),${MINUS_INFINITY})`;
  });
  const limits = flavours.map(({ suffix, bases, gaps }) => {
    const outnumbered = fx`LN(SUM(${bases})/SUMPRODUCT(${bases}*(${gaps}=0)))`;
    const smallestGap = fx`-SUMPRODUCT(MAX(${gaps}-(${gaps}=0)))`;
    const limit = fx`(${LIMIT_EXPONENT}+${outnumbered})/${smallestGap}`;
    return solver.value(`Scaled β at which the most favoured take all${suffix}`, limit);
  });
  const limitBeta = solver.value("Largest scaled β tried", fx`MAX(${{ ...limits[0], rowCount: limits.length }})`);
  const scarce = testScarcity(scope, flavours, utilityWeights);
  return { range, flavours, utilityWeights, logUtilityWeights, limitBeta, scarce };
}

function searchedFlavour(
  { solver, inputs, figures, sections }: Scope,
  flavour: FlavourCells,
  section: number,
): SearchedFlavour {
  const { index } = sections;
  const suffix = index ? `, group ${section + 1}` : flavour.suffix;
  const own = (header: string, column: Area): Area =>
    index
      ? solver.column(header + suffix, inputs.count, (j) => fx`(${index.at(j)}=${section + 1})*${cellOf(column, j)}`)
      : column;
  const total = flavour.total.of(section);
  let bases = own("Base", flavour.bases);
  if (figures.firsts) {
    // Where the first payments leave nobody a base, they leave nothing to divide, and any base will do.
    const [typed, isNone] = [bases, solver.value(`Has nobody a base?${suffix}`, fx`IF(SUM(${bases})=0,1,0)`)];
    bases = solver.column(`Base, or 1${suffix}`, inputs.count, (j) => fx`${cellOf(typed, j)}+${isNone}`);
  }
  const totalOverNeed = solver.column(`Total × base ÷ need${suffix}`, inputs.count, (j) => {
    const need = figures.needsLeft.at(j);
    return fx`IF(${need}>0,${total}*${cellOf(bases, j)}/${need},0)`;
  });
  return { suffix, total, bases, gaps: own("Gap", flavour.gaps), totalOverNeed };
}

// Where utilities are weighted in proportion to needs, as in a burden, the part of tanh that is linear adds up to the
// same at every β. Under a small total it would drown the rest, so the search then minimises x − tanh x instead.

/** With more, formulas that hold both searches would be too long. */
const MOST_FLAVOURS = 12;
/** Below this part of the needs, the linear part is a thousand times the rest: x against x³ / 3. */
const SMALL_TOTAL = 0.05;
/** Below this x, two terms of the series are good to 1e-11, which x − tanh x no longer is. */
const SERIES_BELOW = 0.003;
/** Rates this close differ only by rounding. */
const SAME_RATE = "1E-12";

export const LOSS = {
  at: (x: string): string =>
    fx`((${x}<${SERIES_BELOW})*${x}*${x}*${x}*(1/3-2/15*${x}*${x})+(${x}>=${SERIES_BELOW})*(${x}-TANH(${x})))`,
  slope: (x: string): string => fx`TANH(${x})*TANH(${x})`,
};

function testScarcity(
  { solver, inputs, figures, rests }: Scope,
  flavours: readonly SearchedFlavour[],
  utilityWeights: Area,
): Area | null {
  if (inputs.plan.utility.name !== "tanh" || flavours.length > MOST_FLAVOURS) return null;
  const needs = figures.needsLeft.all;
  const even = flavours.map(({ bases }) => {
    const rates = fx`(${bases}>0)*${utilityWeights}/(${needs}+(${needs}=0))`;
    const mean = fx`SUMPRODUCT(${rates})/SUMPRODUCT(1*(${bases}>0))`;
    return fx`SUMPRODUCT(MAX(${rates}))<=(1+${SAME_RATE})*${mean}`;
  });
  const test = fx`AND(SUM(${rests.cells})<${SMALL_TOTAL}*SUM(${needs}),${even.join(",")})`;
  return solver.value("Is the total small, with utilities weighted by need?", fx`IF(${test},1,0)`);
}
