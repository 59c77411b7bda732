import { cellAddress, type Area } from "../core/address";
import { InputError } from "../core/inputError";
import type { Utility } from "../core/model/problem";
import { TANH } from "../core/model/utility";
import type { Plan } from "../core/plan/plan";
import { fieldLabel, type PlayerField, type Headings } from "../core/plan/playerFields";
import { DEFAULT_SETTINGS, type Settings } from "../core/plan/settings";
import { makeUtility } from "../core/plan/utilityChoice";
import { fieldColumns } from "../input/players";
import { columnOf } from "../sheets/kit/builder";
import type { Validation } from "../sheets/kit/description";
import { headingIn } from "../sheets/live/labels";
import { namedColumn, readBetaByHand, sheetInputs, sheetTotals } from "../sheets/reading/inputs";
import type { SheetCells } from "../sheets/reading/sheetCells";
import { columnName, NAMES } from "../sheets/tag";
import type { Format1Tag } from "./tag1";

// Format 1 has a cell for each of a few settings, and the user's heading in each header, after its role.

const LAST_LINE = "For more players, insert rows above this line.";
const TOTAL_OF = "Total: ";
const TOTALS_MISMATCH =
  "The totals no longer match the flavours' columns. Undo the change, or make each total's label name its flavour.";

export function readFormat1(cells: SheetCells, tag: Format1Tag): Plan {
  const { kind, inputs } = tag;
  const fields: PlayerField[] = ["contribution", "need"];
  if (inputs.includes("sizes")) fields.push("size");
  if (inputs.includes("priorities")) fields.push("priority");
  const table = sheetInputs(cells, {
    kind,
    columns: fieldColumns((field) => (fields.includes(field) ? namedColumn(cells, field) : null)),
    hasWeights: inputs.includes("weights"),
    lastLine: LAST_LINE,
  });
  const headingOf = (name: string, role: string): string => headingIn(cells.text(cells.require(name)), role);
  const headings = Object.fromEntries([
    ["name", headingOf(NAMES.names, "Player")],
    ...fields.map((field) => [field, headingOf(columnName(field), fieldLabel(field, tag))]),
  ]) as Headings;
  checkTotalLabels(cells, table.flavours);
  const totals = sheetTotals(cells);
  return { ...readSettings(cells, tag), ...table, factors: [], headings, totals };
}

function readSettings(cells: SheetCells, { kind, inputs, rounding }: Format1Tag): Settings {
  const optional = (input: "floor" | "cap" | "roundTo", subject: string, rule: Validation["rule"]): number | null =>
    inputs.includes(input) ? cells.optionalNumber(cells.require(NAMES[input]), subject, rule) : null;
  return {
    ...DEFAULT_SETTINGS,
    kind,
    utility: inputs.includes("utility") ? readUtility(cells, cells.require(NAMES.utility)) : TANH,
    beta: readBetaByHand(cells),
    floor: optional("floor", "the floor", "notNegative"),
    cap: optional("cap", "the cap", "positive"),
    round: optional("roundTo", "the unit to round to", "positive"),
    rounding: rounding ?? DEFAULT_SETTINGS.rounding,
  };
}

/** Only its label ties a total to its flavour. */
function checkTotalLabels(cells: SheetCells, flavours: readonly string[]): void {
  const totals = cells.require(NAMES.totals);
  for (let index = 0; totals.columnCount > 1 && index < totals.columnCount; index++) {
    const label = { row: totals.row - 1, column: totals.column + index };
    if (cells.text(label).toLowerCase() !== (TOTAL_OF + flavours[index]).toLowerCase()) {
      throw new InputError(`${cellAddress(label)}: ${TOTALS_MISMATCH}`, label);
    }
  }
}

function readUtility(cells: SheetCells, utility: Area): Utility {
  const parameters = Array.from({ length: utility.columnCount - 1 }, (_, index) =>
    cells.optionalNumber(columnOf(utility, index + 1), "the utility's parameter", "number"),
  );
  try {
    return makeUtility(cells.text(utility) || TANH.name, parameters);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${cellAddress(utility)}, ${error.message}`, { row: utility.row, column: utility.column });
  }
}
