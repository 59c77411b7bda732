import { isUtf8 } from "node:buffer";
import path from "node:path";
import { EACH } from "../../../core/plan/factors";
import type { Plan } from "../../../core/plan/plan";
import { PLAYER_FIELDS } from "../../../core/plan/playerFields";
import { DEFAULT_SETTINGS, type Settings } from "../../../core/plan/settings";
import { runToEnd } from "../../../core/work/work";
import type { Stated } from "../../../input/allocation/readSettings";
import { readFile } from "../../../input/files/readFile";
import { ROLES } from "../../../input/players";
import { quoteName } from "../../../input/tables/places";
import { type PlanFigures, planFigures, readPlayers } from "../../../input/tables/readPlayers";
import { guessRoles, REQUIRED_FIELDS } from "../../../input/tables/roles";
import { defaultKeys, findSecond, findSelection, joinedTable, withFilter } from "../../../input/tables/selection";
import { NO_FILTER } from "../../../input/tables/shape/filter";
import { counterpart } from "../../../input/tables/shape/join";
import type { FileGrid, JoinKeys, Roles, Table } from "../../../input/tables/table";
import { UsageError } from "../parseFlags";
import { columnIn, selectFactors, statedFactors } from "./factors";
import { type InputFile, type InputFiles, loadInput } from "./input";
import { asWarning, errorLines, guessNotices, noticeLines, populationNotices, setAsideLines } from "./notices";
import {
  checkReadingFlags,
  hasSecondTable,
  hiddenRowChoice,
  rangeOf,
  READING_FLAGS,
  type ReadingFlags,
} from "./readingFlags";
import {
  choicesOf,
  columnLabel,
  columnsHeaded,
  type ColumnTexts,
  hasColumn,
  selectColumn,
  selectRoles,
  selectSheet,
  selectWhere,
  splitTableNumber,
} from "./select";

export type { InputFiles };

/** With the settings that name its columns. */
interface TableInput extends PlanFigures, Partial<Omit<Settings, "include">> {
  /** The positions of the players that the notices warn of as totals or groups. */
  readonly doubted: readonly number[];
  /** Lines for standard error. A warning starts with `Warning:`. */
  readonly notices: readonly string[];
  /** Lines for standard error. With any, the players cannot be used. */
  readonly errors: readonly string[];
}

/** What the flags say of columns, before the table tells a heading from COL=N. */
type FlaggedColumns = Omit<ColumnTexts, "contribution" | "need"> & Pick<ReadingFlags, "contribution" | "need" | "part">;

export async function loadInputs(file: string, flags: ReadingFlags): Promise<InputFiles> {
  checkReadingFlags(flags);
  if (file === "-" && flags.with === "-")
    throw new UsageError("--with: standard input can be only one of the two files.");
  const main = await loadInput(file);
  const second = flags.with === undefined ? undefined : await loadInput(flags.with);
  return { main, second, identities: second ? [main.identity, second.identity] : [main.identity] };
}

/** Throws UsageError for a flag that does not fit the file, and InputError for a file without a table. */
export async function readTable(inputs: InputFiles, flags: ReadingFlags, stated: Stated): Promise<TableInput> {
  const { kind = DEFAULT_SETTINGS.kind } = stated.given;
  // The flag of a setting holds a column only where `columns` says so.
  const flagged = Object.fromEntries([
    ...Object.entries(stated.columns).filter(([, heading]) => heading !== null),
    ...Object.entries(flags).filter(([flag]) => flag in READING_FLAGS),
  ]) as FlaggedColumns;
  const { table, name } = await selectTable(inputs, flags, flagged);
  const named = statedFactors(
    flags,
    (text) => hasColumn(table, text) || hasColumn(table, splitTableNumber(text).column),
  );
  const { factors, given } = selectFactors(table, named.given);
  const [contribution, need] = REQUIRED_FIELDS.map((field) => (field in named.columns ? flags[field]?.[0] : undefined));
  const texts = { ...flagged, contribution, need } as ColumnTexts;
  const { optional, ...guess } = selectRoles(table, texts, { ...stated.given, ...given }, { name, factors });
  const reading = readPlayers(table, guess.roles, { ...choicesOf(table, guess.roles, flags, kind), optional });
  const suspects = new Set(reading.suspects.map(({ row }) => row));
  return {
    ...given,
    ...planFigures(reading),
    doubted: reading.playerRows.flatMap((row, at) => (suspects.has(row) ? at : [])),
    notices: [
      ...guessNotices(table, guess, texts, kind),
      ...setAsideLines(table, reading, flags["list-rows"] ?? false),
      ...noticeLines(table, reading),
      ...populationNotices(table, guess, texts),
      ...unusedColumnNotices(table, guess.roles, { ...stated.columns, ...texts }, kind),
    ],
    errors: errorLines(table, reading.errors),
  };
}

/** ALLOCATE takes these columns by their headings alone, and each of them moves the shares. */
const BINDING_FIELDS = ["size", "priority", "floor", "cap"] as const;

