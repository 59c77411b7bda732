import type { Area } from "../../core/address";
import { fieldLabel, PLAYER_FIELDS } from "../../core/plan/playerFields";
import { listOf } from "../../text/phrases";
import { area, rowAfter } from "../kit/builder";
import { formula, fx, quoted } from "../kit/formulas";
import { STYLES } from "../kit/styles";
import { FAILING, RULE_WORDS, validationRuleFor } from "../kit/validation";
import { NAMES } from "../tag";
import type { Draft } from "./draft";
import { headerOf } from "./frame";
import type { InputColumn } from "./inputColumns";
import { OWN_TEXTS } from "./labels";
import type { Players } from "./players";
import type { SettingsBlock } from "./settingsBlock";

// A function cannot see a row outside its range, nor in older Excel an error cell or the difference between a blank
// and 0, and its refusal shows only on hover. These checks cover that much. Every other rule is the functions' own.

const PASSED = '"OK"';
const REBUILD = "press Rebuild in the Boltz pane";

/** A message about the first of the rows where `flags` is 1. */
function rowFault(rows: Area, flags: string, message: string): string {
  return fx`IFERROR("Row "&(MATCH(1,${flags},0)+ROW(${headerOf(rows)})-1)&${quoted(` ${message}`)},${PASSED})`;
}

export function fault(condition: string, message: string): string {
  return `IF(${condition},${quoted(message)},${PASSED})`;
}

function strayRow({ sheet, frame }: Draft, players: Players): string {
  const under = area(frame.lastLine, 0, (frame.beside ? frame.leftOut : frame.below) - frame.lastLine, 3);
  sheet.name(NAMES.underTable, under);
  const [names, contributions, needs] = [0, 1, 2].map((column) => ({ ...under, column, columnCount: 1 }));
  const notOurs = Object.values(OWN_TEXTS).map((text) => fx`*(${names}<>${quoted(text)})`);
  const filled = fx`((${names}<>"")+(${needs}<>""))${notOurs.join("")}+(${contributions}<>"")>0`;
  const outside = fx`ROW(${names})>=ROW(${headerOf(players.names)})+ROWS(${players.names})`;
  const message = `is under the table's last line and is not counted. Move it above the grey line, or ${REBUILD}.`;
  return rowFault(names, `(${outside})*(${filled})`, message);
}

/** As in "its need". */
const nounOf = ({ plan }: Draft, { field, factor, header }: InputColumn): string =>
  field && factor === undefined ? fieldLabel(field, plan).toLowerCase() : `“${header}”`;

function figureFaults(draft: Draft, { names, figures, keys }: Players): string[] {
  const listed = fx`(ROW(${names})>ROW(${headerOf(names)}))*(${names}&${keys[0]}&${keys[1]}<>"")`;
  // The search for the row is slow in a long table, and is spared when all but the header has a number for each name.
  const allAsFull = keys.map((cells) => fx`COUNTA(${cells})=COUNTA(${names})`).join(",");
  return figures.flatMap((column) => {
    const { field, cells } = column;
    const range = field ? PLAYER_FIELDS[field].range : "any";
    if (!column.isWhole) return [];
    const { comparison } = FAILING[validationRuleFor(range)];
    const outOfRange = comparison ? fx`+(${cells}${comparison})` : "";
    const flags = fx`${listed}*(1-ISNUMBER(${cells})${outOfRange}>0)`;
    const wanted = `needs ${RULE_WORDS[validationRuleFor(range)]} for its ${nounOf(draft, column)}`;
    const inRange = comparison ? fx`,NOT(MIN(${cells})${comparison})` : "";
    const isWhole = fx`AND(${allAsFull},SUM(1*(ISNUMBER(${cells})=(${names}="")))=1${inRange})`;
    return [`IF(${isWhole},${PASSED},${rowFault(names, flags, `${wanted}. Type one, or clear the row.`)})`];
  });
}

/** ALLOCATE takes a row of zeros for an empty one unless it has a name, and DIVIDE does so even then. */
export function zeroRowFault({ names, keys: [contribution, need] }: Players, unlessNamed: boolean): string {
  const flags = fx`ISNUMBER(${need})*(${contribution}=0)*(${need}=0)${unlessNamed ? fx`*(${names}="")` : ""}`;
  const found = rowFault(names, flags, `has only zeros and is not counted. Clear the row, or ${REBUILD} to count it.`);
  return fx`IF(COUNTIF(${need},0)=0,${PASSED},${found})`;
}

