import type { Plan } from "../../../core/plan/plan";
import { SETTING_KEYS, type SettingKey, type Settings, specOf } from "../../../core/plan/settings";

const differs = (first: Settings, second: Settings, key: SettingKey): boolean =>
  JSON.stringify(first[key]) !== JSON.stringify(second[key]);

/** Those of the wanted settings that differ from the present ones, and would change a share. */
export function differences(present: Settings, wanted: Settings): Partial<Settings> {
  const keys = SETTING_KEYS.filter((key) => specOf(key).stage !== "review" && differs(present, wanted, key));
  return Object.fromEntries(keys.map((key) => [key, wanted[key]]));
}

/** Whether two plans of the wizard's are sure to give the same shares. */
export function givesSameShares(first: Plan, second: Plan): boolean {
  return (
    first.players === second.players &&
    first.totals.join() === second.totals.join() &&
    Object.keys(differences(first, second)).length === 0
  );
}
