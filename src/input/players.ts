import type { CellPosition } from "../core/address";
import { isInRange, type NumberRange } from "../core/checkNumber";
import type { Plan } from "../core/plan/plan";
import { fieldLabel, type Player, PLAYER_FIELD_KEYS, PLAYER_FIELDS, type PlayerField } from "../core/plan/playerFields";
import { inBlocks, type Work } from "../core/work/work";
import { type Cell, type CellNumber, cellNumber, isUnreadable, nameText, plainCell } from "./ranges/cell";
import { decimalMarkAmong, TEXT_COST } from "./ranges/numbers";

// From cells to players: which figures a player has, what each may be, and what a blank means.

/** Cells whose rows and columns are known: a formula's table, a live sheet or a share copy. */
export interface PlayerCells {
  /** Each player's row and name. */
  readonly rows: ArrayLike<number>;
  readonly names: readonly string[];
  readonly columns: readonly RoleColumn[];
  /** The column that names each player's group, if any. */
  readonly groupColumn?: number | null;
  cellAt(row: number, column: number): unknown;
  /** Throws an error that names the cell's place. */
  refuse(figure: BadFigure): never;
}

export interface BadFigure extends RoleColumn, CellPosition {
  readonly name: string;
  readonly number: CellNumber;
}

/**
 * Reads column by column, and stops at the first cell that will not do. Text such as `1,234` takes the decimal mark
 * that the other texts of its column prove. `tables/players/` builds players from the same parts, a row at a time,
 * since it lists every error in a file.
 */
export function* playersIn(cells: PlayerCells): Work<Player[]> {
  const { rows, names, columns } = cells;
  const [newPlayer, { groupColumn }] = [playerMaker(columns), cells];
  const players = names.map((name, j) =>
    newPlayer(name, groupColumn == null ? undefined : groupName(plainCell(cells.cellAt(rows[j], groupColumn)))),
  );
  for (const figure of columns) {
    const { column, range, mayBeBlank } = figure;
    // Most cells are numbers already. The others take longer, and wait for the decimal mark.
    const others: number[] = [];
    yield* inBlocks(players.length, (from, to) => {
      for (let j = from; j < to; j++) {
        const raw = cells.cellAt(rows[j], column);
        if (isInRange(raw, range)) setFigure(players[j], figure, raw);
        else if (raw !== null || !mayBeBlank) others.push(j);
      }
    });
    const otherCell = (at: number): Cell => plainCell(cells.cellAt(rows[others[at]], column));
    const mark = yield* decimalMarkAmong(others.length, otherCell);
    const readOthers = (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        const [j, cell] = [others[at], otherCell(at)];
        const number = cellNumber(cell, mark);
        if (isInRange(number, range)) setFigure(players[j], figure, number);
        else if (cell !== null || !mayBeBlank) cells.refuse({ ...figure, row: rows[j], name: names[j], number });
      }
    };
    yield* inBlocks(others.length, readOthers, TEXT_COST);
  }
  return players;
}

export type Role = "name" | PlayerField | "group";
export const ROLES: readonly Role[] = ["name", ...PLAYER_FIELD_KEYS, "group"];
export type FigureRole = PlayerField | "weight" | "factor";

/** A column that gives each player one figure. */
export interface RoleColumn<Role extends FigureRole = FigureRole> {
  readonly role: Role;
  readonly column: number;
  /** Its place among the weights, or among the factors. */
  readonly place?: number;
  readonly range: NumberRange;
  /** A blank weight is 0, and `PLAYER_FIELDS` says what any other blank stands for. */
  readonly mayBeBlank: boolean;
}

/** The fields that have a column, in their usual order. */
export function fieldColumns(columnOf: (field: PlayerField) => number | null | undefined): RoleColumn<PlayerField>[] {
  return PLAYER_FIELD_KEYS.flatMap((role) => {
    const [column, { range, blank }] = [columnOf(role), PLAYER_FIELDS[role]];
    return column == null ? [] : { role, column, range, mayBeBlank: blank !== undefined };
  });
}

export function weightColumns(columns: readonly number[]): RoleColumn[] {
  const rule = { role: "weight", range: "notNegative", mayBeBlank: true } as const;
  return columns.map((column, place) => ({ ...rule, column, place }));
}

/** What a factor's figures may be depends on the setting that names it, so `validatePlan` checks that. */
export function factorColumns(columns: readonly number[]): RoleColumn[] {
  return columns.map((column, place) => ({ role: "factor", range: "any", mayBeBlank: false, column, place }));
}

/** Makes players as if all their cells were blank. Objects made by one literal share one compact shape. */
export function playerMaker(columns: readonly RoleColumn[]): (name: string, group?: string) => Player {
  const countOf = (wanted: FigureRole): number => columns.filter(({ role }) => role === wanted).length;
  const [weights, factors] = [
    new Array<number>(countOf("weight")).fill(0),
    new Array<number>(countOf("factor")).fill(NaN),
  ];
  const [contribution, need] = (["contribution", "need"] as const).map((field) => (countOf(field) ? NaN : undefined));
  return (name, group) => {
    const own = weights.length > 0 ? weights.slice() : undefined;
    if (factors.length > 0 || group !== undefined)
      return {
        name,
        contribution,
        need,
        weights: own,
        factors: factors.length > 0 ? factors.slice() : undefined,
        group,
      };
    return own ? { name, contribution, need, weights: own } : { name, contribution, need };
  };
}

/** Only for a player that is still being read. Adding 0 turns -0 into 0. */
export function setFigure(player: Player, { role, place = 0 }: RoleColumn, value: number): void {
  if (role === "weight") (player.weights as number[])[place] = value + 0;
  else if (role === "factor") (player.factors as number[])[place] = value + 0;
  else (player as Record<PlayerField, number>)[role] = value + 0;
}

/** Empty where the cell names no group. Older Excel passes a blank as 0, so that is none either. */
const groupName = (cell: Cell): string => (cell === 0 || isUnreadable(cell) ? "" : nameText(cell));

export const wantsNoFlavour = ({ weights }: Player): boolean => weights?.every((weight) => weight === 0) ?? false;

/** A player without a name goes by its row, which counts from 0 here. */
export const playerName = (cell: Cell, row: number): string => (cell === null ? `Row ${row + 1}` : nameText(cell));

/** As in `the need of "North"`. */
export const figureNoun = (role: FigureRole, kind: Plan["kind"]): string =>
  role === "weight" ? role : role === "factor" ? "figure" : fieldLabel(role, { kind }).toLowerCase();
