import { InputError } from "../../core/inputError";
import type { LeftOutRow, Plan } from "../../core/plan/plan";
import type { Player } from "../../core/plan/playerFields";
import { checkLimits } from "../../core/sizeLimits";
import { runToEnd, type Work } from "../../core/work/work";
import { counted } from "../../text/phrases";
import { wordsOf } from "../../text/words";
import { headingOf, textIn } from "./cells";
import { REQUIRED_WORDS } from "./headingWords";
import { tableError } from "./notices/errors";
import type { ErrorFact } from "./notices/facts";
import { notice } from "./notices/notices";
import { doubtPhrase } from "./notices/reasons";
import { isJoined } from "./places";
import { acrossNotice, factorNames, flavourNames, headingsOf, nameNotices, writtenName } from "./players/names";
import { playerReader, shortRowNotices } from "./players/playerReader";
import { doubtNotices, levelNotices, longTableNotices, lostByFilter } from "./players/rowNotices";
import { isReturned, sortRows } from "./players/sortRows";
import { REQUIRED_FIELDS } from "./roles";
import type { Decisions, Reading, Roles, SetAsideRow, Table } from "./table";
import { checkTotals } from "./totals/checkTotal";
import { tableTotals } from "./totals/findTotals";

/** Reads the players, and accounts for every other row. Bad data gives `errors`, never an exception. */
export function readPlayers(table: Table, roles: Roles, choices: Decisions): Reading {
  return runToEnd(readPlayersInSteps(table, roles, choices));
}

export function* readPlayersInSteps(table: Table, roles: Roles, choices: Decisions): Work<Reading> {
  const layoutRows = table.otherRows
    .filter(({ row }) => !isReturned(row, choices))
    .map((other): SetAsideRow => ({ ...other, kind: "layout" }));
  const worded = (errors: readonly ErrorFact[]): Reading["errors"] =>
    errors.map((error) => tableError(table, error, choices.kind));
  const long = yield* longTableNotices(table, roles, choices.leaveOut);
  const common = {
    kind: choices.kind,
    headings: headingsOf(table, roles, choices),
    flavours: flavourNames(table, roles),
    factors: factorNames(table, roles.factors),
    filteredOut: table.filteredOut,
  };
  const shapeNotices = [...table.notices, ...long, ...lostByFilter(table, roles.name)];

  const obstacles = tableErrors(table, roles, choices);
  if (obstacles.length > 0) {
    const nobody = { players: [], playerRows: [], suspects: [], vouchedFor: [], setAside: layoutRows };
    return {
      ...common,
      ...nobody,
      notices: [...shapeNotices, ...acrossNotice(table, roles.name, table.rows)],
      errors: worded(obstacles),
    };
  }

  const reader = playerReader(table, roles, choices.decimalMark);
  const request = { nameColumn: roles.name, inUse: reader.columns, decimalMark: choices.decimalMark };
  const totals = yield* tableTotals(table, request);
  const sorted = yield* sortRows(table, { roles, choices, totals, reader });
  const { players, playerRows, doubted, sections } = sorted;
  const errors = sorted.errors.length > 0 ? sorted.errors : wholeErrors(table, roles, players);
  const gone = new Set(sorted.setAside.map(({ row }) => row));
  // The rows that are players, or will be once their errors are mended.
  const kept = table.rows.filter((row) => !gone.has(row));
  const rows = playerRows.map(({ row }) => row);
  const { join } = table;

  const notices = shapeNotices.concat(
    acrossNotice(table, roles.name, kept),
    yield* levelNotices(table, request, kept),
    join && !reader.columns.some(isJoined) ? notice(table, { code: "join-unused", name: join.name }) : [],
    sections.length > 0 ? notice(table, { code: "section-headings", rows: sections }) : [],
    yield* doubtNotices(table, roles.name ?? table.columns[0].index, doubted),
    errors.length === 0 ? yield* checkTotals(table, request, totals, sorted) : [],
    reader.notices(),
    shortRowNotices(table, rows),
    nameNotices(table, roles.name, playerRows, long.length > 0),
  );
  return {
    ...common,
    players,
    playerRows: rows,
    setAside: layoutRows.concat(sorted.setAside).sort((a, b) => a.row - b.row),
    suspects: doubted.map(({ row, name, doubt }) => ({
      row,
      name,
      reason: doubtPhrase(table, doubt),
      isShownBySums: doubt.isShown ?? false,
    })),
    vouchedFor: playerRows.filter(({ row }) => choices.putBack.has(row)).map(({ name }) => name),
    notices,
    errors: worded(errors),
  };
}

