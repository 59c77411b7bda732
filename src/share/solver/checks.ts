import type { Area } from "../../core/address";
import { FACTOR_SETTINGS } from "../../core/plan/settings";
import { MAX_GAMMA_SHAPE } from "../../core/plan/utilityChoice";
import type { Formula } from "../../sheets/kit/description";
import { formula, fx, quoted } from "../../sheets/kit/formulas";
import { FAILING } from "../../sheets/kit/validation";
import type { Slots } from "../../text/wording";
import type { InputCells } from "../division/input";
import { weightedInputs, type CopyInputs } from "../division/inputs";
import type { Switch } from "../division/settings";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../names";
import { firstOf, nameInSentence, when } from "../phrases";
import { onDivision } from "../references";
import type { CopyWords } from "../words";
import type { SolverSheet } from "./solverSheet";

/** Checks what `validatePlan` checks, in formulas: a pasted value gets past a cell's own validation. */
export function checkInputs(solver: SolverSheet, inputs: CopyInputs): void {
  const { players, groups, parameters, plan, words } = inputs;
  // From the header to the empty row under the table, so that a row put in at either end shows too.
  const isKept = (cells: Area, name: string): string[] => [
    fx`ROWS(${onDivision({ ...cells, row: cells.row - 1, rowCount: cells.rowCount + 2 })})=${cells.rowCount + 2}`,
    fx`ROWS(${name})=${cells.rowCount}`,
  ];
  const rowsKept = [
    ...isKept(players, COPY_NAMES.players),
    ...(groups ? isKept(groups.list, OPTIONAL_NAMES.groupNames) : []),
  ];
  solver.check("the rows", fx`IF(IFERROR(AND(${rowsKept.join(",")}),0),"",${words.say("fault.rows")})`);
  if (groups?.totals) solver.check("each group's total", columnFault(groups.totals, words, OPTIONAL_NAMES.groupNames));
  for (const setting of inputs.numbers) solver.check(`the ${setting.noun}`, settingFault(setting, words));
  for (const setting of inputs.switches) solver.check(`“${setting.label}”`, switchFault(setting, words));
  for (const column of inputs.columns) solver.check(`each ${column.noun}`, columnFault(column, words));
  checkSettingsTogether(solver, inputs);
  checkFactors(solver, inputs);
  if (inputs.weights.length > 0) checkWeights(solver, inputs);
  if (plan.utility.name === "gamma") {
    const sentence = words.say("fault.shape", { most: MAX_GAMMA_SHAPE });
    solver.check("the shape's limit", when(fx`${parameters[0].all}>${MAX_GAMMA_SHAPE}`, sentence));
  }
}

const allZero = (all: string, noun: string, words: CopyWords): string =>
  when(fx`MAX(${all})=0`, words.say("fault.allZero", { noun }));

/** `needs` are whole or per head, as typed or as priced. */
export function checkNeeds(solver: SolverSheet, { burden, words, offers, switched }: CopyInputs, needs: string): void {
  const noNeeds = allZero(needs, words.text("input.need"), words);
  if (burden) solver.check("someone can bear it", noNeeds);
  if (offers("base")) solver.check("there are needs to start from", switched("base", noNeeds, '""'));
  if (offers("covers"))
    solver.check("there are needs to cover", when(fx`COUNT(${SETTING_CELL_NAMES.covers})=1`, noNeeds));
}

function checkSettingsTogether(solver: SolverSheet, inputs: CopyInputs): void {
  const { fields, groups, words, offers } = inputs;
  const { priority, need, contribution } = fields;
  if (need) checkNeeds(solver, inputs, need.all);
  if (priority) solver.check("someone counts", allZero(priority.all, priority.noun, words));
  if (contribution) checkLogs(solver, inputs, contribution, "1");
  if (offers("pace")) solver.check("the pace", when(fx`${SETTING_CELL_NAMES.pace}>1`, words.say("fault.overPace")));
  if (!groups?.totals) return;
  const isTypedOver = fx`ABS(${COPY_NAMES.total}-SUM(${groups.totals.all}))>${inputs.slack}`;
  solver.check("the total is that of the groups", when(isTypedOver, words.say("fault.totalTypedOver")));
}

/** `counts` is formula text that holds while the column is used. */
function checkLogs(
  solver: SolverSheet,
  { words, offers, switched }: CopyInputs,
  { all, noun }: InputCells,
  counts: string,
): void {
  if (!offers("scale")) return;
  const row = lastRowWhere(fx`(${all}<=0)`);
  const sentence = words.say("fault.log", { noun, who: playerIn(row, words) });
  solver.check("the log scale", switched("scale", when(fx`AND(${counts},${row}>0)`, sentence), '""'));
}

