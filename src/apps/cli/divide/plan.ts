import path from "node:path";
import { DEFAULT_OPTIONS, type Plan } from "../../../core/plan/plan";
import { UsageError } from "../parseFlags";
import { readTable, type InputFiles } from "./reading";
import type { Flags, Request } from "./request";
import { readReturned } from "./returned";

/** What the file and the flags state together. The notices and errors are lines for standard error. */
export interface PlanInput {
  /** Of no use where there are errors. */
  readonly plan: Plan;
  readonly notices: readonly string[];
  readonly errors: readonly string[];
  /** The positions of the players that the notices warn of as totals or groups. */
  readonly doubted: readonly number[];
}

export async function requestedPlan(inputs: InputFiles, flags: Flags, request: Request): Promise<PlanInput> {
  const returned = await readReturned(inputs, flags, request);
  if (returned) return { ...returned, errors: [], doubted: [] };
  const { file, totals, stated } = request;
  if (totals === null) throw new UsageError("--total is missing. Say how much there is to divide.");
  const { notices, errors, doubted, ...table } = await readTable(inputs, flags, stated);
  const note = file === "-" ? undefined : `From ${path.basename(file)}.`;
  return {
    plan: { ...DEFAULT_OPTIONS, ...stated.given, title: "Fair division", note, ...table, ...totals },
    notices,
    errors,
    doubted,
  };
}
