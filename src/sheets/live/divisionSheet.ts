import type { Area } from "../../core/address";
import { COLUMNS, type ColumnKey } from "../../core/plan/columns";
import { hasFigure } from "../../core/plan/factors";
import type { Plan } from "../../core/plan/plan";
import { hasField } from "../../core/plan/playerFields";
import { area, columnAfter, columnOf } from "../kit/builder";
import type { SheetDescription } from "../kit/description";
import { formula, fx } from "../kit/formulas";
import { freeSheetName } from "../kit/sheetLimits";
import { MOST_SERIES, PAID_COLOUR, PREVIOUS_COLOUR, RULE_COLOURS, STYLES } from "../kit/styles";
import { ruleLabel } from "../../core/plan/words/voice";
import { NAMES } from "../tag";
import { argumentsOf, withBestBeta, type AllocationTerms } from "./allocationCalls";
import { allocationFaults, placeChecks } from "./checks";
import { startDraft, whenReady, type Draft } from "./draft";
import { finishSheet } from "./finish";
import { isLong } from "./frame";
import {
  fillPanel,
  layOutPanel,
  panelRows,
  panelWorkingRows,
  placeWarningAlert,
  type SheetPanel,
  type PanelShape,
} from "./panel";
import {
  barChartRows,
  chartCaption,
  chartedCount,
  flavourSeries,
  placePartsChart,
  placeSharesChart,
  type Charted,
} from "./playerCharts";
import { needsHeadings, placePlayers, type Players } from "./players";
import { placeAllocation, placeFlavours, placeTotalRow, type Spilled } from "./resultColumns";
import { layOutBlock, placeSettingsBlock, type SettingsBlock } from "./settingsBlock";
import { lacksShares, placeStatus } from "./status";
import {
  figureIn,
  figureOfCall,
  joinWarnings,
  placeSummary,
  sentencesIn,
  countedTotalWarnings,
  warningsIn,
} from "./summary";
import { placeBand, placeHeading } from "./tableStyle";

function comparedColumns(plan: Plan): ColumnKey[] {
  const rules = [hasFigure(plan, "contribution") && "byContribution", hasFigure(plan, "need") && "byNeed"] as const;
  return ["beforeLimits", "equalSplit", ...rules.filter((rule) => rule !== false)];
}

/** ALLOCATE's headings are a benefit's, so a burden's own words stand over them. */
const BURDEN_HEADINGS: Partial<Record<ColumnKey, string>> = {
  share: "Burden",
  need: "Ability",
  partOfNeed: "Part of ability",
  byContribution: "By responsibility",
  byNeed: "By ability",
};

interface Variant {
  readonly sheetName?: string;
  readonly emptyRows?: number;
}

interface Results {
  readonly column: (key: ColumnKey) => Area;
  readonly flavours: Spilled | null;
  readonly calls: readonly Area[];
  readonly panel: SheetPanel;
  readonly printedColumns: number;
}

/** The inputs, the settings, and ALLOCATE and SUMMARY over them. */
export function describeDivision(plan: Plan, takenNames: readonly string[], variant: Variant = {}): SheetDescription {
  const { emptyRows = 1, sheetName = plan.title } = variant;
  const beside = isLong(plan, emptyRows);
  const layout = layOutBlock([plan], beside || plan.flavours.length > MOST_SERIES);
  const rows = barChartRows(chartedCount(plan, emptyRows));
  const shape = { beside, chartRows: hasFigure(plan, "need") ? [rows, rows] : [rows] };
  const hasHeadings = needsHeadings(plan) || plan.kind === "burden";
  const room = { settings: layout.rowCount, hasHeadings, emptyRows, panel: panelRows(shape), beside };
  const draft = startDraft(freeSheetName(sheetName, takenNames), plan, room);

  const players = placePlayers(draft);
  const block = placeSettingsBlock(draft, layout, players);
  const results = placeResults(draft, players, argumentsOf(players, block), shape);
  placeCharts(draft, players, results);
  placeWorkings(draft, players, block, results);
  return finishSheet(
    draft,
    { sheet: "division", across: block.across },
    Math.max(results.printedColumns, block.printedColumns),
  );
}

function mainColumns(plan: Plan): ColumnKey[] {
  const isNeedScaled =
    plan.cost !== null || plan.covers !== null || plan.needIs === "per-head" || plan.needCosts.length > 0;
  return [
    "share",
    ...(hasField(plan, "size") ? (["perHead"] as const) : []),
    ...(isNeedScaled ? (["need"] as const) : []),
    ...(hasFigure(plan, "need") ? (["partOfNeed"] as const) : []),
    ...(hasField(plan, "previous") ? (["change", "relativeChange"] as const) : []),
    "limit",
  ];
}