/** The command uses such a column only when it is asked to. `mentioned` has the roles that a flag speaks of. */
function unusedColumnNotices(table: Table, roles: Roles, mentioned: object, kind: Plan["kind"]): string[] {
  return BINDING_FIELDS.flatMap((field) => {
    const [column] = columnsHeaded(table, field);
    if (!column || field in mentioned || (kind === "burden" && PLAYER_FIELDS[field].benefitOnly)) return [];
    if (Object.values(roles).flat().includes(column.index)) return [];
    return asWarning(
      `The column ${columnLabel(column)} is not used as the ${field}, though BOLTZ.ALLOCATE would use it. ` +
        `Add --${field} ${PLAYER_FIELDS[field].label}, or --${field} none if that is meant.`,
    );
  });
}

// From the files to one table: found, filtered and joined as the flags say.

/** Of two files, the one in a legacy code page is meant. */
function gridsOf({ bytes, name }: InputFile, flags: ReadingFlags): Promise<FileGrid[]> {
  return readFile(bytes, name, flags.with !== undefined && isUtf8(bytes) ? undefined : flags.encoding);
}

/** The headings asked for, less those that are meant for the other table. */
function headingsFor(number: 1 | 2, texts: FlaggedColumns): string[] {
  const asked = (["name", ...REQUIRED_FIELDS, "part"] as const).flatMap((flag) => texts[flag] ?? []);
  return [...new Set([...asked, ...asked.map(columnIn)])].flatMap((text) => {
    const { table, column } = splitTableNumber(text);
    return column !== "" && (table ?? number) === number ? column : [];
  });
}

/** A workbook that holds both tables has the second on another sheet, unless its cells are given. */
async function secondGrid(
  inputs: InputFiles,
  flags: ReadingFlags,
  first: FileGrid,
  texts: FlaggedColumns,
): Promise<FileGrid> {
  const { main, second = main } = inputs;
  const grids = await gridsOf(second, flags);
  const isSameFile = second.identity.ino === main.identity.ino && second.identity.dev === main.identity.dev;
  const wantsOwnSheet = flags["with-range"] !== undefined || grids.length === 1;
  const isOpen = flags["with-sheet"] === undefined && isSameFile;
  const offered = isOpen ? grids.filter(({ sheet }) => (sheet === first.sheet) === wantsOwnSheet) : grids;
  return selectSheet(offered, "with-sheet", flags["with-sheet"], headingsFor(2, texts));
}

/** `Code`, or `Code=iso` where the second table heads it otherwise. */
function selectKey(first: Table, second: Table, text: string): [number, number] {
  const [own, theirs] = hasColumn(first, text) || !text.includes("=") ? [text] : text.split(/=(.*)/s);
  const column = (table: Table, heading: string): number =>
    selectColumn(table, "on", splitTableNumber(heading.trim()).column);
  if (theirs !== undefined) return [column(first, own), column(second, theirs)];
  const isInSecond = columnsHeaded(second, splitTableNumber(own).column).length > 0;
  const isInFirst = splitTableNumber(own).table !== 2 && (!isInSecond || columnsHeaded(first, own).length > 0);
  const key = isInFirst
    ? [column(first, own), isInSecond ? column(second, own) : counterpart(first, column(first, own), second)]
    : [counterpart(second, column(second, own), first), column(second, own)];
  if (key[0] !== null && key[1] !== null) return [key[0], key[1]];
  throw new UsageError(
    `--on: no column of the other table has the values of ${quoteName(own)}. Name both, as in --on Code=iso.`,
  );
}

function selectKeys(first: Table, second: Table, texts: readonly string[]): JoinKeys {
  const pairs = texts.map((text) => selectKey(first, second, text));
  return { first: pairs.map(([own]) => own), second: pairs.map(([, theirs]) => theirs) };
}

async function selectTable(
  inputs: InputFiles,
  flags: ReadingFlags,
  texts: FlaggedColumns,
): Promise<{ table: Table; name?: number | null }> {
  const isJoin = hasSecondTable(flags);
  const grid = selectSheet(await gridsOf(inputs.main, flags), "sheet", flags.sheet, headingsFor(1, texts));
  const asked = [...ROLES.flatMap((role) => texts[role] ?? []), ...(texts.weight ?? []), ...(texts.part ?? [])].filter(
    (text) => text !== "none" && columnIn(text) !== EACH,
  );
  const fits = (table: Table): boolean =>
    isJoin || asked.every((text) => hasColumn(table, text) || hasColumn(table, columnIn(text)));
  const filter = { ...NO_FILTER, ...hiddenRowChoice(flags) };
  const own = runToEnd(findSelection(grid, { range: rangeOf(flags, "range"), isAcross: flags.across, fits }, filter));
  const other = isJoin ? await secondGrid(inputs, flags, grid, texts) : null;
  const all = [own];
  if (other) all.push(runToEnd(findSecond(own.found, other, { range: rangeOf(flags, "with-range") }, filter)));
  const wheres = selectWhere(all, flags.where);
  const [first, second] = all.map((selection, side) => runToEnd(withFilter(selection, { where: wheres[side] })));
  const { kept } = first;
  if (!other) return { table: kept };

  const isNameInFirst = texts.name !== undefined && hasColumn(kept, texts.name);
  const name = isNameInFirst ? selectColumn(kept, "name", texts.name) : guessRoles(kept).name;
  const file = (inputs.second ?? inputs.main).name;
  const label = (file === inputs.main.name ? other.sheet : undefined) ?? path.basename(file);
  const keys = flags.on ? selectKeys(kept, second.kept, flags.on) : defaultKeys(first, name, second);
  const table = runToEnd(joinedTable({ first, second: { ...second, name: label, keys } }));
  return { table, name };
}
