import { numberIn } from "../../../input/allocation/readSettings";
import {
  checkChange,
  DEFAULT_CHANGE,
  figuresOfPlayer,
  sensitivityColumns,
  type Sensitivity,
} from "../../../studies/sensitivity/sensitivity";
import { reportedFindings } from "../../../studies/sensitivity/words";
import { asUsage, UsageError } from "../parseFlags";
import type { StudyOutput } from "./report";

/** The change that the flags ask for, or null without `--sensitivity`. */
export function changeOf(flags: { readonly sensitivity?: boolean; readonly change?: string }): number | null {
  const { change } = flags;
  if (change === undefined) return flags.sensitivity ? DEFAULT_CHANGE : null;
  if (!flags.sensitivity) throw new UsageError("--change does nothing without --sensitivity. Give both.");
  return asUsage(() => checkChange("--change", numberIn("--change", change, "text")));
}

/** What `--sensitivity` adds to each format. */
export function sensitivityOutput(result: Sensitivity): StudyOutput {
  const { plan, change } = result;
  const findings = reportedFindings(result);
  // The share is already there, and differs only by its rounding.
  const columns = sensitivityColumns(result).filter(
    ({ key, values }) => values && (key !== "share" || plan.round !== null),
  );
  return {
    columns: columns.map(({ heading, key, values }) => ({
      heading: key === "share" ? "Before rounding" : heading,
      shows: "amount",
      valueOf: (player) => values && values[player],
    })),
    sentences: findings.map(({ message }) => message),
    addTo: (report) => ({
      ...report,
      players: report.players.map((player, j) => ({ ...player, sensitivity: figuresOfPlayer(result, j) })),
      sensitivity: { change, findings },
    }),
  };
}
