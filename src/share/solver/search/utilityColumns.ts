import type { Area } from "../../../core/address";
import { fx } from "../../../sheets/kit/formulas";
import { cellOf } from "../../references";
import type { SolverSheet } from "../solverSheet";
import type { Curve } from "./curves";
import { boltzmannFactors, type SearchedFlavour, LOSS, type ScaledCells } from "./scaledProblem";

/** A sum under this part of its own terms is rounding. */
const NOISE = 1e-13;

/** Tails under this are ranked by their logarithms, which are squeezed in below it. */
const UNDERFLOW = 1e-270;
/** Keeps LN off 0. */
const NEARLY_ZERO = "1E-300";

/** What is maximised. */
export interface Objective {
  readonly problem: ScaledCells;
  readonly curve: Curve;
}

export interface Scores {
  /** Total utility less one constant, which leaves the digits that tell close rivals apart. */
  readonly margins: Area;
  /** The size of the terms that make up each margin. */
  readonly termSizes: Area;
}

/** Columns that look at total utility at each scaled β of a column. A row is blank where its β is. */
export class UtilityColumns {
  /** For each flavour, the sum of base × Boltzmann factor. */
  readonly sums: readonly Area[];
  readonly problem: ScaledCells;
  private readonly curve: Curve;
  private readonly shifts: Area;

  constructor(
    private readonly solver: SolverSheet,
    objective: Objective,
    readonly betas: Area,
  ) {
    this.problem = objective.problem;
    this.curve = objective.curve;
    this.sums = this.problem.flavours.map((flavour) =>
      this.column(
        `Sum of claims${flavour.suffix}`,
        (k) => fx`SUMPRODUCT(${flavour.bases}*${this.factors(flavour, k)})`,
      ),
    );
    // Excel does evaluate arithmetic on ranges inside SUMPRODUCT(MAX()) without array entry, which is not so for IF.
    this.shifts = this.column("ln of the steepest term", (k) => fx`SUMPRODUCT(MAX(${this.logTerms(k)}))`);
  }

  column(header: string, textOf: (k: number) => string, blankLike = this.betas): Area {
    return this.solver.column(header, this.betas.rowCount, (k) => fx`IF(${cellOf(blankLike, k)}="","",${textOf(k)})`);
  }

  /** Tests whether total utility rises in a row, by its analytic slope over the steepest term, which cannot underflow. */
  rises(): (k: number) => string {
    const { flavours, utilityWeights } = this.problem;
    const means = flavours.map((flavour, i) =>
      this.column(`Mean gap${flavour.suffix}`, (k) => {
        return fx`SUMPRODUCT(${flavour.bases}*${flavour.gaps}*${this.factors(flavour, k)})/${cellOf(this.sums[i], k)}`;
      }),
    );
    return (k) => {
      // d(share / need) / dβ = Σ (share of a flavour / need) × (gap − mean gap).
      const rates = flavours.map(({ gaps }, i) => fx`${this.flavourPart(i, k)}*(${gaps}-${cellOf(means[i], k)})`);
      const damping = this.curve.damping ? `/${this.curve.damping(this.partsOfNeed(k))}` : "";
      const positive = (slopes: string): string => {
        const terms = fx`${slopes}*(${rates.join("+")})`;
        // Only at β = 0 is the slope often 0 in truth, as when all needs are equal.
        return fx`SUMPRODUCT(${terms})>${k === 0 ? fx`${NOISE}*SUMPRODUCT(ABS(${terms}))` : 0}`;
      };
      return this.unlessScarce(
        positive(this.steepness(k) + damping),
        positive(fx`-${utilityWeights}*${LOSS.slope(this.partsOfNeed(k))}`),
      );
    };
  }

  /** Total utility in a row, of the players whom β moves, to no more digits than a plain sum keeps. */
  utilityAt(k: number): string {
    return fx`SUMPRODUCT(${this.problem.utilityWeights}*${this.curve.utility(this.partsOfNeed(k))})`;
  }

  /** Players past the curve's pivot count as whole, and the tails are added apart, so nothing is lost to rounding. */
  scores(blankLike = this.betas): Scores {
    const weights = this.problem.utilityWeights;
    const column = (header: string, textOf: (k: number) => string): Area => this.column(header, textOf, blankLike);
    const past = (k: number): string => fx`(${this.partsOfNeed(k)}>${this.curve.pivot})`;
    const wholes = column("Weights past the pivot", (k) =>
      this.unlessScarce(fx`SUMPRODUCT(${weights}*${past(k)})`, "0"),
    );
    const gains = column("Utility of the rest", (k) => {
      const gained = fx`SUMPRODUCT(${weights}*(1-${past(k)})*${this.curve.utility(this.partsOfNeed(k))})`;
      return this.unlessScarce(gained, "0");
    });
    const lacks = column("Shortfall past the pivot", (k) => {
      const lacking = fx`SUMPRODUCT(${weights}*${past(k)}*${this.curve.shortfall(this.partsOfNeed(k))})`;
      return this.unlessScarce(lacking, fx`SUMPRODUCT(${weights}*${LOSS.at(this.partsOfNeed(k))})`);
    });
    const faint = column("Tails over the steepest term", (k) => fx`SUMPRODUCT((1-2*${past(k)})*${this.steepness(k)})`);
    const tails = column("Tails", (k) => {
      const [gain, lack, rest, shift] = [gains, lacks, faint, this.shifts].map((cells) => cellOf(cells, k));
      const squeezed = fx`SIGN(${rest})*${UNDERFLOW}/(1+ABS(${shift}+LN(ABS(${rest})+${NEARLY_ZERO})))`;
      return fx`IF(${gain}+${lack}>${UNDERFLOW},${gain}-${lack},${squeezed})`;
    });
    const utilities = column("Utility", (k) => fx`${cellOf(wholes, k)}+${cellOf(tails, k)}`);
    const margins = column("Margin", (k) => {
      const [whole, best] = [cellOf(wholes, k), fx`INDEX(${wholes},MATCH(MAX(${utilities}),${utilities},0))`];
      return fx`IF(ABS(${whole}-${best})>${NOISE}*${whole},${whole}-${best},0)+${cellOf(tails, k)}`;
    });
    const termSizes = column("Size of its terms", (k) => fx`${cellOf(gains, k)}+${cellOf(lacks, k)}`);
    return { margins, termSizes };
  }

  private unlessScarce(usual: string, instead: string): string {
    const { scarce } = this.problem;
    return scarce ? fx`IF(${scarce}=1,${instead},${usual})` : usual;
  }

  private factors(flavour: SearchedFlavour, k: number): string {
    return boltzmannFactors(flavour, cellOf(this.betas, k));
  }

  /** Each player's share of one flavour over its need. */
  private flavourPart(i: number, k: number): string {
    const flavour = this.problem.flavours[i];
    return fx`${flavour.totalOverNeed}*${this.factors(flavour, k)}/${cellOf(this.sums[i], k)}`;
  }

  private partsOfNeed(k: number): string {
    return `(${this.problem.flavours.map((_, i) => this.flavourPart(i, k)).join("+")})`;
  }

  private logTerms(k: number): string {
    return fx`${this.curve.logSlope(this.partsOfNeed(k))}+${this.problem.logUtilityWeights}`;
  }

  private steepness(k: number): string {
    return fx`EXP(${this.logTerms(k)}-${cellOf(this.shifts, k)})`;
  }
}
