import type { Area } from "../../core/address";
import { USUAL_RULES, type UsualRule } from "../../core/model/compare";
import { ruleLabel } from "../../core/plan/words/voice";
import { fx } from "../../sheets/kit/formulas";
import type { CopyInputs } from "../division/inputs";
import { COPY_NAMES } from "../names";
import { EVERYONE, inRow, solverColumn, type Reader } from "../references";
import { placeHeldShares, type Bounds } from "./holdToLimits";
import { roomFor } from "./limits";
import type { Groundwork } from "./live";
import { withFirst, type Scope } from "./steps";
import type { RuleShares, Workings } from "./workings";

export interface ScoredRule extends RuleShares {
  readonly rule: UsualRule;
  /** Blank where it does not apply, and null where the copy cannot work it out. */
  readonly utility: Area | null;
}

export interface Comparison {
  /** Of the amounts finally given. Null without needs. */
  readonly utility: Area | null;
  readonly rules: readonly ScoredRule[];
  /** The last of the checks. */
  readonly problem: Area;
}

/** Those whose figures the plan has. */
export function usualRulesOf({ has }: CopyInputs): UsualRule[] {
  return USUAL_RULES.filter(
    (rule) => ({ egalitarian: true, byContribution: has.contribution, byNeed: has.need })[rule],
  );
}

/** `exportedUtility` stands in where the copy cannot work utility out. */
export function placeUsualRules(
  { solver, inputs }: Groundwork,
  workings: Workings,
  exportedUtility: number | null,
): Comparison {
  const label = "Total utility of the shares";
  const utilityOf = inputs.has.need ? workings.utilityOf : null;
  const utility = utilityOf
    ? solver.value(label, utilityOf(COPY_NAMES.shares))
    : exportedUtility === null
      ? null
      : solver.constant(label, exportedUtility);
  const rules = usualRulesOf(inputs).map((rule) => {
    const { applies, share } = workings.ruleOf(rule);
    const own = utilityOf && solver.value("Its total utility", fx`IF(${applies}=1,${utilityOf(share(EVERYONE))},"")`);
    return { rule, applies, share, utility: own };
  });
  const cells = [utility ?? 0, ...rules.map((rule) => rule.utility ?? rule.applies)].map((cell) => fx`${cell}`);
  return {
    utility,
    rules,
    problem: solver.checkArithmetic("the rules can be compared", fx`SUM(${cells.join(",")})>=0`),
  };
}

/** `sharesByRule` in formulas. */
export function ruleInFormulas(scope: Scope, rule: UsualRule, bounds: Bounds | null): RuleShares {
  const { solver, inputs, figures, sections, totals, rests } = scope;
  const name = ruleLabel(rule, inputs.plan);
  const weight = (read: Reader): string =>
    ({
      egalitarian: figures.heads(read),
      byContribution: fx`${read(figures.contributionsPerHead)}*${figures.heads(read)}`,
      byNeed: fx`1*${read(figures.needsLeft)}`,
    })[rule];
  const all = weight(EVERYONE);
  const sums = sections.sums(`Sum of the weights: ${name}`, all);
  const room = bounds && sections.sums("What its limits allow", roomFor(all, fx`${bounds.lows}`, fx`${bounds.highs}`));
  const tests = [
    fx`SUMPRODUCT(MIN(${all}))>=0`,
    fx`MAX(${sums.cells})>0`,
    fx`SUMPRODUCT((${sums.cells}=0)*(${rests.cells}>0))=0`,
    ...(room ? [fx`SUMPRODUCT(MAX(${totals.cells}-${room.cells}))<=${inputs.slack}`] : []),
  ];
  const applies = solver.value("Can it be used?", fx`IF(AND(${tests.join(",")}),1,0)`);
  const worths = sections.each("What a unit of its weight gets", (section) => {
    return fx`IF(AND(${applies}=1,${sums.of(section)}>0),${rests.of(section)}/${sums.of(section)},0)`;
  });
  const rest = (read: Reader): string => fx`${weight(read)}*${worths.read(read)}`;
  if (!bounds) return { applies, share: (read) => withFirst(scope, read, rest(read)) };
  solver.table(`Before the limits: ${name}`);
  const held = solverColumn(
    placeHeldShares(
      scope,
      name,
      solver.column("Share", inputs.count, (j) => rest(inRow(j))),
      bounds,
    ),
  );
  return { applies, share: (read) => read(held) };
}
