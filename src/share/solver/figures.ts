import { SAME_FIGURE } from "../../core/plan/figures";
import { fx } from "../../sheets/kit/formulas";
import { plainHeading } from "../division/input";
import { weightedInputs, type CopyInputs } from "../division/inputs";
import { COPY_NAMES, FACTOR_WEIGHT_NAMES, SETTING_CELL_NAMES } from "../names";
import { when } from "../phrases";
import { atPosition, EVERYONE, solverColumn, type SheetColumn, type Reader } from "../references";
import { checkNeeds, lastRowWhere, playerIn } from "./checks";
import type { SolverSheet } from "./solverSheet";

/** The typed figures in the terms of the model. One that no setting changes is the input's own column. */
export interface SolverFigures {
  readonly sizes: SheetColumn | undefined;
  /** Or the scores. These and the needs are all 0 where the plan has none. */
  readonly contributionsPerHead: SheetColumn;
  /** Whole, and in the unit of the total. */
  readonly needs: SheetColumn;
  readonly potentials: SheetColumn;
  /** Null where nothing is paid first. */
  readonly firsts: SheetColumn | null;
  /** What the first payments leave of the needs. */
  readonly needsLeft: SheetColumn;
  /** The heads that take part. A payer with none of `needs` is exempt, and has none. */
  heads(this: void, read: Reader, needs?: SheetColumn): string;
  /** What a player's utility is multiplied by: size × priority, which for a burden is its `needs`. */
  utilityWeight(this: void, read: Reader, needs?: SheetColumn): string;
}

/** Step 1 of the allocation. */
export function deriveFigures(solver: SolverSheet, inputs: CopyInputs): SolverFigures {
  const { plan, burden, has, fields, offers, switched } = inputs;
  const { size, contribution, first } = fields;
  solver.table("The figures");
  const none = (header: string): SheetColumn => solverColumn(solver.values(header, new Float64Array(inputs.count)));
  const sizes =
    size && offers("sizeIn")
      ? solver.perPlayer("Heads", (read) => fx`${read(size)}*${orElse(SETTING_CELL_NAMES.sizeIn, 1)}`)
      : size;
  const isScored = plan.contributionWeights.length > 0;
  const contributionsPerHead = isScored
    ? scores(solver, inputs, sizes)
    : contribution
      ? perHead(solver, inputs, contribution, sizes)
      : none("No contribution");
  const needs = has.need ? wholeNeeds(solver, inputs, sizes) : none("No need");
  const potentials =
    (offers("scale") && !isScored) || offers("favour")
      ? solver.perPlayer("Potential", (read) => {
          const own = read(contributionsPerHead);
          return fx`${switched("favour", "-1", "1")}*${isScored ? own : onScale(inputs, own)}`;
        })
      : contributionsPerHead;
  const firsts =
    first || offers("first")
      ? solver.perPlayer("Paid first", (read) => fx`0+${first ? read(first) : SETTING_CELL_NAMES.first}`)
      : null;
  const needsLeft = firsts
    ? solver.perPlayer("Need that is left", (read) => fx`MAX(0,${read(needs)}-${read(firsts)})`)
    : needs;
  return {
    sizes,
    contributionsPerHead,
    needs,
    potentials,
    firsts,
    needsLeft,
    // The test of need always holds for a benefit. It gives SUMPRODUCT a cell for each player.
    heads: (read, own = needs) => fx`${sizes ? read(sizes) : 1}*(${read(own)}${burden && has.need ? ">" : ">="}0)`,
    utilityWeight: (read, own = needs) =>
      (burden ? [own] : [sizes, fields.priority]).flatMap((column) => (column ? read(column) : [])).join("*") || "1",
  };
}

/** Formula text for a setting's cell, or for what a blank one stands for. */
export const orElse = (cell: string, blank: number | string): string => fx`IF(ISBLANK(${cell}),${blank},${cell})`;

const onScale = ({ switched }: CopyInputs, figure: string): string => switched("scale", fx`LN(${figure})`, figure);