/** A long table keeps its sentences and charts next to the main result, so that both are on the first screen. */
function placeResults(draft: Draft, players: Players, given: AllocationTerms, shape: PanelShape): Results {
  const { sheet, plan, frame } = draft;
  const [keys, comparedKeys] = [mainColumns(plan), comparedColumns(plan)];
  const main = placeAllocation(draft, given, frame.inputCount, keys);
  placeBand(draft, main.cells, "Result");
  const flavours = players.weights && placeFlavours(draft, given, columnAfter(main.cells), players.weights);
  if (flavours) placeBand(draft, flavours.cells, "Of each flavour");
  const end = columnAfter((flavours ?? main).cells);
  const gap = shape.beside ? layOutPanel(draft, shape, end) : null;
  const compared = placeAllocation(draft, given, gap ? gap.end + 1 : end, comparedKeys);
  placeBand(draft, columnOf(compared.cells, 1), "The usual rules, within the same limits");
  placeTotalRow(draft, [area(0, 0, 1, end), compared.cells]);

  const column = (key: ColumnKey): Area =>
    keys.includes(key) ? columnOf(main.cells, keys.indexOf(key)) : columnOf(compared.cells, comparedKeys.indexOf(key));
  if (plan.kind === "burden") {
    for (const key of [...keys, ...comparedKeys]) placeHeading(draft, column(key).column, BURDEN_HEADINGS[key] ?? "");
  }
  sheet.name(NAMES.paid, column("share"));
  sheet.name(NAMES.shares, column("beforeLimits"));
  const panel = gap ?? layOutPanel(draft, shape, 0);
  const printedColumns = Math.max(panel.end, gap ? 0 : columnAfter(compared.cells));
  return {
    column,
    flavours,
    calls: [...main.calls, ...(flavours?.calls ?? []), ...compared.calls],
    panel,
    printedColumns,
  };
}

function sharesSeries({ plan }: Draft, { columns }: Players, { column, flavours }: Results): [string, Charted[]] {
  if (flavours && plan.flavours.length > 1) return ["Shares by flavour", flavourSeries(plan.flavours, flavours.cells)];
  const ours = { name: "This division", colour: RULE_COLOURS.boltzmann, cells: column("share") };
  if (columns.previous)
    return [
      "Shares against last time",
      [ours, { name: "Last time", colour: PREVIOUS_COLOUR, cells: columns.previous }],
    ];
  return [
    "Shares under each rule",
    [
      ours,
      { name: COLUMNS.equalSplit.heading, colour: RULE_COLOURS.egalitarian, cells: column("equalSplit") },
      ...comparedColumns(plan)
        .filter((key) => key === "byContribution" || key === "byNeed")
        .map((rule) => ({ name: ruleLabel(rule, plan), colour: RULE_COLOURS[rule], cells: column(rule) })),
    ],
  ];
}

function placeCharts(draft: Draft, players: Players, results: Results): void {
  const { sheet, plan, frame } = draft;
  const { names } = players;
  const name = (plan.kind === "burden" && BURDEN_HEADINGS.partOfNeed) || COLUMNS.partOfNeed.heading;
  const row = frame.workings + 1;
  const parts = hasFigure(plan, "need")
    ? [placePartsChart(draft, names, { name, colour: PAID_COLOUR, cells: results.column("partOfNeed") }, row)]
    : [];
  const [title, charted] = sharesSeries(draft, players, results);
  const shares = placeSharesChart(
    draft,
    { title, names, shares: results.column("share"), charted },
    parts[0]?.nextRow ?? row,
  );
  [...parts, shares].forEach(({ chart }, index) => sheet.chart({ ...chart, area: results.panel.charts[index] }));
}

function placeWorkings(draft: Draft, players: Players, block: SettingsBlock, results: Results): void {
  const { sheet, frame, formats } = draft;
  const { column } = frame.fault;
  const given = argumentsOf(players, block);
  const share = results.column("share");
  const faults = allocationFaults(draft, players, block);
  const panelRow = placeChecks(draft, faults);
  const betaRow = panelRow + panelWorkingRows(results.panel);
  const isIncomplete = lacksShares(share, players.keys[1], block.names);
  const summaryRow = betaRow + 3;
  const summary = placeSummary(draft, given, area(summaryRow, column));
  sheet.name(NAMES.summary, summary);
  placeStatus(draft, { calls: [...results.calls, summary], isIncomplete });

  const [beta, regime] = [figureIn(summary, "beta"), figureIn(summary, "regime")];
  const canSearch = hasFigure(draft.plan, "contribution") && hasFigure(draft.plan, "need");
  const searched = canSearch ? figureOfCall(withBestBeta(given, block), "beta") : '""';
  const best = fx`IF(${regime}="given",${searched},IF(ISNUMBER(${beta}),${beta},""))`;
  sheet.cell(area(betaRow, column), "Best β (β*), whether or not it is in use", STYLES.caption);
  const betaStar = sheet.cell(area(betaRow + 1, column), formula(whenReady(draft, best)), STYLES.note, STYLES.left);
  sheet.width(column, formats.betaWidth);
  sheet.name(NAMES.betaStar, sheet.style(betaStar, { numberFormat: formats.beta }));
  sheet.name(NAMES.beta, beta);

  const warnings = joinWarnings([...countedTotalWarnings(block), warningsIn(summary)]);
  const meaning = sentencesIn(summary, ["least-part", "greatest-part", "ratio", "regime"]);
  const said = { heading: "What this means", warnings, meaning, caption: chartCaption(draft, share) };
  fillPanel(draft, results.panel, said, panelRow);
  placeWarningAlert(draft, warnings, share.column + 1);
}
