import { checkNumber } from "../../core/checkNumber";
import { InputError } from "../../core/inputError";
import { Infeasible } from "../../core/model/infeasible";
import { allocateUnrounded, type Unrounded } from "../../core/plan/allocate";
import type { Plan } from "../../core/plan/plan";
import { isRefusal } from "../../core/plan/refusal";
import { FROM_FACTORS } from "../../core/plan/settings";
import type { Work } from "../../core/work/work";
import { formatNumber } from "../../text/formatNumber";
import { type Figure, variedFigures } from "./afresh";
import { DRAWS, percentilesOverDraws } from "./draws";
import { findingsOf, type Raised, type SensitivityFigures, type SensitivityFinding } from "./findings";
import { sharesIfOwnRises } from "./ownFigure";

export const DEFAULT_CHANGE = 0.1;
export const MAX_SENSITIVITY_PLAYERS = 5000;

/** How firm the shares of a plan are. */
export interface Sensitivity extends SensitivityFigures {
  readonly plan: Plan;
  readonly change: number;
  /** Each player's share when its own figure for one factor is raised. */
  readonly ifFactorRises: readonly { readonly heading: string; readonly shares: Float64Array }[];
  readonly findings: readonly SensitivityFinding[];
}

/** The columns that follow `Name`. Released. */
const SENSITIVITY_COLUMNS: readonly { readonly heading: string; readonly key: keyof SensitivityFigures }[] = [
  { heading: "Share", key: "share" },
  { heading: "If own contribution rises", key: "ifContributionRises" },
  { heading: "If own need rises", key: "ifNeedRises" },
  { heading: "Low", key: "low" },
  { heading: "High", key: "high" },
];

export interface SensitivityColumn {
  readonly heading: string;
  /** One of the released columns, or else the heading of a factor. */
  readonly key?: keyof SensitivityFigures;
  readonly factor?: string;
  readonly values: Float64Array | null;
}

/** The released columns, and then one for each factor. */
export function sensitivityColumns(result: Sensitivity): SensitivityColumn[] {
  return [
    ...SENSITIVITY_COLUMNS.map(({ heading, key }) => ({ heading, key, values: result[key] })),
    ...result.ifFactorRises.map(({ heading, shares }) => ({
      heading: `If own ${heading} rises`,
      factor: heading,
      values: shares,
    })),
  ];
}

/**
 * Works the plan out again, up to its last rounding, with each contribution, need and factor in turn multiplied by 1 + `change`,
 * and then with all of them drawn within 1 ± `change`. `onProgress` is told the part that is done, from 0 to 1.
 */
export function* sensitivity(
  subject: Plan | Unrounded,
  change = DEFAULT_CHANGE,
  onProgress?: (done: number) => void,
): Work<Sensitivity> {
  const plan = "plan" in subject ? subject.plan : subject;
  const count = plan.players.length;
  checkPlayerCount(count);
  checkChange("change", change);
  const allocation = "plan" in subject ? subject : yield* allocateUnrounded(plan);

  const varied = variedFigures(plan);
  const [contribution, need] = (["contribution", "need"] as const).map((field) => {
    const headings = plan[FROM_FACTORS[field]].map(({ heading }) => heading);
    return varied.filter((one) => one.field === field || headings.includes(plan.factors[one.factor ?? -1]));
  });
  const runs = varied.length + [contribution, need].filter(({ length }) => length > 1).length;
  let done = 0;
  const onCase = (): void => onProgress?.(++done / (runs * count + DRAWS));
  try {
    const raised: Raised[] = [];
    for (const figure of varied)
      raised.push({ figure, shares: yield* sharesIfOwnRises(allocation, [figure], change, onCase) });
    const together = function* (own: readonly Figure[]): Work<Float64Array | null> {
      if (own.length > 1) return yield* sharesIfOwnRises(allocation, own, change, onCase);
      return raised.find(({ figure }) => figure === own[0])?.shares ?? null;
    };
    const figures = {
      share: allocation.limited.shares,
      ifContributionRises: yield* together(contribution),
      ifNeedRises: yield* together(need),
      ...(yield* percentilesOverDraws(allocation, varied, change, onCase)),
    };
    const ifFactorRises = raised.flatMap(({ figure: { factor }, shares }) =>
      factor === undefined ? [] : { heading: plan.factors[factor], shares },
    );
    return { ...figures, ifFactorRises, plan, change, findings: findingsOf(allocation, figures, raised) };
  } catch (error) {
    if (isRefusal(error)) throw new Infeasible(`With the figures changed: ${error.message}`);
    throw error;
  }
}

function checkPlayerCount(count: number): void {
  if (count <= MAX_SENSITIVITY_PLAYERS) return;
  throw new InputError(
    `There are ${formatNumber(count)} players, and sensitivity takes at most ${formatNumber(MAX_SENSITIVITY_PLAYERS)}. ` +
      `Group the rows, as into regions with a size, or take one region at a time.`,
  );
}

/** At 1 or more a figure could be drawn as 0 or with the other sign. `name` is what the user calls it. */
export function checkChange(name: string, change: number): number {
  checkNumber(change, "positive", () => `${name}:`);
  if (change >= 1) throw new InputError(`${name}: is ${change}. Use a fraction under 1, such as 0.1 for 10%.`);
  return change;
}

/** Every amount is before rounding. */
export interface PlayerFigures {
  readonly share: number;
  /** Its share when that one figure is multiplied by 1 + change. Null where the plan has no such figure. */
  readonly ifContributionRises: number | null;
  readonly ifNeedRises: number | null;
  /** The 5th and 95th percentiles of its share when every figure is drawn within 1 ± change. */
  readonly low: number;
  readonly high: number;
  /** As the first two, by the heading of each factor, where there are any. */
  readonly ifFactorRises?: Readonly<Record<string, number>>;
}

export function figuresOfPlayer(result: Sensitivity, player: number): PlayerFigures {
  const figures = Object.fromEntries(SENSITIVITY_COLUMNS.map(({ key }) => [key, result[key]?.[player] ?? null]));
  const factors = result.ifFactorRises.map(({ heading, shares }) => [heading, shares[player]] as const);
  return {
    ...(figures as unknown as PlayerFigures),
    ...(factors.length > 0 && { ifFactorRises: Object.fromEntries(factors) }),
  };
}
