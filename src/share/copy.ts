import type { Area } from "../core/address";
import type { Advised } from "../core/plan/cures";
import type { Formula } from "../sheets/kit/description";
import type { CopyInputs } from "./division/inputs";
import type { Formats } from "./formats";
import type { RankedBases } from "./solver/bases";
import type { SolverFigures } from "./solver/figures";
import type { Roster } from "./solver/roster";
import type { Sections } from "./solver/sections";
import type { SolverSheet } from "./solver/solverSheet";
import type { Comparison } from "./solver/usualRules";
import type { Workings } from "./solver/workings";

/** A share copy in the making: what its pages refer to. Areas are on the Solver sheet, which takes their workings. */
export interface Copy {
  readonly solver: SolverSheet;
  readonly inputs: CopyInputs;
  /** What the add-in made of the plan. */
  readonly exported: Advised;
  /** Whether the shares follow the inputs, or are fixed values. */
  readonly live: boolean;
  readonly figures: SolverFigures;
  readonly sections: Sections;
  readonly bases: RankedBases;
  readonly workings: Workings;
  readonly comparison: Comparison;
  readonly roster: Roster;
  /** These two are on the Division sheet. */
  readonly shares: Area;
  readonly flavourShares: readonly Area[];
  /** How many inputs differ from what was exported. */
  readonly changes: Area;
  /** The first thing that is wrong, or "". */
  readonly problem: Area;
  /** For a sentence: the unit after a space, or nothing. */
  readonly unit: Formula | "";
  readonly formats: Formats;
}
