import type { Area } from "../../core/address";
import { NOT_APPLICABLE } from "../../core/plan/columns";
import { ruleLabel } from "../../core/plan/words/voice";
import { area, columnAfter, columnOf, rowAfter } from "../kit/builder";
import { formula, fx, quoted, rowSums } from "../kit/formulas";
import { fixedFormat } from "../kit/numberFormats";
import { RULE_COLOURS, STYLES } from "../kit/styles";
import type { Draft } from "../live/draft";
import { playerRowsOf, FIRST_FIGURE_COLUMN, placeSectionHeading, placeWorkingHeaders } from "../live/frame";
import { flavourSeries } from "../live/playerCharts";
import { placeSums } from "../live/resultColumns";
import { placeBand } from "../live/tableStyle";
import type { Calls } from "./calls";
import { type PaperTable, placeArray, placeCall, placeProbabilities, placeUtility } from "./columns";
import { type Core, whenSolved } from "./keyFigures";

const BETA_DECIMALS = 4;
const SHARE_DECIMALS = 2;
const WHY = "The paper rounded β* to four decimals first, so its shares differ a little from the exact ones above.";

/** The rows that it takes beside those of the players. */
export const PRINTED_TABLE_ROWS = 8;

/** The paper's printed shares, beside those that the inputs give at β* rounded as the paper rounded it. */
export function placePrintedTable(draft: Draft, core: Core, row: number, printed: readonly number[][]): Area {
  const { sheet, plan } = draft;
  const top = placeSectionHeading(sheet, row, "Check against the printed paper");
  sheet.cell(area(top, 0), WHY, STYLES.note);

  const roundedBeta = (offset: number, label: string, betaStar: Area): Area => {
    sheet.cell(area(top + offset, 0), label);
    const rounded = formula(whenSolved(core, fx`ROUND(${betaStar},${BETA_DECIMALS})`));
    return sheet.cell(area(top + offset, FIRST_FIGURE_COLUMN), rounded, { numberFormat: fixedFormat(BETA_DECIMALS) });
  };
  const beta = roundedBeta(1, "Rounded β*", core.betaStar);
  const plainBeta = core.plainBetaStar && roundedBeta(2, "Rounded β* without flavours", core.plainBetaStar);

  const bandRow = rowAfter(plainBeta ?? beta);
  const headers = plainBeta ? ["No flavours", ...plan.flavours, "Total", "Difference"] : ["Share"];
  const first = placeWorkingHeaders(sheet, bandRow + 1, "Player", [...headers, ...headers]);
  const computed = area(first, FIRST_FIGURE_COLUMN, printed.length, headers.length);
  const names = plan.players.map(({ name }) => name);
  sheet.down(area(first, 0), names);
  sheet.cell(area(bandRow, computed.column), "Computed", STYLES.caption, plainBeta ? {} : STYLES.right);
  sheet.cell(area(bandRow, columnAfter(computed)), "Printed", STYLES.caption, plainBeta ? {} : STYLES.right);

  const placeShares = (at: Area, calls: Calls, rounded: Area, columns: number): void => {
    const firstFive = `INDEX(${calls.divide(rounded)},SEQUENCE(${printed.length},1,2),SEQUENCE(1,${columns}))`;
    sheet.cell(at, formula(whenSolved(core, `IFERROR(${firstFive},"")`)));
  };
  placeShares(computed, core.plainCalls ?? core.calls, plainBeta ?? beta, 1);
  if (plainBeta) {
    placeShares(columnOf(computed, 1), core.calls, beta, plan.flavours.length);
    placeTotals(draft, core, computed);
  }

  const figures = { numberFormat: fixedFormat(SHARE_DECIMALS) };
  sheet.style(computed, figures);
  const asPrinted = sheet.block(area(first, columnAfter(computed)), printed, figures, STYLES.quoted);
  const agreeing = fx`SUM(IFERROR(1*(ABS(ROUND(${computed},${SHARE_DECIMALS})-${asPrinted})<0.001),0))`;
  const count = printed.length * headers.length;
  const verdict = `IF(${agreeing}=${count},${quoted(`All ${count} printed figures come out, to the last digit.`)},${quoted("The figures differ, because the inputs are no longer the paper's.")})`;
  const last = sheet.cell(area(rowAfter(computed), 0), formula(whenSolved(core, verdict)), { bold: true });
  return area(row, 0, rowAfter(last) - row, columnAfter(asPrinted));
}

