import { InputError } from "../../core/inputError";
import { assess } from "../../core/plan/assess";
import { chooseColumns, NOT_APPLICABLE } from "../../core/plan/columns";
import { advise } from "../../core/plan/cures";
import { SUMMARY_CODES, WARNING_ROW } from "../../core/plan/summary";
import { summarySentences } from "../../core/plan/words/summary";
import { voiceOf } from "../../core/plan/words/voice";
import { warningSentence } from "../../core/plan/words/warnings";
import { inBlocks, type Work } from "../../core/work/work";
import { type AllocationCells, readAllocation, type TablePlan } from "../../input/allocation/readAllocation";
import { plainCell, showCell } from "../../input/ranges/cell";
import { isBlankOrZero } from "../../input/ranges/layout";
import { ANY_NUMBER } from "../../input/ranges/numbers";
import type { Arguments } from "../../input/ranges/problem";
import { lineCell, matrix, optionalVector, type RawArgument } from "../../input/ranges/range";
import { readNumber } from "../../input/ranges/settings";
import { showable, type Spill } from "../../input/ranges/spill";
import { DEFAULT_CHANGE, sensitivity, sensitivityColumns } from "../../studies/sensitivity/sensitivity";
import { allocateOnce, solveOnce } from "./cache";

type Value = string | number | null;

const cellOf = (value: Value): string | number =>
  typeof value === "number" ? showable(value) : (value ?? NOT_APPLICABLE);

/** The players' names. One that is a number stays a number, so that a lookup finds it. */
function nameCells({ plan, lines, nameColumn }: TablePlan, table: RawArgument): (player: number) => Value {
  const { rows } = matrix("table", table);
  return (player) => {
    const raw = nameColumn === null ? null : rows[lines[player]]?.[nameColumn];
    const cell = typeof raw === "string" ? raw : plainCell(raw);
    return typeof cell === "number" && cell !== 0 ? cell : plan.players[player].name;
  };
}

/** A header, then a row for each row of the table, with "" where that is empty or left out. */
function* besideTable(
  { lines, length }: TablePlan,
  columns: readonly { readonly heading: string; readonly valueOf: (player: number) => Value }[],
): Work<Spill> {
  const rows: Spill = new Array<Spill[number]>(length);
  rows[0] = columns.map(({ heading }) => heading);
  let player = 0;
  const fill = (start: number, end: number): void => {
    for (let line = Math.max(1, start); line < end; line++) {
      const row = (rows[line] = new Array<string | number>(columns.length));
      const isPlayer = lines[player] === line;
      for (let at = 0; at < row.length; at++) row[at] = isPlayer ? cellOf(columns[at].valueOf(player)) : "";
      if (isPlayer) player++;
    }
  };
  yield* inBlocks(length, fill, columns.length);
  return rows;
}

function readHeadings(argument: RawArgument): string[] | null {
  const range = optionalVector("columns", argument);
  const cells = Array.from({ length: range?.length ?? 0 }, (_, line) => range && lineCell(range, line));
  const headings = cells
    .filter((cell) => !isBlankOrZero(cell))
    .map((cell) => {
      if (typeof cell === "string" || typeof cell === "number") return String(cell);
      throw new InputError(`columns: ${showCell(cell)} is not a heading. List headings, as in {"Name","Share"}.`);
    });
  return headings.length > 0 ? headings : null;
}

export function* allocationCells(given: AllocationCells & Arguments<"columns">): Work<Spill> {
  const headings = readHeadings(given.columns);
  const { table, allocation } = yield* allocateOnce(given);
  const columns = yield* chooseColumns(allocation, headings);
  const names = nameCells(table, given.table);
  return yield* besideTable(
    table,
    columns.map((column) => (column.key === "name" ? { ...column, valueOf: names } : column)),
  );
}

/** Three columns: a code, a value and a sentence. The key figures are always there, and the warnings follow. */
export function* summaryCells(given: AllocationCells): Work<Spill> {
  const assessment = yield* advise(yield* assess((yield* allocateOnce(given)).allocation), solveOnce);
  const voice = voiceOf(assessment.plan, "settings");
  const sentences = summarySentences(assessment, voice);
  return [
    ...SUMMARY_CODES.map((code) => [code, cellOf(assessment.summary[code]), sentences[code]]),
    ...assessment.warnings.map((warning) => [WARNING_ROW, warning.code, warningSentence(warning, assessment, voice)]),
  ];
}

export function* sensitivityCells(given: AllocationCells & Arguments<"change">): Work<Spill> {
  const table = yield* readAllocation(given);
  // Older Excel passes a blank as 0.
  const change = (yield* readNumber("change", given.change, ANY_NUMBER)) || DEFAULT_CHANGE;
  const result = yield* sensitivity(table.plan, change);
  return yield* besideTable(table, [
    { heading: "Name", valueOf: nameCells(table, given.table) },
    ...sensitivityColumns(result).map(({ heading, values }) => ({
      heading,
      valueOf: (j: number) => values && values[j],
    })),
  ]);
}
