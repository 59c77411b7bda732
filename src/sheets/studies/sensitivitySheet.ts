import type { Area } from "../../core/address";
import { SUM_TOLERANCE } from "../../core/model/limits/limits";
import { sum } from "../../core/model/sum";
import type { Plan } from "../../core/plan/plan";
import { vocabularyOf } from "../../core/plan/words/voice";
import { HIGH_PERCENTILE, LOW_PERCENTILE } from "../../studies/sensitivity/draws";
import { type Sensitivity, sensitivityColumns } from "../../studies/sensitivity/sensitivity";
import { sensitivitySentences } from "../../studies/sensitivity/words";
import { formatPercent } from "../../text/formatNumber";
import { area, columnAfter, columnOf } from "../kit/builder";
import type { Chart, SheetDescription } from "../kit/description";
import { fx, NEW_LINE, quoted } from "../kit/formulas";
import { PERCENT_FORMAT, signedFormat } from "../kit/numberFormats";
import { freeSheetName } from "../kit/sheetLimits";
import { OPTIMUM_COLOUR, RULE_COLOURS, STYLES } from "../kit/styles";
import { argumentsOf } from "../live/allocationCalls";
import { allocationFaults, placeChecks } from "../live/checks";
import { type Draft, startDraft } from "../live/draft";
import { finishSheet } from "../live/finish";
import { playerRowsOf, columnsAt, FIRST_FIGURE_COLUMN, isLong, placeWorkingHeaders } from "../live/frame";
import { CHART_ROWS, fillPanel, layOutPanel, panelRows, panelWorkingRows } from "../live/panel";
import { LONGEST_LABEL } from "../live/playerCharts";
import { needsHeadings, placePlayers } from "../live/players";
import { placeAllocation, placeSums, placeTotalRow, styleSpill } from "../live/resultColumns";
import { layOutBlock, placeSettingsBlock } from "../live/settingsBlock";
import { lacksShares, placeStatus } from "../live/status";
import { joinWarnings, placeSummary, countedTotalWarnings, warningsIn } from "../live/summary";
import { placeBand } from "../live/tableStyle";
import { NAMES } from "../tag";

const HINT =
  "The grey figures, the chart and the findings are fixed values. After an edit, Rebuild in the Boltz pane works them out again.";
const STALE = "The inputs have changed, so the fixed values are out of date. Press Rebuild in the Boltz pane.";
/** For three findings beside the warnings. */
const TEXT_ROOM = 1.25;
/** A share that has moved by this part of the total has changed. */
const SAME_SHARE = "1E-7";

/**
 * A finished sensitivity beside the inputs that gave it. It takes thousands of divisions, too many to repeat at each
 * edit, so it stands as values, and a live ALLOCATE tells when they are out of date.
 */
export function describeSensitivitySheet(
  plan: Plan,
  result: Sensitivity,
  takenNames: readonly string[],
  sheetName = "Sensitivity",
): SheetDescription {
  const shape = { beside: isLong(plan), chartRows: [CHART_ROWS], textRoom: TEXT_ROOM };
  const layout = layOutBlock([plan], true);
  const hasHeadings = needsHeadings(plan);
  const room = { settings: layout.rowCount, hasHeadings, emptyRows: 1, panel: panelRows(shape), beside: shape.beside };
  const draft = startDraft(freeSheetName(sheetName, takenNames), plan, room, HINT);
  const { sheet, frame } = draft;

  const players = placePlayers(draft);
  const block = placeSettingsBlock(draft, layout, players);
  const given = argumentsOf(players, block);
  const fixed = placeFigures(draft, result);
  const panel = layOutPanel(draft, shape, columnAfter(fixed));
  const live = placeAllocation(draft, given, 1 + Math.max(panel.end, columnAfter(fixed)), ["share", "forRounding"]);
  const [paid, forRounding] = [0, 1].map((index) => columnOf(live.cells, index));
  placeBand(draft, paid, "As the inputs now stand");
  placeTotalRow(draft, [area(0, 0, 1, columnAfter(fixed)), live.cells]);
  sheet.name(NAMES.paid, paid);
  sheet.chart({ ...placeRangeChart(draft, result, frame.workings + 1), area: panel.charts[0] });

  const panelRow = placeChecks(draft, allocationFaults(draft, players, block));
  const summary = placeSummary(draft, given, area(panelRow + panelWorkingRows(panel), frame.fault.column));
  const stored = columnOf(fixed, 0);
  const gap = fx`ABS(IF(ISNUMBER(${paid}),${paid}-${forRounding},0)-IF(ISNUMBER(${stored}),${stored},0))`;
  const otherwise = fx`IF(MAX(${gap})>${SAME_SHARE}*SUM(${block.totals}),${quoted(STALE)},"")`;
  placeStatus(draft, {
    calls: [...live.calls, summary],
    isIncomplete: lacksShares(paid, players.keys[1], block.names),
    otherwise,
  });

  const warnings = joinWarnings([...countedTotalWarnings(block), warningsIn(summary)]);
  const meaning = sensitivitySentences(result).map(quoted).join(`&${NEW_LINE}&`);
  fillPanel(draft, panel, { heading: "How firm the shares are", warnings, meaning, caption: '""' }, panelRow);
  const printedColumns = Math.max(panel.end, columnAfter(fixed), block.printedColumns);
  return finishSheet(draft, { sheet: "sensitivity", across: true, kept: { change: result.change } }, printedColumns);
}

