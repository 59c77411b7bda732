import type { UtilityName } from "../core/model/problem";
import { ROUNDING_METHODS } from "../core/model/round";
import { DEFAULT_PARAMETERS } from "../core/model/utility";
import { fieldOfFactor, fieldsInUse } from "../core/plan/factors";
import type { Plan } from "../core/plan/plan";
import { PLAYER_FIELD_KEYS, type Headings, type PlayerField } from "../core/plan/playerFields";
import {
  baseKind,
  CLAIMS_BASES,
  FACTOR_SETTINGS,
  SETTINGS,
  WARNING_CODES,
  type ClaimsBase,
  type FactorSetting,
} from "../core/plan/settings";
import type { CellValue } from "../input/grid";

/** What a copy keeps of its plan beside the cells that a reader can change. */
export interface CopyRecord extends Pick<
  Plan,
  "title" | "note" | "unit" | "kind" | "headings" | "flavours" | "rounding" | "include" | "accept" | "leftOut"
> {
  readonly utilityName: UtilityName;
  /** From format 3 on. */
  readonly policy?: PolicyRecord;
}

export interface PolicyRecord {
  /** Each factor has a column under the name `Factors`, in this order, unless it is the column of a field. */
  readonly factors: readonly { readonly heading: string; readonly field: PlayerField | undefined }[];
  /** The heading that each weight belongs to. */
  readonly weighted: Readonly<Record<FactorSetting, readonly string[]>>;
  readonly fit: string | null;
  readonly claims: ClaimsBase | undefined;
}

export type RecordRow = readonly [key: string, first: string, second?: string];

/** A copy has these two columns unless its record says otherwise. */
const USUAL_FIELDS = ["contribution", "need"] as const;

/** The rows of the name `CopyRecord`. Their keys belong to the format. `shown` are the fields that have a column. */
export function recordRows(plan: Plan, shown: readonly PlayerField[]): RecordRow[] {
  const { title, note, unit, kind, headings, flavours, utility, rounding, include, accept, leftOut } = plan;
  const each = (key: string, values: readonly (string | undefined)[]): RecordRow[] =>
    values.flatMap((value) => (value === undefined ? [] : [[key, value]]));
  const inUse = fieldsInUse(plan);
  return [
    ["kind", kind],
    ["utility", utility.name],
    ["rounding", rounding],
    ["title", title],
    ...each("note", [note]),
    ...each("unit", [unit]),
    ...Object.entries(headings).flatMap(([field, text]): RecordRow[] =>
      text || field === "group" ? [["heading", field, text]] : [],
    ),
    ...each(
      "without",
      USUAL_FIELDS.filter((field) => !inUse.includes(field)),
    ),
    // One column of weights does nothing, and the copy leaves it out.
    ...each("flavour", flavours.length > 1 ? flavours : []),
    ...plan.factors.map((heading): RecordRow => ["factor", heading, fieldOfFactor(plan, heading, shown)]),
    ...FACTOR_SETTINGS.flatMap((setting) =>
      each(
        SETTINGS[setting].name,
        plan[setting].map(({ heading }) => heading),
      ),
    ),
    ...each("fit", [plan.fit ?? undefined]),
    ...each("claims", baseKind(plan) === "claims" ? [plan.base] : []),
    ...each("include", include),
    ...each("accept", accept),
    ...leftOut.map(({ name, reason }): RecordRow => ["left-out", name, reason]),
  ];
}

/** Reads those rows. Null where they are damaged. */
export function readRecord(rows: readonly (readonly CellValue[])[]): CopyRecord | null {
  const texts = rows.map((row) => [0, 1, 2].map((column) => String(row[column] ?? "")));
  const pairs = (key: string): string[][] => texts.filter(([own]) => own === key).map(([, ...pair]) => pair);
  const all = (key: string): string[] => pairs(key).map(([value]) => value);
  const oneOf = <Word extends string>(key: string, words: readonly Word[]): Word | undefined =>
    words.find((word) => word === all(key)[0]);

  const kind = oneOf("kind", SETTINGS.kind.choices);
  const utilityName = oneOf("utility", Object.keys(DEFAULT_PARAMETERS) as UtilityName[]);
  const rounding = oneOf("rounding", ROUNDING_METHODS);
  const claims = oneOf("claims", CLAIMS_BASES);
  if (!kind || !utilityName || !rounding || (!claims && all("claims").length > 0)) return null;
  const headings = [...["name", ...USUAL_FIELDS].map((field) => [field, ""]), ...pairs("heading")];
  return {
    kind,
    utilityName,
    rounding,
    title: all("title")[0] ?? "",
    note: all("note")[0],
    unit: all("unit")[0],
    headings: Object.fromEntries(headings.filter(([field]) => !all("without").includes(field))) as Headings,
    flavours: all("flavour"),
    include: all("include"),
    accept: all("accept").flatMap((code) => WARNING_CODES.filter((known) => known === code)),
    leftOut: pairs("left-out").map(([name, reason]) => ({ name, reason })),
    policy: {
      factors: pairs("factor").map(([heading, field]) => ({
        heading,
        field: PLAYER_FIELD_KEYS.find((key) => key === field),
      })),
      weighted: {
        parts: all(SETTINGS.parts.name),
        needCosts: all(SETTINGS.needCosts.name),
        contributionWeights: all(SETTINGS.contributionWeights.name),
      },
      fit: all("fit")[0] ?? null,
      claims,
    },
  };
}
