import { matchName } from "../../../core/names";
import { type PlanTotals, totalsOfGroups } from "../../../core/plan/plan";
import { SETTING_KEYS, type SettingKey, SETTINGS, specOf } from "../../../core/plan/settings";
import { numberIn, readSettings, type SettingRow, type Stated } from "../../../input/allocation/readSettings";
import { quote } from "../../../text/quote";
import { asUsage, type FlagValues, UsageError } from "../parseFlags";
import { READING_FLAGS } from "./readingFlags";

const FORMATS = ["table", "csv", "json"] as const;
type Format = (typeof FORMATS)[number];

/** What the flags ask for, as far as it can be checked without the file. */
export interface Request {
  readonly file: string;
  /** Null where the file must say. */
  readonly totals: PlanTotals | null;
  readonly stated: Stated;
  readonly format: Format;
}

/** A plus sign that is no number's own sign, and in no exponent. */
const BETWEEN_TOTALS = /(?<=[\d.]\s*)\+/;

function totalsOf(texts: readonly string[]): PlanTotals {
  const named = texts.map((text) => /^(.+)=([^=]*)$/s.exec(text));
  if (named.every((match) => match !== null))
    return totalsOfGroups(named.map(([, name, amount]) => ({ name, amount: numberIn("--total", amount, "text") })));
  if (texts.length > 1)
    throw new UsageError("--total is given twice. Give it once, or once for each group, as Sales=46100.");
  const [text] = texts;
  const totals = text.split(BETWEEN_TOTALS).map((part) => numberIn("--total", part, "text"));
  if (totals.length === 1 && totals[0] <= 0)
    throw new UsageError(`--total: ${totals[0]} is too small. Use a number above 0.`);
  return { totals, groupTotals: undefined };
}

function settingRowsOf(flags: Flags): SettingRow[] {
  return FLAGGED_SETTINGS.map(specOf).flatMap(({ name }) => {
    const values = [flags[name] ?? [], flags[negated(name)] ? false : []].flat();
    return values.map((value): SettingRow => [name, value]);
  });
}

export function requestOf(flags: Flags, files: readonly string[]): Request {
  if (files.length === 0) throw new UsageError("Name the FILE that holds the table.");
  if (files.length > 1) throw new UsageError(`Give one FILE only: ${quote(files[1])} is one too many.`);
  return asUsage(() => ({
    file: files[0],
    totals: flags.total === undefined ? null : totalsOf(flags.total),
    stated: readSettings(settingRowsOf(flags), "text"),
    format: matchName("--format", flags.format ?? "table", FORMATS),
  }));
}

/** The settings that have a flag of their own. Those that name rows or columns are the table reader's. */
export const FLAGGED_SETTINGS: readonly SettingKey[] = SETTING_KEYS.filter(
  (key) => !(SETTINGS[key].name in READING_FLAGS),
);

/** Switches off what a share copy that comes back has on. */
export const negated = (name: string): string => `no-${name}`;

const SETTING_FLAGS = Object.fromEntries(
  FLAGGED_SETTINGS.map(specOf).flatMap(({ name, type }): [string, object][] => {
    if (type === "flag") return [name, negated(name)].map((flag) => [flag, { type: "boolean" }]);
    return [[name, { type: "string", ...(type === "codes" && { multiple: true }) }]];
  }),
) as object;

/** Released: a flag may be added, but none may change. */
export const FLAGS = {
  total: { type: "string", multiple: true },
  ...READING_FLAGS,
  ...SETTING_FLAGS,
  columns: { type: "string", multiple: true },
  sensitivity: { type: "boolean" },
  change: { type: "string" },
  format: { type: "string" },
  out: { type: "string" },
  title: { type: "string" },
  unit: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

export type Flags = FlagValues<typeof FLAGS> & Readonly<Record<string, string | string[] | boolean | undefined>>;
