import { cellAddress, type Area } from "../../core/address";
import { InputError } from "../../core/inputError";
import { type LeftOutRow, type Plan, type PlanTotals, totalsOfGroups } from "../../core/plan/plan";
import type { PlayerField } from "../../core/plan/playerFields";
import { runToEnd } from "../../core/work/work";
import type { BadFigure, RoleColumn } from "../../input/players";
import { figureNoun, playerName, playersIn, wantsNoFlavour, weightColumns } from "../../input/players";
import { quote } from "../../text/quote";
import { columnAfter, columnOf, rowAfter } from "../kit/builder";
import { checkSheetSize } from "../kit/sheetLimits";
import { validationRuleFor } from "../kit/validation";
import { FLAVOUR_ROLE, headingIn, OWN_TEXTS } from "../live/labels";
import { columnName, NAMES } from "../tag";
import type { SheetCells } from "./sheetCells";

// The inputs that every format keeps under the same names.

interface TableShape {
  readonly kind: Plan["kind"];
  readonly columns: readonly RoleColumn[];
  readonly groupColumn?: number;
  readonly hasWeights: boolean;
  /** Our own text in the table's last line, where it has one. */
  readonly lastLine?: string;
}

type SheetInputs = Pick<Plan, "title" | "note" | "unit" | "flavours" | "players" | "leftOut">;

export function sheetInputs(cells: SheetCells, shape: TableShape): SheetInputs {
  const [title, note, unit] = [NAMES.title, NAMES.note, NAMES.unit].map((name) => cells.text(cells.find(name)));
  const texts = { title: title || "Fair division", ...(note ? { note } : {}), ...(unit ? { unit } : {}) };
  return { ...texts, ...sheetPlayers(cells, shape), leftOut: readLeftOut(cells) };
}

export function sheetTotals(cells: SheetCells): number[] {
  const totals = cells.require(NAMES.totals);
  const rule = totals.columnCount === 1 ? "positive" : "notNegative";
  return Array.from({ length: totals.columnCount }, (_, index) =>
    cells.number(columnOf(totals, index), "the total", rule),
  );
}

/** The totals of a sheet that may give each group its own. */
export function sheetGroupTotals(cells: SheetCells): PlanTotals {
  const groups = cells.find(NAMES.totalGroups);
  if (!groups) return { totals: sheetTotals(cells) };
  const [names, amounts] = [groups, cells.require(NAMES.totals)].map(({ row, column, rowCount, columnCount }) =>
    Array.from({ length: rowCount * columnCount }, (_, k) =>
      rowCount > 1 ? { row: row + k, column } : { row, column: column + k },
    ),
  );
  return totalsOfGroups(
    amounts.map((cell, k) => {
      const name = cells.text(names[k]);
      return { name, amount: cells.number(cell, `the total of ${quote(name)}`, "notNegative") };
    }),
  );
}

/** The column in which only a player has anything. */
function firstFigures(cells: SheetCells): number {
  return (cells.find(NAMES.figures) ?? cells.require(NAMES.contributions)).column;
}

export function readBetaByHand(cells: SheetCells): number | null {
  return cells.optionalNumber(cells.require(NAMES.betaByHand), "β by hand", "notNegative");
}

/** A row that players were pasted over is no longer on the list. */
function readLeftOut(cells: SheetCells): LeftOutRow[] {
  const list = cells.find(NAMES.leftOut);
  if (!list) return [];
  const column = firstFigures(cells);
  return Array.from({ length: list.rowCount }, (_, index) => list.row + index)
    .filter((row) => cells.isBlank({ row, column }))
    .map((row) => ({
      name: cells.text({ row, column: list.column }),
      reason: cells.text({ row, column: columnAfter(list) - 1 }),
    }))
    .filter(({ name, reason }) => name !== "" || reason !== "");
}

/** The column that the sheet was made with, by its name. */
export function namedColumn(cells: SheetCells, field: PlayerField): number {
  return cells.requireBeside(cells.require(NAMES.names), columnName(field)).column;
}

function sheetPlayers(cells: SheetCells, shape: TableShape): Pick<Plan, "flavours" | "players"> {
  const nameCells = cells.require(NAMES.names);
  const matrix = shape.hasWeights ? cells.requireBeside(nameCells, NAMES.weights) : null;
  const weights = matrix ? Array.from({ length: matrix.columnCount }, (_, index) => columnOf(matrix, index)) : [];
  const flavours = weights.map((column) => headingIn(cells.text(column), FLAVOUR_ROLE));

  const columns = [...shape.columns, ...weightColumns(weights.map(({ column }) => column))];
  const rows = playerRows(cells, nameCells, shape);
  checkSheetSize(rows.length + (cells.find(NAMES.leftOut)?.rowCount ?? 0), 1 + columns.length);
  const names = rows.map((row) => {
    const typed = cells.value({ row, column: nameCells.column });
    return playerName(typed === shape.lastLine ? null : typed, row);
  });
  const cellAt = (row: number, column: number): unknown => cells.value({ row, column });
  const refuse = ({ row, column, role, name, range, number }: BadFigure): never => {
    const figure = role === "weight" ? "a preference" : `the ${figureNoun(role, shape.kind)}`;
    return cells.refuse({ row, column }, `${figure} of ${quote(name)}`, validationRuleFor(range), number);
  };
  const players = runToEnd(playersIn({ rows, names, columns, groupColumn: shape.groupColumn, cellAt, refuse }));
  const at = players.findIndex(wantsNoFlavour);
  if (at < 0) return { flavours, players };
  const [cell, who] = [{ row: rows[at], column: weights[0].column }, quote(names[at])];
  throw new InputError(`${cellAddress(cell)}: ${who} wants no flavour. Type a number above 0 for one.`, cell);
}

/**
 * The rows of the table that hold anything, and those typed or pasted under it. Further down, among the workings,
 * only a player has anything in the first column of figures.
 */
function playerRows(cells: SheetCells, names: Area, { lastLine }: TableShape): number[] {
  const contributions = firstFigures(cells);
  const needs = cells.find(NAMES.needs)?.column ?? contributions;
  const workings = rowAfter(cells.find(NAMES.underTable) ?? names);
  const ownTexts: readonly string[] = Object.values(OWN_TEXTS);
  const rows: number[] = [];
  for (let row = names.row + 1; row < cells.rowCount; row++) {
    const name = cells.text({ row, column: names.column });
    const isTotalRow = row >= rowAfter(names) && ownTexts.includes(name);
    const hasNameOrNeed = !isTotalRow && ((name !== "" && name !== lastLine) || !cells.isBlank({ row, column: needs }));
    if (!cells.isBlank({ row, column: contributions }) || (row < workings && hasNameOrNeed)) rows.push(row);
  }
  return rows;
}
