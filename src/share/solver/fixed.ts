import type { UsualRule } from "../../core/model/compare";
import { sumsByGroup } from "../../core/model/groups";
import type { Allocation } from "../../core/plan/allocate";
import { resultColumn } from "../../core/plan/columns";
import { hasGroups } from "../../core/plan/groups";
import { hasLimits, type PlanLimits } from "../../core/plan/limits";
import type { Plan } from "../../core/plan/plan";
import { sharesByRule } from "../../core/plan/rules";
import { baseKind } from "../../core/plan/settings";
import { ruleLabel } from "../../core/plan/words/voice";
import type { Work } from "../../core/work/work";
import { fx } from "../../sheets/kit/formulas";
import { exportedName, COPY_NAMES } from "../names";
import { when } from "../phrases";
import { flushed, solverColumn, type SheetColumn } from "../references";
import type { Groundwork } from "./live";
import type { SolverSheet } from "./solverSheet";
import { scopeOf } from "./steps";
import { ruleInFormulas, usualRulesOf } from "./usualRules";
import type { HeldShares, RuleShares, Workings } from "./workings";

/** A spreadsheet keeps a share to well within this part of the total. */
const KEPT_WITHIN = "1E-13";

/** What in a plan takes an iteration that plain formulas cannot do, if anything. */
export function beyondFormulas(plan: Plan): "claims" | "flavours" | "groups" | null {
  if (baseKind(plan) === "claims") return "claims";
  if (!hasLimits(plan)) return null;
  return plan.flavours.length > 1 ? "flavours" : hasGroups(plan) ? "groups" : null;
}

/** Keeps the add-in's shares as values, and warns as soon as an input differs from those that they were made from. */
export function* fixedWorkings(ground: Groundwork, exported: Allocation): Work<Workings> {
  const { solver, inputs, changes } = ground;
  const { choice, final, limits, groups } = exported;
  const { flavourCount } = exported.problem;
  const problem = solver.checkArithmetic("the changes can be counted", fx`${changes}>=0`);
  solver.check("the inputs are as exported", when(fx`${changes}>0`, solver.words.say("fault.fixed")));
  const noise = fx`MIN(${KEPT_WITHIN}*${COPY_NAMES.total},${inputs.slack})`;

  solver.table("The shares");
  const base = kept(solver, "At β = 0", exported.base.shares);
  const tilted = exported.tilted === exported.base ? base : kept(solver, "At the β in use", exported.tilted.shares);
  const paced =
    exported.paced === exported.tilted ? tilted : kept(solver, "At the pace of change", exported.paced.shares);
  const limited = limits ? kept(solver, "Within the limits", exported.limited.shares) : paced;
  return {
    beta: solver.constant("β in use", choice.beta),
    regime: solver.constant("Kind of β in use", choice.regime),
    steps: { base, tilted, paced, limited },
    limits: limits && (yield* keptLimits(solver, exported, limits)),
    rivalMove: null,
    problem,
    sharesDiffer: fx`SUMPRODUCT(1*(ABS(${COPY_NAMES.shares}-${exportedName(COPY_NAMES.shares)})>${noise}))>0`,
    paid: (j) => String(flushed(final.shares[j])),
    paidByFlavour: Array.from(
      { length: flavourCount > 1 ? flavourCount : 0 },
      (_, i) => (j: number) => String(flushed(final.matrix[j * flavourCount + i])),
    ),
    subtotals: groups ? solver.values("Shares, by group", sumsByGroup(final.shares, groups)) : null,
    ruleOf: yield* usualRules(ground, exported),
    utilityOf: null,
  };
}

/** A plain rule takes no column, which keeps a large copy small. */
function* usualRules(ground: Groundwork, exported: Allocation): Work<Workings["ruleOf"]> {
  const { solver, inputs, sections } = ground;
  if (!exported.limits && !exported.groups) {
    const scope = scopeOf(
      ground,
      sections,
      sections.each("Total", () => COPY_NAMES.total),
    );
    return (rule) => ruleInFormulas(scope, rule, null);
  }
  const byRule = new Map<UsualRule, Float64Array | null>();
  for (const rule of usualRulesOf(inputs)) byRule.set(rule, yield* sharesByRule(exported, rule));
  return (rule): RuleShares => {
    const [name, shares] = [ruleLabel(rule, exported.plan), byRule.get(rule)];
    const column = kept(solver, `Under ${name}`, shares ?? new Float64Array(inputs.count));
    return { applies: solver.constant(`Can it be used: ${name}?`, shares ? 1 : 0), share: (read) => read(column) };
  };
}

function kept(solver: SolverSheet, header: string, values: Float64Array): SheetColumn {
  return solverColumn(solver.values(header, values));
}

function* keptLimits(solver: SolverSheet, exported: Allocation, { lows, highs, stated }: PlanLimits): Work<HeldShares> {
  const { plan, total } = exported;
  const limitOf = yield* resultColumn(exported, "limit");
  const labels = plan.players
    .map((_, j) => limitOf(j))
    .map((limit) => (limit ? solver.words.text(`limit.${limit}`) : null));
  const crossed = new Float64Array(lows.length);
  for (const player of stated.crossed) crossed[player] = 1;
  return {
    lows: kept(solver, "Lower limit", lows),
    highs: kept(
      solver,
      "Upper limit",
      highs.map((high) => Math.min(high, 2 * total)),
    ),
    held: solverColumn(solver.values("Held at", labels)),
    crossed: stated.crossed.length > 0 ? kept(solver, "Is the lower limit above the upper?", crossed).all : "0",
  };
}
