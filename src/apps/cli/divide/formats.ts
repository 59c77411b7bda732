import Papa from "papaparse";
import { sum } from "../../../core/model/sum";
import { foldName } from "../../../core/names";
import type { Allocation } from "../../../core/plan/allocate";
import type { Assessment } from "../../../core/plan/assess";
import {
  chooseColumns,
  type ChosenColumn,
  type ColumnKey,
  COLUMNS,
  flavourColumn,
  NOT_APPLICABLE,
  partHeadings,
} from "../../../core/plan/columns";
import { hasFigure } from "../../../core/plan/factors";
import { hasLimits } from "../../../core/plan/limits";
import { fieldLabel, hasField } from "../../../core/plan/playerFields";
import { FROM_FACTORS } from "../../../core/plan/settings";
import { runToEnd } from "../../../core/work/work";
import { decimalsOf } from "../../../sheets/kit/numberFormats";
import { formatFixed, formatNumber, formatPercent } from "../../../text/formatNumber";
import { harmless } from "../terminal";
import { asUsage } from "../parseFlags";

const WIDEST_PADDING = 48;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** In a terminal's cells. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "")].length + (text.match(DOUBLE_WIDTH)?.length ?? 0);
}

/** Text to the left, figures to the right. */
function aligned(rows: readonly (readonly string[])[], columns: readonly OutputColumn[]): string[] {
  const widest = (column: number): number => rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0);
  const widths = rows[0].map((_, column) => Math.min(WIDEST_PADDING, widest(column)));
  const padded = (text: string, column: number): string => {
    const padding = " ".repeat(Math.max(0, widths[column] - widthOf(text)));
    return columns[column].shows === "text" ? text + padding : padding + text;
  };
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

const oneLine = (text: string): string => harmless(text.replace(/\s+/g, " "));

/** Two decimals, or as many as give the mean four digits. */
const decimalsFor = (mean: number): number => Math.max(2, 3 - Math.floor(Math.log10(mean)));

function formatterOf({ shows, isFinal }: OutputColumn, { plan, total, sizes }: Assessment): (value: number) => string {
  if (shows === "figure") return (value) => formatNumber(value, 10);
  if (shows === "score") return (value) => formatFixed(value, 1);
  if (shows === "fraction")
    return (value) =>
      Math.abs(value) < 0.01 || value > 1e9 ? formatPercent(value, 2) : `${formatFixed(100 * value, 1)}%`;
  const mean = total / (shows === "perHead" && sizes ? sum(sizes) : plan.players.length);
  const decimals =
    isFinal && plan.round !== null ? Math.min(decimalsOf(plan.round), decimalsFor(plan.round)) : decimalsFor(mean);
  return (value) => formatFixed(value, decimals);
}

/** The columns for reading, then β and each of the `sentences` on a line of its own. */
export function tableOutput(
  columns: readonly OutputColumn[],
  assessment: Assessment,
  sentences: readonly string[],
): string {
  const { plan, summary } = assessment;
  const formatters = columns.map((column) => formatterOf(column, assessment));
  const rows = plan.players.map((_, j) =>
    columns.map(({ valueOf }, at) => {
      const value = valueOf(j) ?? NOT_APPLICABLE;
      return typeof value === "string" ? oneLine(value) : formatters[at](value);
    }),
  );
  const table = aligned([columns.map(({ heading }) => oneLine(heading)), ...rows], columns);
  const utility = summary.utility === null ? "" : `, total utility ${formatNumber(summary.utility, 7)}`;
  const figures = `β = ${formatNumber(summary.beta, 6)} (${summary.regime})${utility}`;
  return `${table.join("\n")}\n\n${[figures, ...sentences.map(oneLine)].join("\n")}\n`;
}

const FORMULA = /^\s*[-=+@＝＋－＠]/;
const MONTH =
  "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|january|february|march|april|june|july|august|sept|september|october|november|december)";
/** Numbers, dates, times and truth values, which a spreadsheet rewrites. */
const CONVERTED = new RegExp(
  `^(?=.*\\d)(?:[\\d\\s.,:/%()\\p{Sc}-]|(?<=\\d)e\\+?(?=-?\\d)|${MONTH}|[ap]m$)+$|^(?:true|false)$`,
  "iu",
);
/** These look the same as text and as numbers. */
const SMALL_WHOLE_NUMBER = /^(?:0|[1-9]\d{0,10})$/;
const LONGEST_CONVERTED = 40;

/** A leading apostrophe is how spreadsheets mark text. */
function asText(name: string): string {
  const isConverted = name.length <= LONGEST_CONVERTED && CONVERTED.test(name) && !SMALL_WHOLE_NUMBER.test(name);
  return `${FORMULA.test(name) || isConverted ? "'" : ""}${harmless(name, "\n\t")}`;
}

