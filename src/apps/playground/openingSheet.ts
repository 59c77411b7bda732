import { area, SheetBuilder } from "../../sheets/kit/builder";
import type { SheetDescription } from "../../sheets/kit/description";
import { RULE_COLOURS, STYLES } from "../../sheets/kit/styles";
import { ONE_FLAVOUR_PLAN } from "../../sheets/templates/paper";

const INTRODUCTION =
  "One formula, in D2, divides 100 among the five players of Park, Kim, Ghim and Kim (2022). " +
  "Change a yellow cell and the shares move. Type =BOLTZ. in any empty cell to see every function, " +
  "or use the pane to build a full sheet from your own table.";

/** The smallest live example. Columns A to E are empty under the players, to leave room for trying things. */
export function openingSheet(): SheetDescription {
  const { players } = ONE_FLAVOUR_PLAN;
  const sheet = new SheetBuilder("Start");
  // Narrow enough to fit beside the pane on a screen 1,280 pixels wide.
  sheet.width(0, 11, 10);
  sheet.width(1, 12);

  sheet.across(area(0, 0), ["Player", "Contribution", "Need", "Share"], STYLES.header);
  sheet.style(area(0, 0), STYLES.left);
  const names = sheet.down(
    area(1, 0),
    players.map(({ name }) => name),
  );
  sheet.block(
    area(1, 1),
    players.map(({ contribution = null, need = null }) => [contribution, need]),
    STYLES.input,
  );
  sheet.cell(area(1, 3), { formula: "=BOLTZ.DIVIDE(B2:B6, C2:C6, 100)" });
  const shares = sheet.style(area(1, 3, players.length), STYLES.result, { numberFormat: "0.00" });

  sheet.cell(area(0, 5), "The Boltzmann fair division", STYLES.heading);
  sheet.paragraph(area(1, 5, 4, 5), INTRODUCTION, STYLES.note);
  sheet.cell(area(5, 5), "Best β");
  sheet.cell(area(5, 6), { formula: "=BOLTZ.BETASTAR(B2:B6, C2:C6, 100)" }, STYLES.result, {
    numberFormat: "0.000000",
  });
  sheet.chart({
    type: "column",
    title: "Needs and fair shares",
    xTitle: "Player",
    valueTitle: "Amount",
    series: [
      { name: "Need", colour: RULE_COLOURS.byNeed, x: names, values: area(1, 2, players.length) },
      { name: "Share", colour: RULE_COLOURS.boltzmann, x: names, values: shares },
    ],
    area: area(7, 5, 15, 5),
  });
  return sheet.finish({
    frozen: { rows: 0, columns: 0 },
    print: { area: area(0, 0, 22, 10), orientation: "landscape" },
  });
}
