import type { Area } from "../../core/address";
import type { Allocation } from "../../core/plan/allocate";
import { THRESHOLDS } from "../../core/plan/warnings";
import { fx } from "../../sheets/kit/formulas";
import type { CopyInputs } from "../division/inputs";
import { COPY_NAMES } from "../names";
import { cellOf, EVERYONE, solverColumn, type SheetColumn } from "../references";
import { placeBases, rankBases, type RankedBases } from "./bases";
import { placeBeta, type Chosen } from "./beta";
import type { SolverFigures } from "./figures";
import type { Bounds } from "./holdToLimits";
import { areCrossed, labelLimits } from "./limits";
import {
  amountOf,
  checkUnitsAddUp,
  checkUnitsCanBeCounted,
  dealUnits,
  nearestCount,
  placeRounding,
  type HeldQuotas,
} from "./rounding";
import { curveFormulas } from "./search/curves";
import { Sections, type SectionFigure } from "./sections";
import type { SolverSheet } from "./solverSheet";
import {
  placeHolding,
  UNTILTED,
  placeFlavourCells,
  placeHeld,
  placePaced,
  placeTilted,
  scopeOf,
  type FlavourCells,
  type Scope,
} from "./steps";
import { ruleInFormulas } from "./usualRules";
import { inOwnRow, type Workings } from "./workings";

/** What the workings start from. */
export interface Groundwork {
  readonly solver: SolverSheet;
  readonly inputs: CopyInputs;
  readonly figures: SolverFigures;
  readonly sections: Sections;
  readonly bases: RankedBases;
  /** How many inputs differ from what was exported. */
  readonly changes: Area;
}

/** A sum of shares is this close to the total, as a part of it, unless a figure has overflowed. */
const SUM_NOISE = "1E-9";

/** Works every share out again from the inputs. */
export function liveWorkings(ground: Groundwork, exported: Allocation): Workings {
  const { solver, inputs, figures, sections, bases } = ground;
  const { plan, count } = inputs;
  const curve = curveFormulas(solver, inputs);
  if (plan.round !== null) checkUnitsCanBeCounted(solver);
  const range = solver.value("Range by which β is scaled", fx`IF(${bases.range}>0,${bases.range},1)`);
  const scope = scopeOf(ground, sections, placeTotals(ground, range, exported));
  const flavours = placeFlavourCells(scope, bases, range);
  const { beta, regime, searched } = placeBeta(ground, { scope, flavours, range, curve }, exported);
  const tilt = { scaledBeta: solver.value("Scaled β in use", fx`${beta}*${range}`), isLimit: fx`${regime}="limit"` };

  const byFlavour = placeTilted(scope, flavours, tilt, "at the β in use");
  const tilted = addUp(solver, byFlavour);
  solver.checkArithmetic("the shares add up", fx`ABS(SUM(${tilted.all})/${COPY_NAMES.total}-1)<${sumNoise(ground)}`);
  const base = addUp(solver, placeTilted(scope, flavours, UNTILTED, "at β = 0"));
  const paced = placePaced(scope, tilted);
  const held = placeHeld(scope, flavours[0], tilt, paced);
  const limited = held?.limited ?? paced;
  const limits = held && {
    lows: solverColumn(held.bounds.lows),
    highs: solverColumn(held.bounds.highs),
    held: solverColumn(labelLimits(scope, held.bounds, { paced, limited })),
    crossed: areCrossed(held.bounds.stated),
  };

  const paid = rounded({ ...ground, ...scope }, exported, {
    flavours,
    held,
    shares: flavours.length > 1 ? byFlavour : [limited.area],
  });
  const paidSums = plan.round === null ? limited : addUp(solver, paid, true);
  if (plan.round !== null) checkUnitsAddUp(solver, paidSums.all);
  const gate = solver.checkArithmetic("everyone has a share", fx`COUNT(${paidSums.all})=${count}`);
  const read = inOwnRow(inputs.players);
  const needs = figures.needs.all;
  return {
    beta,
    regime,
    steps: { base, tilted, paced, limited },
    limits,
    rivalMove: searched && rivalMove(scope, flavours, searched, { bounds: held?.bounds ?? null, shares: limited }),
    problem: gate,
    sharesDiffer: fx`SUMPRODUCT(1*(${COPY_NAMES.shares}<>${paidSums.all}))>0`,
    paid: () => read(paidSums),
    paidByFlavour: paid.length > 1 ? paid.map((column) => () => read(solverColumn(column))) : [],
    subtotals: sections.index && sections.sums("Shares", paidSums.all).cells,
    ruleOf: (rule) => ruleInFormulas(scope, rule, held?.bounds ?? null),
    utilityOf(shares) {
      const met = curve.utility(fx`(${shares}/(${needs}+(${needs}=0)))`);
      return fx`SUMPRODUCT(${figures.utilityWeight(EVERYONE)}*((${needs}=0)+(${needs}>0)*${met}))`;
    },
  };
}

