// Format 1 keeps no record, so what a reader cannot change is read from its labels and its Method sheet.
// The texts here are those of the files that were sent out, and never follow today's wording.

import type { UtilityName } from "../core/model/problem";
import type { RoundingMethod } from "../core/model/round";
import type { Plan } from "../core/plan/plan";
import type { CellValue } from "../input/grid";
import { COPY_NAMES, OPTIONAL_NAMES } from "../share/names";
import type { CopyRecord } from "../share/record";
import type { Origin } from "../share/returned/inputNames";
import type { PlayerTable } from "../share/returned/playerTable";
import { valueInRows, cellsIn, damaged, type ReturnedWorkbook, type Rows } from "../share/returned/workbook";
import { SHEETS_OF_FORMAT_ONE } from "./shareSheets1";

const { sizes, priorities, weights, flavourTotals, floor, cap, roundingUnit, utilityParameters } = OPTIONAL_NAMES;

/** A topic of the Method sheet, and the inputs that a copy with that topic has. */
const TOPICS: Readonly<Record<string, readonly string[]>> = {
  Sizes: [sizes],
  Priorities: [priorities],
  Flavours: [weights],
  "Minimum and maximum": [floor, cap],
  Rounding: [roundingUnit],
};
const UTILITIES: Readonly<Record<UtilityName, string>> = {
  tanh: "The curve is the hyperbolic tangent",
  logistic: "that of the logistic distribution",
  normal: "that of the normal distribution",
  gamma: "that of the gamma distribution",
};
const ROUNDINGS: Readonly<Record<Exclude<RoundingMethod, "adams">, string>> = {
  "largest-remainder": "The method is largest remainder",
  "sainte-lague": "The method is Sainte-Lagu",
  dhondt: "The method is D'Hondt",
  "huntington-hill": "The method is Huntington-Hill",
};
const LEFT_OUT = { heading: "Rows left out", none: "Every row of the source is a player." };
/** On the Brief, this follows the plan's own note. */
const AFTER_NOTE =
  /(?:^| )(?:(?:Contribution|Responsibility|Need|Ability) is measured by “|The Method sheet explains)[^]*/;

/** The Solver sheet lists single figures in its first two columns, and then has a column for each input column. */
const TWINS = { headerRow: 3, firstRow: 4, firstColumn: 3 };
const COLUMN_TWINS: readonly (readonly [name: string, header: RegExp])[] = [
  [COPY_NAMES.contributions, /^(?:contribution|responsibility)$/],
  [COPY_NAMES.needs, /^(?:need|ability)$/],
  [sizes, /^size$/],
  [priorities, /^priority$/],
  [weights, /^weight for /],
];
const SETTING_TWINS: readonly (readonly [name: string, label: RegExp])[] = [
  [flavourTotals, /^The total of .*, as exported$/s],
  [COPY_NAMES.total, /^The total, as exported$/],
  [floor, /^The minimum share, as exported$/],
  [cap, /^The maximum share, as exported$/],
  [roundingUnit, /^The rounding unit, as exported$/],
  [utilityParameters, /^The utility .*, as exported$/],
  [COPY_NAMES.betaByHand, /^The β set by hand, as exported$/],
];

const textOf = (cell: CellValue | undefined): string => String(cell ?? "");

const rowsOf = (workbook: ReturnedWorkbook, sheet: string, columnCount: number): Promise<Rows> =>
  workbook.sheetNames.includes(sheet) ? workbook.readRows(sheet, columnCount) : Promise.resolve([]);
const methodOf = (workbook: ReturnedWorkbook): Promise<Rows> => rowsOf(workbook, SHEETS_OF_FORMAT_ONE.method, 2);

/** The format that an English Method sheet states, so that a later copy that lost its names is not read as format 1. */
export async function formatOnMethodSheet(workbook: ReturnedWorkbook): Promise<number> {
  const [, madeWith] = (await methodOf(workbook)).find(([topic]) => topic === "Made with") ?? [];
  return Number(/share copy format (\d+)/.exec(textOf(madeWith))?.[1] ?? 1);
}

