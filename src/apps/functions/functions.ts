/* eslint-disable @typescript-eslint/no-explicit-any --
   Excel reads these types. Only any[][] lets blanks, text and error cells reach us as they are. */
import { blendCells, boundCells, roundCells, ruleCells } from "./amounts";
import { betaStarOf, burdenCells, probabilityCells, shareCells } from "./division";
import { evaluate } from "./evaluate";
import { explanationCells } from "./explanation";
import { comparisonCells, curveCells, giniOf, utilityCells } from "./reports";

/**
 * The Boltzmann probabilities at a given β: each player's fraction of each flavour.
 * @customfunction PROB
 * @helpurl https://localhost:3000/help/functions.html#boltzprob
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param beta How strongly contribution counts: 0 or more, where 0 splits equally.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param sizes The number of heads in each group. Default: 1.
 */
export function prob(
  contributions: any[][],
  beta: any[][],
  weights?: any[][],
  sizes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("PROB", invocation, probabilityCells({ contributions, beta, weights, sizes }));
}

/**
 * The best β: the one whose Boltzmann shares give the greatest total utility.
 * @customfunction BETASTAR
 * @helpurl https://localhost:3000/help/functions.html#boltzbetastar
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param needs Each player's need, in the unit of the total. For a group, the whole group's need.
 * @param total The amount to divide: one number, or one for each flavour.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function betaStar(
  contributions: any[][],
  needs: any[][],
  total: any[][],
  weights?: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  const given = { contributions, needs, total, weights, sizes, priorities, utility };
  return evaluate("BETASTAR", invocation, betaStarOf(given));
}

/**
 * Divides a total by the Boltzmann fair division, which weighs contribution against need.
 * @customfunction DIVIDE
 * @helpurl https://localhost:3000/help/functions.html#boltzdivide
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param needs Each player's need, in the unit of the total. For a group, the whole group's need.
 * @param total The amount to divide: one number, or one for each flavour.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param beta How strongly contribution counts: 0 splits equally. Default: the best β.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function divide(
  contributions: any[][],
  needs: any[][],
  total: any[][],
  weights?: any[][],
  beta?: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { contributions, needs, total, weights, beta, sizes, priorities, utility };
  return evaluate("DIVIDE", invocation, shareCells(given));
}

/**
 * How satisfied each player is with a share. The results add up to the total utility.
 * @customfunction UTILITY
 * @helpurl https://localhost:3000/help/functions.html#boltzutility
 * @requiresAddress
 * @param shares Each player's share: one column or one row, or a column for each flavour.
 * @param needs Each player's need, in the unit of the shares. For a group, the whole group's need.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function utility(
  shares: any[][],
  needs: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("UTILITY", invocation, utilityCells({ shares, needs, sizes, priorities, utility }));
}

/**
 * Total utility against β, in two columns ready to chart.
 * @customfunction CURVE
 * @helpurl https://localhost:3000/help/functions.html#boltzcurve
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param needs Each player's need, in the unit of the total. For a group, the whole group's need.
 * @param total The amount to divide: one number, or one for each flavour.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param beta The values of β to try. Default: about 100 that show every peak, with 0 and the best β.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function curve(
  contributions: any[][],
  needs: any[][],
  total: any[][],
  weights?: any[][],
  beta?: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { contributions, needs, total, weights, beta, sizes, priorities, utility };
  return evaluate("CURVE", invocation, curveCells(given));
}

/**
 * The Boltzmann shares beside an equal split and splits by contribution and by need.
 * @customfunction COMPARE
 * @helpurl https://localhost:3000/help/functions.html#boltzcompare
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param needs Each player's need, in the unit of the total. For a group, the whole group's need.
 * @param total The amount to divide: one number, or one for each flavour.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param beta How strongly contribution counts: 0 splits equally. Default: the best β.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function compare(
  contributions: any[][],
  needs: any[][],
  total: any[][],
  weights?: any[][],
  beta?: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { contributions, needs, total, weights, beta, sizes, priorities, utility };
  return evaluate("COMPARE", invocation, comparisonCells(given));
}

/**
 * Says in plain words why a division came out as it did, and warns of doubtful inputs.
 * @customfunction EXPLAIN
 * @helpurl https://localhost:3000/help/functions.html#boltzexplain
 * @requiresAddress
 * @param contributions Each player's contribution, per head for a group: one column or one row.
 * @param needs Each player's need, in the unit of the total. For a group, the whole group's need.
 * @param total The amount to divide: one number, or one for each flavour.
 * @param weights A row for each player, a column for each flavour. One column does nothing: for populations, use sizes.
 * @param beta How strongly contribution counts: 0 splits equally. Default: the best β.
 * @param sizes The number of heads in each group. Default: 1.
 * @param priorities How much each player's satisfaction counts, per head. Default: 1.
 * @param utility tanh (default), logistic, normal or gamma, or a name with its parameters: {"logistic",0.5,0.15}.
 */
