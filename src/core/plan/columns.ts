import type { UsualRule } from "../model/compare";
import { foldName, matchNearest } from "../names";
import type { Work } from "../work/work";
import type { Allocation } from "./allocate";
import { partTerms } from "./basis";
import { factorSettingName, hasFigure } from "./factors";
import { limitAt, type LimitName } from "./limits";
import type { Plan } from "./plan";
import { sharesByRule } from "./rules";

/** One player's results. Null does not apply. The keys are the library's, and are released. */
export interface PlayerResult {
  readonly name: string;
  /** The final amount. */
  readonly share: number;
  /** The whole need, in the unit of the total. */
  readonly need: number | null;
  readonly perHead: number;
  readonly partOfNeed: number | null;
  /** Against last time's amount. Null for a newcomer. */
  readonly change: number | null;
  readonly relativeChange: number | null;
  readonly limit: LimitName | "";
  /** Empty without groups. */
  readonly group: string;
  /** This and the next five add up to the share. */
  readonly paidFirst: number;
  readonly baseShare: number;
  readonly forContribution: number;
  readonly forPace: number;
  readonly forLimits: number;
  readonly forRounding: number;
  /** The first four of those. */
  readonly beforeLimits: number;
  /** The usual rules, held to the same limits, unrounded. */
  readonly equalSplit: number | null;
  readonly byContribution: number | null;
  readonly byNeed: number | null;
}

export type ColumnKey = keyof PlayerResult;
/** A column's value for each player. */
export type ResultColumn<Key extends ColumnKey = ColumnKey> = (player: number) => PlayerResult[Key];

export interface ColumnSpec<Key extends ColumnKey = ColumnKey> {
  /** Released. */
  readonly heading: string;
  readonly shows: "text" | "amount" | "perHead" | "fraction";
  /** It says nothing of a plan with flavours, so a flavour of the same name keeps the heading. */
  readonly notWithFlavours?: true;
  /** A rule's name, or the column itself. */
  readonly from: UsualRule | ((allocation: Allocation) => ResultColumn<Key>);
}

/** What a cell shows for a figure that does not apply. */
export const NOT_APPLICABLE = "n/a";

const gained =
  (from: Float64Array, to: Float64Array) =>
  (j: number): number =>
    to[j] - from[j];

export const COLUMNS: { readonly [Key in ColumnKey]: ColumnSpec<Key> } = {
  name: {
    heading: "Name",
    shows: "text",
    from:
      ({ plan }) =>
      (j) =>
        plan.players[j].name,
  },
  share: {
    heading: "Share",
    shows: "amount",
    from:
      ({ final }) =>
      (j) =>
        final.shares[j],
  },
  need: {
    heading: "Need",
    shows: "amount",
    from: ({ plan, needs }) => (hasFigure(plan, "need") ? (j) => needs[j] : () => null),
  },
  perHead: {
    heading: "Per head",
    shows: "perHead",
    from:
      ({ final, sizes }) =>
      (j) =>
        final.shares[j] / (sizes?.[j] ?? 1),
  },
  partOfNeed: {
    heading: "Part of need",
    shows: "fraction",
    from:
      ({ final, needs }) =>
      (j) =>
        needs[j] > 0 ? final.shares[j] / needs[j] : null,
  },
  change: {
    heading: "Change",
    shows: "amount",
    from:
      ({ final, plan }) =>
      (j) => {
        const { previous } = plan.players[j];
        return previous ? final.shares[j] - previous : null;
      },
  },
  relativeChange: {
    heading: "Relative change",
    shows: "fraction",
    from:
      ({ final, plan }) =>
      (j) => {
        const { previous } = plan.players[j];
        return previous ? (final.shares[j] - previous) / previous : null;
      },
  },
  limit: {
    heading: "Limit",
    shows: "text",
    from:
      ({ plan, limits, limited, paced }) =>
      (j) =>
        (limits && limitAt(plan, limits, j, limited.shares[j], paced.shares[j])) ?? "",
  },
  group: {
    heading: "Group",
    shows: "text",
    notWithFlavours: true,
    from:
      ({ groups }) =>
      (j) =>
        groups?.names[groups.of[j]] ?? "",
  },
  paidFirst: {
    heading: "Paid first",
    shows: "amount",
    notWithFlavours: true,
    from:
      ({ firsts }) =>
      (j) =>
        firsts?.[j] ?? 0,
  },
  baseShare: {
    heading: "Base share",
    shows: "amount",
    from:
      ({ base, firsts }) =>
      (j) =>
        base.shares[j] - (firsts?.[j] ?? 0),
  },
  forContribution: {
    heading: "For contribution",
    shows: "amount",
    from: ({ base, tilted }) => gained(base.shares, tilted.shares),
  },
  forPace: {
    heading: "For pace",
    shows: "amount",
    notWithFlavours: true,
    from: ({ tilted, paced }) => gained(tilted.shares, paced.shares),
  },
  forLimits: {
    heading: "For limits",
    shows: "amount",
    from: ({ paced, limited }) => gained(paced.shares, limited.shares),
  },
  forRounding: {
    heading: "For rounding",
    shows: "amount",
    from: ({ limited, final }) => gained(limited.shares, final.shares),
  },
  beforeLimits: {
    heading: "Before limits",
    shows: "amount",
    from:
      ({ paced }) =>
      (j) =>
        paced.shares[j],
  },
  equalSplit: {
    heading: "Equal split",
    shows: "amount",
    from: "egalitarian",
  },
  byContribution: {
    heading: "By contribution",
    shows: "amount",
    from: "byContribution",
  },
  byNeed: { heading: "By need", shows: "amount", from: "byNeed" },
};

