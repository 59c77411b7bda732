import type { Area } from "../../core/address";
import { area } from "../kit/builder";
import { fittedWidth, wrappedHeight } from "../kit/fit";
import { formula, fx, type Term } from "../kit/formulas";
import { fixedFormat } from "../kit/numberFormats";
import { HEIGHTS, STYLES } from "../kit/styles";
import { whenReady, type Draft } from "../live/draft";
import type { Players } from "../live/players";
import { placeNumber, placeSettingValue } from "../live/settingCells";
import { NAMES } from "../tag";
import { callsOn, type Calls } from "./calls";

/** A row of labels, and a row of cells. */
export const KEY_FIGURE_ROWS = 2;
const LABEL_WIDTH = { least: 9, most: 13 };

/** The inputs, and the calls and cells that every result of a paper sheet is made from. */
export interface Core {
  readonly players: Players;
  readonly total: Area;
  readonly betaByHand: Area;
  readonly betaStar: Area;
  /** A number only while the inputs pass every check. */
  readonly beta: Area;
  readonly calls: Calls;
  /** With flavours: the same players dividing one homogeneous good. */
  readonly plainCalls: Calls | null;
  readonly plainBetaStar: Area | null;
}

/** The result, or `otherwise` while there is no β. */
export function whenSolved({ beta }: Pick<Core, "beta">, result: Term, otherwise = '""'): string {
  return fx`IF(ISNUMBER(${beta}),${result},${otherwise})`;
}

/** The strip above the table: the total, β by hand, and what follows from them. */
export function placeKeyFigures(draft: Draft, players: Players): Core {
  const { sheet, plan, frame, formats } = draft;
  let column = 0;
  const under = (label: string): Area => {
    sheet.width(column, fittedWidth([label], LABEL_WIDTH.least, LABEL_WIDTH.most));
    const at = sheet.cell(area(frame.settings, column), label, STYLES.label, STYLES.left);
    sheet.height(at.row, wrappedHeight(label, sheet.widthOf(at), STYLES.label));
    return area(at.row + 1, column++);
  };
  const result = (label: string, term: Term, numberFormat = formats.beta): Area =>
    sheet.cell(under(label), formula(term), STYLES.result, STYLES.left, { numberFormat });

  const total = placeNumber(draft, under("Total to divide"), plan.totals[0], "positive");
  const betaByHand = placeSettingValue(draft, under("β by hand"), "beta", plan.beta);
  const calls = callsOn(players, total);
  const plainCalls = players.weights && callsOn({ ...players, weights: null }, total);
  const betaStar = result("Best β (β*)", whenReady(draft, calls.betaStar()));
  const beta = result(
    "β in use",
    whenSolved({ beta: betaStar }, fx`IF(ISNUMBER(${betaByHand}),${betaByHand},${betaStar})`),
  );
  const plainBetaStar = plainCalls && result("β* without flavours", whenSolved({ beta }, plainCalls.betaStar()));
  result("Players", fx`COUNT(${players.keys[0]})`, fixedFormat(0));
  result("Total need", fx`SUM(${players.keys[1]})`, formats.amount);
  sheet.height(total.row, HEIGHTS.line);
  sheet.style({ ...total, columnCount: column }, { borderInside: "#FFFFFF", verticalAlign: "center" });

  sheet.name(NAMES.totals, total);
  sheet.name(NAMES.betaByHand, betaByHand);
  sheet.name(NAMES.betaStar, betaStar);
  sheet.name(NAMES.beta, beta);
  return { players, total, betaByHand, betaStar, beta, calls, plainCalls, plainBetaStar };
}
