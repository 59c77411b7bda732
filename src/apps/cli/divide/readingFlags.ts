import type { Area } from "../../../core/address";
import { InputError } from "../../../core/inputError";
import { matchName } from "../../../core/names";
import { FIELD_HELP } from "../../../core/plan/help";
import { PLAYER_FIELD_KEYS, type PlayerField } from "../../../core/plan/playerFields";
import { type SettingKey, SETTINGS } from "../../../core/plan/settings";
import { parseReference } from "../../../hosts/reference";
import type { RowFilter } from "../../../input/tables/shape/filter";
import type { DecimalMark } from "../../../text/numberText";
import { quote } from "../../../text/quote";
import { type FlagValues, UsageError } from "../parseFlags";

/** A field that is a setting too, such as the floor, has that setting's flag, which takes a number or a column. */
type ColumnField = Exclude<PlayerField, SettingKey>;
const COLUMN_FIELDS = PLAYER_FIELD_KEYS.filter((field): field is ColumnField => !(field in SETTINGS));

const TEXT = { type: "string" } as const;
const TEXTS = { type: "string", multiple: true } as const;
const SWITCH = { type: "boolean" } as const;

/** The flags that say how to read the table. Released: a flag may be added, but none may change. */
export const READING_FLAGS = {
  sheet: TEXT,
  name: TEXT,
  ...(Object.fromEntries(COLUMN_FIELDS.map((field) => [field, TEXT])) as Record<
    Exclude<ColumnField, "contribution" | "need">,
    typeof TEXT
  >),
  // These two and `part` may be repeated, as COL=N.
  contribution: TEXTS,
  need: TEXTS,
  part: TEXTS,
  fit: TEXT,
  group: TEXT,
  weight: TEXTS,
  exclude: TEXTS,
  include: TEXTS,
  "skip-incomplete": SWITCH,
  "skip-doubtful": SWITCH,
  decimal: TEXT,
  encoding: TEXT,
  where: TEXTS,
  hidden: TEXT,
  "list-rows": SWITCH,
  range: TEXT,
  across: SWITCH,
  with: TEXT,
  on: TEXTS,
  "with-sheet": TEXT,
  "with-range": TEXT,
} as const;

export type ReadingFlags = FlagValues<typeof READING_FLAGS>;

const HELP_COLUMN = 23;
const fieldHelp = (field: ColumnField): string => `  --${field} COL`.padEnd(HELP_COLUMN) + `${FIELD_HELP[field]}.`;

export const READING_HELP = `Columns. COL is a heading in any letter case, a column letter, or none. The
name, contribution and need are guessed when omitted.
  --name COL           The players' names.
${COLUMN_FIELDS.map(fieldHelp).join("\n")}
  --weight COL         The preference for one flavour. Repeat for each flavour.
  --group COL          Contribution moves money only within each group.
  --fit COL            Instead of β: the β that comes nearest to these amounts.

Several columns. Repeat the flag for each. COL may be each, which is 1 for
every row.
  --part COL=N%        This much of the base is split in proportion to COL.
  --need COL=N         Need is the sum of each figure times its cost.
  --contribution COL=N Contribution is a score from 0 to 100, blended by these
                       importances. A negative one reverses its column.

Rows
  --where COL=VALUE    Keeps the rows with this value. Repeated for one column,
                       any of its values will do; different columns must all
                       match.
  --exclude NAME       Leaves out every row of this name. May be repeated.
  --include NAME       Keeps a row that looks like a total. May be repeated.
  --skip-incomplete    Leaves out rows with a missing value or no match,
                       instead of stopping.
  --skip-doubtful      Leaves out the rows that sums show to be totals, groups
                       or parts. A name alone only gets a warning.
  --hidden keep|skip   Reads, or leaves out, every hidden row of a workbook.
                       Default: only those that a filter hides are left out.
  --list-rows          Gives every row that is set aside a line of its own.

The file
  --sheet S            A sheet's name, or its number from 1.
  --range A1:C4        Reads only these cells.
  --across             The players run along a row. COL is then a row's label
                       or its number.
  --decimal MARK       point or comma, for numbers such as 1,234.
  --encoding E         The code page of a CSV file, such as windows-1251.

A second table. 2:COL is its column, and 1:COL the first table's.
  --with FILE          Adds the columns of this table, matched by name.
  --on COL[=COL]       Matches by this column instead. May be repeated.
  --with-sheet S       Its sheet. Without --with, another sheet of FILE.
  --with-range A1:C4   Its cells.`;

function choiceOf<Choice extends string>(flag: string, text: string, choices: readonly Choice[]): Choice {
  try {
    return matchName(flag, text, choices);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}

export function chosenDecimalMark({ decimal }: ReadingFlags): DecimalMark | null {
  if (decimal === undefined) return null;
  if (decimal === "." || decimal === ",") return decimal;
  return choiceOf("--decimal", decimal, ["point", "comma"]) === "point" ? "." : ",";
}

export function hiddenRowChoice({ hidden }: ReadingFlags): Omit<RowFilter, "where"> {
  const skip = hidden === undefined ? null : choiceOf("--hidden", hidden, ["keep", "skip"]) === "skip";
  return { skipFiltered: skip, skipHidden: skip };
}

export function rangeOf(flags: ReadingFlags, flag: "range" | "with-range"): Partial<Area> | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  const reference = parseReference(text);
  if (reference?.kind === "cells" && reference.sheet === undefined && text.includes(":")) return reference.area;
  throw new UsageError(`--${flag}: ${quote(text)} is not a range. Write it like A1:C4, A:C or 5:20, without a sheet.`);
}

export const hasSecondTable = (flags: ReadingFlags): boolean =>
  [flags.with, flags["with-sheet"], flags["with-range"]].some((text) => text !== undefined);

function checkEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch {
    throw new UsageError(
      `--encoding: ${quote(label)} is unknown. Use a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
}

/** Refuses what is wrong whatever the file holds. */
export function checkReadingFlags(flags: ReadingFlags): void {
  chosenDecimalMark(flags);
  hiddenRowChoice(flags);
  rangeOf(flags, "range");
  rangeOf(flags, "with-range");
  if (flags.encoding !== undefined) checkEncoding(flags.encoding);
  if (flags.on && !hasSecondTable(flags)) throw new UsageError("--on matches two tables. Name the second with --with.");
  const malformed = flags.where?.find((condition) => !/.=/.test(condition));
  if (malformed !== undefined)
    throw new UsageError(`--where: ${quote(malformed)} is not a condition. Write it like Year=2023.`);
}
