import { areaAddress } from "../../../core/address";
import { foldName } from "../../../core/names";
import type { Plan } from "../../../core/plan/plan";
import type { PlayerField } from "../../../core/plan/playerFields";
import { isTotalName } from "../../../core/plan/totalNames";
import { runToEnd } from "../../../core/work/work";
import { figureNoun } from "../../../input/players";
import { arePeriods } from "../../../input/tables/cellKind";
import { columnAt } from "../../../input/tables/cells";
import { groupBy } from "../../../input/tables/forEach";
import type { TableNotice, TableError } from "../../../input/tables/notices/facts";
import { isJoined, shortList, quoteName, rowName } from "../../../input/tables/places";
import { type Guess, guessRoles, measuresOf, REQUIRED_FIELDS, suggestSize } from "../../../input/tables/roles";
import type { TableColumn, Reading, SetAsideRow, Table } from "../../../input/tables/table";
import { capitalised, counted } from "../../../text/phrases";
import { clip } from "../../../text/quote";
import { columnLabel, columnList, type ColumnTexts } from "./select";

// What the reader found, as lines for standard error, with the flags that cure it.

export const asWarning = (message: string): string => `Warning: ${message}`;

/** `column B "Tax"`, or `row 2 "Tax"` in a table that is read across. */
const placed = ({ grid }: Table, column: TableColumn): string =>
  `${grid.isTurned ? "" : "column "}${columnLabel(column)}`;

/** As it is typed at a shell, on one line. A shell would change `$000` between double quotation marks. */
function asArgument(text: string): string {
  const line = clip(text, Infinity);
  if (/^[\p{L}\p{N}_:=.-]+$/u.test(line)) return line;
  return /[$`!]/.test(line) ? `'${line.replace(/'/g, "'\\''")}'` : JSON.stringify(line);
}

function asFlagValue(table: Table, column: TableColumn): string {
  const isUnique = table.columns.filter(({ heading }) => heading === column.heading).length === 1;
  if (column.parts.length === 0 || !isUnique) return column.place.replace("row ", "");
  return `${isJoined(column.index) ? "2:" : ""}${column.parts.join(" ")}`;
}

/** A column that is headed by its role's own name is no guess. */
export function guessNotices(table: Table, { roles, unsure }: Guess, texts: ColumnTexts, kind: Plan["kind"]): string[] {
  const wordFor = (role: "name" | PlayerField): string => (role === "name" ? role : figureNoun(role, kind));
  const guesses = (["name", ...REQUIRED_FIELDS] as const).flatMap((role) => {
    const column = columnAt(table, roles[role]);
    if (!column || texts[role] !== undefined) return [];
    const namesakes = table.columns.filter(({ heading }) =>
      [role, `${role}s`, wordFor(role)].includes(foldName(heading)),
    );
    return namesakes.length === 1 && namesakes[0] === column ? [] : [{ role, column }];
  });
  if (guesses.length === 0) return [];
  const guessed = shortList(guesses, ({ role, column }) => `the ${wordFor(role)} is ${placed(table, column)}`);
  const cure = `To choose, use ${shortList(guesses, ({ role }) => `--${role}`)}.`;
  if (unsure.length === 0) return [`Guessed that ${guessed}. ${cure}`];
  return [asWarning(`Guessed that ${guessed}. The headings give no hint, so this may well be wrong. ${cure}`)];
}

export function populationNotices(table: Table, { roles }: Guess, texts: ColumnTexts): string[] {
  const column = texts.size === undefined ? suggestSize(table, roles) : undefined;
  // A formula that names the column has counted its people already.
  if (!column || roles.factors.includes(column.index)) return [];
  return [
    asWarning(
      `${capitalised(placed(table, column))} looks like a population, but is not used as the size, so each row counts as one ` +
        `person. Add --size ${asArgument(asFlagValue(table, column))}, or --size none if that is meant.`,
    ),
  ];
}

/** Up to this many rows with one reason get a line each. Totals differ in the rows that they cover. */
const MOST_SINGLE_LINES = { total: 20, other: 5 };
const MOST_NAMES_IN_LINE = 25;

const COMMON_REASONS: Partial<Record<SetAsideRow["kind"], string>> = {
  total: "each is a total of other rows",
  doubtful: "sums show each to be a total, a group or a part of other rows",
  incomplete: "a value is missing",
};