function placeFigures(draft: Draft, result: Sensitivity): Area {
  const { sheet, plan, frame } = draft;
  const words = vocabularyOf(plan);
  const by = formatPercent(result.change);
  const ownWords: Partial<Record<keyof Sensitivity, string>> = {
    ifContributionRises: `If own ${words.contribution} rises ${by}`,
    ifNeedRises: `If own ${words.need} rises ${by}`,
  };
  const columns = sensitivityColumns(result).filter(({ values }) => values);
  const headers = columns.map(({ key, heading }) => (key ? (ownWords[key] ?? heading) : `${heading} ${by}`));
  const cells = styleSpill(draft, columnsAt(frame, frame.inputCount, headers.length), headers);
  sheet.block(cells, [headers, ...plan.players.map((_, j) => columns.map(({ values }) => values && values[j]))]);
  sheet.style(playerRowsOf(cells), STYLES.quoted);
  sheet.style(playerRowsOf(columnOf(cells, 0)), { bold: true });
  placeSums(draft, columnOf(cells, 0));
  placeBand(draft, cells, `Before rounding. For Low and High, every figure may be out by up to ${by}`);
  return cells;
}

/** More names than this are not readable under upright bars. */
const MOST_BARS = 10;

/** A bar for each of the least firm shares, from its low to its high, as parts of the share, so that all compare. */
function placeRangeChart({ sheet, plan }: Draft, { share, low, high }: Sensitivity, row: number): Omit<Chart, "area"> {
  const residue = SUM_TOLERANCE * sum(share);
  const ranges = plan.players
    .flatMap(({ name }, j) =>
      share[j] > residue
        ? [{ name, down: Math.min(0, low[j] / share[j] - 1), up: Math.max(0, high[j] / share[j] - 1) }]
        : [],
    )
    .sort((a, b) => b.up - b.down - (a.up - a.down));
  const shown = ranges.slice(0, MOST_BARS);
  const top = placeWorkingHeaders(sheet, row, "Players in the chart of ranges", ["Low", "High"]);
  const x = sheet.down(
    area(top, 0),
    shown.map(({ name }) => name.slice(0, LONGEST_LABEL)),
    STYLES.note,
  );
  const format = { numberFormat: signedFormat(PERCENT_FORMAT) };
  const ends = sheet.block(
    area(top, FIRST_FIGURE_COLUMN),
    shown.map(({ down, up }) => [down, up]),
    STYLES.note,
    format,
  );
  const which =
    ranges.length > shown.length ? `The ${shown.length} least firm shares` : "How far each share may be out";
  return {
    type: "stackedColumn",
    title: `${which}, in ${formatPercent(HIGH_PERCENTILE - LOW_PERCENTILE)} of the draws`,
    xTitle: plan.headings.name,
    valueTitle: "Against its share",
    valueFormat: format.numberFormat,
    series: [
      { name: "Down to Low", colour: OPTIMUM_COLOUR, x, values: columnOf(ends, 0) },
      { name: "Up to High", colour: RULE_COLOURS.boltzmann, x, values: columnOf(ends, 1) },
    ],
  };
}
