import { repeatedSolver } from "../../core/model/solve";
import { planBasis, stepsAt, type Unrounded } from "../../core/plan/allocate";
import { fieldOfFactor, fieldsInUse } from "../../core/plan/factors";
import { limitsOf } from "../../core/plan/limits";
import type { Plan } from "../../core/plan/plan";
import { FACTOR_SETTINGS } from "../../core/plan/settings";
import { chooseBeta } from "../../core/plan/tilt";
import type { Work } from "../../core/work/work";

/** A column of the table that sensitivity changes: a field, a factor, or one that is both. */
export interface Figure {
  readonly field?: "contribution" | "need" | "size";
  /** Its place among the plan's factors. */
  readonly factor?: number;
}

/** The contribution, the need, and each factor of a part, a cost or an importance. */
export function variedFigures(plan: Plan): Figure[] {
  const fields = fieldsInUse(plan).filter((field) => field === "contribution" || field === "need" || field === "size");
  const factors = plan.factors.flatMap((heading, factor): Figure | [] =>
    FACTOR_SETTINGS.some((key) => plan[key].some((one) => one.heading === heading))
      ? { factor, field: fieldOfFactor(plan, heading, fields) as Figure["field"] }
      : [],
  );
  const alone = fields.filter((field) => field !== "size" && !factors.some((factor) => factor.field === field));
  return [...alone.map((field) => ({ field })), ...factors];
}

export function valueOf({ players }: Plan, player: number, { field, factor }: Figure): number {
  return (field ? players[player][field] : players[player].factors?.[factor ?? 0]) ?? 0;
}

/** What a player's figure is multiplied by. */
type Multipliers = (player: number, figure: Figure) => number;

/** Makes the plan with other figures, again and again. Each is good until the next: they share their players. */
export function withMultipliers(plan: Plan, figures: readonly Figure[]): (multiplierOf: Multipliers) => Plan {
  const players = plan.players.map((player) => ({ ...player, factors: player.factors?.slice() }));
  return (multiplierOf) => {
    players.forEach((player, j) => {
      for (const figure of figures) {
        const value = valueOf(plan, j, figure) * multiplierOf(j, figure);
        if (figure.field) player[figure.field] = value;
        if (player.factors && figure.factor !== undefined) player.factors[figure.factor] = value;
      }
    });
    return { ...plan, players };
  };
}

/** Works out the shares of an unrounded allocation with other figures, by all its steps, one case after another. */
export function sharesAfresh(
  { plan, limits }: Unrounded,
  figures: readonly Figure[],
): (multiplierOf: Multipliers) => Work<Float64Array> {
  const [planWith, solve] = [withMultipliers(plan, figures), repeatedSolver()];
  return function* sharesWith(multiplierOf) {
    const basis = yield* planBasis(planWith(multiplierOf), limits?.stated);
    return (yield* stepsAt(basis, yield* chooseBeta(basis, solve), limitsOf(basis, limits?.stated))).limited.shares;
  };
}