/** The totals of groups are rounded first, and then miss a total that is no multiple of the unit. */
function sumNoise({ inputs, sections }: Groundwork): string {
  return sections.count > 1 && inputs.plan.round !== null
    ? fx`${SUM_NOISE}+${amountOf(1)}/${COPY_NAMES.total}`
    : SUM_NOISE;
}

/** Each section's total. A group's is given, or else is what its members would get with no groups and no tilt. */
function placeTotals(ground: Groundwork, range: Area, exported: Allocation): SectionFigure {
  const { solver, inputs, sections, changes } = ground;
  if (sections.count === 1) return sections.each("Total", () => COPY_NAMES.total);
  const given = inputs.groups?.totals;
  const exact = given ? sections.each("Total", given.at) : sections.sums("Total", untiltedShares(ground, range).all);
  if (inputs.plan.round === null) return exact;
  const units = dealUnits(solver, " of the groups", exact.cells);
  const kept = solver.values("As exported", exported.groupTotals);
  return sections.each(
    "Rounded total",
    (group) => fx`IF(${changes}=0,${cellOf(kept, group)},${amountOf(cellOf(units, group))})`,
  );
}

function untiltedShares(ground: Groundwork, range: Area): SheetColumn {
  const whole = new Sections(ground.solver);
  const scope = scopeOf(
    ground,
    whole,
    whole.each("Total", () => COPY_NAMES.total),
  );
  const flavours = placeFlavourCells(scope, rankBases(ground, placeBases(ground, whole)), range);
  const paced = placePaced(scope, solverColumn(placeTilted(scope, flavours, UNTILTED, "with no groups")[0]));
  return placeHeld(scope, flavours[0], UNTILTED, paced)?.limited ?? paced;
}

/** Rounded amounts add up to clean decimals too: 0.3, not 0.1 + 0.2. */
function addUp(solver: SolverSheet, columns: readonly Area[], areRounded = false): SheetColumn {
  if (columns.length === 1) return solverColumn(columns[0]);
  return solver.perPlayer("All types", (read) => {
    const sum = columns.map((column) => read(solverColumn(column))).join("+");
    return areRounded ? amountOf(nearestCount(`(${sum})`)) : sum;
  });
}

interface Unrounded {
  readonly flavours: readonly FlavourCells[];
  readonly shares: Area[];
  readonly held: HeldQuotas | null;
}

/**
 * Formulas cannot round flavours as the add-in does, and a last digit can decide a near tie the other way, so its
 * amounts stand until an input changes.
 */
function rounded(scope: Scope & Groundwork, exported: Allocation, { flavours, shares, held }: Unrounded): Area[] {
  const { solver, inputs, changes } = scope;
  if (inputs.plan.round === null) return shares;
  const own = placeRounding(
    scope,
    flavours.map((flavour, i) => ({ ...flavour, shares: shares[i] })),
    held,
  );
  solver.table("The amounts");
  return flavours.map(({ suffix }, i) => {
    const kept = solver.values(
      `As exported${suffix}`,
      exported.final.matrix.filter((_, cell) => cell % flavours.length === i),
    );
    return solver.column(
      `Amount${suffix}`,
      inputs.count,
      (j) => fx`IF(${changes}=0,${cellOf(kept, j)},${cellOf(own[i], j)})`,
    );
  });
}

/** A pace or limits may leave a rival peak nothing to move. */
function rivalMove(
  scope: Scope,
  flavours: readonly FlavourCells[],
  { rival, limitBeta }: NonNullable<Chosen["searched"]>,
  { bounds, shares }: { bounds: Bounds | null; shares: SheetColumn },
): Area {
  if (!bounds && !scope.inputs.offers("pace")) return rival.move;
  const tilt = { scaledBeta: rival.scaledBeta, isLimit: fx`${rival.scaledBeta}=${limitBeta}` };
  const paced = placePaced(scope, solverColumn(placeTilted(scope, flavours, tilt, "at the rival")[0]));
  const theirs = bounds
    ? placeHolding(scope, "the rival", { flavour: flavours[0], tilt, paced, bounds }).limited
    : paced;
  const move = fx`SUMPRODUCT(ABS(${theirs.all}-${shares.all}))/2/${COPY_NAMES.total}`;
  return scope.solver.value(
    "What the rival would move in the end",
    fx`IF(${rival.move}>=${THRESHOLDS.rivalMove},${move},0)`,
  );
}
