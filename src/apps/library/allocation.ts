import { InputError } from "../../core/inputError";
import type { UtilityName } from "../../core/model/problem";
import { nearestName } from "../../core/names";
import * as allocating from "../../core/plan/allocate";
import { assess, type Assessment } from "../../core/plan/assess";
import { COLUMN_KEYS, flavourColumn, partColumn, resultColumn, type PlayerResult } from "../../core/plan/columns";
import { advise, clears, questionsOf, tryPlan, type AdvisedWarning } from "../../core/plan/cures";
import { type Plan, totalsOfGroups } from "../../core/plan/plan";
import {
  type FactorSetting,
  settingName,
  type SettingKey,
  type Settings,
  type WarningCode,
} from "../../core/plan/settings";
import type { Coverage, Summary } from "../../core/plan/summary";
import { cureLabel, questionLabel } from "../../core/plan/words/cures";
import { meaningOf } from "../../core/plan/words/summary";
import { voiceOf } from "../../core/plan/words/voice";
import { warningSentence } from "../../core/plan/words/warnings";
import { runToEnd } from "../../core/work/work";
import { readTablePlan, type TablePlan } from "../../input/allocation/readAllocation";
import { ALL_SETTING_KEYS, readSettings, type SettingRow } from "../../input/allocation/readSettings";
import type { Role } from "../../input/players";
import { plainCell } from "../../input/ranges/cell";
import { checkArray } from "./input";

export type TableCell = string | number | boolean | null | undefined;

/** A header row and a row for each player, or an object for each player whose keys are the headings. */
export type AllocationTable = readonly (readonly TableCell[])[] | readonly object[];

/** One number, one for each flavour, or one for each group: `{ Sales: 46100, Support: 20300 }`. */
export type AllocationTotal = number | ArrayLike<number> | Readonly<Record<string, number>>;

/** A number for each heading, in order: `{ Population: 0.45, each: 0.55 }`. */
type ByHeading = Readonly<Record<string, number | string>>;

type OneOrMore<Value> = Value | readonly Value[];

interface LooserSettings {
  readonly part: ByHeading;
  readonly need: ByHeading;
  readonly contribution: ByHeading;
  readonly base: Settings["base"] | "proportional";
  readonly beta: number | "best";
  /** A name, or a name and its parameters. */
  readonly utility: UtilityName | readonly [UtilityName, ...number[]];
  readonly weight: OneOrMore<string>;
  readonly exclude: OneOrMore<string>;
  readonly include: OneOrMore<string>;
  readonly accept: OneOrMore<WarningCode>;
}

/** A column's role takes its heading, or "none". Null and undefined are the default. */
export type AllocationSettings = {
  readonly [Key in Exclude<SettingKey, FactorSetting> | Role | keyof LooserSettings]?:
    | (Key extends keyof LooserSettings ? LooserSettings[Key] : Key extends SettingKey ? Settings[Key] : never)
    | (Key extends Role ? string : never)
    | null;
};

export interface AllocatedPlayer extends PlayerResult {
  /** Its index in the table. */
  readonly row: number;
  /** The final amount of each flavour, in the order of the setting `weight`. */
  readonly flavours: number[];
  /** What each part adds to the base share, in the order of the setting `part`. */
  readonly parts: number[];
}

export interface AllocationWarning {
  readonly code: WarningCode;
  /** The indices, in `players`, of those whom it concerns. */
  readonly players: number[];
  /** The wording may change between releases. */
  readonly message: string;
  /** Each was tried: it clears this warning and raises no other. The one that assumes least comes first. */
  readonly cures: AllocationCure[];
}

export interface AllocationCure {
  /** To merge into the settings, as in `{ ...settings, ...cure.settings }`. Null clears one. */
  readonly settings: AllocationSettings;
  /** What it is in words, which may change between releases. */
  readonly label: string;
  /** The least and the greatest part of need that it leads to. Null where nobody has a need. */
  readonly leastPart: number | null;
  readonly greatestPart: number | null;
}

export interface Allocation {
  /** Without the empty rows and those left out. */
  readonly players: AllocatedPlayer[];
  readonly summary: Summary;
  /** The wording may change between releases. */
  readonly meaning: string;
  readonly warnings: AllocationWarning[];
}