function checkFactors(solver: SolverSheet, inputs: CopyInputs): void {
  const { plan, factors, words } = inputs;
  for (const setting of FACTOR_SETTINGS.filter((one) => plan[one].length > 0)) {
    const noun = words.text("input.factorWeights", { setting });
    const isNone = fx`SUMPRODUCT(ABS(${FACTOR_WEIGHT_NAMES[setting]}))=0`;
    solver.check(`some ${noun}`, when(isNone, words.say("fault.noWeights", { noun })));
  }
  const fitted = plan.fit === null ? undefined : factors.get(plan.fit);
  for (const column of [...weightedInputs(inputs, "parts").map((part) => part.column), fitted]) {
    if (column) solver.check(`no ${column.noun} is negative`, columnFault({ ...column, rule: "notNegative" }, words));
  }
  if (fitted) solver.check("there is something to fit", allZero(fitted.all, fitted.noun, words));
  for (const { column, weight } of weightedInputs(inputs, "contributionWeights"))
    if (column) checkLogs(solver, inputs, column, fx`${weight}<>0`);
}

function checkWeights(solver: SolverSheet, { weights, fields, words, offers, switched }: CopyInputs): void {
  for (const { noun, all } of weights) {
    solver.check(`some ${noun}`, when(fx`MAX(${all})=0`, words.say("fault.unwanted", { noun })));
    const unneeded = when(fx`SUMPRODUCT((${all}>0)*${COPY_NAMES.needs})=0`, words.say("fault.unneeded", { noun }));
    if (offers("base") && fields.need) solver.check(`some need with a ${noun}`, switched("base", unneeded, '""'));
  }
  const row = solver.value(
    "Row of one who wants no type",
    lastRowWhere(fx`(${weights.map(({ all }) => all).join("+")}=0)`),
  );
  const sentence = words.say("fault.noWish", { who: playerIn(fx`${row}`, words) });
  solver.check("everyone wants a type", when(fx`${row}>0`, sentence));
}

function switchFault({ label, name, options }: Switch, words: CopyWords): string {
  const isKnown = fx`IFERROR(OR(${options.map((word) => fx`${name}=${quoted(word)}`).join(",")}),0)`;
  return fx`IF(${isKnown},"",${words.say("fault.choice", { label, first: options[0], second: options[1] })})`;
}

/** What the message of a fault says of the input, and the end of a test for a number that is out of its range. */
function allowedIn({ noun, rule, least, mayBeBlank }: InputCells): { slots: Slots; failing: string | null } {
  return least === undefined
    ? { slots: { noun, rule, mayBeBlank }, failing: FAILING[rule].comparison }
    : { slots: { noun, rule: "least", least: String(least), mayBeBlank }, failing: `<${least}` };
}

function settingFault(setting: InputCells, words: CopyWords): string {
  const { all, mayBeBlank } = setting;
  const { slots, failing } = allowedIn(setting);
  const is = (how: "blank" | "text" | "low"): string => words.say("fault.setting", { ...slots, how });
  return firstOf([
    [fx`ISBLANK(${all})`, mayBeBlank ? '""' : is("blank")],
    [fx`COUNT(${all})=0`, is("text")],
    ...(failing ? [[all + failing, is("low")] as const] : []),
  ]);
}

/** `names` are those of the column's rows. */
function columnFault(column: InputCells, words: CopyWords, names: string = COPY_NAMES.players): string {
  const { all, mayBeBlank } = column;
  const { slots, failing } = allowedIn(column);
  const fault = (test: string, how: "blank" | "text" | "low"): [string, string] => [
    fx`${lastRowWhere(test, names)}>0`,
    words.say("fault.figure", { ...slots, how, who: playerIn(lastRowWhere(test, names), words, names) }),
  ];
  return firstOf([
    ...(mayBeBlank ? [] : [fault(fx`ISBLANK(${all})`, "blank")]),
    fault(fx`(1-ISNUMBER(${all})-ISBLANK(${all}))`, "text"),
    ...(failing ? [fault(fx`ISNUMBER(${all})*(${all}${failing})`, "low")] : []),
  ]);
}

/** The sheet's number for the last row of the table that passes the test, or 0. */
export function lastRowWhere(test: string, names: string = COPY_NAMES.players): string {
  return fx`SUMPRODUCT(MAX(${test}*ROW(${names})))`;
}

export function playerIn(row: string, words: CopyWords, names: string = COPY_NAMES.players): Formula {
  const name = nameInSentence(fx`INDEX(${names},${row}-SUMPRODUCT(MIN(ROW(${names})))+1)`);
  return words.phrase("label.nameInRow", { name, row: formula(row) });
}
