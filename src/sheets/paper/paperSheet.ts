import type { Area } from "../../core/address";
import type { Plan } from "../../core/plan/plan";
import { SETTINGS } from "../../core/plan/settings";
import { area, columnAfter, rowAfter } from "../kit/builder";
import type { SheetDescription } from "../kit/description";
import { formula, fx } from "../kit/formulas";
import { freeSheetName } from "../kit/sheetLimits";
import { STYLES } from "../kit/styles";
import { RULE_WORDS } from "../kit/validation";
import { fault, inputFaults, placeChecks, zeroRowFault } from "../live/checks";
import { startDraft, type Draft } from "../live/draft";
import { finishSheet } from "../live/finish";
import { OWN_TEXTS } from "../live/labels";
import { CHART_ROWS, fillPanel, layOutPanel, panelRows, panelWorkingRows, type SheetPanel } from "../live/panel";
import { chartCaption, placeSharesChart } from "../live/playerCharts";
import { placePlayers } from "../live/players";
import { placeTotalRow } from "../live/resultColumns";
import { derivedEntries } from "../live/settingEntries";
import { placeDerivedValue } from "../live/settingCells";
import { lacksShares, placeStatus } from "../live/status";
import { placeSummary, sentencesIn, warningsIn } from "../live/summary";
import { NAMES } from "../tag";
import { placeBetaChart, placeUtilityChart } from "./charts";
import type { PaperTable } from "./columns";
import { KEY_FIGURE_ROWS, placeKeyFigures, type Core } from "./keyFigures";
import { placeFlavourTable, placePrintedTable, placeFourRules, PRINTED_TABLE_ROWS } from "./tables";

const HINT =
  "Edit the yellow cells. Add a player in the empty row; remove one by deleting its row. " +
  "Leave “β by hand” empty to use the best β.";

/** One of the paper's two examples. */
export interface PaperExample {
  readonly sheetName: string;
  readonly plan: Plan;
  /** The figures as the paper printed them, a row for each player. */
  readonly printed: readonly number[][];
}

/** The paper's tables and figures in its own words and steps: β*, the probabilities, and the shares. */
export function describePaper(
  { sheetName, plan, printed }: PaperExample,
  takenNames: readonly string[],
): SheetDescription {
  const shape = { beside: false, chartRows: Array<number>(plan.flavours.length > 0 ? 2 : 3).fill(CHART_ROWS) };
  const panelAndCheck = panelRows(shape) + PRINTED_TABLE_ROWS + printed.length;
  const room = { settings: KEY_FIGURE_ROWS, hasHeadings: false, emptyRows: 1, panel: panelAndCheck, beside: false };
  const draft = startDraft(freeSheetName(sheetName, takenNames), plan, room, HINT);
  const { sheet, frame } = draft;

  const core = placeKeyFigures(draft, placePlayers(draft));
  const { plainCalls, plainBetaStar } = core;
  const table =
    plainCalls && plainBetaStar
      ? placeFlavourTable(draft, core, plainCalls, plainBetaStar)
      : placeFourRules(draft, core);
  sheet.name(NAMES.shares, table.shares);
  sheet.name(NAMES.paid, table.shares);
  placeTotalRow(draft, [area(0, 0, 1, table.columnCount)]);
  sheet.cell(area(frame.total + 1, 0), OWN_TEXTS.utility);
  sheet.style(area(frame.total + 1, 0, 1, table.columnCount), { bold: true });

  const panel = layOutPanel(draft, shape, 0);
  const check = placePrintedTable(draft, core, frame.below + panelRows(shape), printed);
  placeCharts(draft, core, table, panel);
  placeWorkings(draft, core, table, panel);
  return finishSheet(
    draft,
    { sheet: "paper", across: true },
    Math.max(panel.end, table.columnCount, columnAfter(check)),
  );
}

function placeCharts(draft: Draft, core: Core, { shares, charted }: PaperTable, panel: SheetPanel): void {
  const { names, weights } = core.players;
  const title = weights ? "Figure 4. Shares by flavour" : "Figure 3. Shares under each rule";
  const sharesChart = placeSharesChart(draft, { title, names, shares, charted }, draft.frame.workings + 1);
  const betaChart = placeBetaChart(draft, core, sharesChart.nextRow);
  const charts = [sharesChart, betaChart, ...(weights ? [] : [placeUtilityChart(draft, core, betaChart.nextRow)])];
  charts.forEach(({ chart }, index) => draft.sheet.chart({ ...chart, area: panel.charts[index] }));
}

/** The settings under which SUMMARY describes the same division. */
function placeSummarySettings(draft: Draft, { betaByHand, players }: Core, row: number): Area {
  const { sheet, plan, frame, formats } = draft;
  const { column } = frame.fault;
  const derived = derivedEntries(plan);
  sheet.cell(area(row, column), "The settings for BOLTZ.SUMMARY", STYLES.caption);
  const names = sheet.down(
    area(row + 1, column),
    [SETTINGS.beta.name, ...derived.map(({ name }) => name)],
    STYLES.note,
  );
  const beta = formula(fx`IF(ISNUMBER(${betaByHand}),${betaByHand},"${SETTINGS.beta.unset}")`);
  sheet.cell(area(row + 1, column + 1), beta, STYLES.note, STYLES.left, { numberFormat: formats.beta });
  derived.forEach((entry, index) => placeDerivedValue(draft, area(row + 2 + index, column + 1), entry, players));
  return { ...names, columnCount: 2 };
}

function placeWorkings(draft: Draft, core: Core, { shares, division }: PaperTable, panel: SheetPanel): void {
  const { players, total, betaByHand } = core;
  const badBeta = fault(
    fx`IF(ISNUMBER(${betaByHand}),${betaByHand}<0,NOT(ISBLANK(${betaByHand})))`,
    `β by hand must be ${RULE_WORDS.notNegative}. Clear it to use the best β.`,
  );
  const panelRow = placeChecks(draft, [...inputFaults(draft, players, total), zeroRowFault(players, false), badBeta]);
  const settings = placeSummarySettings(draft, core, panelRow + panelWorkingRows(panel));
  const summary = placeSummary(
    draft,
    { table: players.table, totals: total, settings },
    area(rowAfter(settings) + 1, settings.column),
  );
  draft.sheet.name(NAMES.summary, summary);
  placeStatus(draft, {
    calls: [core.betaStar, division, summary],
    isIncomplete: lacksShares(shares, players.keys[1]),
  });
  const meaning = sentencesIn(summary, ["ratio", "regime"]);
  const said = {
    heading: "What this means",
    warnings: warningsIn(summary),
    meaning,
    caption: chartCaption(draft, shares),
  };
  fillPanel(draft, panel, said, panelRow);
}
