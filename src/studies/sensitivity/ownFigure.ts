import type { Problem, Solution } from "../../core/model/problem";
import { OnePlayerSearch } from "../../core/model/sensitivity/onePlayerSearch";
import { OwnShare } from "../../core/model/sensitivity/ownShare";
import { repeatedSolver } from "../../core/model/solve";
import { sum } from "../../core/model/sum";
import { planBasis, stepsAt, type Unrounded } from "../../core/plan/allocate";
import type { Basis } from "../../core/plan/basis";
import { limitsOf } from "../../core/plan/limits";
import { baseKind } from "../../core/plan/settings";
import { chooseBeta } from "../../core/plan/tilt";
import type { Work } from "../../core/work/work";
import { type Figure, sharesAfresh, valueOf, withMultipliers } from "./afresh";

/** With fewer players, working each case out afresh takes a fraction of a second. */
export const MIN_PLAYERS_FOR_SHORTCUTS = 100;

/** One player's share when its own figure is raised. */
type RaisedShare = (player: number) => Work<number>;

/** Each player's share when its own `figures`, and no others, are multiplied by 1 + `change`. */
export function* sharesIfOwnRises(
  allocation: Unrounded,
  figures: readonly Figure[],
  change: number,
  onCase: () => void,
): Work<Float64Array> {
  const { plan } = allocation;
  const raisedShare = suitsShortcuts(allocation)
    ? yield* byShortcuts(allocation, figures[0], 1 + change)
    : afresh(allocation, figures, 1 + change);
  const shares = allocation.limited.shares.slice();
  for (let player = 0; player < shares.length; player++) {
    if (figures.some((figure) => valueOf(plan, player, figure) !== 0)) shares[player] = yield* raisedShare(player);
    onCase();
    yield;
  }
  return shares;
}

/** Under any other plan, one player's figure moves the rows of others too, or a further step follows the tilt. */
function suitsShortcuts({ plan, groups, firsts }: Unrounded): boolean {
  const isRowByRow = plan.factors.length === 0 && ["equal", "need"].includes(baseKind(plan));
  return plan.players.length >= MIN_PLAYERS_FOR_SHORTCUTS && isRowByRow && !groups && !firsts && plan.pace === null;
}

function afresh(allocation: Unrounded, figures: readonly Figure[], factor: number): RaisedShare {
  const sharesWith = sharesAfresh(allocation, figures);
  return function* raisedShare(player) {
    return (yield* sharesWith((j) => (j === player ? factor : 1)))[player];
  };
}

/**
 * A player's row of the problem follows from its own figures alone, but for `covers`, which then scales all needs alike.
 * So each case is the unchanged problem with one row from the problem in which everyone's figure is raised.
 */
function* byShortcuts(allocation: Unrounded, figure: Figure, factor: number): Work<RaisedShare> {
  const { plan, problem, needs } = allocation;
  const covers = plan.covers !== null && figure.field === "need" ? plan.covers / factor : plan.covers;
  const raised = (yield* planBasis({ ...withMultipliers(plan, [figure])(() => factor), covers })).problem;
  const totalNeed = sum(needs);
  const working = copyOf(problem);
  // No step after the basis reads its `scoring`, or the figures in its plan.
  const basis: Basis = { ...allocation, problem: working, needs: working.needs };
  const ownShare = new OwnShare(problem);
  const solve = repeatedSolver();
  let search: OnePlayerSearch | null | undefined;

  return function* raisedShare(player) {
    const needFactor = covers === plan.covers ? 1 : totalNeed / (totalNeed + (factor - 1) * needs[player]);
    for (const column of PLAYER_COLUMNS) {
      const values = working[column];
      values?.set(problem[column] ?? []);
      values?.set(raised[column]?.subarray(player, player + 1) ?? [], player);
    }
    if (needFactor !== 1) scale(working.needs, needFactor);

    const choice = yield* chooseBeta(basis, function* bestBeta(): Work<Solution> {
      if (search === undefined) search = yield* OnePlayerSearch.of(problem, raised);
      return (search && (yield* search.solve(player, needFactor))) ?? (yield* solve(working));
    });
    const limits =
      plan.needsFirst && figure.field === "need" ? limitsOf(basis, allocation.limits?.stated) : allocation.limits;
    const share = choice.regime === "limit" ? null : ownShare.of(player, working, choice.beta, limits);
    return share ?? (yield* stepsAt(basis, choice, limits)).limited.shares[player];
  };
}

const PLAYER_COLUMNS = ["contributions", "needs", "sizes", "priorities"] as const;

function copyOf(problem: Problem): Problem {
  const columns = PLAYER_COLUMNS.map((column) => [column, problem[column]?.slice() ?? null] as const);
  return { ...problem, ...Object.fromEntries(columns) };
}

function scale(values: Float64Array, factor: number): void {
  for (let j = 0; j < values.length; j++) values[j] *= factor;
}
