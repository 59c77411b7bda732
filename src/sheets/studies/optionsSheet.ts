import type { Area } from "../../core/address";
import { InputError } from "../../core/inputError";
import { COLUMNS, type ColumnKey } from "../../core/plan/columns";
import type { Plan } from "../../core/plan/plan";
import { validatePlan } from "../../core/plan/validate";
import { MOST_OPTIONS, type NamedOption } from "../../studies/options";
import { area, columnAfter, columnOf } from "../kit/builder";
import type { SheetDescription } from "../kit/description";
import { fittedWidth, wrappedHeight } from "../kit/fit";
import { formula, fx, NEW_LINE } from "../kit/formulas";
import { checkPlanSize, freeSheetName } from "../kit/sheetLimits";
import { STYLES } from "../kit/styles";
import { argumentsOf } from "../live/allocationCalls";
import { allocationFaults, placeChecks } from "../live/checks";
import { startDraft, type Draft } from "../live/draft";
import { finishSheet } from "../live/finish";
import { isLong } from "../live/frame";
import { CHART_WIDTH, fillPanel, layOutPanel, panelRows, panelWorkingRows, type SheetPanel } from "../live/panel";
import { placePlayers, type Players } from "../live/players";
import { placeAllocation, placeTotalRow } from "../live/resultColumns";
import { layOutBlock, placeSettingsBlock, type SettingsBlock } from "../live/settingsBlock";
import { lacksShares, placeStatus } from "../live/status";
import {
  joinWarnings,
  placeSummary,
  sentencesIn,
  SUMMARY_COLUMNS,
  countedTotalWarnings,
  warningsIn,
  type WarningFormulas,
} from "../live/summary";
import { placeBand } from "../live/tableStyle";
import { NAMES } from "../tag";
import { comparisonRows, type OptionCells, placeComparison, placeLorenzChart } from "./optionsComparison";

const HINT =
  "Each option is a column. Edit its yellow settings, or the figures in the table, and all the results follow.";
const OPTION_WIDTH = { least: 16, most: 20 };
/** The heading of the comparison, and an empty row under it. */
const HEADING_ROWS = 2;

/** Named sets of settings side by side, live over one table. Throws an InputError for one that is not valid. */
export function describeOptionsSheet(
  table: Plan,
  options: readonly NamedOption[],
  takenNames: readonly string[],
  sheetName = "Options",
): SheetDescription {
  if (options.length < 1 || options.length > MOST_OPTIONS) {
    throw new InputError(`There are ${options.length} options. Keep from 1 to ${MOST_OPTIONS}.`);
  }
  checkPlanSize(table);
  const plans = options.map(({ settings }) => ({ ...table, ...settings }));
  plans.forEach(validatePlan);
  const [plan] = plans;
  // The chart stands where the help would.
  const layout = { ...layOutBlock(plans, false), hasHelp: false };
  const shape = { beside: isLong(plan), chartRows: [], textRoom: options.length };
  const comparisonHeight = HEADING_ROWS + comparisonRows(plan);
  const settings = comparisonHeight + layout.rowCount;
  const room = { settings, hasHeadings: true, emptyRows: 1, panel: panelRows(shape), beside: shape.beside };
  const draft = startDraft(freeSheetName(sheetName, takenNames), plan, room, HINT);
  const { sheet, frame } = draft;

  const players = placePlayers(draft);
  const underComparison = { ...draft, frame: { ...frame, settings: frame.settings + comparisonHeight } };
  const names = placeOptionNames(underComparison, options);
  const block = placeSettingsBlock(underComparison, layout, players);
  const end = frame.inputCount + options.length;
  sheet.width(frame.inputCount, OPTION_WIDTH.least, options.length);
  const panel = layOutPanel(draft, shape, end);
  const placeGroup = groupPlacer(draft, players, block, names);
  const shares = placeGroup("share", frame.inputCount, "Amount under each option");
  const partsColumn = shape.beside ? panel.end + 1 : end;
  const parts = placeGroup(
    "partOfNeed",
    partsColumn,
    plan.kind === "burden" ? "Part of ability" : COLUMNS.partOfNeed.heading,
  );
  const perHead = players.columns.size
    ? placeGroup("perHead", partsColumn + options.length, COLUMNS.perHead.heading)
    : shares;
  placeTotalRow(draft, [area(0, 0, 1, end)]);
  sheet.name(NAMES.paid, shares[0]);

  const summaries = placeWorkings(draft, { players, block, names, panel }, shares, [
    ...new Set([...shares, ...parts, ...perHead]),
  ]);
  const cells = options.map((_, index): OptionCells => ({
    shares: shares[index],
    parts: parts[index],
    summary: summaries[index],
  }));
  sheet.cell(area(frame.settings, 0), "The options compared", STYLES.caption);
  placeEchoes(draft, names, area(frame.settings, names.column));
  placeComparison(draft, frame.settings + 1, cells, { players, totals: block.totals });
  const curves = options.map(({ name }, index) => ({ name, shares: shares[index], perHead: perHead[index] }));
  const chartArea = area(
    frame.settings + 1,
    columnAfter(names),
    settings - 1,
    sheet.columnsFor(columnAfter(names), CHART_WIDTH),
  );
  sheet.chart({ ...placeLorenzChart(draft, curves, players.columns.size, frame.workings + 1), area: chartArea });
  const printedColumns = Math.max(panel.end, columnAfter(chartArea), shape.beside ? 0 : end + options.length);
  return finishSheet(draft, { sheet: "options", across: false }, printedColumns);
}

