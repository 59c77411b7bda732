import { sum } from "../../core/model/sum";
import type { Plan } from "../../core/plan/plan";
import { formatNumber } from "../../text/formatNumber";
import { area, SheetBuilder } from "../kit/builder";
import { fx, type Term } from "../kit/formulas";
import {
  amountFormat,
  axisFormat,
  betaFormat,
  numberWidth,
  typicalBeta,
  unitFormat,
  UTILITY_FORMAT,
} from "../kit/numberFormats";
import { mostResultRows } from "../kit/resultSize";
import { HEIGHTS, STYLES } from "../kit/styles";
import { NAMES } from "../tag";
import { frameOf, type Frame, type Room } from "./frame";

/** A live sheet in the making: what each of its parts needs to place itself. */
export interface Draft {
  readonly sheet: SheetBuilder;
  /** For a blank table it has no players and no total. */
  readonly plan: Plan;
  readonly frame: Frame;
  readonly formats: Formats;
}

const EDITING_HINT =
  "Edit the yellow cells. Add a player in the empty row, or in rows inserted above the grey line; " +
  "remove one by deleting its row.";

const MOST_ROWS_ON_THE_WEB = mostResultRows({ numbers: 1 });
const TOO_LONG =
  `Excel on the web cannot receive a result of over about ${formatNumber(MOST_ROWS_ON_THE_WEB)} rows. ` +
  "Open this sheet in Excel for Windows or Mac.";

/** A sheet with its title, its note and a line on how to use it. */
export function startDraft(sheetName: string, plan: Plan, room: Room, hint = EDITING_HINT): Draft {
  const sheet = new SheetBuilder(sheetName);
  const frame = frameOf(plan, room);
  sheet.name(NAMES.title, sheet.cell(area(0, 0), plan.title, STYLES.title));
  sheet.height(0, HEIGHTS.title);
  if (plan.note) sheet.name(NAMES.note, sheet.cell(area(1, 0), plan.note, STYLES.note));
  const isTooLong = frame.rowCount > MOST_ROWS_ON_THE_WEB;
  sheet.cell(area(frame.hint, 0), isTooLong ? TOO_LONG : hint, isTooLong ? STYLES.alert : STYLES.note);
  return { sheet, plan, frame, formats: formatsOf(plan) };
}

/** The result, or `otherwise` while an input is missing or wrong. */
export function whenReady({ frame }: Draft, result: Term, otherwise = '""'): string {
  return fx`IF(${frame.fault}="",${result},${otherwise})`;
}

const LEAST_WIDTH = 12;
/** A table with flavours has many more columns to fit on a screen. */
const FLAVOURED_WIDTH = 10;
/** Amounts still fit when the total is edited to this many times its size. */
const HEADROOM = 10;
/** Room for whatever is typed into a blank table: up to 999,999,999.99. */
const BLANK_WIDTH = 16;
/** How far the curve runs is known only once it is computed, so each tick takes the decimals that it needs. */
const PLAIN_BETA_AXIS = "[=0]0;0.0#############";
const SMALLEST_PLAIN_BETA = 1e-9;

/** Number formats chosen by the size of the plan's figures. */
interface Formats {
  readonly amount: string;
  /** The same after rounding. */
  readonly paid: string;
  readonly perHead: string;
  readonly amountAxis: string;
  readonly beta: string;
  readonly betaAxis: string;
  readonly utility: string;
  readonly utilityAxis: string;
  /** The column width that holds any amount. */
  readonly width: number;
  readonly betaWidth: number;
  readonly utilityWidth: number;
}

function formatsOf({ players, totals, kind, beta, flavours, round, sizeIn }: Plan): Formats {
  const total = sum(totals);
  const needed = sum(players.map(({ need = 0 }) => need));
  const meanShare = total / players.length;
  const amount = amountFormat(meanShare);
  const typical = typicalBeta(players.map(({ contribution = 0 }) => contribution));
  const mostUtility = kind === "burden" ? needed : sum(players.map(({ size = 1, priority = 1 }) => size * priority));
  const utility = mostUtility >= 1 && mostUtility < 10_000 ? UTILITY_FORMAT : amountFormat(mostUtility / 10);
  const least = players.length === 0 ? BLANK_WIDTH : flavours.length > 1 ? FLAVOURED_WIDTH : LEAST_WIDTH;
  return {
    amount,
    paid: round === null ? amount : unitFormat(round),
    perHead: amountFormat(total / sum(players.map(({ size = 1 }) => size * (sizeIn ?? 1)))),
    amountAxis: players.length === 0 ? "General" : axisFormat(meanShare),
    beta: betaFormat(typical),
    betaAxis: typical < SMALLEST_PLAIN_BETA ? axisFormat(typical) : PLAIN_BETA_AXIS,
    utility: players.length === 0 ? UTILITY_FORMAT : utility,
    utilityAxis: mostUtility < 10_000 ? "General" : axisFormat(mostUtility),
    width: Math.max(least, numberWidth(HEADROOM * total, amount)),
    betaWidth: Math.max(least, numberWidth(Math.max(100 * typical, beta ?? 0), betaFormat(typical))),
    utilityWidth: Math.max(least, numberWidth(mostUtility, utility)),
  };
}
