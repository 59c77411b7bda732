import { findNamed, foldName } from "../../../core/names";
import { withHeadings } from "../../../core/plan/factors";
import type { Plan } from "../../../core/plan/plan";
import { PLAYER_FIELD_KEYS, type PlayerField, withoutColumns } from "../../../core/plan/playerFields";
import { runToEnd } from "../../../core/work/work";
import { readReturnedFile } from "../../../hosts/xlsx/returnedFile";
import { NONE, overlaySettings } from "../../../input/allocation/readSettings";
import { excluding } from "../../../input/exclude";
import { REQUIRED_FIELDS } from "../../../input/tables/roles";
import { accountOf } from "../../../share/returned/account";
import { counted } from "../../../text/phrases";
import { quote } from "../../../text/quote";
import { UsageError } from "../parseFlags";
import { columnIn, statedFactors } from "./factors";
import { asWarning } from "./notices";
import type { InputFiles } from "./reading";
import { READING_FLAGS } from "./readingFlags";
import type { Flags, Request } from "./request";

/** The reading flags that leave a share copy what it is. Any other chooses cells, and makes it a table like any other. */
const FLAGS_OF_ROWS = ["exclude", "include", "skip-incomplete", "skip-doubtful", "decimal", "encoding"];

const MOST_LISTED = 200;

/** The copy's columns that the flags do away with: `--size none`, or `--floor 5` for a column of floors. */
function droppedColumns(flags: Flags, { stated }: Request): (PlayerField | "group")[] {
  return [...PLAYER_FIELD_KEYS, "group" as const].filter(
    (role) => stated.columns[role] === null || foldName(String(flags[role])) === NONE,
  );
}

/** A new weight for one of the copy's factors chooses no cells. */
function choosesCells(flags: Flags, request: Request): boolean {
  const isWeighted = (flag: "contribution" | "need"): boolean =>
    !!flags[flag]?.every((text) => columnIn(text) !== text);
  const harmless = [
    ...FLAGS_OF_ROWS,
    "part",
    "fit",
    ...REQUIRED_FIELDS.filter(isWeighted),
    ...droppedColumns(flags, request),
  ];
  const isGiven = (flag: string): boolean => flags[flag] !== undefined && !harmless.includes(flag);
  return Object.keys(READING_FLAGS).some(isGiven) || Object.values(request.stated.columns).some(Boolean);
}

/** The plan of a share copy that has come back, with the flags laid over it. Null for any other file. */
export async function readReturned(
  { main }: InputFiles,
  flags: Flags,
  request: Request,
): Promise<{ plan: Plan; notices: string[] } | null> {
  const copy = choosesCells(flags, request) ? null : await readReturnedFile(main.bytes, main.name);
  if (copy === null) return null;
  const { changes, notes } = runToEnd(accountOf(copy));
  const outcome = changes.length > 0 ? " Its reader changed:" : copy.changes ? " No input was changed." : "";
  const listed = changes.slice(0, MOST_LISTED);
  if (changes.length > MOST_LISTED) listed.push(`And ${counted(changes.length - MOST_LISTED, "more change")}.`);
  const headingOf = (text: string): string => findNamed(copy.plan.factors, (heading) => [heading], text)[0] ?? text;
  const given = { ...request.stated.given, ...withHeadings(statedFactors(flags, () => false).given, headingOf) };
  const dropped = droppedColumns(flags, request);
  const plan: Plan = {
    ...overlaySettings(withoutColumns(copy.plan, dropped), given),
    ...(dropped.includes("group") && { groupTotals: undefined }),
    ...request.totals,
    include: [...copy.plan.include, ...(flags.include ?? [])],
    accept: [...new Set([...copy.plan.accept, ...(given.accept ?? [])])],
  };
  return {
    plan: excluding(plan, flags.exclude ?? [], refuseName),
    notices: [`Read as a share copy.${outcome}`, ...listed.map((change) => `  ${change}`), ...notes.map(asWarning)],
  };
}

function refuseName(name: string): never {
  throw new UsageError(`--exclude: no row of the share copy is named ${quote(name)}.`);
}