export const COLUMN_KEYS = Object.keys(COLUMNS) as readonly ColumnKey[];
export const DEFAULT_COLUMNS: readonly ColumnKey[] = ["name", "share", "perHead", "partOfNeed"];

export function* resultColumn<Key extends ColumnKey>(allocation: Allocation, key: Key): Work<ResultColumn<Key>> {
  const { from }: ColumnSpec<Key> = COLUMNS[key];
  if (typeof from === "function") return from(allocation);
  const shares = yield* sharesByRule(allocation, from);
  return ((j: number) => shares && shares[j]) as ResultColumn<Key>;
}

/** The final amounts of one flavour. */
export function flavourColumn({ final, problem }: Allocation, flavour: number): (player: number) => number {
  return (j) => final.matrix[j * problem.flavourCount + flavour];
}

/** What one part of the formula adds to each base share. */
export function partColumn(allocation: Allocation, part: number): (player: number) => number {
  const { base, firsts, problem } = allocation;
  const terms = partTerms(allocation, part);
  return (j) => terms[j] && (base.shares[j] - (firsts?.[j] ?? 0)) * (terms[j] / (problem.sizes?.[j] ?? 1));
}

export const partHeadings = ({ parts }: Plan): string[] =>
  parts.map(({ heading }) => factorSettingName("parts", heading));

export interface ChosenColumn extends Pick<ColumnSpec, "heading" | "shows"> {
  /** Null for the amounts of a flavour or a part. */
  readonly key: ColumnKey | null;
  readonly valueOf: (player: number) => string | number | null;
}

/** The columns that the headings ask for, or the default ones. A result's own heading wins over a flavour of that name. */
export function* chooseColumns(allocation: Allocation, headings: readonly string[] | null): Work<ChosenColumn[]> {
  const { flavours } = allocation.plan;
  const isFlavour = (heading: string): boolean => flavours.some((flavour) => foldName(flavour) === foldName(heading));
  const keys = COLUMN_KEYS.filter((key) => !(COLUMNS[key].notWithFlavours && isFlavour(COLUMNS[key].heading)));
  const known = keys.map((key) => COLUMNS[key].heading);
  const parts = partHeadings(allocation.plan);
  const chosen: ChosenColumn[] = [];
  for (const text of headings ?? DEFAULT_COLUMNS.map((key) => COLUMNS[key].heading)) {
    const isExact = [...flavours, ...parts].includes(text) && !known.some((own) => foldName(own) === foldName(text));
    const heading = isExact ? text : matchNearest("columns: the heading", text, [...known, ...flavours, ...parts]);
    const key = keys[known.indexOf(heading)] as ColumnKey | undefined;
    if (key) {
      chosen.push({ key, heading, shows: COLUMNS[key].shows, valueOf: yield* resultColumn(allocation, key) });
      continue;
    }
    const valueOf = flavours.includes(heading)
      ? flavourColumn(allocation, flavours.indexOf(heading))
      : partColumn(allocation, parts.indexOf(heading));
    chosen.push({ key: null, heading, shows: "amount", valueOf });
  }
  return chosen;
}
