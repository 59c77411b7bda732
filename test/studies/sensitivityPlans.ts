import { DEFAULT_OPTIONS, type Plan } from "../../src/core/plan/plan";
import { makeUtility } from "../../src/core/plan/utilityChoice";
import type { ProblemInput } from "../support/problems";

/** The plan that states a problem, with last time's amounts near the needs. */
export function planFrom(input: ProblemInput, settings: Partial<Plan> = {}): Plan {
  const { contributions, needs, sizes, priorities, weights } = input;
  const totals = [input.total].flat();
  const perNeed = totals.reduce((a, b) => a + b) / needs.reduce((a, b) => a + b);
  const [name, ...parameters] = input.utility ?? ["tanh"];
  return {
    ...DEFAULT_OPTIONS,
    title: "",
    headings: {
      name: "Name",
      contribution: "Contribution",
      need: "Need",
      previous: "Previous",
      ...(sizes && { size: "Size" }),
      ...(priorities && { priority: "Priority" }),
    },
    players: needs.map((need, j) => ({
      name: `Region ${j + 1}`,
      contribution: contributions[j],
      need,
      previous: need * perNeed * (0.9 + (j % 5) / 20),
      size: sizes?.[j],
      priority: priorities?.[j],
      weights: weights?.[j],
    })),
    flavours: weights?.[0].map((_, flavour) => `Flavour ${flavour + 1}`) ?? [],
    totals,
    utility: makeUtility(String(name), parameters as number[]),
    ...settings,
  };
}

/** Each makes one cell move something else: other needs, the bases, β or the limits. */
export const SETTING_MIXES: Record<string, Partial<Plan>> = {
  none: {},
  covers: { covers: 0.8 },
  ratio: { ratio: 2.5 },
  "base need": { base: "need" },
  "base need, covers and needs first": { base: "need", covers: 1.05, needsFirst: true },
  "needs first at the total of the needs": { covers: 1, needsFirst: true },
  "needs first": { needsFirst: true },
  "needs first in whole units": { needsFirst: true, mostChange: 0.3, round: 1 },
  "limits on change": { leastChange: -0.2, mostChange: 0.3 },
  "a ratio within limits": { ratio: 4, base: "need", leastChange: -0.3, needsFirst: true },
  "the lower favoured": { favour: "lower" },
  "logs of whole figures": { scale: "log", contributionIs: "whole", needIs: "per-head", covers: 1.2 },
  burden: { kind: "burden" },
  "a light burden": { kind: "burden", covers: 0.002 },
};
