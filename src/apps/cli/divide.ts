import { allocate, type Allocation } from "../../core/plan/allocate";
import { assess } from "../../core/plan/assess";
import { advise } from "../../core/plan/cures";
import { hasFigure } from "../../core/plan/factors";
import type { Plan } from "../../core/plan/plan";
import { refusalOf } from "../../core/plan/refusal";
import type { Warning } from "../../core/plan/warnings";
import { summarySentences, meaningOf } from "../../core/plan/words/summary";
import { voiceOf } from "../../core/plan/words/voice";
import { warningSentence } from "../../core/plan/words/warnings";
import { runToEnd } from "../../core/work/work";
import { describeShareCopy } from "../../share/shareCopy";
import { csvColumns, csvOutput, listedColumns, terminalColumns, tableOutput } from "./divide/formats";
import { DIVIDE_HELP } from "./divide/help";
import { asWarning } from "./divide/notices";
import { checkTarget, saveShareCopy } from "./divide/output";
import { requestedPlan, type PlanInput } from "./divide/plan";
import { loadInputs } from "./divide/reading";
import { reportOf } from "./divide/report";
import { type Flags, FLAGS, type Request, requestOf } from "./divide/request";
import { askedStudies, type AskedStudy } from "./divide/studies";
import { parseFlags, UsageError } from "./parseFlags";
import { asLines, harmless, type Terminal } from "./terminal";

/** `boltz divide`. Gives the exit status. */
export async function divideCommand(args: string[], terminal: Terminal): Promise<number> {
  const { flags, positionals }: { flags: Flags; positionals: string[] } = parseFlags(args, FLAGS);
  if (flags.help) {
    terminal.out(DIVIDE_HELP);
    return 0;
  }
  const request = requestOf(flags, positionals);
  const asked = askedStudies(flags);
  const inputs = await loadInputs(request.file, flags);
  if (flags.out !== undefined) checkTarget(flags.out, inputs.identities);
  const input = await requestedPlan(inputs, flags, request);
  // JSON repeats the notices, so on one screen they wait, and are written only if no JSON comes.
  const isShownOnce = request.format === "json" && terminal.isOneScreen === true;
  const withheld: string[] = [];
  const error = isShownOnce
    ? (text: string): void => void withheld.push(text)
    : (text: string): void => terminal.error(text);
  try {
    error(asLines([...input.notices, ...input.errors]));
    if (input.errors.length > 0) return 1;
    terminal.out(await resultOf(input, { flags, request, asked }, { ...terminal, error }));
    withheld.length = 0;
    return 0;
  } finally {
    terminal.error(withheld.join(""));
  }
}

function allocationOf(plan: Plan): Allocation {
  try {
    return runToEnd(allocate(plan));
  } catch (error) {
    throw refusalOf(error)?.isUsage ? new UsageError((error as Error).message) : error;
  }
}

/** The text for standard output. Warnings and the share copy are written on the way. */
async function resultOf(
  { plan, doubted, notices }: PlanInput,
  { flags, request, asked }: { flags: Flags; request: Request; asked: readonly AskedStudy[] },
  terminal: Terminal,
): Promise<string> {
  const assessment = runToEnd(advise(runToEnd(assess(allocationOf(plan)))));
  const listed = flags.columns ? listedColumns(assessment, flags.columns) : null;
  const voice = voiceOf(plan, "flags");
  // The reader has already said more of these rows than the allocation can.
  const isNews = ({ code, players }: Warning): boolean =>
    code !== "total-row" || players.some((player) => !doubted.includes(player));
  const warnings = assessment.warnings
    .filter(isNews)
    .map((warning) => asWarning(warningSentence(warning, assessment, voice)));
  if (!(request.format === "table" && terminal.isOneScreen)) terminal.error(asLines(warnings));
  const studies = asked.map((run) => run(assessment));
  const results = studies.reduce((all, study) => ({ ...all, ...study.results }), {});
  const described = { ...plan, title: flags.title ?? plan.title, unit: flags.unit ?? plan.unit };
  const saved =
    flags.out === undefined
      ? []
      : await saveShareCopy(flags.out, runToEnd(describeShareCopy({ ...assessment, plan: described }, results)));
  terminal.error(asLines(saved));

  const addedColumns = studies.flatMap(({ columns }) => columns);
  const addedSentences = studies.flatMap(({ sentences }) => sentences);
  if (request.format === "json") {
    const report = reportOf(assessment, listed, [...notices, ...warnings, ...saved]);
    const whole = studies.reduce((soFar, { addTo }) => addTo(soFar), report);
    return `${harmless(JSON.stringify(whole, null, 2), "\n")}\n`;
  }
  if (request.format === "csv") {
    terminal.error(asLines(addedSentences));
    return csvOutput([...(listed ?? csvColumns(assessment)), ...addedColumns], plan.players.length);
  }
  const sentences = summarySentences(assessment, voice);
  const served = [
    ...(assessment.coverage.least || !hasFigure(plan, "need")
      ? [`${sentences["least-part"]} ${sentences["greatest-part"]}`]
      : []),
    ...(assessment.againstNeedsFirst ? [sentences["above-need"]] : []),
  ];
  const columns = [...(listed ?? terminalColumns(assessment)), ...addedColumns];
  return tableOutput(columns, assessment, [meaningOf(assessment, voice), ...served, ...addedSentences, ...warnings]);
}