/** As `BOLTZ.ALLOCATE` and `BOLTZ.SUMMARY` together. */
export function allocate(table: AllocationTable, total: AllocationTotal, settings?: AllocationSettings): Allocation {
  const { plan, rows } = planOf(table, total, settings);
  const assessment = runToEnd(advise(runToEnd(assess(runToEnd(allocating.allocate(plan))))));
  const columns = COLUMN_KEYS.map((key) => [key, runToEnd(resultColumn(assessment, key))] as const);
  const flavours = plan.flavours.map((_, flavour) => flavourColumn(assessment, flavour));
  const parts = plan.parts.map((_, part) => partColumn(assessment, part));
  const voice = voiceOf(plan, "keys");
  return {
    players: rows.map((row, j) => ({
      row,
      ...(Object.fromEntries(columns.map(([key, valueOf]) => [key, valueOf(j)])) as unknown as PlayerResult),
      flavours: flavours.map((valueOf) => valueOf(j)),
      parts: parts.map((valueOf) => valueOf(j)),
    })),
    summary: assessment.summary,
    meaning: meaningOf(assessment, voice),
    warnings: assessment.warnings.map((warning) => ({
      code: warning.code,
      players: [...warning.players],
      message: warningSentence(warning, assessment, voice),
      cures: [
        ...warning.cures.map((cure) =>
          reportedCure(cure.settings as AllocationSettings, cureLabel(cure, plan), cure.coverage),
        ),
        ...exclusionCures(warning, assessment),
      ],
    })),
  };
}

function reportedCure(settings: AllocationSettings, label: string, { least, greatest }: Coverage): AllocationCure {
  return { settings, label, leastPart: least?.part ?? null, greatestPart: greatest?.part ?? null };
}

/** `exclude` goes by name, so it is no cure where a row in doubt shares its name with another. */
function exclusionCures(warning: AdvisedWarning, assessment: Assessment): AllocationCure[] {
  if (!questionsOf(warning).includes("exclude")) return [];
  const { plan } = assessment;
  const names = new Set(warning.players.map((player) => plan.players[player].name));
  const players = plan.players.filter(({ name }) => !names.has(name));
  const outcome =
    players.length + warning.players.length === plan.players.length && runToEnd(tryPlan({ ...plan, players }));
  if (!outcome || !clears(outcome, warning, assessment)) return [];
  const exclude = [...new Set([...plan.leftOut.map(({ name }) => name), ...names])];
  return [reportedCure({ exclude }, questionLabel("exclude", warning, plan), outcome.coverage)];
}

/** The plan that the arguments state, not yet validated, and each player's index in the table. */
export function planOf(
  table: AllocationTable,
  total: AllocationTotal,
  settings?: AllocationSettings,
): { plan: Plan; rows: number[] } {
  checkArray("table", table);
  const hasHeaderRow = Array.isArray(table[0]);
  const misfit = table.findIndex(
    (row: unknown) => typeof row !== "object" || row === null || Array.isArray(row) !== hasHeaderRow,
  );
  if (misfit >= 0) throw new InputError(`table[${misfit}] is no row. Give all rows as arrays, or all as objects.`);
  const totals = isRecord(total)
    ? totalsOfGroups(Object.entries(total).map(([name, amount]) => ({ name, amount: amount })))
    : { totals: typeof total === "object" && total !== null ? Array.from(total) : [total] };
  const stated = readSettings(settingRowsOf(settings ?? {}), "text");
  const { plan, lines }: TablePlan = runToEnd(
    readTablePlan(hasHeaderRow ? (table as unknown[][]) : withHeaderRow(table), totals, stated),
  );
  return { plan, rows: Array.from(lines, (line) => (hasHeaderRow ? line : line - 1)) };
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !("length" in value);
}

function withHeaderRow(records: readonly object[]): unknown[][] {
  const headings = new Set<string>();
  for (const record of records) for (const heading of Object.keys(record)) headings.add(heading);
  const header = [...headings];
  return [header, ...records.map((record) => header.map((heading) => (record as Record<string, unknown>)[heading]))];
}

function settingRowsOf(settings: AllocationSettings): SettingRow[] {
  if (typeof settings !== "object" || Array.isArray(settings))
    throw new InputError("settings must be an object, such as { needsFirst: true }.");
  return Object.entries(settings).flatMap(([key, value]) => {
    // A misspelt key would otherwise change the shares in silence.
    if (!ALL_SETTING_KEYS.includes(key))
      throw new InputError(`The setting ${key} is unknown. Did you mean ${nearestName(key, ALL_SETTING_KEYS)}?`);
    if (isRecord(value))
      return Object.entries(value).map(([heading, one]): SettingRow => [`${key}:${heading}`, plainCell(one)]);
    const values: unknown[] = [value].flat();
    return (key === "utility" && value != null ? [values.join(",")] : values).map((one): SettingRow => [
      settingName(key),
      plainCell(one),
    ]);
  });
}
