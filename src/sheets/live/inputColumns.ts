import { foldName } from "../../core/names";
import { fieldOfFactor } from "../../core/plan/factors";
import { hasGroups } from "../../core/plan/groups";
import type { Plan } from "../../core/plan/plan";
import { fieldLabel, fieldsOf, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { isPerPlayer } from "../../core/plan/settings";

/** A column of figures on a live sheet: a field, a factor, or one that is both. */
export interface InputColumn {
  readonly header: string;
  readonly field?: PlayerField;
  /** Its place among the plan's factors. */
  readonly factor?: number;
  /** Whether every player has a number in it. */
  readonly isWhole: boolean;
}

/** In the order of the sheet, where the whole ones come first. A factor is headed as the settings name it. */
export function inputColumns(plan: Plan): InputColumn[] {
  const fields = fieldsOf(plan);
  // A limit's heading stands in a setting's cell, where 2025 would be read as an amount.
  const sharing = plan.factors.map((heading) =>
    fieldOfFactor(
      plan,
      heading,
      fields.filter((one) => !isPerPlayer(one)),
    ),
  );
  const taken = [...plan.factors, plan.headings.group ?? ""].map(foldName);
  const ofFields = fields.map((field): InputColumn => {
    const [factor, label] = [sharing.indexOf(field), fieldLabel(field, plan)];
    if (factor >= 0) return { header: plan.factors[factor], field, factor, isWhole: true };
    const header = taken.includes(foldName(label)) ? `${label}: ${plan.headings[field]}` : label;
    return { header, field, isWhole: PLAYER_FIELDS[field].blank === undefined };
  });
  const ofFactors = plan.factors.flatMap((header, factor) =>
    sharing[factor] ? [] : { header, factor, isWhole: true },
  );
  return [...ofFields, ...ofFactors].sort((a, b) => Number(b.isWhole) - Number(a.isWhole));
}

/** The names, the figures, the groups and the weights. */
export function inputCountOf(plan: Plan): number {
  return 1 + inputColumns(plan).length + Number(hasGroups(plan)) + plan.flavours.length;
}
