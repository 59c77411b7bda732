import { sum } from "../core/model/sum";
import { hasFigure } from "../core/plan/factors";
import {
  FLAG_WORDS,
  isFactorSetting,
  SETTING_KEYS,
  specOf,
  type SettingKey,
  type Settings,
} from "../core/plan/settings";
import { nameWithTies } from "../core/plan/words/voice";
import { area, columnOf } from "../sheets/kit/builder";
import type { Content, Style } from "../sheets/kit/description";
import { fittedWidth, wrappedHeight } from "../sheets/kit/fit";
import { fixedFormat, numberWidth, unitFormat } from "../sheets/kit/numberFormats";
import { RULE_COLOURS, seriesColour, STYLES } from "../sheets/kit/styles";
import { LORENZ_STEPS, type OptionComparison, type OptionResult } from "../studies/options";
import { capitalised } from "../text/phrases";
import type { Copy } from "./copy";
import { FRACTION_FORMAT } from "./formats";
import { SHEET_IDS } from "./names";
import { type FileChart, Page } from "./page";
import { flushed } from "./references";
import { placeStaleNotice } from "./stale";
import { committeeVoice, nameHeading, playerNames, type CopyWords } from "./words";

/** With the names, the page is about this many characters wide. */
const OPTIONS_WIDTH = 62;
const CHART_ROWS = 19;

/** The options side by side, as values. */
export function writeOptions(copy: Copy, comparison: OptionComparison): Page {
  const {
    inputs: { plan, has, words, fields },
    exported,
    formats,
  } = copy;
  const { options } = comparison;
  const [names, voice] = [playerNames(plan, words), committeeVoice(plan, words)];
  const width = Math.max(Math.round(OPTIONS_WIDTH / (options.length + 1)), numberWidth(exported.total, formats.exact));
  const page = new Page(
    SHEET_IDS.options,
    [fittedWidth(names, 32, 40), ...new Array<number>(options.length + 1).fill(width)],
    { onePage: false },
  );
  page.text(words.text("options.title", { title: plan.title }), STYLES.title);
  placeStaleNotice(page, copy);

  const header = (first: string, last: string[] = []): void =>
    page.header([first, ...options.map(({ name }) => name), ...last]);
  const row = (label: string, contentOf: (option: OptionResult) => Content, style: Style = {}): void => {
    const contents = options.map(contentOf);
    for (const content of contents)
      page.height(page.row, wrappedHeight(typeof content === "string" ? content : "", width));
    page.cell(area(page.row, 0), label, { verticalAlign: "top" });
    page.across(area(page.row++, 1), contents, STYLES.right, { wrap: true, verticalAlign: "top" }, style);
  };
  page.heading(words.text("options.settingsHeading"));
  header(words.text("options.setting"));
  for (const key of differing(options, words))
    row(capitalised(words.text(`setting.${key}`)), ({ settings }) => shown(settings, key, words), formatOf(key));

  page.heading(words.text("options.resultsHeading"));
  header(words.text("options.result"));
  const notApplicable = words.text("entry.notApplicable");
  const ends = [
    ["label.bestServed", "greatest"],
    ["label.worstServed", "least"],
  ] as const;
  for (const [title, end] of options.some(({ assessment }) => hasFigure(assessment.plan, "need")) ? ends : []) {
    row(words.text(title), ({ assessment: { coverage } }) =>
      coverage[end] ? nameWithTies(coverage[end], voice) : notApplicable,
    );
    row(words.text("options.partOfNeed"), ({ assessment: { coverage } }) => coverage[end]?.part ?? notApplicable, {
      numberFormat: formats.partOfNeed,
    });
  }
  row(words.text("options.gini"), ({ assessment }) => assessment.summary.gini ?? notApplicable, {
    numberFormat: fixedFormat(3),
  });
  const baseline = { against: comparison.baseline, hasNewcomers: fields.previous?.exported.some((amount) => !amount) };
  for (const way of ["more", "less"] as const)
    row(words.text(`options.${way}`, baseline), (option) => option[way], { numberFormat: fixedFormat(0) });
  row(
    words.text("label.warnings"),
    ({ assessment }) =>
      assessment.warnings.map(({ code }) => words.text(`topic.${code}`)).join("\n") || words.text("entry.none"),
  );
  page.spacer();
  placeLorenzChart(page, copy, options);

  page.heading(words.text("options.sharesHeading"));
  page.repeatNextRow();
  const reference = fields.previous?.exported ?? (has.need ? Array.from(exported.needs) : null);
  header(nameHeading(plan, words), reference ? [words.text(fields.previous ? "label.lastTime" : "label.need")] : []);
  const top = page.take(names.length).row;
  page.down(area(top, 0), names, STYLES.text);
  options.forEach(({ assessment: { final }, settings: { round } }, k) => {
    page.down(area(top, k + 1), Array.from(final.shares, flushed), {
      numberFormat: round === null ? formats.exact : unitFormat(round),
    });
  });
  if (reference)
    page.down(area(top, options.length + 1), reference, {
      numberFormat: fields.previous ? formats.exact : formats.need,
      colour: STYLES.note.colour,
    });
  return page;
}