export type PlanFigures = Pick<Plan, "players" | "headings" | "flavours" | "factors" | "leftOut" | "include">;

/** What a reading without errors gives a plan. */
export function planFigures(reading: Reading): PlanFigures {
  const { players, headings, flavours, factors, vouchedFor } = reading;
  return { players, headings, flavours, factors, leftOut: leftOutRows(reading), include: vouchedFor };
}

/** The rows that might have been players, for a plan to list. Titles and notes are not among them. */
export function leftOutRows({ setAside, filteredOut }: Reading): LeftOutRow[] {
  return [
    ...filteredOut.map(({ rows, reason }) => ({ name: counted(rows.length, "row"), reason })),
    ...setAside.filter(({ kind }) => kind !== "layout").map(({ name, reason }) => ({ name, reason })),
  ];
}

/** What stops the reading before any row is looked at. */
function tableErrors(table: Table, roles: Roles, choices: Decisions): ErrorFact[] {
  if (runsAcross(table)) return [{ code: "runs-across" }];
  const errors = joinErrors(table, choices);
  for (const role of REQUIRED_FIELDS)
    if (roles[role] === null && !choices.optional?.includes(role)) errors.push({ code: "no-column", role });
  try {
    checkLimits("The table", 0, roles.weights.length);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push({ code: "too-many-flavours", refusal: error.message });
  }
  return errors;
}

/** What is wrong with the players as a whole. */
function wholeErrors(table: Table, roles: Roles, players: readonly Player[]): ErrorFact[] {
  if (players.length === 0) return [{ code: "no-players" }];
  const errors = roles.weights
    .filter((_, flavour) => players.every(({ weights }) => weights?.[flavour] === 0))
    .map((column): ErrorFact => ({ code: "unwanted-flavour", column, heading: headingOf(table, column) }));
  if (roles.priority !== null && players.every(({ priority }) => priority === 0))
    errors.push({ code: "no-priority", column: roles.priority, heading: headingOf(table, roles.priority) });
  return errors;
}

const MOST_FIELD_ROWS = 20;

/** A table on its side has Contribution and Need among its names and not among its headings. */
function runsAcross(table: Table): boolean {
  const saysBoth = (texts: readonly string[]): boolean =>
    REQUIRED_WORDS.every((words) => texts.some((text) => words.test(wordsOf(text))));
  if (table.rows.length > MOST_FIELD_ROWS || saysBoth(table.columns.map(({ heading }) => heading))) return false;
  const labels = table.rows.map((row) => textIn(table, row, table.columns[0].index));
  return saysBoth(labels.filter((label) => !label.includes(" ")));
}

function joinErrors(table: Table, { leaveOut }: Decisions): ErrorFact[] {
  const { join } = table;
  if (!join) return [];
  const rows = [...join.repeats].filter((row) => !leaveOut.has(row));
  const keyOf = (row: number): string => join.keys.first.map((column) => writtenName(table, row, column)).join(", ");
  const firstRows = new Map(rows.reverse().map((row) => [keyOf(row), row]));
  const keys = [...firstRows].map(([name, row]) => ({ name, row })).sort((a, b) => a.row - b.row);
  if (keys.length > 0) return [{ code: "repeated-keys", keys }];
  return table.rows.some((row) => !isJoined(row) && join.matches.has(row)) ? [] : [{ code: "no-common-keys" }];
}
