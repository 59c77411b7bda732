import type { Area } from "../../../core/address";
import { THRESHOLDS } from "../../../core/plan/warnings";
import { fx } from "../../../sheets/kit/formulas";
import { COPY_NAMES } from "../../names";
import { cellOf, EVERYONE } from "../../references";
import { bisect, type Bracket } from "../bisection";
import type { Groundwork } from "../live";
import type { SolverSheet } from "../solverSheet";
import { boltzmannFactors } from "./scaledProblem";
import { UtilityColumns, type Objective } from "./utilityColumns";

/** A small problem can afford a finer scan. */
const SCAN = { fine: 320, coarse: 160, mostCellsForFine: 1000 };
/** The scan is evenly spaced up to about this scaled β, and evenly spaced in logarithms from there on. */
const LINEAR_UP_TO = 0.25;
/** A step of the scan is some 3% of β. Two more points a tenth of that from the exported β keep a narrow peak there. */
const BESIDE_EXPORTED = 0.003;
/** At β* itself the slope is noise. Their distances from it are in an irrational ratio, so no halving lands on it. */
const AROUND_EXPORTED = [1 - BESIDE_EXPORTED, 1 + BESIDE_EXPORTED * Math.SQRT2];
const PEAKS_CLIMBED = 4;
/** Narrows a step of the scan to about 1e-11 of β. */
const HALVINGS = 33;
/** Peaks this close, as a part of their terms, are tied, and the smaller β wins. */
const TIE = 2e-13;

export interface FoundBeta {
  readonly beta: Area;
  /** "zero", "interior" or "limit". */
  readonly regime: Area;
  /** The highest other peak that scores nearly as well with shares that differ. Without one, `move` is 0. */
  readonly rival: { readonly scaledBeta: Area; readonly move: Area };
}

/** β* by plain formulas: scan the slope of total utility, climb the best peaks, and set them against both ends. */
export function search(ground: Groundwork, objective: Objective, exportedBeta: Area): FoundBeta {
  const { solver } = ground;
  const { limitBeta, range } = objective.problem;
  const { brackets, rises } = scan(solver, objective, exportedBeta);
  solver.table(`Step 2: climb the ${PEAKS_CLIMBED} best peaks`);
  const peaks = bisect(solver, brackets, HALVINGS, (middles) => new UtilityColumns(solver, objective, middles).rises());

  solver.table("Step 3: compare β = 0, the peaks and the largest β");
  const betas = [
    fx`IF(${cellOf(rises, 0)}=1,"",0)`,
    ...peaks.map(({ low }) => fx`${low}`),
    fx`IF(${cellOf(rises, rises.rowCount - 1)}=1,${limitBeta},"")`,
  ];
  const candidates = new UtilityColumns(
    solver,
    objective,
    solver.column("Scaled β", betas.length, (k) => betas[k]),
  );
  const { margins, termSizes } = candidates.scores();
  const winners = candidates.column("Best, or tied with it", (k) => {
    return fx`IF(${cellOf(margins, k)}+${TIE}*${cellOf(termSizes, k)}>=MAX(${margins}),${cellOf(candidates.betas, k)},"")`;
  });
  const best = solver.value("Best scaled β", fx`SMALL(${winners},1)`);
  return {
    beta: solver.value("Best β, as found on this sheet", fx`${best}/${range}`),
    regime: solver.value("Where it lies", fx`IF(${best}=0,"zero",IF(${best}=${limitBeta},"limit","interior"))`),
    rival: findRival(ground, candidates, best),
  };
}

