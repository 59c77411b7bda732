import type { NumberRange } from "../checkNumber";

/** The figures as typed. `PLAYER_FIELDS` says what each may be, and which may be blank for some players only. */
export interface Player {
  readonly name: string;
  /** For a burden, the responsibility. */
  readonly contribution?: number;
  /** For a burden, the ability. */
  readonly need?: number;
  readonly size?: number;
  readonly priority?: number;
  readonly previous?: number;
  readonly first?: number;
  readonly floor?: number;
  readonly cap?: number;
  /** These two are parts of the total. */
  readonly floorShare?: number;
  readonly capShare?: number;
  /** One for each of the plan's flavours. */
  readonly weights?: readonly number[];
  /** One for each of the plan's factors. */
  readonly factors?: readonly number[];
  readonly group?: string;
}

/** The user's own headings for the columns that the plan has. */
export type Headings = Readonly<Record<"name", string> & Partial<Record<PlayerField | "group", string>>>;

/** The players of a plan, under their headings. */
interface Roster {
  readonly headings: Headings;
  readonly players: readonly Player[];
}

/** A figure that each player may have. Weights and factors stand apart, since there are several of each. */
export type PlayerField = Exclude<keyof Player, "name" | "weights" | "factors" | "group">;

export interface PlayerFieldSpec {
  /** The heading that takes this role in ALLOCATE's table, and the field's name in forms. */
  readonly label: string;
  /** What a burden calls it, where that differs. */
  readonly burdenLabel?: string;
  readonly range: NumberRange;
  /** Whether the paper's division takes the column, so that a reader looks for it. */
  readonly required: boolean;
  /** What a blank cell stands for. Without it, a blank is missing data. */
  readonly blank?: string;
  /** Whether a burden refuses it. */
  readonly benefitOnly?: true;
  /** Whether only a setting gives it a column. Tables in use may have a column of this heading that means something else. */
  readonly onlyBySetting?: true;
  /** The workbook name of the column: as it is in a share copy, and after `Boltz_` in a live sheet. Released. */
  readonly workbookName: string;
}

/** Keyed by the fields of `Player`, so that a new one is a compile error until it is described here. */
export const PLAYER_FIELDS: Readonly<Record<PlayerField, PlayerFieldSpec>> = {
  contribution: {
    label: "Contribution",
    burdenLabel: "Responsibility",
    range: "any",
    required: true,
    workbookName: "Contributions",
  },
  need: {
    label: "Need",
    burdenLabel: "Ability",
    range: "notNegative",
    required: true,
    workbookName: "Needs",
  },
  size: {
    label: "Size",
    range: "positive",
    required: false,
    workbookName: "Sizes",
  },
  priority: {
    label: "Priority",
    range: "notNegative",
    required: false,
    benefitOnly: true,
    workbookName: "Priorities",
  },
  previous: {
    label: "Previous",
    range: "notNegative",
    required: false,
    blank: "a newcomer",
    workbookName: "PreviousAmounts",
  },
  first: {
    label: "Paid first",
    range: "notNegative",
    required: false,
    blank: "nothing",
    onlyBySetting: true,
    workbookName: "FirstPayments",
  },
  floor: {
    label: "Floor",
    range: "notNegative",
    required: false,
    blank: "no floor",
    workbookName: "Floors",
  },
  cap: {
    label: "Cap",
    range: "positive",
    required: false,
    blank: "no cap",
    workbookName: "Caps",
  },
  floorShare: {
    label: "Floor share",
    range: "notNegative",
    required: false,
    blank: "no floor",
    onlyBySetting: true,
    workbookName: "FloorShares",
  },
  capShare: {
    label: "Cap share",
    range: "positive",
    required: false,
    blank: "no cap",
    onlyBySetting: true,
    workbookName: "CapShares",
  },
};

/** In the order of a sheet's columns. */
export const PLAYER_FIELD_KEYS = Object.keys(PLAYER_FIELDS) as readonly PlayerField[];

/** Whether a column that is headed by the role's own name takes that role, with no setting. */
export function isTakenByHeading(role: keyof Headings): boolean {
  return role === "name" || (role !== "group" && !PLAYER_FIELDS[role].onlyBySetting);
}

export function fieldLabel(field: PlayerField, { kind }: { readonly kind: "benefit" | "burden" }): string {
  const { label, burdenLabel = label } = PLAYER_FIELDS[field];
  return kind === "burden" ? burdenLabel : label;
}

/** Whether the plan has the column. A contribution, a need and one that may be blank are there by their headings alone. */
export function hasField({ headings, players }: Roster, field: PlayerField): boolean {
  const { required, blank } = PLAYER_FIELDS[field];
  if (required) return headings[field] !== undefined;
  if (blank !== undefined && headings[field] !== undefined) return true;
  return hasValues(players, field);
}

const searched = new WeakMap<readonly Player[], Partial<Record<PlayerField, boolean>>>();

/** Whether any player has the figure. Most steps ask, and a field that nobody has takes a pass over all, so it is remembered. */
export function hasValues(players: readonly Player[], field: PlayerField): boolean {
  const known = searched.get(players) ?? {};
  searched.set(players, known);
  return (known[field] ??= players.some((player) => player[field] !== undefined));
}

export function fieldsOf(plan: Roster): PlayerField[] {
  return PLAYER_FIELD_KEYS.filter((field) => hasField(plan, field));
}

/** The plan without these columns. */
export function withoutColumns<Table extends Roster>(plan: Table, dropped: readonly (PlayerField | "group")[]): Table {
  const omit = <Fields extends object>(fields: Fields): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([key]) => !dropped.includes(key as PlayerField))) as Fields;
  return dropped.length === 0 ? plan : { ...plan, headings: omit(plan.headings), players: plan.players.map(omit) };
}

/** A column of the plan, with 0 for a player who has no value. */
export function fieldValues({ players }: Roster, field: PlayerField): Float64Array {
  const column = new Float64Array(players.length);
  for (let j = 0; j < column.length; j++) column[j] = players[j][field] ?? 0;
  return column;
}