function perHead(
  solver: SolverSheet,
  { offers, switched }: CopyInputs,
  typed: SheetColumn,
  sizes?: SheetColumn,
): SheetColumn {
  if (!sizes || !offers("contributionIs")) return typed;
  const quotient = (read: Reader): string => fx`${read(typed)}/${read(sizes)}`;
  const first = solver.value("The first contribution per head", quotient(atPosition("1")));
  // Quotients that differ only in their last bit would be blown up into a real difference.
  const alike = solver.value(
    "Are all alike but for rounding?",
    fx`IF(SUMPRODUCT(MAX(ABS(${quotient(EVERYONE)}-${first})))<=${SAME_FIGURE}*ABS(${first}),1,0)`,
  );
  return solver.perPlayer("Contribution per head", (read) =>
    switched("contributionIs", fx`IF(${alike}=1,${first},${quotient(read)})`, read(typed)),
  );
}

/** BOLTZ.BLEND with `minmax`. */
function scores(solver: SolverSheet, inputs: CopyInputs, sizes?: SheetColumn): SheetColumn {
  const terms = weightedInputs(inputs, "contributionWeights").map(({ heading, weight, column }) => {
    const typed = perHead(solver, inputs, column ?? solver.perPlayer("Each", () => "1"), sizes);
    const figures = inputs.offers("scale")
      ? solver.perPlayer("On its scale", (read) => fx`IF(${weight}=0,0,${onScale(inputs, read(typed))})`)
      : typed;
    const least = solver.value("The least of a factor", fx`MIN(${figures.all})`);
    const range = solver.value("Its range", fx`MAX(${figures.all})-${least}`);
    const sentence = inputs.words.say("fault.constant", { heading: plainHeading(heading) });
    solver.check("it tells players apart", when(fx`AND(${weight}<>0,${range}=0)`, sentence));
    return (read: Reader): string =>
      fx`IF(${weight}=0,0,${weight}*((${read(figures)}-${least})/${range}-(${weight}<0)))`;
  });
  const whole = solver.value("Sum of the importances", fx`SUMPRODUCT(ABS(${FACTOR_WEIGHT_NAMES.contributionWeights}))`);
  return solver.perPlayer("Score", (read) => fx`100*(${terms.map((term) => term(read)).join("+")})/${whole}`);
}

function wholeNeeds(solver: SolverSheet, inputs: CopyInputs, sizes?: SheetColumn): SheetColumn {
  const { fields, offers, switched } = inputs;
  const { cost, covers } = SETTING_CELL_NAMES;
  const forAll = (typed: SheetColumn) => (read: Reader) =>
    sizes ? switched("needIs", fx`${read(typed)}*${read(sizes)}`, read(typed)) : read(typed);
  const { need } = fields;
  const whole = !need
    ? pricedNeeds(solver, inputs, forAll)
    : offers("needIs")
      ? solver.perPlayer("Whole need", forAll(need))
      : need;
  if (!offers("cost") && !offers("covers")) return whole;
  const worth = solver.value(
    "What a unit of need comes to",
    offers("cost") ? orElse(cost, 1) : fx`IF(ISBLANK(${covers}),1,${COPY_NAMES.total}/${covers}/SUM(${whole.all}))`,
  );
  return solver.perPlayer("Whole need, in the unit of the total", (read) => fx`${read(whole)}*${worth}`);
}

function pricedNeeds(
  solver: SolverSheet,
  inputs: CopyInputs,
  forAll: (typed: SheetColumn) => (read: Reader) => string,
): SheetColumn {
  const costs = weightedInputs(inputs, "needCosts");
  const needs = solver.perPlayer("Need, as priced", (read) => {
    const terms = costs.map(({ weight, column }) => (column ? fx`${weight}*${forAll(column)(read)}` : weight));
    const [net, added] = [terms, terms.map((term) => fx`MAX(0,${term})`)].map((some) => some.join("+"));
    return fx`IF(ABS(${net})<=${SAME_FIGURE}*(${added}),0,${net})`;
  });
  const { words } = inputs;
  const row = lastRowWhere(fx`(${needs.all}<0)`);
  solver.check(
    "no need is negative",
    when(fx`${row}>0`, words.say("fault.negativeNeed", { who: playerIn(row, words) })),
  );
  checkNeeds(solver, inputs, needs.all);
  return needs;
}
