import type { Area } from "../../core/address";
import type { Plan } from "../../core/plan/plan";
import { SETTING_HELP } from "../../core/plan/help";
import { isDefault, type SettingKey } from "../../core/plan/settings";
import { area, columnAfter } from "../kit/builder";
import type { Style } from "../kit/description";
import { formula, fx } from "../kit/formulas";
import { STYLES } from "../kit/styles";
import { NAMES } from "../tag";
import type { Draft } from "./draft";
import type { Players } from "./players";
import { fitText, placeDerivedValue, placeNumber, placeSettingValue, placeText, suggestNames } from "./settingCells";
import { derivedEntries, type DerivedEntry, settingEntries, type SettingEntry } from "./settingEntries";

/** The help beside each line in which to name a setting that has no cell yet. */
const SPARE_LINES = [
  "For any other setting, pick its name on the left and type its value. An empty value is the default",
  "To add sizes or last time's amounts, insert a column after the contributions and head it Size or Previous",
];
const GROUP_TOTALS_HELP = "The sum of the groups' own totals, which follow";
const DERIVED_HELP = "The grey lines follow the table by themselves";

/** The released names of single settings. */
const SETTING_NAMES: Partial<Record<SettingKey, string>> = {
  beta: NAMES.betaByHand,
  floor: NAMES.floor,
  cap: NAMES.cap,
  round: NAMES.roundTo,
  utility: NAMES.utility,
};

/** What the block will hold, which decides where the table starts. */
interface BlockLayout {
  readonly entries: readonly SettingEntry[];
  readonly derived: readonly DerivedEntry[];
  /** Along two rows, which can be frozen above a long table, and not down the first columns. */
  readonly across: boolean;
  readonly setCount: number;
  /** Whether a line of help follows each value. */
  readonly hasHelp: boolean;
  readonly rowCount: number;
}

export interface SettingsBlock {
  readonly totals: Area;
  /** Where the groups are given their totals: their names, with those beside them. */
  readonly groupTotals: Area | null;
  /** The settings' names, and beside them a line of values for each set. */
  readonly names: Area;
  readonly values: readonly Area[];
  readonly derived: readonly (DerivedEntry & { readonly cell: Area })[];
  readonly across: boolean;
  /** The columns that must be printed to show every setting that is in use. */
  readonly printedColumns: number;
}

/** The plans differ in their settings only. */
export function layOutBlock(plans: readonly Plan[], across: boolean): BlockLayout {
  const [plan] = plans;
  const all = settingEntries(plan, plans);
  const isUnused = ({ key }: SettingEntry): boolean => isDefault(plan, key);
  // The far end of a row is off the screen and the page.
  const entries = across ? [...all.filter((entry) => !isUnused(entry)), ...all.filter(isUnused)] : all;
  const derived = derivedEntries(plan);
  const lineCount =
    (plan.groupTotals?.length ?? 0) + (plan.unit ? 2 : 1) + entries.length + SPARE_LINES.length + derived.length;
  return { entries, derived, across, setCount: plans.length, hasHelp: !across, rowCount: across ? 2 : 1 + lineCount };
}

/** Each flavour's own total stands over its column, so that deleting the one deletes the other. */
function placeTotals(draft: Draft, at: Area, { weights }: Players): Area {
  const { sheet, plan, frame } = draft;
  if (plan.totals.length <= 1 || !weights) return placeNumber(draft, at, plan.totals[0] ?? null, "positive");
  const totals = area(frame.header - 1, weights.column, 1, weights.columnCount);
  plan.totals.forEach((total, index) =>
    placeNumber(draft, area(totals.row, totals.column + index), total, "notNegative"),
  );
  return sheet.style(placeSum(draft, at, totals), STYLES.right);
}

/** Shows the sum of the totals, and returns them. */
function placeSum({ sheet, formats }: Draft, at: Area, totals: Area): Area {
  sheet.width(at.column, formats.width);
  sheet.cell(at, formula(fx`SUM(${totals})`), STYLES.result, STYLES.left, { numberFormat: formats.paid });
  return totals;
}

