import { PLAYER_FIELD_KEYS, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { readNumberText } from "../../text/numberText";
import { wordsOf } from "../../text/words";
import { type Role, ROLES } from "../players";
import { arePeriods, kindOf } from "./cellKind";
import { sampledRows, sampleOf, textIn } from "./cells";
import {
  ENTITY_WORDS,
  FIELD_WORDS,
  FLAVOUR_WORDS,
  isCodeColumn,
  isPopulation,
  NAME_WORDS,
  says,
  saysBreakdown,
} from "./headingWords";
import { isJoined, JOINED } from "./places";
import type { Roles, Table, TableColumn } from "./table";

export const REQUIRED_FIELDS = ["contribution", "need"] as const;
export const OPTIONAL_FIELDS = PLAYER_FIELD_KEYS.filter((field) => !PLAYER_FIELDS[field].required);

export interface Guess {
  readonly roles: Roles;
  /** Taken by their place alone, from among more columns than are needed or from years. Ask, or say that it is a guess. */
  readonly unsure: readonly PlayerField[];
}

/** Guesses each role that is not `given`: by the heading where it says, else by the order of the columns. */
export function guess(table: Table, given: Partial<Roles> = {}): Guess {
  const found: Partial<Record<Role, number | null>> = Object.fromEntries(ROLES.map((role) => [role, given[role]]));
  const taken = [...(given.weights ?? []), ...(given.factors ?? [])];
  const free = (columns: readonly TableColumn[]): TableColumn[] =>
    columns.filter(({ index }) => !Object.values(found).includes(index) && !taken.includes(index));
  const open = (fields: readonly PlayerField[]): PlayerField[] => fields.filter((field) => found[field] === undefined);
  const headed = (field: PlayerField, columns: readonly TableColumn[]): number | undefined =>
    byHeading(free(columns), (column) => says(column, FIELD_WORDS[field]) && !isCodeColumn(column))?.index;

  for (const field of open(REQUIRED_FIELDS)) found[field] = headed(field, table.columns);
  if (found.name === undefined) found.name = guessName(table, free(table.columns))?.index ?? null;

  const measures = measuresOf(table, found.name);
  const byPlace = open(REQUIRED_FIELDS);
  const unhinted = free(measures).filter((column) => !saysOptionalField(column) && !says(column, FLAVOUR_WORDS));
  for (const field of byPlace) {
    // A second table is joined for the figure that the first lacks.
    const isTaken = ({ index }: TableColumn): boolean =>
      REQUIRED_FIELDS.some((other) => found[other] != null && isJoined(found[other]) === isJoined(index));
    const columns = free(measures).sort((a, b) => Number(isTaken(a)) - Number(isTaken(b)));
    const likely = columns.find((column) => !saysOptionalField(column) && isMostlyNumbers(sampleOf(table, column)));
    found[field] = (likely ?? columns[0])?.index ?? null;
  }
  for (const field of open(OPTIONAL_FIELDS)) found[field] = headed(field, numberColumns(table)) ?? null;
  const weights = given.weights ?? guessWeights(table, free(measures)).map(({ index }) => index);

  const isOpen = unhinted.filter(({ index }) => !weights.includes(index)).length > byPlace.length;
  const tookYears = measures.some(
    (column) => byPlace.some((field) => found[field] === column.index) && arePeriods(sampleOf(table, column)),
  );
  return {
    roles: { ...found, group: found.group ?? null, weights, factors: given.factors ?? [] } as Roles,
    unsure: isOpen || tookYears ? byPlace : [],
  };
}

export function guessRoles(table: Table, given: Partial<Roles> = {}): Roles {
  return guess(table, given).roles;
}

const isMostlyNumbers = (texts: readonly string[]): boolean =>
  texts.filter((text) => kindOf(text) === "number").length >= texts.length / 2;

const headingLength = ({ parts }: TableColumn): number => wordsOf(parts.at(-1) ?? "").split(" ").length;

/** Of the columns whose heading fits, the one of numbers with the shortest heading, or else one headed by a single word. */
function byHeading(columns: readonly TableColumn[], fits: (column: TableColumn) => boolean): TableColumn | undefined {
  const fitting = columns.filter(fits).sort((a, b) => headingLength(a) - headingLength(b));
  return fitting.find(({ kind }) => kind === "number") ?? fitting.find((column) => headingLength(column) === 1);
}

/** A column's score for holding the names: what a heading adds to it, and what codes or periods multiply it by. */
const NAME_CLAIM = { saysName: 0.5, saysEntity: 0.25, ofTextCodes: 0.6, ofNumberCodes: 0.01, ofBreakdown: 0.001 };

/** Names differ from row to row, are not codes, and often say so in their heading. */
function nameScore(table: Table, column: TableColumn): number {
  const texts = sampleOf(table, column);
  const names = texts.filter((text) => text !== "");
  const variety = new Set(names).size / texts.length;
  const heading = says(column, NAME_WORDS)
    ? NAME_CLAIM.saysName
    : says(column, ENTITY_WORDS)
      ? NAME_CLAIM.saysEntity
      : 0;
  if (column.kind === "number") {
    const isYears = column === table.columns[0] && table.columns.length > REQUIRED_FIELDS.length && arePeriods(names);
    if (isYears) return heading / 2 || NAME_CLAIM.ofBreakdown;
    if (isCodeColumn(column)) return heading / 2 || NAME_CLAIM.ofNumberCodes * variety;
    // "Area in km²" measures something.
    return wordsOf(column.heading).includes(" ") ? 0 : heading / 2;
  }
  if (names.length < texts.length / 2) return heading / 2;
  // A unit or a remark that every row has names none of them.
  if (heading === 0 && texts.length > 1 && new Set(names).size === 1) return 0;
  if (heading === 0 && (arePeriods(names) || (variety <= 0.5 && saysBreakdown(column))))
    return NAME_CLAIM.ofBreakdown * variety;
  const isCode = isCodeColumn(column) || names.every((text) => /^[A-Z]{0,4}[\d_./-]*$/.test(text));
  return variety * (1 + heading) * (isCode && !/^names?$/i.test(column.heading) ? NAME_CLAIM.ofTextCodes : 1);
}

function guessName(table: Table, columns: readonly TableColumn[]): TableColumn | undefined {
  // A section's heading may stand in any column, and says nothing of what that column holds.
  const measures = measuresOf(table, null);
  const rows = sampledRows(table).filter((row) => measures.some(({ index }) => textIn(table, row, index) !== ""));
  const withFigures = rows.length > 0 ? { ...table, rows } : table;
  const scored = columns
    .filter(({ index }) => index !== table.keyColumn && !isJoined(index))
    .map((column) => ({ column, score: nameScore(withFigures, column) }));
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.column;
}

/** Rounded parts may miss their whole by this fraction, and this part of the rows must make up a whole. */
const WHOLE = { slack: 0.02, leastPartOfRows: 0.75 };

/** Columns headed as flavours, or the columns left over when each row of them makes up a whole. */
function guessWeights(table: Table, columns: readonly TableColumn[]): TableColumn[] {
  if (columns.length < 2) return [];
  const samples = columns.map((column) => sampleOf(table, column));
  const sums = samples[0].map((_, at) =>
    samples.reduce((sum, texts) => sum + Number(readNumberText(texts[at], ".")), 0),
  );
  const wholes = sums.filter((sum) => [1, 100].some((whole) => Math.abs(sum / whole - 1) < WHOLE.slack)).length;
  if (wholes >= WHOLE.leastPartOfRows * sums.length) return [...columns];
  const headed = columns.filter((column) => says(column, FLAVOUR_WORDS));
  return headed.length > 1 ? headed : [];
}

const numberColumns = ({ columns }: Table): TableColumn[] =>
  columns.filter((column) => column.kind === "number" && !isCodeColumn(column));

const saysOptionalField = (column: TableColumn): boolean =>
  OPTIONAL_FIELDS.some((field) => says(column, FIELD_WORDS[field]));

/** A column that counts people, where no column gives the sizes. Of several alike, the one that is in use already. */
export function suggestSize(table: Table, roles: Roles): TableColumn | undefined {
  if (roles.size !== null) return undefined;
  const isUsed = ({ index }: TableColumn): number => Number(Object.values(roles).includes(index));
  return byHeading(
    numberColumns(table).sort((a, b) => isUsed(b) - isUsed(a)),
    isPopulation,
  );
}

// Which columns of numbers measure something, as against years, codes and counts of the rows.

/** Fewer rows than this show no pattern. */
const FEWEST_ROWS = 3;
/** Codes are often given out in odd numbers, to leave room for new ones. Small figures in order are that close too. */
const [CODE_STEP, SHORTEST_CODE] = [2, 3];
/** Fewer small figures than this often differ by one each. */
const FEWEST_SHUFFLED = 6;

/** 01001, whole numbers that mostly count up (1, 2, 3 or 1001, 1003, 2001), or a count that was sorted out of order. */
function areCodes(texts: readonly string[], standsBeforeNames: boolean): boolean {
  if (!texts.every((text) => /^\d+(?:\.0?)?$/.test(text))) return false;
  if (texts.some((text) => /^0\d/.test(text))) return true;
  const numbers = texts.map(Number);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  if (standsBeforeNames && steps.every((step) => step > 0)) return true;
  if (texts.length < FEWEST_ROWS) return false;
  const widest = texts[0].length >= SHORTEST_CODE && steps.every((step) => step >= 0) ? CODE_STEP : 1;
  const countsUp = steps.filter((step) => step > 0 && step <= widest).length > steps.length * (widest > 1 ? 0.5 : 0.75);
  const isShuffled = new Set(numbers).size === texts.length && Math.max(...numbers) <= texts.length;
  return countsUp || (isShuffled && texts.length >= FEWEST_SHUFFLED);
}

function ownMeasures(
  table: Table,
  columns: readonly TableColumn[],
  name: number | null,
  fewest: number,
): TableColumn[] {
  const nameAt = columns.findIndex(({ index }) => index === name);
  const textsOf = (column: TableColumn): string[] => sampleOf(table, column).filter((text) => text !== "");
  const numeric = columns
    .filter((column) => column.kind === "number" && column.index !== name && !isCodeColumn(column))
    .filter((column) => !areCodes(textsOf(column), nameAt > 0 && column === columns[0]));
  // Numbers to the left of the names are their codes, unless the names come last.
  const right = numeric.filter((column) => columns.indexOf(column) > nameAt);
  const placed = right.length > 0 ? right : numeric;
  // One value in every row, before the figures, is a label such as the year of an era.
  const undated = placed.filter((column) => !arePeriods(textsOf(column)));
  const first = undated.map(textsOf).findIndex((texts) => texts.length < FEWEST_ROWS || new Set(texts).size > 1);
  // Real figures may look like years or be all alike, so those stay where there are no others.
  return first >= 0 && undated.length - first >= fewest ? undated.slice(first) : placed;
}

/** The columns that could be a contribution or a need. Of two joined tables, each may give just one. */
export function measuresOf(table: Table, name: number | null): TableColumn[] {
  const { columns, join } = table;
  if (!join) return ownMeasures(table, columns, name, 2);
  const [first, second] = [false, true].map((wanted) => columns.filter(({ index }) => isJoined(index) === wanted));
  return [...ownMeasures(table, first, name, 1), ...ownMeasures(table, second, JOINED + join.keys.second[0], 1)];
}
