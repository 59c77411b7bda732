import { fieldOfFactor, fieldsInUse } from "../../src/core/plan/factors";
import type { Plan } from "../../src/core/plan/plan";
import { PLAYER_FIELD_KEYS, PLAYER_FIELDS } from "../../src/core/plan/playerFields";
import { FACTOR_SETTINGS } from "../../src/core/plan/settings";
import { runToEnd } from "../../src/core/work/work";
import { Calculator } from "../../src/share/calculator/calculate";
import { FACTOR_WEIGHT_NAMES, SETTING_CELL_NAMES } from "../../src/share/names";
import type { SheetDescription } from "../../src/sheets/kit/description";
import type { Edit } from "../support/libreOffice";

/** What a reader types to turn the copy of one plan into that of another with the same layout. */
export function editsBetween(from: Plan, to: Plan): Edit[] {
  const ownFactors = [...from.factors.keys()].filter((k) => !fieldOfFactor(from, from.factors[k], fieldsInUse(from)));
  const cellsOf = (plan: Plan): Record<string, readonly Edit[2][]> => ({
    ...Object.fromEntries(
      PLAYER_FIELD_KEYS.map((field) => [
        PLAYER_FIELDS[field].workbookName,
        plan.players.map((player) => player[field] ?? null),
      ]),
    ),
    ...Object.fromEntries(Object.entries(SETTING_CELL_NAMES).map(([key, name]) => [name, [plan[key]]])),
    NeedsFirst: [plan.needsFirst ? "yes" : "no"],
    Factors: plan.players.flatMap((player) => ownFactors.map((factor) => player.factors![factor])),
    Groups: plan.players.map((player) => player.group ?? null),
    ...Object.fromEntries(
      FACTOR_SETTINGS.map((key) => [FACTOR_WEIGHT_NAMES[key], plan[key].map(({ weight }) => weight)]),
    ),
    Weights: plan.players.flatMap((player) => player.weights ?? []),
    ...(plan.groupTotals
      ? { GroupTotals: plan.groupTotals.map(({ amount }) => amount) }
      : { [plan.totals.length > 1 ? "FlavourTotals" : "Total"]: plan.totals }),
    UtilityParameters: plan.utility.parameters,
  });
  const before = cellsOf(from);
  return Object.entries(cellsOf(to)).flatMap(([name, values]) =>
    values.flatMap((value, index): Edit[] => (value === before[name][index] ? [] : [[name, index, value]])),
  );
}

/** The text of every cell of a calculated sheet, a line each. */
export const shownIn = ({ blocks }: SheetDescription) =>
  blocks
    .flatMap(({ rows }) => rows.flat())
    .map((cell) => (cell && typeof cell === "object" ? cell.cached : cell))
    .join("\n");

/** The codes of `WarningCodes` that a copy works out again after an edit. */
export const liveCodes = (codes: unknown) =>
  [...new Set(String(codes ?? "").split(" "))].filter((code) => code && code !== "total-row");

/** The sheets after the edits, by the product's own calculator, which is far quicker than an office. */
export function calculatedAfter(sheets: readonly SheetDescription[], edits: readonly Edit[]) {
  const typedInto = sheets.map((sheet) => {
    const typed = edits.flatMap(([name, index, value]) => {
      const area = sheet.names.find((defined) => defined.name === name)?.area;
      if (!area) return [];
      const [row, column] = [area.row + Math.floor(index / area.columnCount), area.column + (index % area.columnCount)];
      return [{ row, column, rows: [[value]] }];
    });
    return { ...sheet, blocks: [...sheet.blocks, ...typed] };
  });
  const calculator = new Calculator(typedInto);
  const calculated = runToEnd(calculator.withCachedValues("Solver"));
  const sheet = (name: string) => calculated.find((one) => one.name === name)!;
  return {
    read: (name: string) => calculator.read(name, "Division").cells,
    sheet,
    brief: () => shownIn(sheet("Brief")),
    /** The players' cells under a heading of the Division sheet. */
    column(heading: string) {
      const { blocks } = sheet("Division");
      const at = blocks.findIndex(({ rows }) => rows[0][0] === heading);
      return at < 0 ? null : blocks[at + 1].rows.map(([cell]) => (cell as { cached: unknown }).cached);
    },
  };
}
