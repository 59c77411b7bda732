import type { Area } from "../../core/address";
import type { Allocation } from "../../core/plan/allocate";
import { partTerms } from "../../core/plan/basis";
import { baseKind } from "../../core/plan/settings";
import { fx } from "../../sheets/kit/formulas";
import { plainHeading } from "../division/input";
import { weightedInputs } from "../division/inputs";
import { FACTOR_WEIGHT_NAMES } from "../names";
import { when } from "../phrases";
import { EVERYONE, solverColumn, type Reader } from "../references";
import type { Groundwork } from "./live";
import type { Sections } from "./sections";

/** What the split starts from. */
export interface Bases {
  base(this: void, read: Reader): string;
  /** Each part's term of the base. */
  readonly parts: readonly ((read: Reader) => string)[];
}

/** The bases of the division, and the potentials of those who have one. */
export interface RankedBases extends Bases {
  readonly lowest: Area;
  readonly highest: Area;
  readonly range: Area;
}

type Source = Pick<Groundwork, "solver" | "inputs" | "figures">;

/** Step 2 of the allocation. */
export function placeBases({ solver, inputs, figures }: Source, sections: Sections): Bases {
  const { words, offers, switched } = inputs;
  const { needsLeft, heads } = figures;
  const parts = weightedInputs(inputs, "parts").map(({ heading, weight, column }) => {
    const figure = (read: Reader): string => (column ? read(column) : fx`(${read(needsLeft)}>=0)`);
    const sums = sections.sums("Sum of a part's figures", fx`1*${figure(EVERYONE)}`);
    const sentence = words.say("fault.emptyPart", {
      heading: plainHeading(heading),
      inGroups: sections.index !== null,
    });
    solver.check("it can be split", when(fx`AND(${weight}>0,MIN(${sums.cells})=0)`, sentence));
    const worths = sections.each("What a unit of it counts", (section) => {
      return fx`IF(${weight}>0,${weight}/SUM(${FACTOR_WEIGHT_NAMES.parts})/${sums.of(section)},0)`;
    });
    return (read: Reader): string => fx`${figure(read)}*${worths.read(read)}`;
  });
  const equal = (read: Reader): string => heads(read, needsLeft);
  if (parts.length === 0 && !offers("base")) return { parts, base: equal };
  const bases = solver.perPlayer("Base", (read) =>
    parts.length > 0 ? parts.map((term) => term(read)).join("+") : switched("base", read(needsLeft), equal(read)),
  );
  return { parts, base: (read) => read(bases) };
}

/** For a copy of fixed values: formulas cannot work out a claims rule, and would take too long over many groups. */
export function keptBases(source: Source, sections: Sections, exported: Allocation): Bases {
  const { plan, groups, problem } = exported;
  const kind = baseKind(plan);
  if (!problem.sizes || !(kind === "claims" || (groups && kind === "parts"))) return placeBases(source, sections);
  const kept = (header: string, values: Float64Array): ((read: Reader) => string) => {
    const column = solverColumn(source.solver.values(header, values));
    return (read) => read(column);
  };
  return {
    base: kept("Base", problem.sizes),
    parts: plan.parts.map((_, k) => kept("A part of it", partTerms(exported, k))),
  };
}

export function rankBases({ solver, figures }: Source, bases: Bases): RankedBases {
  const extreme = (pick: string, opposite: string): string => {
    const [hasBase, all] = [fx`(${bases.base(EVERYONE)}>0)`, figures.potentials.all];
    return fx`SUMPRODUCT(${pick}(${hasBase}*${all}+(1-${hasBase})*${opposite}(${all})))`;
  };
  const lowest = solver.value("Lowest potential", extreme("MIN", "MAX"));
  const highest = solver.value("Highest potential", extreme("MAX", "MIN"));
  return { ...bases, lowest, highest, range: solver.value("Range of the potentials", fx`MAX(0,${highest}-${lowest})`) };
}
