import { isInRange } from "../../core/checkNumber";
import { CURRENCY_CODE, type DecimalMark, provenMark, readNumberText } from "../../text/numberText";
import type { CellValue } from "../grid";
import type { RoleColumn } from "../players";
import { kindOf, UNCALCULATED, withoutFootnote } from "./cellKind";
import { unfilteredRows, valueAt } from "./cells";
import type { CellFault, NumberFact, ReadCell, TableNotice } from "./notices/facts";
import { notice } from "./notices/notices";
import { isJoined, JOINED } from "./places";
import type { Table } from "./table";

/** Reads the players' numbers from one column, and gathers what the user should hear about how its texts were read. */
export class NumberColumn {
  private guess: NumberFact | null = null;
  private markAsBlank?: NumberFact;
  private footnoted?: ReadCell;
  private footnoteCount = 0;
  /** The first cell with each sign of a unit, or with none, and the first with each decimal mark. */
  private readonly units = new Map<string, ReadCell>();
  private readonly marks = new Map<string, ReadCell>();

  constructor(
    private readonly table: Table,
    readonly figure: RoleColumn,
    private readonly chooseMark: (column: number) => MarkChoice,
  ) {}

  /** Undefined for a blank that the role allows. */
  read(row: number): number | undefined | CellFault {
    const { column, range } = this.figure;
    const value = valueAt(this.table, row, column);
    const alone = tableNumber(value, null);
    const choice = alone === "ambiguous" ? this.chooseMark(column) : undefined;
    const number = choice ? tableNumber(value, choice.mark) : alone;
    if (number === null) return this.blankOrFault(row, value);
    if (number === "ambiguous") {
      const readings = ([".", ","] as const).map((mark) => Number(tableNumber(value, mark)));
      return { code: "ambiguous", text: String(value), readings };
    }
    if (!isInRange(number, range)) return { code: "too-low", value: number };
    if (typeof value === "string") this.note({ row, column, text: value, number }, choice);
    return number;
  }

  private blankOrFault(row: number, value: CellValue): undefined | CellFault {
    const { role, column, mayBeBlank } = this.figure;
    const [kind, text] = [kindOf(value), String(value)];
    if (kind === "blank") return mayBeBlank ? undefined : { code: "missing", mark: "" };
    if (kind !== "missing") return value === UNCALCULATED ? { code: "uncalculated" } : { code: "not-a-number", text };
    if (!mayBeBlank || role === "weight" || role === "factor") return { code: "missing", mark: text };
    // To skip a newcomer as incomplete, for a dash in place of last time's amount, would cost it its share.
    this.markAsBlank ??= { code: "mark-as-blank", row, column, text, field: role };
    return undefined;
  }

  /** `choice` is how the decimal mark was settled, where the text alone left it open. */
  private note(read: ReadCell, choice: MarkChoice | undefined): void {
    const { text, number } = read;
    const keepFirst = (examples: Map<string, ReadCell>, key: string | null): unknown =>
      key !== null && !examples.has(key) && examples.set(key, read);
    if (choice) this.guess ??= markFact(read, choice);
    if (readNumberText(text) === null) {
      this.footnoted ??= read;
      this.footnoteCount++;
    }
    if (number !== 0) keepFirst(this.units, UNIT_SIGN.exec(text)?.[0] ?? "");
    keepFirst(this.marks, provenMark(text));
  }

  notices(): TableNotice[] {
    const { footnoted, units } = this;
    // A currency sign on only some amounts is a matter of style. A percent sign changes the number.
    const [unit, otherUnit] = [...units].filter(([sign]) => sign !== "" || units.has("%")).map(([, read]) => read);
    const [mark, otherMark] = this.marks.values();
    const facts: (NumberFact | null | undefined)[] = [
      this.guess,
      footnoted && { code: "footnotes", read: footnoted, count: this.footnoteCount },
      otherUnit && { code: "mixed-units", read: otherUnit, other: unit },
      otherMark && { code: "mixed-marks", read: otherMark, other: mark },
      this.markAsBlank,
    ];
    return facts.flatMap((fact) => (fact ? notice(this.table, fact) : []));
  }
}

const UNIT_SIGN = new RegExp(`%|\\p{Sc}|${CURRENCY_CODE}`, "u");

/** Null where the column and the file's separator agree, and for `1.234` read as every program would. */
function markFact(read: ReadCell, { mark, from, separator }: MarkChoice): NumberFact | null {
  if (mark === null || from === "user" || from === "nothing") return null;
  const isUsual =
    from === "column"
      ? separator !== (mark === "," ? "," : ";")
      : mark === "." && !read.text.includes(",") && separator !== ";";
  if (isUsual) return null;
  if (from === "separator") return { code: "mark-by-separator", read, mark };
  return { code: "mark-by-cells", read, from, isContested: from === "table" && mark === "." && separator === ";" };
}

/** The decimal mark of a column, and what it rests on. */
interface MarkChoice {
  readonly mark: DecimalMark | null;
  readonly from: "column" | "user" | "table" | "separator" | "nothing";
  /** Of the CSV file that the column is in. */
  readonly separator?: string;
}

/** Decides a column's mark from its own cells, else from the user's word, the other columns or the file's separator. */
export function markChooser(table: Table, chosen: DecimalMark | null): (column: number) => MarkChoice {
  const proven = remembered((column) => provenMarks(table, column));
  const { separator } = table.grid;
  const choose = (column: number): MarkChoice => {
    const own = proven(column);
    if (own.length === 1) return { mark: own[0], from: "column" };
    if (chosen) return { mark: chosen, from: "user" };
    const numeric = table.columns.filter(({ kind, index }) => kind === "number" && !isJoined(index));
    const all = [...new Set([...own, ...numeric.flatMap(({ index }) => proven(index))])];
    if (all.length === 1) return { mark: all[0], from: "table" };
    const hint = all.length === 0 ? MARK_OF_SEPARATOR[separator ?? ""] : undefined;
    return hint ? { mark: hint, from: "separator" } : { mark: null, from: "nothing" };
  };
  // A joined table may come from an office with other habits.
  const chooseInSecond = table.join && markChooser(table.join.table, chosen);
  return remembered((column) =>
    chooseInSecond && isJoined(column) ? chooseInSecond(column - JOINED) : { ...choose(column), separator },
  );
}

/** A program that separates with semicolons does so because the comma is its decimal mark, and the other way round. */
const MARK_OF_SEPARATOR: Readonly<Record<string, DecimalMark>> = { ";": ",", ",": "." };

export function tableNumber(value: CellValue, mark: DecimalMark | null): number | "ambiguous" | null {
  if (typeof value !== "string") return typeof value === "number" && Number.isFinite(value) ? value : null;
  return readNumberText(value, mark) ?? readNumberText(withoutFootnote(value), mark);
}

function provenMarks(table: Table, column: number): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const row of unfilteredRows(table)) {
    const value = valueAt(table, row, column);
    const mark = typeof value === "string" && /[.,]/.test(value) ? provenMark(withoutFootnote(value)) : null;
    if (mark) marks.add(mark);
  }
  return [...marks];
}

function remembered<Value>(compute: (column: number) => Value): (column: number) => Value {
  const known = new Map<number, Value>();
  return (column) => {
    const value = known.get(column) ?? compute(column);
    known.set(column, value);
    return value;
  };
}
