import type { Area } from "../../core/address";
import { givenTotals, type NamedGroups } from "../../core/plan/groups";
import type { Plan } from "../../core/plan/plan";
import { inputFormat, largestSize, numberWidth } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import { OPTIONAL_NAMES } from "../names";
import type { DivisionSheet } from "./divisionSheet";
import { declare, type InputCells } from "./input";

export interface GroupInputs extends NamedGroups {
  /** The group of each player, by name. */
  readonly column: Area;
  /** Each group's name, under the table. */
  readonly list: Area;
  /** Null where they are derived. */
  readonly totals: InputCells | null;
}

export function placeGroups(sheet: DivisionSheet, plan: Plan, groups: NamedGroups): GroupInputs {
  const { words } = sheet;
  const header = groupHeading(plan, words);
  const column = sheet.textColumn(
    header,
    Array.from(groups.of, (group) => groups.names[group]),
    STYLES.input,
  );
  const list = sheet.listGroups(header, groups.names);
  sheet.name(OPTIONAL_NAMES.groups, column, "workbook");
  sheet.name(OPTIONAL_NAMES.groupNames, list, "workbook");
  const given = givenTotals(plan, groups);
  if (!given) return { ...groups, column, list, totals: null };
  const amounts = Array.from(given);
  const numberFormat = inputFormat(amounts);
  sheet.width(column.column, numberWidth(largestSize(amounts), numberFormat));
  const cells = sheet.groupColumn(list, column, words.text("label.total"), amounts, STYLES.input, { numberFormat });
  const kind = { noun: words.text("input.total"), rule: "notNegative", name: OPTIONAL_NAMES.groupTotals } as const;
  return { ...groups, column, list, totals: declare(sheet, cells, kind, amounts) };
}

export function groupHeading({ headings }: Plan, words: DivisionSheet["words"]): string {
  return headings.group?.trim() || words.text("label.group");
}