/** The total, and the settings as ALLOCATE takes them. Down the sheet, each set of settings has a column. */
export function placeSettingsBlock(draft: Draft, layout: BlockLayout, players: Players): SettingsBlock {
  const { sheet, plan, frame } = draft;
  const { across, entries, setCount } = layout;
  const nameAt = (line: number): Area => (across ? area(frame.settings, line) : area(frame.settings + 1 + line, 0));
  const valuesAt = (line: number): Area[] =>
    across
      ? [area(frame.settings + 1, line)]
      : Array.from({ length: setCount }, (_, set) => ({ ...nameAt(line), column: 1 + set }));
  let next = 0;
  const addLine = (name: string | null, help: string, style: Style = across ? STYLES.note : {}): Area[] => {
    const [at, values] = [nameAt(next), valuesAt(next++)];
    fitText(draft, sheet.cell(at, name, style), name ?? "");
    if (layout.hasHelp && help) sheet.cell(area(at.row, columnAfter(values[0])), ` ${help}`, STYLES.note);
    return values;
  };

  if (!across) sheet.cell(area(frame.settings, 0), "Settings", STYLES.caption);
  const lines = (start: Area, count: number): Area => ({ ...start, [across ? "columnCount" : "rowCount"]: count });
  const [total] = addLine("Total to divide", plan.groupTotals ? GROUP_TOTALS_HELP : "");
  const ofGroups = (plan.groupTotals ?? []).map(({ name, amount }) =>
    placeNumber(draft, addLine(name, "", { ...STYLES.input, ...STYLES.text })[0], amount, "notNegative"),
  );
  const groups = ofGroups.length > 0 ? lines(nameAt(1), ofGroups.length) : null;
  const totals = groups
    ? placeSum(draft, total, lines(ofGroups[0], ofGroups.length))
    : placeTotals(draft, total, players);
  sheet.name(NAMES.totals, totals);
  if (groups) sheet.name(NAMES.totalGroups, groups);
  if (plan.unit) sheet.name(NAMES.unit, placeText(draft, addLine("Unit", "")[0], plan.unit));

  const first = next;
  for (const { key, name, values } of entries) {
    const cells = addLine(name, SETTING_HELP[key]).map((at, set) => placeSettingValue(draft, at, key, values[set]));
    if (SETTING_NAMES[key]) sheet.name(SETTING_NAMES[key], cells[0]);
  }
  for (const help of SPARE_LINES) {
    suggestNames(sheet, nameAt(next));
    for (const at of addLine(null, help, STYLES.input)) sheet.style(at, STYLES.input, STYLES.left);
  }
  const firstDerived = next;
  const derived = layout.derived.map((entry, index) => {
    const cells = addLine(entry.name, index === 0 ? DERIVED_HELP : "", STYLES.note);
    return { ...entry, cell: cells.map((at) => placeDerivedValue(draft, at, entry, players))[0] };
  });

  const names = lines(nameAt(first), next - first);
  const values = valuesAt(first).map((start) => lines(start, next - first));
  const groupTotals = groups && { ...groups, [across ? "rowCount" : "columnCount"]: 2 };
  const block = { totals, groupTotals, names, values, derived, across };
  sheet.name(NAMES.settings, settingsArea(block));
  const border = { borderInside: STYLES.input.borderInside };
  for (const start of valuesAt(0)) sheet.style(lines(start, firstDerived), border);
  if (derived.length > 0) sheet.name(NAMES.derivedSettings, lines(nameAt(firstDerived), derived.length));
  const inUse = entries.filter(({ key }) => !isDefault(plan, key)).length;
  return { ...block, printedColumns: across ? first + inUse : 0 };
}

/** The names and all their values. */
export function settingsArea({ names, values, across }: Pick<SettingsBlock, "names" | "values" | "across">): Area {
  return across ? { ...names, rowCount: 2 } : { ...names, columnCount: columnAfter(values[values.length - 1]) };
}
