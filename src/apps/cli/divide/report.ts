import type { Choice } from "../../../core/model/problem";
import type { Assessment } from "../../../core/plan/assess";
import { type ChosenColumn, flavourColumn } from "../../../core/plan/columns";
import type { Summary } from "../../../core/plan/summary";
import type { WarningCode } from "../../../core/plan/settings";
import { figureColumn, type OutputColumn } from "./formats";

interface ReportedPlayer {
  readonly name: string;
  /** These two are as typed, or as their factors make them. Null where the plan has none. */
  readonly contribution: number | null;
  readonly need: number | null;
  readonly group?: string;
  /** The final amount. */
  readonly share: number;
  /** The final amount of each flavour, where there are weights. */
  readonly flavours?: readonly number[];
  /** What `--columns` asks for, by heading. */
  readonly columns?: Readonly<Record<string, string | number | null>>;
}

/** The JSON output. Released: a key may be added, but none may change. */
export interface Report {
  readonly beta: number;
  readonly regime: Choice["regime"];
  /** The total utility. Null without needs. */
  readonly utility: number | null;
  readonly players: readonly ReportedPlayer[];
  readonly notices: readonly string[];
  readonly summary: Summary;
  readonly warnings: readonly WarningCode[];
}

/** What a study adds to each format. */
export interface StudyOutput {
  /** They follow the other columns of the table or the CSV file. */
  readonly columns: readonly OutputColumn[];
  readonly sentences: readonly string[];
  /** Released, as the report is. */
  readonly addTo: (report: Report) => Report;
}

export function reportOf(
  assessment: Assessment,
  chosen: readonly ChosenColumn[] | null,
  notices: readonly string[],
): Report {
  const { plan, final, summary, groups } = assessment;
  const [contributionOf, needOf] = [figureColumn(assessment, "contribution"), figureColumn(assessment, "need")];
  const flavours = plan.flavours.map((_, flavour) => flavourColumn(assessment, flavour));
  const players = plan.players.map(({ name }, j) => ({
    name,
    contribution: contributionOf(j),
    need: needOf(j),
    ...(groups && { group: groups.names[groups.of[j]] }),
    share: final.shares[j],
    ...(flavours.length > 0 && { flavours: flavours.map((valueOf) => valueOf(j)) }),
    ...(chosen && { columns: Object.fromEntries(chosen.map(({ heading, valueOf }) => [heading, valueOf(j)])) }),
  }));
  const { beta, regime, utility } = summary;
  const warnings = [...new Set(assessment.warnings.map(({ code }) => code))];
  return { beta, regime, utility, players, notices, summary, warnings };
}
