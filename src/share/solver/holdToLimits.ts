import type { Area } from "../../core/address";
import { fx, type Term } from "../../sheets/kit/formulas";
import { cellOf, inRow } from "../references";
import { bisect } from "./bisection";
import type { FlavourCells, Scope, Tilt } from "./steps";

/** The least and the most that each player may get. The most is never above twice the total. */
export interface LimitPair {
  readonly lows: Area;
  readonly highs: Area;
}

export interface Bounds extends LimitPair {
  /** The same, less what is paid first. */
  readonly beyondFirsts: LimitPair;
}

/** ln λ lies between these: e^−40 of a share is lost in the total's digits, and e^100 lifts any base to the total. */
export const LOG_SCALES = { low: -40, high: 100 };
/** Leaves ln λ within 2e-15, so that no unit is lost between a share and its limit. */
export const LOG_HALVINGS = 57;
/** A factor of e to twice the largest ln λ puts a share at its limit under every λ, so no larger one is needed. */
const LARGEST_EXPONENT = 2 * LOG_SCALES.high;

/** A sum under this falls short. The slack keeps rounding from deciding a step where every share stands at a limit. */
const nearly = (total: Area): string => fx`${total}*(1-1E-14)`;

/** clamp(first + λ × share, low, high), with the λ that keeps each section's total. `name` ends the labels. */
export function placeHeldShares(
  { solver, sections, rests, figures }: Scope,
  name: string,
  shares: Area,
  bounds: Bounds,
): Area {
  const { lows, highs } = bounds.beyondFirsts;
  const sides = (scale: Term): [pinned: string, free: string] => {
    const [under, over] = [fx`(${scale}*${shares}<${lows})`, fx`(${scale}*${shares}>${highs})`];
    return [fx`${under}*${lows}+${over}*${highs}`, fx`(1-${under}-${over})*${shares}`];
  };
  solver.table(`The ln of the scale that keeps the total: ${name}`);
  const brackets = Array.from({ length: sections.count }, () => LOG_SCALES);
  const found = bisect(solver, brackets, LOG_HALVINGS, (middles) => (k) => {
    const [scale, section] = [fx`EXP(${cellOf(middles, k)})`, Math.floor(k / LOG_HALVINGS)];
    const [pinned, free] = sides(scale);
    return fx`SUMPRODUCT(${sections.among(section)}(${pinned}+${free}*${scale}))<${nearly(rests.of(section))}`;
  });

  // Those whom the rough scale leaves between their limits share what the others leave, which keeps the sum exact.
  const rough = sections.each(`Scale, nearly: ${name}`, (section) => fx`EXP(${found[section].high})`);
  const scales = sections.each(`Scale: ${name}`, (section, among) => {
    const [pinned, free] = sides(rough.of(section)).map((side) => fx`SUMPRODUCT(${among}(${side}))`);
    return fx`IF(${free}>0,(${rests.of(section)}-${pinned})/${free},0)`;
  });
  solver.table(`Within the limits: ${name}`);
  return solver.column("Share", shares.rowCount, (j) => {
    const [share, least, most] = [shares, bounds.lows, bounds.highs].map((column) => cellOf(column, j));
    const [near, scale] = [rough, scales].map(({ read }) => fx`${read(inRow(j))}*${share}`);
    const between = fx`MAX(${least},MIN(${most},${figures.firsts ? fx`${figures.firsts.at(j)}+${scale}` : scale}))`;
    return fx`IF(${near}>${cellOf(highs, j)},${most},IF(${near}<${cellOf(lows, j)},${least},${between}))`;
  });
}

interface Tilted {
  readonly flavour: FlavourCells;
  readonly tilt: Tilt;
  readonly bounds: Bounds;
}

/**
 * Formula text for each Boltzmann share of the whole table. One too small for a double must still take up what the
 * capped cannot, so the factors are taken relative to the marginal player: the one at whom the total would run out,
 * were all served up to their limits in order of potential. λ is then moderate, however large β is.
 */
export function relativeShares(scope: Scope, name: string, tilted: Tilted): (player: number) => string {
  const { flavour, tilt } = tilted;
  const { bases, gaps, total } = flavour;
  const marginal = marginalGap(scope, name, tilted);
  const whole = scope.solver.value(`Sum of the bases: ${name}`, fx`SUM(${bases})`);
  return (j) => {
    const lead = fx`(${cellOf(gaps, j)}-${marginal})`;
    const finite = fx`MAX(-${LARGEST_EXPONENT},MIN(${LARGEST_EXPONENT},${tilt.scaledBeta}*${lead}))`;
    const factor = fx`EXP(IF(${tilt.isLimit},${LARGEST_EXPONENT}*SIGN(${lead}),${finite}))`;
    return fx`IF(${whole}>0,${total.cells}*(${cellOf(bases, j)}/${whole})*${factor},0)`;
  };
}

function marginalGap(
  { solver, totals }: Scope,
  name: string,
  { flavour: { bases, gaps }, bounds: { lows, highs } }: Tilted,
): Area {
  const count = gaps.rowCount;
  const halvings = Math.ceil(Math.log2(count));
  const gapAt = (rank: Term): string => fx`LARGE(${gaps},MIN(${count},INT(${rank}+0.5)))`;
  solver.table(`The rank at which the total runs out: ${name}`);
  const [{ high }] = bisect(solver, [{ low: 0, high: 2 ** halvings }], halvings + 1, (middles) => {
    const levels = solver.column("Gap at that rank", middles.rowCount, (k) => gapAt(cellOf(middles, k)));
    return (k) => {
      const served = fx`(${bases}>0)*(${gaps}>=${cellOf(levels, k)})`;
      return fx`SUMPRODUCT(${lows}+${served}*(${highs}-${lows}))<${nearly(totals.cells)}`;
    };
  });
  return solver.value(`Gap at which the total runs out: ${name}`, gapAt(high));
}
