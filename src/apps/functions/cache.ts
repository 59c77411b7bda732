import type { Problem, Solution } from "../../core/model/problem";
import { solve } from "../../core/model/solve";
import { allocate, type Allocation } from "../../core/plan/allocate";
import { shareWork, type Work } from "../../core/work/work";
import { type AllocationCells, readAllocation, type TablePlan } from "../../input/allocation/readAllocation";
import type { RawArgument } from "../../input/ranges/range";

/** Work that is done once however many formulas ask for it, also while it runs. The least recently used goes first. */
class Cache<Key, Result> {
  private entries: { readonly key: Key; readonly size: number; readonly join: () => Work<Result> }[] = [];

  constructor(private readonly most: { readonly entries: number; readonly size: number }) {}

  /** `start` and `keyOf` are called only if no key matches. What is too large to keep is worked out afresh. */
  *once(start: () => Work<Result>, size: number, matches: (key: Key) => boolean, keyOf: () => Key): Work<Result> {
    if (size > this.most.size) return yield* start();
    const entry = this.entries.find(({ key }) => matches(key)) ?? { key: keyOf(), size, join: shareWork(start()) };
    let kept = 0;
    this.entries = [entry, ...this.entries.filter((other) => other !== entry)].filter(
      (one, rank) => rank < this.most.entries && (kept += one.size) <= this.most.size,
    );
    try {
      return yield* entry.join();
    } catch (error) {
      // A failure may have been a lack of memory, so the next formula tries afresh.
      this.entries = this.entries.filter((other) => other !== entry);
      throw error;
    }
  }
}

type Field = ArrayLike<number | string> | null;

/** The size counts numbers: 80 MB, which holds the largest problem within the limits. */
const solutions = new Cache<readonly Field[], Solution>({ entries: 16, size: 10_000_000 });

/** β*. Problems match only when every number is the same. */
export function* solveOnce(problem: Problem): Work<Solution> {
  const fields = fieldsOf(problem);
  const size = fields.reduce((count, field) => count + (field?.length ?? 0), 0);
  const matches = (key: readonly Field[]): boolean => key.every((field, k) => sameValues(field, fields[k]));
  return yield* solutions.once(
    () => solve(problem),
    size,
    matches,
    () => fields,
  );
}

/** Every field of a problem. The type makes a new field a compile error here, so that none goes uncompared. */
function fieldsOf(problem: Problem): Field[] {
  const fields: Record<keyof Problem, Field> = {
    ...problem,
    flavourCount: [problem.flavourCount],
    groups: problem.groups?.of ?? null,
    utility: [problem.utility.name, ...problem.utility.parameters],
  };
  return Object.keys(fields)
    .sort()
    .map((key) => fields[key as keyof Problem]);
}

function sameValues(a: Field, b: Field): boolean {
  if (a === null || b === null) return a === b;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export interface TableAllocation {
  readonly table: TablePlan;
  readonly allocation: Allocation;
}

/** Enough for a sheet of options beside a sheet of its own. The size counts cells: about 100 MB with their players. */
const allocations = new Cache<readonly unknown[][], TableAllocation>({ entries: 6, size: 2_000_000 });

/** ALLOCATE's result. Arguments match only when every cell is the same plain value. */
export function* allocateOnce(given: AllocationCells): Work<TableAllocation> {
  const parts = [given.total, given.settings, given.table];
  const counts = parts.map(cellCountOf);
  const matches = (key: readonly unknown[][]): boolean =>
    key.every(
      (cells, k) =>
        cells.length === counts[k] &&
        everyCell(parts[k], (cell, at) => cell === cells[at] && (cell === null || typeof cell !== "object")),
    );
  const size = counts.reduce((all, count) => all + count);
  return yield* allocations.once(
    () => readAndAllocate(given),
    size,
    matches,
    () => parts.map(copyOf),
  );
}

function* readAndAllocate(given: AllocationCells): Work<TableAllocation> {
  const table = yield* readAllocation(given);
  return { table, allocation: yield* allocate(table.plan, solveOnce) };
}

function rowsOf(argument: RawArgument): readonly (readonly unknown[] | undefined)[] {
  return Array.isArray(argument) ? (argument as unknown[][]) : [[argument]];
}

function cellCountOf(argument: RawArgument): number {
  const rows = rowsOf(argument);
  let count = rows.length;
  for (let line = 0; line < rows.length; line++) count += rows[line]?.length ?? 0;
  return count;
}

/** Whether `test` passes for each row's length and then its cells, counted from the start of the argument. */
function everyCell(argument: RawArgument, test: (cell: unknown, position: number) => boolean): boolean {
  const rows = rowsOf(argument);
  for (let line = 0, position = 0; line < rows.length; line++) {
    const row = rows[line] ?? [];
    if (!test(row.length, position++)) return false;
    for (let index = 0; index < row.length; index++) if (!test(row[index], position++)) return false;
  }
  return true;
}

function copyOf(argument: RawArgument): unknown[] {
  const cells = new Array<unknown>(cellCountOf(argument));
  everyCell(argument, (cell, position) => ((cells[position] = cell), true));
  return cells;
}
