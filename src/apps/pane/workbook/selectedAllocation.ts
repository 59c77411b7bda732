import { cellAddress } from "../../../core/address";
import { InputError } from "../../../core/inputError";
import type { Plan } from "../../../core/plan/plan";
import type { Host } from "../../../hosts/host";
import { parseReference } from "../../../hosts/reference";
import { readAllocation } from "../../../input/allocation/readAllocation";
import type { CellValue } from "../../../input/grid";
import { clip } from "../../../text/quote";
import type { Job } from "../work/useActivity";
import { callsIn, constantsIn, withoutBlankGuard } from "./formulaText";

/** These state an allocation in their first three arguments. */
const FUNCTIONS = ["BOLTZ.ALLOCATE", "BOLTZ.SUMMARY"];
/** Inside these, a name may stand for something other than the workbook's cells of that name. */
const NAMING_FUNCTIONS = ["LET", "LAMBDA"];
const LONGEST_QUOTE = 60;

type Reader = Pick<Host, "selectedFormula" | "readReference" | "taggedSheets">;

export interface SelectedAllocation {
  readonly plan: Plan;
  /** Whether the cell shows the allocation itself, and not something made from it. */
  readonly isWhole: boolean;
}

/** The allocation that the formula in the selected cell states, read from its arguments as they now stand. */
export async function selectedAllocation(host: Reader, job: Pick<Job, "run">): Promise<SelectedAllocation> {
  const selected = await host.selectedFormula();
  const calls = callsIn(selected?.formula ?? "", FUNCTIONS);
  if (selected === null || calls.length === 0) {
    throw new InputError("The selected cell holds no BOLTZ.ALLOCATE formula. Select one, or any cell of its result.");
  }
  const { sheet, cell, formula } = selected;
  const place = `${sheet}!${cellAddress(cell)}`;
  if (calls.length > 1 || callsIn(formula, NAMING_FUNCTIONS).length > 0) {
    const fault = calls.length > 1 ? "states more than one allocation" : "uses LET or LAMBDA";
    throw new InputError(`The formula in ${place} ${fault}. Put BOLTZ.ALLOCATE in a cell by itself, and share that.`);
  }
  const [call] = calls;
  // A live sheet's own call stands behind checks that its arguments know nothing of.
  if (!call.isWhole && (await host.taggedSheets()).some(({ name }) => name === sheet)) {
    throw new InputError(`The formula in ${place} is part of a Boltz sheet. Press Share under "${sheet}" instead.`);
  }

  async function cellsOf(name: string, text = ""): Promise<CellValue[][] | null> {
    if (text === "") return null;
    const constants = constantsIn(text);
    if (constants) return constants;
    if (parseReference(text)) return rectangle((await host.readReference(text, sheet)).rows);
    throw new InputError(
      `Boltz cannot read the ${name} in ${place}, which is ${clip(text, LONGEST_QUOTE)}. ` +
        "Put that in cells of this workbook, and let the formula refer to them.",
    );
  }
  const texts = call.arguments.map(withoutBlankGuard);
  const given = {
    table: await cellsOf("table", texts[0]),
    total: await cellsOf("total", texts[1]),
    settings: await cellsOf("settings", texts[2]),
  };
  return { plan: (await job.run(readAllocation(given))).plan, isWhole: call.isWhole };
}

/** As Excel passes a range to a function. A grid's rows may be ragged. */
function rectangle(rows: readonly (readonly CellValue[])[]): CellValue[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return Array.from(rows, (row = []) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}