/** Over the columns of the settings, which are also those of the comparison. */
function placeOptionNames({ sheet, plan, frame }: Draft, options: readonly NamedOption[]): Area {
  const texts = options.map(({ name }) => name);
  const names = sheet.across(area(frame.settings, 1), texts, STYLES.input, STYLES.text, {
    bold: true,
    wrap: true,
  });
  const width = fittedWidth([...texts, ...plan.players.map(({ name }) => name)], OPTION_WIDTH.least, OPTION_WIDTH.most);
  sheet.width(names.column, width, names.columnCount);
  for (const text of texts) sheet.height(names.row, wrappedHeight(text, OPTION_WIDTH.least));
  sheet.name(NAMES.options, names);
  return names;
}

function placeEchoes({ sheet }: Draft, names: Area, at: Area): void {
  const echoes = Array.from({ length: names.columnCount }, (_, index) => formula(fx`${columnOf(names, index)}&""`));
  const cells = sheet.across(at, echoes, STYLES.ownHeading);
  sheet.width(cells.column, OPTION_WIDTH.least, cells.columnCount);
  sheet.height(at.row, sheet.heightOf(names.row));
}

/** Gives a function that places one of ALLOCATE's columns for each option, under the options' names. */
function groupPlacer(
  draft: Draft,
  players: Players,
  block: SettingsBlock,
  names: Area,
): (key: ColumnKey, column: number, caption: string) => Area[] {
  return (key, column, caption) => {
    placeEchoes(draft, names, area(draft.frame.header - 1, column));
    placeBand(draft, area(0, column), caption);
    return block.values.map(
      (_, set) => placeAllocation(draft, argumentsOf(players, block, set), column + set, [key]).cells,
    );
  };
}

interface Parts {
  readonly players: Players;
  readonly block: SettingsBlock;
  readonly names: Area;
  readonly panel: SheetPanel;
}

/** Returns each option's SUMMARY. */
function placeWorkings(
  draft: Draft,
  { players, block, names, panel }: Parts,
  shares: readonly Area[],
  calls: readonly Area[],
): Area[] {
  const faults = allocationFaults(draft, players, block);
  const panelRow = placeChecks(draft, faults);
  const summaries = shares.map((_, set) => {
    const at = area(panelRow + panelWorkingRows(panel), draft.frame.fault.column + set * SUMMARY_COLUMNS);
    return placeSummary(draft, argumentsOf(players, block, set), at);
  });
  const incomplete = shares.map((cells) => lacksShares(cells, players.keys[1], block.names));
  placeStatus(draft, { calls: [...calls, ...summaries], isIncomplete: `OR(${incomplete.join(",")})` });

  const warningsOf = (summary: Area, set: number): WarningFormulas =>
    warningsIn(summary, fx`"Warning on "&${columnOf(names, set)}`);
  const warnings = joinWarnings([...countedTotalWarnings(block), ...summaries.map(warningsOf)]);
  const meanings = summaries.map((summary, set) => fx`${columnOf(names, set)}&": "&${sentencesIn(summary, ["ratio"])}`);
  fillPanel(
    draft,
    panel,
    { heading: "What the options do", warnings, meaning: meanings.join(`&${NEW_LINE}&`), caption: '""' },
    panelRow,
  );
  return summaries;
}
