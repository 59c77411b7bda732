import { runToEnd } from "../../core/work/work";
import type { SensitivityFinding } from "../../studies/sensitivity/findings";
import * as plans from "../../studies/sensitivity/sensitivity";
import { reportedFindings } from "../../studies/sensitivity/words";
import { planOf, type AllocationSettings, type AllocationTable, type AllocationTotal } from "./allocation";

export interface PlayerSensitivity extends plans.PlayerFigures {
  /** Its index in the table. */
  readonly row: number;
  readonly name: string;
}

export interface SensitivityNote {
  readonly code: SensitivityFinding["code"];
  /** The indices, in `players`, of those whom it concerns. */
  readonly players: number[];
  /** The wording may change between releases. */
  readonly message: string;
}

export interface Sensitivity {
  readonly change: number;
  /** Without the empty rows and those left out. */
  readonly players: PlayerSensitivity[];
  readonly findings: SensitivityNote[];
}

/** As `BOLTZ.SENSITIVITY`, with its findings. `change` is a fraction, 0.1 by default. */
export function sensitivity(
  table: AllocationTable,
  total: AllocationTotal,
  settings?: AllocationSettings,
  change?: number | null,
): Sensitivity {
  const { plan, rows } = planOf(table, total, settings);
  const result = runToEnd(plans.sensitivity(plan, change ?? undefined));
  return {
    change: result.change,
    players: rows.map((row, j) => ({ row, name: plan.players[j].name, ...plans.figuresOfPlayer(result, j) })),
    findings: reportedFindings(result),
  };
}
