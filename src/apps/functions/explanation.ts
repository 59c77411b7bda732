import type { Peak } from "../../core/model/peaks";
import type { Problem } from "../../core/model/problem";
import { totalUtility } from "../../core/model/utility";
import { explainPlan } from "../../core/plan/explanation";
import { DEFAULT_OPTIONS, type Plan } from "../../core/plan/plan";
import type { Player } from "../../core/plan/playerFields";
import { sharesByRule } from "../../core/plan/rules";
import { meaningOf } from "../../core/plan/words/summary";
import { voiceOf, type Voice } from "../../core/plan/words/voice";
import { warningSentence } from "../../core/plan/words/warnings";
import { inBlocks, type Work } from "../../core/work/work";
import { strayLine } from "../../input/ranges/layout";
import { readProblem, type PlayerRanges } from "../../input/ranges/problem";
import { BETA } from "../../input/ranges/rules";
import { readNumber } from "../../input/ranges/settings";
import { slipSentence, slipsIn } from "../../input/ranges/slips";
import { showable, type Spill } from "../../input/ranges/spill";
import { lineNamer, type LineNamer } from "../../legacy/explainedRows1";
import { formatNumber } from "../../text/formatNumber";
import { solveOnce } from "./cache";
import type { DivisionArguments } from "./division";
import { withSlips, type Noticed } from "./notices";

function describePeak({ beta, regime, utility }: Peak): string {
  const where = regime === "limit" ? "A β as large as possible" : `β = ${formatNumber(beta, 6)}`;
  return `${where} gives a total utility of ${formatNumber(utility, 7)}.`;
}

/** A size, a priority or a weight on an empty row may belong to a player who has not been filled in. */
function* strayWarnings({ layout, weights, sizes, priorities }: PlayerRanges, nameLine: LineNamer): Work<string[]> {
  for (const range of [weights, sizes, priorities]) {
    const line = range && (yield* strayLine(range, layout));
    if (range === null || line === null) continue;
    return [
      `There is a value in ${range.name}, ${nameLine(range, line)}, but no contribution or need, ` +
        `so it is not counted as a player. Check that no figure is missing.`,
    ];
  }
  return [];
}

/** The plan with no settings that comes to this problem. */
function* planOf(problem: Problem, hasWeights: boolean, beta: number | null): Work<Plan> {
  const { contributions, needs, sizes, priorities, weights, flavourCount, totals, utility } = problem;
  const players: Player[] = [];
  const weightsOf = (j: number): number[] =>
    weights ? Array.from(weights.subarray(j * flavourCount, (j + 1) * flavourCount)) : [1];
  const add = (start: number, end: number): void => {
    for (let j = start; j < end; j++) {
      players.push({
        name: "",
        contribution: contributions[j],
        need: needs[j],
        size: sizes?.[j],
        priority: priorities?.[j],
        weights: hasWeights ? weightsOf(j) : undefined,
      });
    }
  };
  yield* inBlocks(needs.length, add, flavourCount);
  const flavours = hasWeights ? Array.from(totals, (_, i) => `flavour ${i + 1}`) : [];
  return {
    ...DEFAULT_OPTIONS,
    title: "",
    headings: { name: "", contribution: "", need: "" },
    players,
    flavours,
    totals: Array.from(totals),
    utility,
    beta,
  };
}

/** Two columns, label and value. The first six rows are always there. */
export function* explanationCells(given: DivisionArguments): Work<Noticed<Spill>> {
  const { problem, ...source } = yield* readProblem(given);
  const beta = yield* readNumber("beta", given.beta, BETA);
  const explanation = yield* explainPlan(yield* planOf(problem, source.weights !== null, beta), solveOnce);
  const { summary, optimum, otherPeaks } = explanation;
  const equalSplit = yield* sharesByRule(explanation, "egalitarian");

  const nameLine = lineNamer();
  const voice: Voice = {
    ...voiceOf(explanation.plan, "arguments"),
    nameOf: (player) => nameLine(source.layout.first, source.layout.lines[player]),
  };
  const meaning = meaningOf(explanation, voice, optimum);
  const warnings = [
    ...(yield* strayWarnings(source, nameLine)),
    // The plan has its own warning of one column of weights.
    ...(yield* slipsIn({ ...source, weights: null })).map(slipSentence),
    ...explanation.warnings.map((warning) => warningSentence(warning, explanation, voice)),
  ];
  const rows = [
    ["Beta", showable(summary.beta)],
    ["Regime", summary.regime],
    ["Meaning", meaning],
    ["Total utility", showable(summary.utility ?? NaN)],
    ["Utility of equal split", showable(equalSplit ? yield* totalUtility(equalSplit, problem) : NaN)],
    ["Gini", showable(summary.gini ?? NaN)],
    ...otherPeaks.map((peak) => ["Other peak", describePeak(peak)]),
    ...warnings.map((warning) => ["Warning", warning]),
  ];
  return yield* withSlips(rows, source);
}