export function setAsideLines(table: Table, { setAside }: Reading, listsAll: boolean): string[] {
  const alike = runToEnd(groupBy(setAside, ({ kind, reason }) => COMMON_REASONS[kind] ?? reason));
  const lines = [...alike].flatMap(([reason, rows]) => {
    const [{ row, kind }] = rows;
    if (listsAll || rows.length <= MOST_SINGLE_LINES[kind === "total" ? kind : "other"])
      return rows.map((one) => ({
        ...one,
        line: `Set aside ${rowName(table, one.row)}, ${quoteName(one.name)}: ${one.reason}.`,
      }));
    const names = shortList(rows, ({ name }) => quoteName(name), kind === "layout" ? 1 : MOST_NAMES_IN_LINE);
    return { row, line: `Set aside ${counted(rows.length, "row")} (${reason}): ${names}. --list-rows lists each.` };
  });
  return lines.sort((a, b) => a.row - b.row).map(({ line }) => line);
}

function cureOf(table: Table, notice: TableNotice): string | null {
  switch (notice.code) {
    case "long-table":
    case "levels": {
      const column = columnAt(table, notice.column);
      const [isLast, total] = [notice.code === "levels" || arePeriods(notice.values), notice.values.find(isTotalName)];
      const value = total ?? notice.values.at(isLast ? -1 : 0);
      return column ? `For example, add --where ${asArgument(`${asFlagValue(table, column)}=${value}`)}.` : null;
    }
    case "table-above-or-below":
    case "table-beside":
      return `To read that one, add --${notice.isOfSecondTable ? "with-" : ""}range ${areaAddress(notice.area)}.`;
    case "across":
      return "To do so, add --across.";
    case "filtered-rows":
      return notice.isChosen ? null : "To read them, add --hidden keep.";
    case "hidden-rows-read":
      return notice.isChosen ? null : "To leave them out, add --hidden skip.";
    case "code-page":
      return "To name the code page, use --encoding.";
    default:
      return null;
  }
}

function suspectCure(suspects: Reading["suspects"]): string {
  const byName = "To leave a row out, use --exclude NAME";
  const shown = suspects.filter(({ isShownBySums }) => isShownBySums);
  if (shown.length === 0) return `${byName}.`;
  if (shown.length === suspects.length) return `${byName}, or --skip-doubtful for all of these.`;
  const names = shortList(shown, ({ name }) => quoteName(name), MOST_NAMES_IN_LINE);
  return `${byName}, or --skip-doubtful for those that sums show to be no players: ${names}.`;
}

export function noticeLines(table: Table, { notices, suspects }: Reading): string[] {
  const lines = notices.map((notice) => {
    const line = [notice.message, cureOf(table, notice) ?? []].flat().join(" ");
    return notice.level === "warning" ? asWarning(line) : line;
  });
  return suspects.length === 0 ? lines : [...lines, suspectCure(suspects)];
}

const MOST_ERRORS_SHOWN = 200;

function columnCure(table: Table): string {
  const figures = measuresOf(table, guessRoles(table).name).map((column) => asArgument(asFlagValue(table, column)));
  const forBoth =
    figures.length === 1 ? ` To use one column for both, add --contribution ${figures[0]} --need ${figures[0]}.` : "";
  return `Use --contribution and --need, or add a second table with --with.${forBoth} ${columnList(table)}`;
}

function errorCure(table: Table, { kind, code }: TableError): string | null {
  if (kind === "missing") return "To leave out incomplete rows, add --skip-incomplete.";
  if (kind === "ambiguous") return "To choose the decimal mark, add --decimal point or --decimal comma.";
  if (code === "no-column") return columnCure(table);
  if (code === "runs-across") return "To read it across, add --across.";
  if (code === "repeated-keys")
    return "To keep one row for each, use --where or --exclude. To match by other columns, use --on.";
  return code === "no-common-keys" ? `Use --on. ${columnList(table)}` : null;
}

/** The errors, and the flags that cure them. */
export function errorLines(table: Table, errors: readonly TableError[]): string[] {
  const unshown = errors.length - MOST_ERRORS_SHOWN;
  return [
    ...errors.slice(0, MOST_ERRORS_SHOWN).map(({ message }) => `boltz: ${message}`),
    ...(unshown > 0 ? [`boltz: and ${counted(unshown, "more error")}.`] : []),
    ...new Set(errors.flatMap((error) => errorCure(table, error) ?? [])),
  ];
}
