import { sum } from "../../core/model/sum";
import { AGGREGATES, CELLWISE, operate, PLAIN, PRECEDENCE } from "./functions";
import { CalculationError, finite, numberOf, numbersIn, scalarOf, type Value } from "./values";

/** Where a formula stands. */
interface Surroundings {
  readonly row: number;
  /** The cells of an address or a defined name. */
  read(reference: string): Value;
}

/** `pieces` are the formula, cut so that each of its texts and addresses stands at an odd place. */
type Expression = (at: Surroundings, pieces: readonly string[]) => Value;

const LONGEST_FORMULA = 8192;
const LONGEST_LITERAL = 255;
const TEXT_OR_ADDRESS = /("(?:[^"]|"")*"|(?:'[^']+'!)?\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?)/;
/** Stands for one of those in a formula's pattern. */
const SLOT = "@";
const TOKEN = /[\d.]+(?:e[+-]?\d+)?|[$\w:]+\(?|<[>=]|>=|[^]/gi;

const textIn = (literal: string): string => literal.slice(1, -1).replaceAll('""', '"');

/** Works formulas out. Those of a column differ only in their texts and addresses, and are parsed once. */
export class Evaluator {
  private readonly patterns = new Map<string, Expression>();

  /** Refuses a formula that is outside the part of the language that the share copy relies on. */
  valueOf(formula: string, at: Surroundings): Value {
    if (formula.length > LONGEST_FORMULA) throw new CalculationError("the formula is too long for Excel");
    const pieces = formula.split(TEXT_OR_ADDRESS);
    let pattern = pieces[0];
    for (let k = 1; k < pieces.length; k += 2) {
      if (pieces[k].length > LONGEST_LITERAL && textIn(pieces[k]).length > LONGEST_LITERAL)
        throw new CalculationError("a text is too long for Excel");
      pattern += SLOT + pieces[k + 1];
    }
    let expression = this.patterns.get(pattern);
    if (!expression) this.patterns.set(pattern, (expression = parse(pattern)));
    return expression(at, pieces);
  }
}

function parse(pattern: string): Expression {
  const tokens = pattern.slice(1).match(TOKEN) ?? [];
  let slot = -1;
  let next = 0;

  function expect(token: string | undefined): void {
    if (tokens[next++] !== token) throw new CalculationError(`${token ?? "the end"} was expected`);
  }

  function expression(inArray: boolean, least = 0): Expression {
    let result = operand(inArray);
    for (let level; (level = PRECEDENCE.get(tokens[next]) ?? -1) >= least;) {
      const [left, sign, right] = [result, tokens[next++], expression(inArray, level + 1)];
      result = (at, pieces) => operate(sign, left(at, pieces), right(at, pieces), inArray);
    }
    return result;
  }

  function operand(inArray: boolean): Expression {
    const token = tokens[next++] ?? "";
    if (token === "-") {
      const negated = operand(inArray);
      return (at, pieces) => operate("-", 0, negated(at, pieces), inArray);
    }
    if (token === SLOT) return pieceAt((slot += 2));
    if (!token.endsWith("(")) return atom(token);
    const name = token.slice(0, -1);
    const terms: Expression[] = [];
    while (tokens[next] !== ")") {
      if (terms.length > 0) expect(",");
      terms.push(expression(inArray || name === "SUMPRODUCT"));
    }
    expect(")");
    return name === "" && terms.length === 1 ? terms[0] : call(name, terms, inArray);
  }

  const whole = expression(false);
  expect(undefined);
  return whole;
}

function pieceAt(place: number): Expression {
  return (at, pieces) => (pieces[place].startsWith('"') ? textIn(pieces[place]) : at.read(pieces[place]));
}

function atom(token: string): Expression {
  if (/^[$a-z]/i.test(token)) return token === "TRUE" ? () => true : (at) => at.read(token);
  const value = finite(parseFloat(token));
  return () => value;
}

function call(name: string, terms: Expression[], inArray: boolean): Expression {
  const [first, second, third] = terms;
  if (name === "ROW" && terms.length === 0 && !inArray) return (at) => at.row + 1;
  if (name in CELLWISE && !inArray)
    return (at, pieces) => scalarOf(CELLWISE[name](...terms.map((term) => scalarOf(term(at, pieces)))));
  const implementation = CELLWISE[name] ?? AGGREGATES[name] ?? (inArray ? undefined : PLAIN[name]);
  if (implementation) return (at, pieces) => implementation(...terms.map((term) => term(at, pieces)));
  if (inArray) throw new CalculationError(`${name} stands inside SUMPRODUCT`);
  if (name === "SUMPRODUCT" && terms.length === 1) return (at, pieces) => finite(sum(numbersIn(first(at, pieces))));
  if (name === "IF" && terms.length === 3)
    return (at, pieces) => (numberOf(first(at, pieces)) ? second : third)(at, pieces);
  // No error is caught here: a copy that holds one when it is made must not be handed over.
  if (name === "IFERROR" && terms.length === 2) return first;
  throw new CalculationError(`${name} is not among the functions of a share copy`);
}
