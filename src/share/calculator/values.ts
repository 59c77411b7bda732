/** Null is a blank cell. */
export type Scalar = number | string | boolean | null;

/** A formula gave an error value, or cannot be relied on in Excel 2010 without array entry. */
export class CalculationError extends Error {}

/** One row or one column of calculated cells. */
export class RangeValue {
  private numeric?: Float64Array;
  private rising?: Float64Array;

  constructor(
    readonly cells: readonly Scalar[],
    readonly firstRow: number,
  ) {}

  /** The cells as operands. */
  get numbers(): Float64Array {
    return (this.numeric ??= new Float64Array(this.cells.map(numberOf)));
  }

  /** Its numbers, from the least. */
  get sorted(): Float64Array {
    return (this.rising ??= numbersIn(this).sort());
  }
}

/** An array holds TRUE as 1. */
export type Value = Scalar | RangeValue | Float64Array;

export function scalarOf(value: Value): Scalar {
  if (value === null || typeof value !== "object") return value;
  const cells = cellsOfValue(value);
  if (cells.length !== 1) throw new CalculationError("a range stands where one value is wanted");
  return cells[0];
}

export function cellsOfValue(value: Value): ArrayLike<Scalar> {
  if (value instanceof RangeValue) return value.cells;
  return value instanceof Float64Array ? value : [value];
}

/** The numbers that SUM or MAX sees: it passes over text and blanks. */
export function numbersIn(value: Value): Float64Array {
  if (value instanceof RangeValue) return new Float64Array(value.cells.filter((cell) => typeof cell === "number"));
  return value instanceof Float64Array ? value : Float64Array.of(numberOf(value));
}

export function numberOf(value: Value): number {
  const scalar = scalarOf(value);
  if (typeof scalar === "string") throw new CalculationError(`the text "${scalar}" stands for a number`);
  return Number(scalar);
}

/** Only a whole number may become text unformatted, since any other is written differently in each locale. */
export function textOf(value: Value): string {
  const scalar = scalarOf(value) ?? "";
  if (typeof scalar === "string" || Number.isInteger(scalar)) return String(scalar);
  throw new CalculationError(`${scalar} is joined to text unformatted`);
}

const SMALLEST_NUMBER = 2 ** -1022;

/** A number as Excel keeps it: 0 where it underflows, and an error where it overflows. */
export function finite(value: number): number {
  if (value < Infinity && value > -Infinity) return value < SMALLEST_NUMBER && value > -SMALLEST_NUMBER ? 0 : value;
  throw new CalculationError("a number overflows or is undefined");
}

function operandOf(value: Value): number | Float64Array {
  const operand = value instanceof RangeValue ? value.numbers : value;
  return operand instanceof Float64Array && operand.length > 1 ? operand : numberOf(operand);
}

/** Applies an operation cell by cell, as inside SUMPRODUCT. */
export function cellwise(operate: (a: number, b: number) => number, left: Value, right: Value = 0): Value {
  const [a, b] = [operandOf(left), operandOf(right)];
  if (typeof a === "number" && typeof b === "number") return finite(operate(a, b));
  const result = new Float64Array(typeof a === "number" ? (b as Float64Array).length : a.length);
  for (let k = 0; k < result.length; k++) {
    result[k] = finite(operate(typeof a === "number" ? a : a[k], typeof b === "number" ? b : b[k]));
  }
  return result;
}
