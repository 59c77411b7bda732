import type { Area } from "../../core/address";
import { fx } from "../../sheets/kit/formulas";
import type { GroupInputs } from "../division/groups";
import { OPTIONAL_NAMES } from "../names";
import { firstOf, nameInSentence } from "../phrases";
import { cellOf, divisionColumn, onSolver, solverColumn, type Reader, type SheetColumn } from "../references";
import { lastRowWhere, playerIn } from "./checks";
import type { SolverSheet } from "./solverSheet";

/** A figure for each section. */
export interface SectionFigure {
  readonly cells: Area;
  of(this: void, section: number): Area;
  /** That of a player's own section. */
  read(this: void, reader: Reader): string;
}

/** The sets of players within which a total is divided: the groups, or else the whole table as one. */
export class Sections {
  /** `index` has each player's section, counted from 1. */
  constructor(
    private readonly solver: SolverSheet,
    readonly count = 1,
    readonly index: SheetColumn | null = null,
  ) {}

  /** Begins a product in SUMPRODUCT, and leaves out all but the section's members. */
  among(section: number): string {
    return this.index ? fx`(${this.index.all}=${section + 1})*` : "";
  }

  each(label: string, textOf: (section: number, among: string) => string): SectionFigure {
    const { solver, index, count } = this;
    const text = (section: number): string => textOf(section, this.among(section));
    return this.figure(label, index ? solver.column(`${label}, by group`, count, text) : solver.value(label, text(0)));
  }

  /** `terms` is formula text for SUMPRODUCT. */
  sums(label: string, terms: string): SectionFigure {
    return this.each(label, (_, among) => fx`SUMPRODUCT(${among}(${terms}))`);
  }

  private figure(label: string, cells: Area): SectionFigure {
    const { solver, index } = this;
    let own: SheetColumn | undefined;
    return {
      cells,
      of: (section) => cellOf(cells, section),
      read(reader) {
        if (!index) return onSolver(cells);
        // INDEX does not work inside SUMPRODUCT, so each player gets a cell.
        own ??= solver.perPlayer(`${label}, of its group`, (read) => fx`INDEX(${cells},${read(index)})`);
        return reader(own);
      },
    };
  }
}

/** Finds each player's group by its name. A copy of fixed values, which may be large, keeps the numbers instead. */
export function placeGroupSections(solver: SolverSheet, groups: GroupInputs, live: boolean): Sections {
  const { length: count } = groups.names;
  solver.table("The groups");
  if (!live)
    return new Sections(
      solver,
      count,
      solverColumn(
        solver.values(
          "Group",
          groups.of.map((group) => group + 1),
        ),
      ),
    );
  const { groupNames } = OPTIONAL_NAMES;
  const headerRow = solver.value("Row above the groups", fx`SUMPRODUCT(MIN(ROW(${groupNames})))-1`);
  const named = divisionColumn(groups.column, OPTIONAL_NAMES.groups);
  const index = solver.perPlayer("Group", (read) => {
    return fx`SUMPRODUCT(MAX((${groupNames}=${read(named)}&"")*(ROW(${groupNames})-${headerRow})))`;
  });
  const sections = new Sections(solver, count, index);
  const members = sections.sums("Members", "1").cells;
  const { words } = solver;
  const stray = lastRowWhere(fx`(${index.all}=0)`);
  const empty = nameInSentence(fx`INDEX(${groupNames},MATCH(0,${members},0))`);
  const faults = firstOf([
    [fx`${stray}>0`, words.say("fault.noGroup", { who: playerIn(stray, words) })],
    [fx`MIN(${members})=0`, words.say("fault.emptyGroup", { name: empty })],
  ]);
  solver.check("the groups", faults);
  return sections;
}