export function explain(
  contributions: any[][],
  needs: any[][],
  total: any[][],
  weights?: any[][],
  beta?: any[][],
  sizes?: any[][],
  priorities?: any[][],
  utility?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { contributions, needs, total, weights, beta, sizes, priorities, utility };
  return evaluate("EXPLAIN", invocation, explanationCells(given));
}

/**
 * Divides a cost or a duty, weighing responsibility against the ability to bear it.
 * @customfunction BURDEN
 * @helpurl https://localhost:3000/help/functions.html#boltzburden
 * @requiresAddress
 * @param responsibilities Each player's responsibility, per head for a group: one column or one row.
 * @param abilities What each player can bear, in the unit of the total. 0 makes a player exempt.
 * @param total The burden to divide.
 * @param beta How strongly responsibility counts: 0 splits equally. Default: the best β.
 * @param sizes The number of heads in each group. Default: 1.
 */
export function burden(
  responsibilities: any[][],
  abilities: any[][],
  total: any[][],
  beta?: any[][],
  sizes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("BURDEN", invocation, burdenCells({ responsibilities, abilities, total, beta, sizes }));
}

/**
 * Blends several factors into one contribution or need for each player.
 * @customfunction BLEND
 * @helpurl https://localhost:3000/help/functions.html#boltzblend
 * @requiresAddress
 * @param factors A row for each player, a column for each factor.
 * @param importance One number for each factor. A negative one reverses it, except under share. Default: all equal.
 * @param method How each factor is scaled: share (default), minmax or zscore.
 */
export function blend(
  factors: any[][],
  importance?: any[][],
  method?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("BLEND", invocation, blendCells({ factors, importance, method }));
}

/**
 * Divides a total among claims by a classical rule.
 * @customfunction RULE
 * @helpurl https://localhost:3000/help/functions.html#boltzrule
 * @requiresAddress
 * @param rule equal, proportional, cea (equal awards), cel (equal losses), talmud, or one of seven more that the help lists.
 * @param claims Each player's claim: one column or one row.
 * @param total The amount to divide. Under any rule but equal and proportional, at most the sum of the claims.
 */
export function rule(
  rule: any[][],
  claims: any[][],
  total: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("RULE", invocation, ruleCells({ rule, claims, total }));
}

/**
 * Holds shares between floors and caps, and rescales the rest so that the sum is kept.
 * @customfunction BOUND
 * @helpurl https://localhost:3000/help/functions.html#boltzbound
 * @requiresAddress
 * @param shares Each player's share: one column or one row, or a column for each flavour.
 * @param floors The least a player gets, of all flavours together: one number for all, or one for each. Default: 0.
 * @param caps The most a player gets, of all flavours together: one number for all, or one for each. A blank is no cap.
 */
export function bound(
  shares: any[][],
  floors?: any[][],
  caps?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("BOUND", invocation, boundCells({ shares, floors, caps }));
}

/**
 * Rounds shares to whole units or cents so that they still add up to the total.
 * @customfunction ROUND
 * @helpurl https://localhost:3000/help/functions.html#boltzround
 * @requiresAddress
 * @param shares Each player's share: one column or one row, or a column for each flavour.
 * @param unit What to round to: 1 (default) for whole numbers, 0.01 for cents.
 * @param method largest-remainder (default), sainte-lague, dhondt, huntington-hill or adams.
 */
export function round(
  shares: any[][],
  unit?: any[][],
  method?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate("ROUND", invocation, roundCells({ shares, unit, method }));
}

/**
 * The Gini coefficient of the shares per head: 0 when all are equal, near 1 when one has all.
 * @customfunction GINI
 * @helpurl https://localhost:3000/help/functions.html#boltzgini
 * @requiresAddress
 * @param shares Each player's share: one column or one row, or a column for each flavour.
 * @param sizes The number of heads in each group. Default: 1.
 */
export function gini(
  shares: any[][],
  sizes?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  return evaluate("GINI", invocation, giniOf({ shares, sizes }));
}