export async function originOfFormatOne(workbook: ReturnedWorkbook, table: PlayerTable): Promise<Origin> {
  const twinCount = COLUMN_TWINS.length + table.headersOf(weights).length;
  const solver = await rowsOf(workbook, SHEETS_OF_FORMAT_ONE.solver, TWINS.firstColumn + twinCount);
  const brief = await rowsOf(workbook, SHEETS_OF_FORMAT_ONE.brief, 1);
  const method = await methodOf(workbook);

  const leftOutAt = method.findIndex(([topic]) => topic === LEFT_OUT.heading);
  const topics = new Map(method.slice(0, Math.max(0, leftOutAt)).map(([topic, text]) => [textOf(topic), textOf(text)]));
  const rule = ruleIn(topics);
  const record: CopyRecord = {
    ...rule,
    title: textOf(table.rows[0]?.[0]),
    note: textOf(brief[1]?.[0]).replace(AFTER_NOTE, "") || undefined,
    unit: textOf(solver.find(([label]) => label === "Unit")?.[1]) || undefined,
    headings: headingsIn(table),
    flavours: table.headersOf(weights).map((header) => header.replace(/^Weight:\s?/, "")),
    include: [],
    accept: [],
    leftOut: method
      .slice(leftOutAt + 1)
      .map(([name, reason]) => ({ name: textOf(name), reason: textOf(reason) }))
      .filter(({ reason }) => reason !== "" && reason !== LEFT_OUT.none),
  };
  const exported = twinsIn(solver);
  const madeWith = [
    ...exported.keys(),
    ...[...topics.keys()].flatMap((topic) => TOPICS[topic] ?? []),
    ...(rule.utilityName === "tanh" ? [] : [utilityParameters]),
  ];
  return { record, madeWith, exported };
}

function ruleIn(topics: ReadonlyMap<string, string>): Pick<CopyRecord, "kind" | "utilityName" | "rounding"> {
  function named<Name extends string>(topic: string, phrases: Readonly<Record<Name, string>>): Name {
    const name = (Object.keys(phrases) as Name[]).find((key) => topics.get(topic)?.includes(phrases[key]));
    if (name) return name;
    throw damaged(`its ${SHEETS_OF_FORMAT_ONE.method} sheet, which says how it divides, was deleted or changed`);
  }
  const isBurden = topics.has("Fit");
  return {
    kind: isBurden ? "burden" : "benefit",
    utilityName: isBurden ? "tanh" : named("Utility", UTILITIES),
    rounding: topics.has("Rounding") ? named("Rounding", ROUNDINGS) : "largest-remainder",
  };
}

/** `Need: Claim` is the column of needs, with the user's heading. */
function headingsIn(table: PlayerTable): Plan["headings"] {
  const of = (name: string): string | undefined =>
    table.headersOf(name)[0]?.replace(/^(?:Contribution|Responsibility|Need|Ability|Size|Priority): /, "");
  const [size, priority] = [of(sizes), of(priorities)];
  return {
    name: table.headersOf(COPY_NAMES.players)[0],
    contribution: of(COPY_NAMES.contributions) ?? "",
    need: of(COPY_NAMES.needs) ?? "",
    ...(size !== undefined && { size }),
    ...(priority !== undefined && { priority }),
  };
}

function twinsIn(solver: Rows): Map<string, Rows> {
  const twins = new Map<string, Rows>();
  const headers: string[] = [];
  while (valueInRows(solver, TWINS.headerRow, TWINS.firstColumn + headers.length) !== null) {
    headers.push(textOf(solver[TWINS.headerRow][TWINS.firstColumn + headers.length]));
  }
  let rowCount = 0;
  while (valueInRows(solver, TWINS.firstRow + rowCount, TWINS.firstColumn) !== null) rowCount++;

  for (const [name, pattern] of COLUMN_TWINS) {
    const column = TWINS.firstColumn + headers.findIndex((header) => pattern.test(header));
    const columnCount = headers.filter((header) => pattern.test(header)).length;
    if (columnCount > 0) twins.set(name, cellsIn(solver, { row: TWINS.firstRow, column, rowCount, columnCount }));
  }
  for (const [name, pattern] of SETTING_TWINS) {
    const lines = [...solver.keys()].filter((row) => pattern.test(textOf(solver[row]?.[0])));
    if (lines.length > 0) twins.set(name, [lines.map((row) => valueInRows(solver, row, 1))]);
  }
  return twins;
}
