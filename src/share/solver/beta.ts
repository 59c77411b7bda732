import type { Area } from "../../core/address";
import type { Allocation } from "../../core/plan/allocate";
import { statedTilt } from "../../core/plan/settings";
import { isPerFactor, perOf } from "../../core/plan/tilt";
import { fx } from "../../sheets/kit/formulas";
import type { CopyInputs } from "../division/inputs";
import { OPTIONAL_NAMES, SETTING_CELL_NAMES } from "../names";
import { firstOf, when } from "../phrases";
import { orElse } from "./figures";
import type { Groundwork } from "./live";
import type { Curve } from "./search/curves";
import { placeScaledProblem, type ScaledCells } from "./search/scaledProblem";
import { search, type FoundBeta } from "./search/search";
import type { FlavourCells, Scope } from "./steps";
import type { Workings } from "./workings";

export interface Chosen extends Pick<Workings, "beta" | "regime"> {
  /** Null where the copy does not look for β*. */
  readonly searched: (FoundBeta & Pick<ScaledCells, "limitBeta">) | null;
}

/** Whether a copy can find β*. Groups make that costly, so it does so for them only where the plan uses it. */
export function searchesForBeta({ plan, has, groups }: CopyInputs): boolean {
  return has.contribution && has.need && plan.fit === null && (!groups || !statedTilt(plan));
}

/** Formula text that holds where `per` is a factor, and for what `per` comes to. */
export function stepWidth({ plan, switched }: CopyInputs): { isFactor: string; per: string } {
  const blank = (scale: "log" | "linear"): string => String(perOf({ ...plan, scale, per: null }));
  return {
    isFactor: isPerFactor(plan) ? switched("scale", "1", "0") : "0",
    per: orElse(SETTING_CELL_NAMES.per, switched("scale", blank("log"), blank("linear"))),
  };
}

interface Problem {
  readonly scope: Scope;
  readonly flavours: readonly FlavourCells[];
  readonly range: Area;
  readonly curve: Curve;
}

/** β by hand, or else as the plan's other setting states it, or else the best. */
export function placeBeta(
  ground: Groundwork,
  { scope, flavours, range, curve }: Problem,
  { choice }: Allocation,
): Chosen {
  const { solver, inputs, changes } = ground;
  const exported = {
    beta: solver.constant("β, as exported", choice.beta),
    regime: solver.constant("Its kind", choice.regime),
  };
  const problem = searchesForBeta(inputs) ? placeScaledProblem(scope, flavours, range) : null;
  const searched = problem && { ...search(ground, { problem, curve }, exported.beta), limitBeta: problem.limitBeta };
  const stated = statedBetas(ground);
  const isStated = fx`OR(${stated.map(([test]) => test).join(",")})`;
  if (!searched && inputs.has.contribution && inputs.plan.fit === null)
    solver.check("a tilt is stated", fx`IF(${isStated},"",${inputs.words.say("fault.noTilt")})`);

  const choose = (key: keyof typeof exported, none: string, given: (beta: string) => string): string => {
    // A burden in proportion to ability is equal strain, the ideal itself.
    const best =
      searched && (inputs.burden ? inputs.switched("base", none, fx`${searched[key]}`) : fx`${searched[key]}`);
    const own = firstOf(
      stated.map(([test, beta]) => [test, given(beta)]),
      best ?? fx`${exported[key]}`,
    );
    // Until an input changes the add-in's own β stands, so that every figure is the one that the analyst saw.
    return fx`IF(${changes}=0,${exported[key]},${own})`;
  };
  const beta = solver.value(
    "β in use",
    choose("beta", "0", (given) => given),
  );
  solver.name(OPTIONAL_NAMES.solverBeta, searched?.beta ?? beta, "workbook");
  return {
    beta,
    regime: solver.value(
      "Kind of β in use",
      choose("regime", '"zero"', () => '"given"'),
    ),
    searched,
  };
}

/** Each way to state β that the copy offers: the test that it is used, and the β that it gives. */
function statedBetas({ solver, inputs, bases: { range } }: Groundwork): [test: string, beta: string][] {
  const { beta, ratio, step } = SETTING_CELL_NAMES;
  const { isFactor, per } = stepWidth(inputs);
  if (inputs.offers("step"))
    solver.check(
      "the step has a width",
      when(fx`AND(COUNT(${step})=1,${isFactor},${per}<=1)`, inputs.words.say("fault.perFactor")),
    );
  const betas = {
    beta,
    ratio: fx`IF(${range}>0,LN(${ratio})/${range},0)`,
    step: fx`LN(1+${step})/IF(${isFactor},LN(${per}),${per})`,
  };
  return (["beta", "ratio", "step"] as const)
    .filter(inputs.offers)
    .map((setting) => [fx`COUNT(${SETTING_CELL_NAMES[setting]})=1`, betas[setting]]);
}
