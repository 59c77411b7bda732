import type { Area } from "../../core/address";
import { InputError } from "../../core/inputError";
import { COLUMNS } from "../../core/plan/columns";
import { hasGroups } from "../../core/plan/groups";
import type { Plan } from "../../core/plan/plan";
import { fieldsOf, hasField, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { area, columnOf } from "../kit/builder";
import type { Validation } from "../kit/description";
import { fittedWidth } from "../kit/fit";
import { inputFormat, largestSize, numberWidth } from "../kit/numberFormats";
import { HEIGHTS, STYLES } from "../kit/styles";
import { RULE_WORDS, validationRuleFor } from "../kit/validation";
import { columnName, NAMES, type Tag } from "../tag";
import type { Draft } from "./draft";
import { playerRowsOf, columnsAt, headerOf } from "./frame";
import { type InputColumn, inputColumns } from "./inputColumns";
import { flavourHeader, isUnfitHeader } from "./labels";
import { placeBand, placeHeaders, placeHeading } from "./tableStyle";

const NAME_WIDTH = { least: 18, most: 48 };
const GROUP_WIDTH = { least: 10, most: 30 };

/** The input columns, each from its header to the last line. */
export interface Players {
  readonly table: Area;
  readonly names: Area;
  readonly figures: readonly (InputColumn & { readonly cells: Area })[];
  readonly columns: Readonly<Partial<Record<PlayerField, Area>>>;
  /** The first two columns that show a row to be a player: the contribution and the need, if the plan has both. */
  readonly keys: readonly [Area, Area];
  readonly groups: Area | null;
  readonly weights: Area | null;
}

/** The user's heading for a column, or nothing where it is the header's own word. */
function ownHeading(plan: Plan, { field, header }: InputColumn): string {
  const heading = (field && plan.headings[field]) ?? "";
  return heading === header ? "" : heading;
}

/** Whether the table needs a row above its header, for the user's headings or for each flavour's total. */
export function needsHeadings(plan: Plan): boolean {
  const { name } = plan.headings;
  const isNameUnfit = name !== COLUMNS.name.heading && (isUnfitHeader(name) || plan.flavours.includes(name));
  return isNameUnfit || plan.totals.length > 1 || inputColumns(plan).some((column) => ownHeading(plan, column) !== "");
}

export function taggedColumns(plan: Plan): Tag["columns"] {
  return [
    ...fieldsOf(plan),
    ...(hasGroups(plan) ? ["groups" as const] : []),
    ...(plan.flavours.length > 0 ? ["weights" as const] : []),
  ];
}

/** The table under the headers by which ALLOCATE knows the roles. */
export function placePlayers(draft: Draft): Players {
  const { sheet, plan, frame } = draft;
  const table = columnsAt(frame, 0, frame.inputCount);
  const names = placeNames(draft);
  const figures = inputColumns(plan).map((column, index) => ({
    ...column,
    cells: placeColumn(draft, column, 1 + index),
  }));
  const columns = Object.fromEntries(figures.flatMap(({ field, cells }) => (field ? [[field, cells]] : [])));
  const [first, second = first] = figures.filter(({ isWhole }) => isWhole).map(({ cells }) => cells);
  if (!first) {
    throw new InputError(
      "A live sheet takes a column with a number for every player, and this allocation has none. Add a size, or use BOLTZ.ALLOCATE beside your own table.",
    );
  }
  if (!hasField(plan, "contribution")) sheet.name(NAMES.figures, first);
  const groups = hasGroups(plan) ? placeGroups(draft, 1 + figures.length) : null;
  const weights = plan.flavours.length > 0 ? placeWeights(draft, frame.inputCount - plan.flavours.length) : null;
  placeBand(draft, table, "Inputs");
  sheet.style(playerRowsOf(table), { borderInside: STYLES.input.borderInside });
  sheet.style(area(frame.lastLine, 0, 1, table.columnCount), STYLES.lastLine);
  sheet.height(frame.lastLine, HEIGHTS.lastLine);
  sheet.name(NAMES.table, table);
  if (frame.headings !== null) sheet.name(NAMES.headings, area(frame.headings, 0, 1, table.columnCount));
  return { table, names, figures, columns, keys: [first, second], groups, weights };
}

function placeNames(draft: Draft): Area {
  const { sheet, plan, frame } = draft;
  const cells = columnsAt(frame, 0);
  const names = plan.players.map((player) => player.name);
  const { name } = plan.headings;
  sheet.width(0, fittedWidth(names, NAME_WIDTH.least, NAME_WIDTH.most));
  placeHeading(draft, 0, name === COLUMNS.name.heading ? "" : name);
  placeHeaders(draft, cells, [frame.headings === null ? name : COLUMNS.name.heading]);
  sheet.style(headerOf(cells), STYLES.left);
  sheet.down(playerRowsOf(cells), names);
  sheet.style(playerRowsOf(cells), STYLES.input, STYLES.text);
  sheet.name(NAMES.names, cells);
  return cells;
}

function placeColumn(draft: Draft, input: InputColumn, column: number): Area {
  const { sheet, plan, frame } = draft;
  const { header, field, factor = 0 } = input;
  const cells = columnsAt(frame, column);
  const values = plan.players.map((player) => (field ? player[field] : player.factors?.[factor]) ?? null);
  const format = inputFormat(values.filter((value) => value !== null));
  placeFigures(draft, cells, { header, values, format }, validationRuleFor(field ? PLAYER_FIELDS[field].range : "any"));
  placeHeading(draft, column, ownHeading(plan, input));
  if (field) sheet.name(columnName(field), cells);
  return cells;
}

function placeGroups(draft: Draft, column: number): Area {
  const { sheet, plan, frame } = draft;
  const cells = columnsAt(frame, column);
  const groups = plan.players.map(({ group = "" }) => group);
  sheet.width(column, fittedWidth(groups, GROUP_WIDTH.least, GROUP_WIDTH.most));
  placeHeaders(draft, cells, [plan.headings.group ?? ""]);
  placeHeading(draft, column, "");
  sheet.down(playerRowsOf(cells), groups);
  sheet.style(playerRowsOf(cells), STYLES.input, STYLES.text, STYLES.right);
  sheet.name(NAMES.groups, cells);
  return cells;
}

function placeWeights(draft: Draft, column: number): Area {
  const { sheet, plan, frame } = draft;
  const cells = columnsAt(frame, column, plan.flavours.length);
  const format = inputFormat(plan.players.flatMap((player) => player.weights ?? []));
  plan.flavours.forEach((flavour, index) => {
    const values = plan.players.map((player) => player.weights?.[index] ?? 0);
    placeFigures(draft, columnOf(cells, index), { header: flavourHeader(flavour), values, format }, "notNegative");
    if (plan.totals.length <= 1) placeHeading(draft, column + index, "");
  });
  placeBand(
    draft,
    cells,
    plan.totals.length > 1 ? "Each flavour's total, and the preferences" : "Preference for each flavour",
  );
  sheet.name(NAMES.weights, cells);
  return cells;
}

interface Figures {
  readonly header: string;
  readonly values: readonly (number | null)[];
  readonly format: string;
}

function placeFigures(draft: Draft, cells: Area, { header, values, format }: Figures, rule: Validation["rule"]): void {
  const { sheet, formats } = draft;
  const size = largestSize(values.map((value) => value ?? 0));
  sheet.width(cells.column, values.length === 0 ? formats.width : numberWidth(size, format));
  placeHeaders(draft, cells, [header]);
  sheet.down(playerRowsOf(cells), values);
  sheet.style(playerRowsOf(cells), STYLES.input, { numberFormat: format });
  sheet.validate(playerRowsOf(cells), rule, `Type ${RULE_WORDS[rule]}.`);
}