/** `include` and `accept` change no amount. */
type ShownSetting = Exclude<SettingKey, "include" | "accept">;

function differing(options: readonly OptionResult[], words: CopyWords): ShownSetting[] {
  return SETTING_KEYS.filter(
    (key): key is ShownSetting =>
      specOf(key).stage !== "review" &&
      options.some(({ settings }) => shown(settings, key, words) !== shown(options[0].settings, key, words)),
  );
}

function shown(settings: Settings, key: SettingKey, words: CopyWords): string | number {
  const [spec, value] = [specOf(key), settings[key]];
  if (isFactorSetting(key)) {
    const isPart = key === "parts";
    const whole = isPart ? sum(settings.parts.map(({ weight }) => weight)) : 1;
    const items = settings[key].map(({ heading, weight }) =>
      words.text("options.weight", { heading, isPart, weight: weight / whole }),
    );
    return items.join("\n") || words.text("entry.none");
  }
  if (spec.type === "heading") return (value as string | null) ?? words.text("entry.none");
  if (spec.type === "flag") return value ? FLAG_WORDS.on : FLAG_WORDS.off;
  if (spec.type === "utility") return [settings.utility.name, ...settings.utility.parameters].join(", ");
  return spec.type === "number" ? ((value as number | null) ?? spec.unset) : (value as string);
}

function formatOf(key: SettingKey): Style {
  const spec = specOf(key);
  return spec.type === "number" && spec.fraction ? { numberFormat: FRACTION_FORMAT } : {};
}

/** Its points stand to the right of the page, out of print. */
function placeLorenzChart(page: Page, { inputs: { words } }: Copy, options: readonly OptionResult[]): void {
  const [top, left] = [page.row, page.columnCount + 1];
  page.across(
    area(top, left),
    [words.text("options.lorenzPart"), ...options.map(({ name }) => name)],
    STYLES.note,
    STYLES.right,
  );
  const points = Array.from({ length: LORENZ_STEPS + 1 }, (_, k) => [
    k / LORENZ_STEPS,
    ...options.map(({ lorenz }) => flushed(lorenz[k])),
  ]);
  const table = page.block(area(top + 1, left), points, STYLES.note, { numberFormat: "0%" });
  const x = columnOf(table, 0);
  const chart: FileChart = {
    type: "scatter",
    axesEnd: 1,
    title: words.text("options.lorenzTitle"),
    xTitle: words.text("options.lorenzHeads"),
    valueTitle: words.text("options.lorenzShares"),
    xFormat: "0%",
    valueFormat: "0%",
    series: [
      { name: words.text("options.lorenzEqual"), colour: RULE_COLOURS.egalitarian, x, values: x },
      ...options.map(({ name }, k) => ({ name, colour: seriesColour(k), x, values: columnOf(table, k + 1) })),
    ],
    area: page.take(CHART_ROWS),
  };
  page.chart(chart);
}
