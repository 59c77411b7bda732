import { foldName } from "../../../core/names";
import { EACH, withHeadings } from "../../../core/plan/factors";
import { FACTOR_SETTINGS, type Settings, SETTINGS } from "../../../core/plan/settings";
import { readSettings, type SettingRow, type Stated } from "../../../input/allocation/readSettings";
import { factorNames } from "../../../input/tables/players/names";
import type { Table } from "../../../input/tables/table";
import { quote } from "../../../text/quote";
import { asUsage, UsageError } from "../parseFlags";
import type { ReadingFlags } from "./readingFlags";
import { columnsHeaded, selectColumn } from "./select";

// The flags that name several columns, each with a number: --part Population=45%.

/** A heading may hold an equals sign, so the number follows the last. */
const WEIGHTED = /^(.+)=([^=]*)$/s;

/** The column that a flag's text would name if it were COL=N, or else the text itself. */
export const columnIn = (text: string): string => WEIGHTED.exec(text)?.[1].trim() ?? text;

/** What `--part`, `--need`, `--contribution` and `--fit` say. Text that `isHeading` is that column, and has no number. */
export function statedFactors(flags: ReadingFlags, isHeading: (text: string) => boolean): Stated {
  const rows = FACTOR_SETTINGS.flatMap((key) => {
    const { name } = SETTINGS[key];
    return (flags[name] ?? []).map((text): SettingRow => {
      const [, column, number] = (name !== "part" && isHeading(text) ? null : WEIGHTED.exec(text)) ?? [];
      if (column) return [`${name}:${column}`, number];
      if (name !== "part") return [name, text];
      throw new UsageError(`--part: ${quote(text)} has no weight. Write it like Population=45%.`);
    });
  });
  return asUsage(() => readSettings([...rows, [SETTINGS.fit.name, flags.fit ?? null]], "text"));
}

/** The columns that the settings name, and the settings under the headings that the reader gives those. */
export function selectFactors(table: Table, given: Partial<Settings>): { factors: number[]; given: Partial<Settings> } {
  const columns = new Map<string, number>();
  withHeadings(given, (text, setting) => {
    const isEach = foldName(text) === EACH && columnsHeaded(table, text).length === 0;
    if (!isEach) columns.set(text, selectColumn(table, setting.split(":")[0], text));
    return text;
  });
  const factors = [...new Set(columns.values())];
  const names = factorNames(table, factors);
  return { factors, given: withHeadings(given, (text) => names[factors.indexOf(columns.get(text) ?? -1)] ?? EACH) };
}
