import { CURVE_POINTS } from "../../core/model/curve";
import { area } from "../kit/builder";
import type { Series } from "../kit/description";
import { call, formula, fx } from "../kit/formulas";
import { fixedFormat, UTILITY_FORMAT } from "../kit/numberFormats";
import { OPTIMUM_COLOUR, RULE_COLOURS, seriesColour, STYLES } from "../kit/styles";
import type { Draft } from "../live/draft";
import { type ChartData, FIRST_FIGURE_COLUMN, placeWorkingHeaders } from "../live/frame";
import { type Core, whenSolved } from "./keyFigures";

/** The paper's Figure 2: total utility against β, with β* marked. With flavours, the curve without them too. */
export function placeBetaChart(draft: Draft, core: Core, row: number): ChartData {
  const { sheet, formats } = draft;
  const { calls, plainCalls } = core;
  const names = plainCalls ? ["With flavours", "Without flavours"] : ["Total utility"];
  const headers = [...names.flatMap((name) => ["β", name]), "β*", "At β*"];
  const top = placeWorkingHeaders(sheet, row, "Total utility against β", headers);

  const pairAt = (index: number, count: number): Pick<Series, "x" | "values"> => {
    const column = FIRST_FIGURE_COLUMN + 2 * index;
    sheet.width(column, formats.betaWidth);
    sheet.width(column + 1, formats.utilityWidth);
    return {
      x: sheet.style(area(top, column, count), STYLES.note, { numberFormat: formats.beta }),
      values: sheet.style(area(top, column + 1, count), STYLES.note, { numberFormat: formats.utility }),
    };
  };

  const curve = pairAt(0, CURVE_POINTS);
  sheet.cell(curve.x, formula(whenSolved(core, calls.curve())));
  const series: Series[] = [
    { name: names[0], colour: plainCalls ? seriesColour(2) : RULE_COLOURS.boltzmann, ...curve },
  ];
  if (plainCalls) {
    const plain = pairAt(1, CURVE_POINTS);
    sheet.cell(plain.x, formula(whenSolved(core, plainCalls.curve(curve.x))));
    series.push({ name: names[1], colour: RULE_COLOURS.boltzmann, ...plain });
  }
  const mark = pairAt(series.length, 1);
  sheet.across(
    mark.x,
    [core.betaStar, fx`MAX(${curve.values})`].map((term) => formula(whenSolved(core, term))),
  );
  series.push({ name: "Best β (β*)", colour: OPTIMUM_COLOUR, markersOnly: true, ...mark });

  const axes = {
    xTitle: "β",
    valueTitle: "Total utility",
    xFormat: formats.betaAxis,
    valueFormat: formats.utilityAxis,
  };
  return {
    chart: { type: "scatter", title: "Figure 2. Total utility against β", ...axes, series },
    nextRow: top + CURVE_POINTS + 1,
  };
}

const STEPS = 100;

/** How each player's utility grows with its share. */
export function placeUtilityChart({ sheet, plan }: Draft, core: Core, row: number): ChartData {
  const needs = core.players.keys[1];
  const names = plan.players.map(({ name }) => name);
  const top = placeWorkingHeaders(sheet, row, "Utility curves", ["Share", ...names]);

  const x = sheet.style(area(top, FIRST_FIGURE_COLUMN, STEPS + 1), STYLES.note, { numberFormat: fixedFormat(2) });
  sheet.cell(x, formula(whenSolved(core, fx`SEQUENCE(${STEPS + 1},1,0)*${core.total}/${STEPS}`)));
  const series = names.map((name, index) => {
    const values = sheet.style({ ...x, column: x.column + 1 + index }, STYLES.note, { numberFormat: UTILITY_FORMAT });
    const need = fx`N(INDEX(${needs},MIN(${index + 2},ROWS(${needs}))))`;
    sheet.cell(values, formula(whenSolved(core, call("BOLTZ.UTILITY", x, fx`0*${x}+${need}`))));
    return { name, colour: seriesColour(index), x, values };
  });

  const title = "Utility curves: 0.762 where the share meets the need";
  const axes = { xTitle: "Share", valueTitle: "Utility", xFormat: fixedFormat(0), valueFormat: fixedFormat(1) };
  return { chart: { type: "scatter", title, ...axes, series }, nextRow: top + STEPS + 2 };
}