export function csvOutput(columns: readonly OutputColumn[], playerCount: number): string {
  const cellOf = (value: string | number | null): string | number =>
    typeof value === "string" ? asText(value) : (value ?? NOT_APPLICABLE);
  const header = columns.map(({ heading }) => asText(heading));
  const rows = Array.from({ length: playerCount }, (_, j) => columns.map(({ valueOf }) => cellOf(valueOf(j))));
  // Where the spreadsheet splits at semicolons or tabs, an unquoted one would start a new cell.
  const quotes = (value: unknown): boolean => typeof value === "string" && /[;\t]/.test(value);
  return `${Papa.unparse([header, ...rows], { newline: "\n", quotes })}\n`;
}

/** A column of the table or of the CSV file. A `figure` is shown as it was typed. */
export interface OutputColumn extends Pick<ChosenColumn, "heading" | "valueOf"> {
  readonly shows: ChosenColumn["shows"] | "figure" | "score";
  /** Whether it holds multiples of the rounding unit. */
  readonly isFinal?: boolean;
}

const withFinality = (column: ChosenColumn, flavours: readonly string[]): ChosenColumn & OutputColumn => ({
  ...column,
  isFinal: column.key === "share" || (column.key === null && flavours.includes(column.heading)),
});

/** What `--columns` lists. A flavour or a part whose name holds a comma takes a flag to itself. */
export function listedColumns(allocation: Allocation, lists: readonly string[]): (ChosenColumn & OutputColumn)[] {
  const isFlavour = (text: string): boolean =>
    [...allocation.plan.flavours, ...partHeadings(allocation.plan)].some((own) => foldName(own) === foldName(text));
  const headings = lists.flatMap((list) => (isFlavour(list) ? [list] : list.split(",")));
  return asUsage(() => runToEnd(chooseColumns(allocation, headings))).map((column) =>
    withFinality(column, allocation.plan.flavours),
  );
}

/** As it was typed, or else as its factors make it. Null where the plan has none. */
export function figureColumn(
  allocation: Allocation,
  figure: "contribution" | "need",
): (player: number) => number | null {
  const { plan, contributions, needs } = allocation;
  if (plan[FROM_FACTORS[figure]].length === 0) return (j) => plan.players[j][figure] ?? null;
  return (j) => (figure === "need" ? needs : contributions)[j];
}

/** The released columns of the CSV file, under `headings` for the first four. */
function releasedColumns(allocation: Allocation, [name, contribution, need, share]: readonly string[]): OutputColumn[] {
  const { players, flavours } = allocation.plan;
  return [
    { heading: name, shows: "text", valueOf: (j) => players[j].name },
    { heading: contribution, shows: "figure", valueOf: figureColumn(allocation, "contribution") },
    { heading: need, shows: "figure", valueOf: figureColumn(allocation, "need") },
    { heading: share, shows: "amount", isFinal: true, valueOf: (j) => allocation.final.shares[j] },
    ...flavours.map((heading, i): OutputColumn => ({
      heading,
      shows: "amount",
      isFinal: true,
      valueOf: flavourColumn(allocation, i),
    })),
  ];
}

export function csvColumns(allocation: Allocation): OutputColumn[] {
  return releasedColumns(allocation, ["name", "contribution", "need", "share"]);
}

/** Those of the CSV file, and whichever results the plan gives a meaning to. */
export function terminalColumns(allocation: Allocation): OutputColumn[] {
  const { plan, sizes, groups, firsts } = allocation;
  const results = (...keys: (ColumnKey | false)[]): OutputColumn[] =>
    runToEnd(
      chooseColumns(
        allocation,
        keys.flatMap((key) => (key ? [COLUMNS[key].heading] : [])),
      ),
    ).map((column) =>
      column.key === "partOfNeed" && plan.kind === "burden" ? { ...column, heading: "Part of ability" } : column,
    );
  const [name, ...later] = releasedColumns(allocation, [plan.headings.name, "", "", COLUMNS.share.heading]);
  const figures = (["contribution", "need"] as const).flatMap((figure, k): OutputColumn | [] => {
    if (plan[FROM_FACTORS[figure]].length === 0)
      return hasFigure(plan, figure) ? { ...later[k], heading: plan.headings[figure] ?? "" } : [];
    return figure === "need"
      ? { ...later[k], heading: fieldLabel(figure, plan), shows: "amount" }
      : { ...later[k], heading: "Score", shows: "score" };
  });
  return [
    name,
    ...results(groups !== undefined && "group"),
    ...figures,
    ...results(firsts !== null && "paidFirst"),
    ...(plan.parts.length > 1 ? runToEnd(chooseColumns(allocation, partHeadings(plan))) : []),
    ...later.slice(2),
    ...results(
      sizes !== null && "perHead",
      hasFigure(plan, "need") && "partOfNeed",
      hasField(plan, "previous") && "relativeChange",
      hasLimits(plan) && "limit",
    ),
  ];
}
