import { foldName } from "../names";
import type { Plan } from "./plan";
import { fieldsOf, hasField, type PlayerField } from "./playerFields";
import {
  FACTOR_SETTINGS,
  type FactorSetting,
  FROM_FACTORS,
  SETTINGS,
  type SettingKey,
  type Settings,
} from "./settings";

// A factor is a column that a setting names by its heading.

/** A figure of 1 for every row, unless the table has such a column. */
export const EACH = "each";

export const isEach = ({ factors }: Pick<Plan, "factors">, heading: string): boolean =>
  foldName(heading) === EACH && !factors.includes(heading);

/** `part:Population` */
export const factorSettingName = (setting: FactorSetting, heading: string): string =>
  `${SETTINGS[setting].name}:${heading}`;

/** The headings that the settings name, each once. */
export function namedFactors(settings: Partial<Settings>): string[] {
  const weighted = FACTOR_SETTINGS.flatMap((key) => (settings[key] ?? []).map(({ heading }) => heading));
  return [...new Set([...weighted, ...(settings.fit == null ? [] : [settings.fit])])];
}

/** The settings with each heading as the table has it. */
export function withHeadings<Given extends Partial<Settings>>(
  given: Given,
  headingOf: (text: string, setting: string) => string,
): Given {
  const lists = FACTOR_SETTINGS.filter((key) => given[key]).map((key) => [
    key,
    given[key]?.map(({ heading, weight }) => ({
      heading: headingOf(heading, factorSettingName(key, heading)),
      weight,
    })),
  ]);
  const fit = given.fit == null ? {} : { fit: headingOf(given.fit, SETTINGS.fit.name) };
  return { ...given, ...(Object.fromEntries(lists) as Partial<Settings>), ...fit };
}

/** Reads them in one pass, since most of the time goes on reaching each player's figures. */
export function factorColumnsOf({ players, factors }: Plan, headings: readonly string[]): Float64Array[] {
  const places = headings.map((heading) => factors.indexOf(heading));
  const columns = places.map(() => new Float64Array(players.length));
  for (let j = 0; places.length > 0 && j < players.length; j++) {
    const own = players[j].factors;
    for (let k = 0; k < places.length; k++) columns[k][j] = places[k] < 0 ? 1 : (own?.[places[k]] ?? NaN);
  }
  return columns;
}

export const factorValues = (plan: Plan, heading: string): Float64Array => factorColumnsOf(plan, [heading])[0];

/** Whether the players have the figure, in a column of its own or from factors. */
export function hasFigure(
  plan: Pick<Plan, "headings" | "players"> & Settings,
  figure: keyof typeof FROM_FACTORS,
): boolean {
  return plan[FROM_FACTORS[figure]].length > 0 || hasField(plan, figure);
}

const SETTINGS_OF_FIGURES: Readonly<Record<keyof typeof FROM_FACTORS, readonly SettingKey[]>> = {
  contribution: ["contributionIs", "scale", "favour", "beta", "ratio", "step", "per"],
  need: ["needIs", "cost", "covers", "needsFirst"],
};

/** The figure that a setting is about, if the players lack it. */
export function lackedFigure(
  plan: Parameters<typeof hasFigure>[0],
  setting: SettingKey,
): keyof typeof FROM_FACTORS | undefined {
  return (["contribution", "need"] as const).find(
    (figure) => SETTINGS_OF_FIGURES[figure].includes(setting) && !hasFigure(plan, figure),
  );
}

/** Without a contribution or a need that factors take the place of. */
export function fieldsInUse(plan: Plan): PlayerField[] {
  const isReplaced = (field: PlayerField): boolean =>
    (field === "contribution" || field === "need") && plan[FROM_FACTORS[field]].length > 0;
  return fieldsOf(plan).filter((field) => !isReplaced(field));
}

/** The one of `fields` that was read from the factor's own column, so that a change to one is a change to both. */
export function fieldOfFactor(plan: Plan, heading: string, fields: readonly PlayerField[]): PlayerField | undefined {
  const factor = plan.factors.indexOf(heading);
  return fields.find(
    (field) =>
      plan.headings[field] === heading && plan.players.every((player) => player[field] === player.factors?.[factor]),
  );
}
