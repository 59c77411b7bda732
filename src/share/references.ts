import { absoluteAddress, type Area } from "../core/address";
import { area } from "../sheets/kit/builder";
import { SHEET_IDS } from "./names";

/** A figure for each player, as formula text. */
export interface SheetColumn {
  readonly area: Area;
  /** All of its cells, from any sheet. */
  readonly all: string;
  /** One player's cell, from the Solver sheet. */
  at(this: void, player: number): string;
}

/** Reads a column in a formula, so that one rule serves a single player and, inside SUMPRODUCT, all of them. */
export type Reader = (column: SheetColumn) => string;

export const EVERYONE: Reader = (column) => column.all;

export function inRow(player: number): Reader {
  return (column) => column.at(player);
}

/** `position` is formula text that counts from 1. */
export function atPosition(position: string): Reader {
  return (column) => `INDEX(${column.all},${position})`;
}

/** The cell that is `index` rows down a column. */
export function cellOf(column: Area, index: number): Area {
  return area(column.row + index, column.column);
}

export function onDivision(cells: Area): string {
  return absoluteAddress(cells, SHEET_IDS.division);
}

export function onSolver(cells: Area): string {
  return absoluteAddress(cells, SHEET_IDS.solver);
}

export function divisionColumn(cells: Area, name?: string): SheetColumn {
  return { area: cells, all: name ?? onDivision(cells), at: (j) => onDivision(cellOf(cells, j)) };
}

export function solverColumn(cells: Area): SheetColumn {
  return { area: cells, all: onSolver(cells), at: (j) => absoluteAddress(cellOf(cells, j)) };
}

/** Formula text that is blank while a check on the Solver sheet fails. */
export function ifClear(check: Area, text: string): string {
  return `IF(${onSolver(check)}="",${text},"")`;
}

/** Excel holds no number under about 2e-308, and refuses a formula with one in it. */
const SMALLEST_NUMBER = 1e-300;

/** The number, or 0 where Excel could not hold it. */
export function flushed(value: number): number {
  return Math.abs(value) < SMALLEST_NUMBER ? 0 : value;
}
