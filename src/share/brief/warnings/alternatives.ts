import { SUM_TOLERANCE } from "../../../core/model/limits/limits";
import { THRESHOLDS } from "../../../core/plan/warnings";
import { ruleLabel } from "../../../core/plan/words/voice";
import { formula, fx, quoted } from "../../../sheets/kit/formulas";
import { firstOf } from "../../phrases";
import { EVERYONE } from "../../references";
import { greatestOf, leastOf, partsOfNeed } from "../extremes";
import { exportedWarning, plainSplitTest, unevenTest, type Context, type Restatements } from "./restated";

/** Other divisions that do as well, or better. */
export const ALTERNATIVE_WARNINGS: Restatements<"rival-peak" | "better-rule"> = {
  "rival-peak"(context) {
    const {
      workings: { rivalMove, regime },
      inputs,
      changes,
    } = context;
    const exportedMove = exportedWarning(context, "rival-peak")?.moved ?? 0;
    const isSearched = fx`${regime}<>"given",${inputs.burden ? inputs.switched("base", "0", "1") : 1}`;
    return {
      test: rivalMove && fx`AND(${isSearched},${rivalMove}>=${THRESHOLDS.rivalMove})`,
      sentence: inputs.words.say("warning.rival-peak", {
        moved: rivalMove ? formula(fx`IF(${changes}=0,${exportedMove},${rivalMove})`) : exportedMove,
      }),
    };
  },

  "better-rule"(context) {
    const {
      solver,
      workings,
      changes,
      inputs: { words },
    } = context;
    const rules = context.comparison.rules.map(({ rule }) => rule);
    const exportedRank = rules.findIndex((rule) => rule === exportedWarning(context, "better-rule")?.rule) + 1;
    const found = bestRule(context);
    const rank = solver.value(
      "The rule that does better",
      found ? fx`IF(${changes}=0,${exportedRank},${found})` : fx`${exportedRank}`,
    );
    const rule = formula(firstOf(rules.map((one, r) => [fx`${rank}=${r + 1}`, quoted(one)])));
    const sentence = words.say("warning.better-rule", { rule });
    return { test: fx`AND(${workings.regime}<>"given",${plainSplitTest(context)},${rank}>0)`, sentence };
  },
};

/** Formula text for the rank of the best usual rule that beats the division, is not uneven and spares the worst served, or 0. */
function bestRule(context: Context): string | null {
  const { solver, workings, comparison, inputs } = context;
  if (!workings.utilityOf) return null;
  const ours = solver.value("Total utility before rounding", workings.utilityOf(workings.steps.limited.all));
  const worstOf = (shares: string): string => (inputs.burden ? greatestOf : leastOf)(partsOfNeed(context, shares));
  const worst = solver.value("The worst served before rounding", worstOf(workings.steps.limited.all));
  const spares = (shares: string): string => {
    const [greater, lesser] = inputs.burden ? [worstOf(shares), worst] : [worst, worstOf(shares)];
    return fx`${greater}<=${lesser}*(1+${SUM_TOLERANCE})`;
  };
  const scores = comparison.rules.map(({ rule, applies, share, utility }) => {
    const beats =
      utility &&
      fx`IF(AND(${utility}>${ours}*(1+${THRESHOLDS.utilityLead}),1-(${unevenTest(context, share(EVERYONE))}),${spares(share(EVERYONE))}),${utility},0)`;
    // A burden is scored by how near it comes to proportion to ability, so that rule is the yardstick and not news.
    const counts = beats && !(inputs.burden && rule === "byNeed");
    return solver.value(
      `Utility of ${ruleLabel(rule, inputs.plan)}, if better`,
      counts ? fx`IF(${applies}=1,${beats},0)` : "0",
    );
  });
  const all = { ...scores[0], rowCount: scores.length };
  return fx`IF(MAX(${all})>0,MATCH(MAX(${all}),${all},0),0)`;
}
