import type { Area } from "../../core/address";
import { AMOUNT_NOISE } from "../../core/model/amounts";
import { holdsAmounts } from "../../core/plan/limits";
import { formula, fx, type Term } from "../../sheets/kit/formulas";
import type { CopyInputs } from "../division/inputs";
import { area } from "../../sheets/kit/builder";
import { COPY_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../names";
import { nameInSentence, when } from "../phrases";
import { cellOf, EVERYONE, inRow, onDivision, solverColumn, type Reader, type SheetColumn } from "../references";
import type { RankedBases } from "./bases";
import { orElse } from "./figures";
import { placeHeldShares, relativeShares, type Bounds } from "./holdToLimits";
import { placeLimits, type LimitColumns } from "./limits";
import type { Groundwork } from "./live";
import type { SectionFigure, Sections } from "./sections";

// Steps 3 to 5 of the allocation, at a β that is known.

/** What is divided within each section. */
export interface Scope extends Pick<Groundwork, "solver" | "inputs" | "figures" | "sections"> {
  readonly totals: SectionFigure;
  /** What the first payments leave of those. */
  readonly rests: SectionFigure;
}

/** A flavour's shares go by base × exp(scaled β × gap). */
export interface FlavourCells {
  /** Ends the labels of its cells. */
  readonly suffix: string;
  readonly total: SectionFigure;
  /** Base × weight. */
  readonly bases: Area;
  /** How far the potential is below the highest in its section that wants the flavour, as a part of the range: −1 to 0. */
  readonly gaps: Area;
}

export interface Tilt {
  /** β × the range of the potentials. */
  readonly scaledBeta: Term;
  /** Formula text that holds where β is infinite, so that players are served strictly in order of potential. */
  readonly isLimit: string;
}

export const UNTILTED: Tilt = { scaledBeta: 0, isLimit: "0" };

export function scopeOf(ground: Groundwork, sections: Sections, totals: SectionFigure): Scope {
  const { solver, inputs, figures } = ground;
  const { firsts } = figures;
  if (!firsts) return { ...ground, sections, totals, rests: totals };
  const paid = sections.sums("Paid first, in all", firsts.all);
  const over = sections.each("That over the total", (section) => fx`${paid.of(section)}-${totals.of(section)}`);
  const worst = fx`MATCH(MAX(${over.cells}),${over.cells},0)`;
  const sentence = inputs.words.say("fault.firstOverTotal", {
    paid: formula(fx`INDEX(${paid.cells},${worst})`),
    inGroups: sections.index !== null,
    name: nameInSentence(fx`INDEX(${OPTIONAL_NAMES.groupNames},${worst})`),
  });
  solver.check("the first payments can be made", when(fx`MAX(${over.cells})>${inputs.slack}`, sentence));
  const rests = sections.each(
    "The rest",
    (section) => fx`IF(-${over.of(section)}>${AMOUNT_NOISE}*${paid.of(section)},-${over.of(section)},0)`,
  );
  return { ...ground, sections, totals, rests };
}

/** Formula text for a share with what its player is paid first. */
export function withFirst({ figures: { firsts } }: Pick<Scope, "figures">, read: Reader, rest: string): string {
  return firsts ? fx`(${read(firsts)}+${rest})` : rest;
}

/** `range` is what β is scaled by. */
export function placeFlavourCells(scope: Scope, { base, lowest }: RankedBases, range: Area): FlavourCells[] {
  const { solver, inputs, figures, sections, rests } = scope;
  const { count, weights, words } = inputs;
  const { potentials } = figures;
  solver.table("The problem, scaled");
  return Array.from({ length: Math.max(1, weights.length) }, (_, flavour) => {
    const suffix = weights.length > 0 ? `, type ${flavour + 1}` : "";
    const total = weights.length > 0 ? sections.each(`Total${suffix}`, () => flavourTotal(inputs, flavour)) : rests;
    const bases = solver.column(`Base${suffix}`, count, (j) => {
      if (weights.length === 0) return base(inRow(j));
      const row = area(weights[0].area.row + j, weights[0].area.column, 1, weights.length);
      return fx`${base(inRow(j))}*${weights[flavour].at(j)}/SUM(${onDivision(row)})`;
    });
    const sums = sections.sums(`Sum of the bases${suffix}`, fx`${bases}`);
    const isBaseless = fx`SUMPRODUCT((${sums.cells}=0)*(${total.cells}>0))>0`;
    solver.check(
      `someone has a base${suffix}`,
      when(isBaseless, words.say("fault.noBase", { inGroups: sections.index !== null })),
    );
    const highest = sections.each(`Highest potential${suffix}`, (_, among) => {
      const takesPart = fx`${among}(${bases}>0)`;
      return fx`SUMPRODUCT(MAX(${takesPart}*${potentials.all}+(1-${takesPart})*${lowest}))`;
    });
    const gaps = solver.column(`Gap to the highest${suffix}`, count, (j) => {
      return fx`IF(${cellOf(bases, j)}>0,(${potentials.at(j)}-${highest.read(inRow(j))})/${range},0)`;
    });
    return { suffix, total, bases, gaps };
  });
}

/** A number typed over a Total that adds up the flavours' totals scales them all. */
function flavourTotal({ weights, flavourTotals }: CopyInputs, flavour: number): string {
  if (flavourTotals.length === 0) return fx`${COPY_NAMES.total}/${weights.length}`;
  return fx`${flavourTotals[flavour].all}*(${COPY_NAMES.total}/SUM(${OPTIONAL_NAMES.flavourTotals}))`;
}

/** Step 3: a column for each flavour, with what is paid first. */
export function placeTilted(
  scope: Scope,
  flavours: readonly FlavourCells[],
  { scaledBeta }: Tilt,
  name: string,
): Area[] {
  const { solver, sections } = scope;
  solver.table(`The shares: ${name}`);
  return flavours.map(({ suffix, total, bases, gaps }) => {
    const claim = (read: Reader): string =>
      fx`${read(solverColumn(bases))}*EXP(${scaledBeta}*${read(solverColumn(gaps))})`;
    const sums = sections.sums(`Sum of claims${suffix}`, claim(EVERYONE));
    return solver.column(`Share${suffix}`, bases.rowCount, (j) => {
      const read = inRow(j);
      return withFirst(
        scope,
        read,
        fx`IF(${cellOf(bases, j)}>0,${total.read(read)}*${claim(read)}/${sums.read(read)},0)`,
      );
    });
  });
}

const PACE = orElse(SETTING_CELL_NAMES.pace, 1);

/** Step 4. */
export function placePaced({ solver, inputs, sections }: Scope, tilted: SheetColumn): SheetColumn {
  const { previous } = inputs.fields;
  if (!previous || !inputs.offers("pace")) return tilted;
  const now = sections.sums("What those who are not new get", fx`(${previous.all}>0)*${tilted.all}`);
  const before = sections.sums("What they got last time", fx`1*${previous.all}`);
  return solver.perPlayer("At the pace of change", (read) => {
    const kept = fx`${now.read(read)}*(${read(previous)}/${before.read(read)})`;
    return fx`IF(${read(previous)}>0,${PACE}*${read(tilted)}+(1-${PACE})*${kept},${read(tilted)})`;
  });
}

export interface Held {
  /** In proportion to what each has beyond its first payment, before the limits. */
  readonly unheld: Area;
  readonly limited: SheetColumn;
}

/** Step 5, for one flavour. Null for a plan with no limits. */
export function placeHeld(
  scope: Scope,
  flavour: FlavourCells,
  tilt: Tilt,
  paced: SheetColumn,
): (Held & { bounds: LimitColumns }) | null {
  if (!holdsAmounts(scope.inputs.plan)) return null;
  const { firsts } = scope.figures;
  const hasShare = fx`((${flavour.bases}>0)+(${paced.all}>${firsts?.all ?? 0}))`;
  const bounds = placeLimits(scope, hasShare);
  return { bounds, ...placeHolding(scope, "the shares", { flavour, tilt, paced, bounds }) };
}

interface Holding {
  readonly flavour: FlavourCells;
  readonly tilt: Tilt;
  readonly paced: SheetColumn;
  readonly bounds: Bounds;
}

export function placeHolding(scope: Scope, name: string, { flavour, tilt, paced, bounds }: Holding): Held {
  const { solver, inputs, figures, sections } = scope;
  const rest = (j: number): string => fx`MAX(0,${paced.at(j)}-${figures.firsts?.at(j) ?? 0})`;
  // Groups have no upper limits here, so no share that underflows has to take up what others cannot.
  const relative = sections.index ? null : relativeShares(scope, name, { flavour, tilt, bounds });
  const unheld = solver.column("Share, before the limits", inputs.count, (j) => {
    if (!relative) return rest(j);
    return inputs.offers("pace") ? fx`IF(${PACE}=1,${relative(j)},${rest(j)})` : relative(j);
  });
  return { unheld, limited: solverColumn(placeHeldShares(scope, name, unheld, bounds)) };
}
