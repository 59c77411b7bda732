import type { Area } from "../../core/address";
import type { Allocation } from "../../core/plan/allocate";
import type { PlayerField } from "../../core/plan/playerFields";
import { fx } from "../../sheets/kit/formulas";
import { STYLES } from "../../sheets/kit/styles";
import type { InputCells } from "../division/input";
import type { CopyInputs } from "../division/inputs";
import { exportedName, FORMAT_VERSION, COPY_NAMES, OPTIONAL_NAMES } from "../names";
import { firstOf } from "../phrases";
import { recordRows } from "../record";
import { playerNames } from "../words";
import type { SolverSheet } from "./solverSheet";
import type { Workings } from "./workings";

/** A sum of totals may be off in its last digit. */
const LAST_DIGIT = "1E-14";

/** Keeps what Boltz needs to read the copy back, beside the inputs' twins. */
export function keepRecord(solver: SolverSheet, { plan, final }: Allocation, { fields }: CopyInputs): void {
  const name = (workbookName: string, cells: Area): void => solver.name(workbookName, cells, "workbook");
  name(COPY_NAMES.format, solver.constant("Format of this copy", FORMAT_VERSION));
  solver.table("What cannot be changed");
  const rows = recordRows(plan, Object.keys(fields) as PlayerField[]);
  const [first] = ["Key", "Value", "Detail"].map((header, k) =>
    solver.values(
      header,
      rows.map((row) => row[k] ?? null),
    ),
  );
  name(COPY_NAMES.record, solver.style({ ...first, columnCount: 3 }, STYLES.text));
  solver.table("As exported");
  name(exportedName(COPY_NAMES.players), solver.values("Name", playerNames(plan, solver.words)));
  name(exportedName(COPY_NAMES.shares), solver.values("Share", final.shares));
}

/** The number of inputs that differ from what was exported. Each cell has its own twin, so a swap shows too. */
export function countChanges(solver: SolverSheet, inputs: CopyInputs): Area {
  const { numbers, switches, groups } = inputs;
  const columns = [...inputs.columns, ...(groups?.totals ? [groups.totals] : [])];
  const twins = new Map<InputCells, Area>([
    ...columns.map(
      (input) => [input, solver.down(solver.reserve(input.noun, input.exported.length), input.exported)] as const,
    ),
    ...numbers.map((input) => [input, solver.constant(`The ${input.noun}, as exported`, input.exported[0])] as const),
  ]);
  const nameTwins = (name: string, group: readonly InputCells[]): void => {
    const [first, last] = [twins.get(group[0]), twins.get(group[group.length - 1])];
    if (!first || !last) return;
    const size = { rowCount: last.row + last.rowCount - first.row, columnCount: last.column + 1 - first.column };
    solver.name(exportedName(name), { ...first, ...size }, "workbook");
  };
  for (const input of twins.keys()) if (input.name) nameTwins(input.name, [input]);
  for (const [name, list] of inputs.lists) nameTwins(name, list);
  const textTest = (name: string, texts: readonly string[]): string[] => {
    const twin = solver.values(name, texts);
    solver.name(exportedName(name), twin, "workbook");
    return [name, fx`SUMPRODUCT(1-(${name}=${twin}))`];
  };

  const tests = [
    ...[...twins].map(([input, twin]) => {
      const { noun, all } = input;
      if (columns.includes(input)) return [`each ${noun}`, fx`SUMPRODUCT(1*(${all}<>${twin}))`];
      // A blank equals 0, but a β of 0 is not a blank one.
      return [
        `the ${noun}`,
        fx`IF(AND(COUNT(${all})=COUNT(${twin}),ABS(${all}-${twin})<=${LAST_DIGIT}*ABS(${twin})),0,1)`,
      ];
    }),
    ...(groups
      ? [
          textTest(
            OPTIONAL_NAMES.groups,
            Array.from(groups.of, (group) => groups.names[group]),
          ),
          textTest(OPTIONAL_NAMES.groupNames, groups.names),
        ]
      : []),
    ...switches.map(({ label, name, exported }) => {
      const twin = solver.constant(`“${label}”, as exported`, exported);
      solver.name(exportedName(name), twin, "workbook");
      return [`“${label}”`, fx`IF(${name}=${twin},0,1)`];
    }),
  ];
  const [first] = tests.map(([what, test]) => solver.value(`Changed: ${what}`, test));
  return solver.value("Inputs changed since this copy was made", fx`SUM(${{ ...first, rowCount: tests.length }})`);
}

/** Nothing follows from a result that a reader typed over, so it must not pass for one that was worked out. */
export function checkResultsKept(
  solver: SolverSheet,
  { count, words }: CopyInputs,
  { beta, sharesDiffer }: Workings,
): void {
  const [betaLost, shareLost] = [true, false].map((isBeta) => words.say("fault.typedOver", { isBeta }));
  const faults = firstOf([
    [fx`IFERROR(${COPY_NAMES.beta}<>${beta},1)`, betaLost],
    [fx`COUNT(${COPY_NAMES.shares})<${count}`, shareLost],
    [sharesDiffer, shareLost],
  ]);
  solver.check("no result was typed over", faults);
}