/** Under another header a column would be ignored. */
function headerFault({ figures }: Players): string {
  const changed = figures.map(({ header, cells }) => fx`${headerOf(cells)}<>${quoted(header)}`);
  const wanted = figures.map(({ header }) => header).join(", ");
  const cure = figures.some(({ factor }) => factor !== undefined) ? "" : `, or ${REBUILD}`;
  return fault(`OR(${changed.join(",")})`, `The dark headers must read ${wanted}. Undo the change${cure}.`);
}

function errorFault(cells: Area): string {
  const found = fx`"Row "&MIN(IF(ISERROR(${cells}),ROW(${cells}),""))&" has a cell that shows an error. Correct it, or Undo."`;
  return fx`IF(SUM(1*ISERROR(${cells}))=0,${PASSED},${found})`;
}

export function inputFaults(draft: Draft, players: Players, totals: Area): string[] {
  const keys = players.figures
    .filter(({ cells }) => players.keys.includes(cells))
    .map((column) => nounOf(draft, column));
  const prompt = `Type the total, and each player's ${listOf(["name", ...keys])}.`;
  const each = draft.plan.groupTotals ? "group" : totals.columnCount > 1 && "flavour";
  const noTotal = each ? `Type each ${each}'s total, with their sum` : "Type the total to divide";
  const totalCount = fx`${totals.rowCount > 1 ? "ROWS" : "COLUMNS"}(${totals})`;
  return [
    strayRow(draft, players),
    errorFault(players.table),
    headerFault(players),
    ...figureFaults(draft, players),
    fault(fx`COUNT(${players.keys[1]})=0`, prompt),
    fault(fx`IF(COUNT(${totals})<${totalCount},TRUE,SUM(${totals})<=0)`, `${noTotal} as ${RULE_WORDS.positive}.`),
  ];
}

/** A setting can be lost along with a column that the user meant to delete for another reason. */
function blockFaults({ weights }: Players, { names, values, across }: SettingsBlock): string[] {
  // A line inserted just past the block takes its colour, and is not in its range.
  const strays = values.map((cells) => {
    const longer = across
      ? { ...cells, columnCount: cells.columnCount + 1 }
      : { ...cells, rowCount: cells.rowCount + 1 };
    return fx`COUNTA(${longer})>COUNTA(${cells})`;
  });
  const stray = fault(
    `OR(${strays.join(",")})`,
    "A setting stands past the end of the block and is not counted. Move it inside.",
  );
  const lostColumn = fault(
    fx`COLUMNS(${names})<${names.columnCount}`,
    "A setting was deleted with its column. Undo that.",
  );
  const lostWeight = (cells: Area): string =>
    fault(
      fx`COUNTIF(${names},"weight")<>COLUMNS(${cells})`,
      `The settings no longer list each flavour. Undo, or ${REBUILD}.`,
    );
  return [stray, ...(across ? [lostColumn] : []), ...(weights ? [lostWeight(weights)] : []), ...values.map(errorFault)];
}

/** For a sheet that calls ALLOCATE with a block of settings. */
export function allocationFaults(draft: Draft, players: Players, block: SettingsBlock): string[] {
  return [...inputFaults(draft, players, block.totals), zeroRowFault(players, true), ...blockFaults(players, block)];
}

/** Fills `frame.fault` with the first of the faults, which are listed under it. Returns the next free row. */
export function placeChecks({ sheet, frame }: Draft, faults: readonly string[]): number {
  const { row, column } = frame.fault;
  sheet.cell(area(row - 1, column), "Checks on the inputs: the first fault, and each check", STYLES.caption);
  const list = sheet.down(area(row + 1, column), faults.map(formula), STYLES.note);
  const first = fx`IF(COUNTIF(${list},${PASSED})=ROWS(${list}),"",INDEX(${list},MATCH(1,1*(${list}<>${PASSED}),0)))`;
  sheet.cell(frame.fault, formula(first), STYLES.note);
  return rowAfter(list) + 1;
}
