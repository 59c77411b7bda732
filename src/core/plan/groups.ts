import { type Groups, groupsFrom } from "../model/groups";
import type { Plan } from "./plan";
import { refuse } from "./refusal";

/** In the order in which the table first has them, each under the name that it has there. */
export interface NamedGroups extends Groups {
  readonly names: readonly string[];
}

export const hasGroups = ({ headings }: Pick<Plan, "headings">): boolean => headings.group !== undefined;

/** As in a spreadsheet, letter case does not tell two groups apart. Nor do spaces around a name. */
const keyOf = (name: string): string => name.trim().replace(/\s+/g, " ").toLowerCase();

export function groupsOf(plan: Plan): NamedGroups | undefined {
  if (!hasGroups(plan)) return undefined;
  const { players } = plan;
  const [byKey, asWritten] = [new Map<string, number>(), new Map<string, number>()];
  const names: string[] = [];
  const of = new Int32Array(players.length);
  for (let player = 0; player < players.length; player++) {
    const { group: name = "" } = players[player];
    let group = asWritten.get(name);
    if (group === undefined) {
      const key = keyOf(name) || refuse(plan, { code: "no-group", player });
      group = byKey.get(key) ?? names.push(name.trim()) - 1;
      byKey.set(key, group);
      asWritten.set(name, group);
    }
    of[player] = group;
  }
  return { ...groupsFrom(of, names.length), names };
}

/** The total that the plan gives each group. Null where it gives only one for all. */
export function givenTotals(plan: Plan, { names, members }: NamedGroups): Float64Array | null {
  if (!plan.groupTotals) return null;
  const groups = new Map(names.map((name, group) => [keyOf(name), group]));
  const totals = new Float64Array(names.length).fill(NaN);
  for (const { name, amount } of plan.groupTotals) {
    const group = groups.get(keyOf(name)) ?? refuse(plan, { code: "total-for-no-group", group: name, names });
    if (!Number.isNaN(totals[group])) refuse(plan, { code: "group-total-twice", group: name });
    totals[group] = amount;
  }
  const lacking = totals.findIndex(Number.isNaN);
  if (lacking >= 0) refuse(plan, { code: "no-group-total", group: names[lacking], player: members[lacking][0] });
  return totals;
}