/** The last two columns: the sum of the flavours, and its difference from the share without flavours. */
function placeTotals({ sheet, plan }: Draft, core: Core, computed: Area): void {
  const totalColumn = computed.column + 1 + plan.flavours.length;
  const rows = Array.from({ length: computed.rowCount }, (_, index) => {
    const row = computed.row + index;
    const total = fx`SUM(${area(row, computed.column + 1, 1, plan.flavours.length)})`;
    const difference = fx`${area(row, totalColumn)}-N(${area(row, computed.column)})`;
    return [total, difference].map((term) => formula(whenSolved(core, term)));
  });
  sheet.block(area(computed.row, totalColumn), rows);
}

/** The paper's Table 2: the shares by flavour and in total, and how they differ from those without flavours. */
export function placeFlavourTable(draft: Draft, core: Core, plainCalls: Calls, plainBetaStar: Area): PaperTable {
  const { sheet, plan, frame } = draft;
  const division = placeCall(draft, core, frame.inputCount + 1, plan.flavours, core.calls.divide(core.beta));

  const shares = placeArray(draft, columnOf(division, 0), frame.inputCount, "Total", rowSums(division));
  sheet.style(playerRowsOf(shares), STYLES.result);
  placeBand(draft, shares, "Table 2. Boltzmann shares by flavour");

  const plainBeta = fx`IF(ISNUMBER(${core.betaByHand}),${core.betaByHand},${plainBetaStar})`;
  const plain = placeCall(draft, core, columnAfter(division), ["Share"], plainCalls.divide(plainBeta));
  placeBand(draft, plain, "Without flavours");
  const difference = placeArray(draft, plain, columnAfter(plain), "Difference", fx`${shares}-${plain}`);
  placeSums(draft, { ...shares, columnCount: columnAfter(plain) - shares.column });
  for (const cells of [shares, plain]) placeUtility(draft, core, cells);

  const probabilities = placeProbabilities(draft, core, columnAfter(difference), plan.flavours);
  placeBand(draft, probabilities, "Probability of getting a piece of each flavour");
  return { shares, division, charted: flavourSeries(plan.flavours, division), columnCount: columnAfter(probabilities) };
}

/** The paper's Table 1: the shares under four rules, and how far each is from the need. */
export function placeFourRules(draft: Draft, core: Core): PaperTable {
  const [contribution, need] = core.players.keys;
  const probabilities = placeProbabilities(draft, core, draft.frame.inputCount, ["Probability"]);
  placeBand(draft, probabilities, "Table 1. Boltzmann");
  const shares = placeCall(draft, core, columnAfter(probabilities), ["Share"], core.calls.divide(core.beta));
  draft.sheet.style(playerRowsOf(shares), STYLES.result);

  const inProportion = (figures: Area): string =>
    fx`IF(OR(MIN(${figures})<0,SUM(${figures})=0),${quoted(NOT_APPLICABLE)},${core.total}*IF(ISNUMBER(${figures}),${figures},0)/SUM(${figures}))`;
  const usualRules = [
    ["egalitarian", fx`${core.total}/COUNT(${need})`],
    ["byContribution", inProportion(contribution)],
    ["byNeed", inProportion(need)],
  ] as const;
  const usual = usualRules.map(([rule, array], index) => {
    return { rule, cells: placeArray(draft, shares, shares.column + 2 * (index + 1), ruleLabel(rule), array) };
  });
  placeBand(draft, usual[0].cells, "The usual rules (a deficiency is share − need)");

  const charted = [{ rule: "boltzmann" as const, cells: shares }, ...usual].map(({ rule, cells }) => {
    placeArray(draft, cells, columnAfter(cells), "Deficiency", fx`${cells}-${need}`);
    placeSums(draft, cells);
    placeUtility(draft, core, cells);
    return { name: ruleLabel(rule), colour: RULE_COLOURS[rule], cells };
  });
  return { shares, division: shares, charted, columnCount: shares.column + 2 * charted.length };
}
