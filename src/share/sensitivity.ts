import { area, columnOf } from "../sheets/kit/builder";
import { fittedWidth } from "../sheets/kit/fit";
import { numberWidth, PERCENT_FORMAT } from "../sheets/kit/numberFormats";
import { OPTIMUM_COLOUR, RULE_COLOURS, STYLES } from "../sheets/kit/styles";
import { DRAWS, HIGH_PERCENTILE, LOW_PERCENTILE } from "../studies/sensitivity/draws";
import { NOTICEABLE_MOVE } from "../studies/sensitivity/findings";
import { sensitivityColumns, type Sensitivity } from "../studies/sensitivity/sensitivity";
import { sensitivitySentences, variesPair } from "../studies/sensitivity/words";
import { MOST_LISTED } from "./brief/listed";
import type { Copy } from "./copy";
import { SHEET_IDS } from "./names";
import { Page } from "./page";
import { flushed } from "./references";
import { placeStaleNotice } from "./stale";
import { committeeVoice, nameHeading, playerNames } from "./words";

const FIGURE_WIDTH = 14;
const CHART_ROWS = 16;

/** How firm the shares are, as values. */
export function writeSensitivity(copy: Copy, result: Sensitivity): Page {
  const { inputs, exported, formats } = copy;
  const { plan, words } = inputs;
  const names = playerNames(result.plan, words);
  const width = Math.max(FIGURE_WIDTH, numberWidth(exported.total, formats.exact));
  const columns = sensitivityColumns(result).filter(({ values }) => values);
  const widths = [fittedWidth(names, 22, 40), ...columns.map(() => width)];
  const page = new Page(SHEET_IDS.sensitivity, widths, { onePage: false });
  page.text(words.text("firmness.title", { title: plan.title }), STYLES.title);
  placeStaleNotice(page, copy);
  for (const sentence of sensitivitySentences(result, committeeVoice(result.plan, words))) page.text(sentence);
  page.spacer();
  placeRangeChart(page, copy, result);

  page.heading(words.text("firmness.heading"));
  const within = HIGH_PERCENTILE - LOW_PERCENTILE;
  page.text(
    words.text("firmness.note", { change: result.change, within, draws: DRAWS, isPair: variesPair(result) }),
    STYLES.note,
  );
  const headings = columns.map(({ key, factor }) =>
    words.text(`firmness.${key ?? "ifFactorRises"}`, { heading: factor }),
  );
  page.repeatNextRow();
  page.header([nameHeading(plan, words), ...headings]);
  const top = page.take(names.length).row;
  page.down(area(top, 0), names, STYLES.text);
  columns.forEach(({ key, values }, k) => {
    page.down(area(top, k + 1), Array.from(values ?? [], flushed), key === "share" ? STYLES.result : {}, {
      numberFormat: formats.exact,
    });
  });
  return page;
}

/** The widest ranges, around each share. Its points stand to the right of the page, out of print. */
function placeRangeChart(page: Page, { inputs, exported }: Copy, { plan, share, low, high }: Sensitivity): void {
  const { words } = inputs;
  const names = playerNames(plan, words);
  // Beside a share of next to nothing, a percentage says nothing.
  const least = (NOTICEABLE_MOVE * exported.total) / share.length;
  const widthOf = (j: number): number => (high[j] - low[j]) / share[j];
  const widest = [...share.keys()]
    .filter((j) => share[j] > least && widthOf(j) > NOTICEABLE_MOVE)
    .sort((a, b) => widthOf(b) - widthOf(a))
    .slice(0, MOST_LISTED);
  if (widest.length === 0) return;
  const at = area(page.row, page.columnCount + 1);
  const table = page.block(
    at,
    widest.map((j) => [names[j], low[j] / share[j] - 1, high[j] / share[j] - 1]),
    STYLES.note,
    { numberFormat: PERCENT_FORMAT },
  );
  const x = columnOf(table, 0);
  page.chart({
    type: "column",
    title: words.text("firmness.chart", { isCut: widest.length < share.length }),
    xTitle: nameHeading(inputs.plan, words),
    valueTitle: words.text("firmness.axis"),
    valueFormat: PERCENT_FORMAT,
    series: [
      { name: words.text("firmness.low"), colour: OPTIMUM_COLOUR, x, values: columnOf(table, 1) },
      { name: words.text("firmness.high"), colour: RULE_COLOURS.boltzmann, x, values: columnOf(table, 2) },
    ],
    area: page.take(CHART_ROWS),
  });
}
