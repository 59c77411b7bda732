import erfcx from "@stdlib/math-base-special-erfcx";
import gammaln from "@stdlib/math-base-special-gammaln";
import { largest, smallest } from "../../core/model/extent";
import { sum } from "../../core/model/sum";
import { utilityAt } from "../../core/model/utility";
import { formatFixed } from "../../text/formatNumber";
import {
  CalculationError,
  cellsOfValue,
  cellwise,
  finite,
  numberOf,
  numbersIn,
  RangeValue,
  type Scalar,
  scalarOf,
  textOf,
  type Value,
} from "./values";

// Each function here is older than Excel 2007, so none needs an _xlfn. prefix, and none is volatile.

type Implementation = (...values: Value[]) => Value;

function normalCdf(z: number): number {
  const tail = (erfcx(Math.abs(z) * Math.SQRT1_2) * Math.exp((-z * z) / 2)) / 2;
  return z < 0 ? tail : 1 - tail;
}

function ofEach(apply: (x: number) => number): Implementation {
  return (value) => cellwise(apply, value);
}

function whether(holds: (cell: unknown) => boolean): Implementation {
  return (value) => Float64Array.from(cellsOfValue(value), (cell) => Number(holds(cell)));
}

/** Functions of one value, which SUMPRODUCT applies to each cell of a range. */
export const CELLWISE: Record<string, Implementation> = {
  ABS: ofEach(Math.abs),
  EXP: ofEach(Math.exp),
  INT: ofEach(Math.floor),
  LN: ofEach(Math.log),
  LOG10: ofEach(Math.log10),
  SIGN: ofEach(Math.sign),
  SQRT: ofEach(Math.sqrt),
  TANH: ofEach(Math.tanh),
  GAMMALN: ofEach(gammaln),
  NORMSDIST: ofEach(normalCdf),
  GAMMADIST(x, shape, scale, cumulative) {
    if (!numberOf(cumulative)) throw new CalculationError("GAMMADIST is not cumulative");
    const utility = { name: "gamma", parameters: [numberOf(shape), numberOf(scale)] } as const;
    return cellwise((ratio) => utilityAt(utility, ratio), x);
  },
  ISBLANK: whether((cell) => cell === null),
  ISNUMBER: whether((cell) => typeof cell === "number"),
};

function extreme(pick: (numbers: Float64Array) => number): Implementation {
  return (...values) => {
    const found = values.map(numbersIn).filter((numbers) => numbers.length > 0);
    return found.length > 0 ? pick(Float64Array.from(found, pick)) : 0;
  };
}

/** Functions that take ranges, and inside SUMPRODUCT also arrays. They reduce them to one number. */
export const AGGREGATES: Record<string, Implementation> = {
  MAX: extreme(largest),
  MIN: extreme(smallest),
  LARGE: (range, rank) =>
    entry((range instanceof RangeValue ? range.sorted.slice() : numbersIn(range).slice().sort()).reverse(), rank),
  ROW: (range) => Float64Array.from(cellsOfValue(range), (_, k) => (range as RangeValue).firstRow + k + 1),
};

function entry<Cell>(cells: ArrayLike<Cell>, position: Value): Cell {
  const found = cells[numberOf(position) - 1];
  if (found === undefined) throw new CalculationError("a position is outside its range");
  return found;
}

/** Functions that must stay outside SUMPRODUCT, where spreadsheets disagree about them. */
export const PLAIN: Record<string, Implementation> = {
  AND: (...tests) => tests.map(numberOf).every(Boolean),
  OR: (...tests) => tests.map(numberOf).some(Boolean),
  SUM: (...values) => sum(values.map((value) => sum(numbersIn(value)))),
  COUNT: (range) => numbersIn(range).length,
  ROWS: (range) => cellsOfValue(range).length,
  INDEX: (range, position) => entry(cellsOfValue(range), position),
  SMALL: (range, rank) => entry((range as RangeValue).sorted, rank),
  MATCH(wanted, range, kind) {
    const index = Array.from(cellsOfValue(range)).indexOf(numberOf(wanted));
    if (index < 0 || numberOf(kind) !== 0) throw new CalculationError("MATCH finds no exact match");
    return index + 1;
  },
  ROUND: (value, decimals) => Number(formatFixed(numberOf(value), numberOf(decimals)).replace(/,/g, "")),
  FIXED: (value, decimals) => formatFixed(numberOf(value), numberOf(decimals)),
  LEFT: (text, length) => textOf(text).slice(0, numberOf(length)),
  CHAR: (code) => String.fromCharCode(numberOf(code)),
};

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => (b === 2 ? a * a : a ** b),
};

const COMPARISONS: Record<string, (a: number, b: number) => number> = {
  "=": (a, b) => Number(a === b),
  "<>": (a, b) => Number(a !== b),
  "<": (a, b) => Number(a < b),
  "<=": (a, b) => Number(a <= b),
  ">": (a, b) => Number(a > b),
  ">=": (a, b) => Number(a >= b),
};

/** From the loosest to the tightest. A sign binds tighter still: -2^2 is 4. */
const LEVELS = [Object.keys(COMPARISONS), ["&"], ["+", "-"], ["*", "/"], ["^"]];

export const PRECEDENCE = new Map(LEVELS.flatMap((signs, level) => signs.map((sign) => [sign, level] as const)));

export function operate(sign: string, left: Value, right: Value, inArray: boolean): Value {
  if (sign === "&") return textOf(left) + textOf(right);
  if (inArray && sign === "=" && holdsText(right)) return matches(left, right);
  if (inArray) return cellwise(ARITHMETIC[sign] ?? COMPARISONS[sign], left, right);
  if (sign in ARITHMETIC) return finite(ARITHMETIC[sign](numberOf(left), numberOf(right)));
  const [a, b] = [scalarOf(left), scalarOf(right)];
  if (typeof a !== "string" && typeof b !== "string") return COMPARISONS[sign](Number(a), Number(b)) === 1;
  if (sign !== "=" && sign !== "<>") throw new CalculationError("text is compared by size");
  return isSameText(a, b) === (sign === "=");
}

/** As in a spreadsheet, letter case does not count. */
function isSameText(a: Scalar, b: Scalar): boolean {
  const [first, second] = [a ?? "", b ?? ""];
  return typeof first === "string" && typeof second === "string" && first.toLowerCase() === second.toLowerCase();
}

function holdsText(value: Value): boolean {
  return typeof cellsOfValue(value)[0] === "string";
}

/** `texts` are one for all the cells, or one for each. */
function matches(range: Value, texts: Value): Float64Array {
  const wanted = cellsOfValue(texts);
  return Float64Array.from(cellsOfValue(range), (cell, k) => Number(isSameText(cell, wanted[k % wanted.length])));
}