function scan(solver: SolverSheet, objective: Objective, exportedBeta: Area): { brackets: Bracket[]; rises: Area } {
  const { limitBeta, range, flavours } = objective.problem;
  const steps = solver.playerCount * flavours.length <= SCAN.mostCellsForFine ? SCAN.fine : SCAN.coarse;
  const step = solver.value("Step of the scan", fx`LN(1+${limitBeta}/${LINEAR_UP_TO})/${steps}`);
  const points = [
    ...Array.from({ length: steps + 1 }, (_, k) => fx`${LINEAR_UP_TO}*(EXP(${k}*${step})-1)`),
    ...AROUND_EXPORTED.map((factor) => {
      return fx`IF(${exportedBeta}>0,MIN(${limitBeta},${factor}*${exportedBeta}*${range}),${limitBeta})`;
    }),
  ];
  solver.table("Step 1: scan for where utility stops rising");
  const unsorted = solver.column("Scaled β to try", points.length, (k) => points[k]);
  const betas = solver.column("In order", points.length, (k) => fx`SMALL(${unsorted},${k + 1})`);
  const samples = new UtilityColumns(solver, objective, betas);
  const risesAt = samples.rises();
  const rises = samples.column("Does utility rise?", (k) => fx`IF(${risesAt(k)},1,0)`);
  const turnsAfter = (k: number): string =>
    k >= 0 && k < points.length - 1 ? fx`${cellOf(rises, k)}>${cellOf(rises, k + 1)}` : "0";
  const { margins } = samples.scores(
    samples.column("Beside a peak?", (k) => fx`IF(OR(${turnsAfter(k - 1)},${turnsAfter(k)}),1,"")`),
  );
  const heights = samples.column("Margin of the peak after it", (k) => {
    return fx`IF(${turnsAfter(k)},MAX(${{ ...cellOf(margins, k), rowCount: 2 }}),"")`;
  });
  const brackets = Array.from({ length: PEAKS_CLIMBED }, (_, k) => {
    const row = solver.value(
      `Row of the scan before peak ${k + 1}`,
      fx`IF(COUNT(${heights})>${k},MATCH(LARGE(${heights},${k + 1}),${heights},0),"")`,
    );
    return { low: fx`IF(${row}="","",INDEX(${betas},${row}))`, high: fx`IF(${row}="","",INDEX(${betas},${row}+1))` };
  });
  return { brackets, rises };
}

function findRival({ solver, figures, bases }: Groundwork, candidates: UtilityColumns, best: Area): FoundBeta["rival"] {
  const { betas, sums, problem } = candidates;
  const bestSums = problem.flavours.map(({ suffix }, i) =>
    solver.value(`Sum of claims at the best β${suffix}`, fx`INDEX(${sums[i]},MATCH(${best},${betas},0))`),
  );
  const moves = candidates.column("Part of the total that it moves", (k) => {
    const changes = problem.flavours.map((flavour, i) => {
      const here = fx`${boltzmannFactors(flavour, cellOf(betas, k))}/${cellOf(sums[i], k)}`;
      return fx`${flavour.total}*${flavour.bases}*(${here}-${boltzmannFactors(flavour, best)}/${bestSums[i]})`;
    });
    return fx`SUMPRODUCT(ABS(${changes.join("+")}))/2/${COPY_NAMES.total}`;
  });
  const needless = fx`(${figures.needsLeft.all}=0)*(${bases.base(EVERYONE)}>0)`;
  const satisfied = solver.value(
    "Utility of those who need nothing",
    fx`SUMPRODUCT(${needless}*${figures.utilityWeight(EVERYONE, figures.needsLeft)})`,
  );
  const utilities = candidates.column("Total utility", (k) => fx`${satisfied}+${candidates.utilityAt(k)}`);
  const rivals = candidates.column("That of a close rival", (k) => {
    const isNear = fx`${cellOf(utilities, k)}>=(1-${THRESHOLDS.rivalUtility})*MAX(${utilities})`;
    return fx`IF(AND(${isNear},${cellOf(moves, k)}>=${THRESHOLDS.rivalMove}),${cellOf(utilities, k)},"")`;
  });
  const ofRival = (label: string, column: Area): Area =>
    solver.value(label, fx`IF(COUNT(${rivals})=0,0,INDEX(${column},MATCH(MAX(${rivals}),${rivals},0)))`);
  return { scaledBeta: ofRival("Scaled β of the closest rival", betas), move: ofRival("What it would move", moves) };
}
