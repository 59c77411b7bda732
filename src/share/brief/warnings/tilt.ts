import type { Area } from "../../../core/address";
import { THRESHOLDS } from "../../../core/plan/warnings";
import { formula, fx } from "../../../sheets/kit/formulas";
import { plainHeading } from "../../division/input";
import { COPY_NAMES, SETTING_CELL_NAMES } from "../../names";
import { firstOf } from "../../phrases";
import { atPosition, EVERYONE } from "../../references";
import { findPlayers } from "../extremes";
import { exceedsTest, exportedWarning, type Context, type Restatements } from "./restated";

const NOT_BY_HAND = fx`ISBLANK(${SETTING_CELL_NAMES.beta})`;

/** A stated tilt that may not do what was meant. */
export const TILT_WARNINGS: Restatements<"thin-spread" | "steep-step" | "fit-poor"> = {
  "thin-spread"(context) {
    const { solver, inputs, figures, bases, workings } = context;
    const { plan, words, offers } = inputs;
    if (!offers("ratio")) return null;
    const [takesPart, potentials] = [fx`(${bases.base(EVERYONE)}>0)`, figures.potentials.all];
    const [top, bottom] = [bases.highest, bases.lowest].map((end) => {
      const holders = findPlayers(context, fx`${takesPart}*(${potentials}=${end})`);
      const toNext = fx`${bases.range}-SUMPRODUCT(MAX(${takesPart}*(${potentials}<>${end})*(${bases.range}-ABS(${potentials}-${end}))))`;
      const gap = solver.value(
        "The part of the range up to the next",
        fx`IF(AND(${holders.count}=1,${bases.range}>0),(${toNext})/${bases.range},0)`,
      );
      return { ...holders, gap, figure: atPosition(fx`${holders.position}`)(figures.contributionsPerHead) };
    });
    const size = fx`MAX(ABS(${top.figure}),ABS(${bottom.figure}))`;
    const apart = solver.value(
      "How far the two differ",
      fx`IF(${size}>0,ABS(${top.figure}-${bottom.figure})/${size},0)`,
    );
    const areMany = fx`SUMPRODUCT(1*${takesPart})>=${THRESHOLDS.outlierPlayers}`;
    const alike = {
      evidence: "alike",
      part: apart,
      ratio: formula(SETTING_CELL_NAMES.ratio),
      first: top.first,
      second: bottom.first,
    };
    const cases = [
      [plan.contributionWeights.length === 0 ? exceedsTest(THRESHOLDS.spread, apart) : "0", alike] as const,
      ...[top, bottom].map(
        ({ gap, first }) =>
          [
            fx`AND(${areMany},${exceedsTest(gap, THRESHOLDS.outlierGap)})`,
            { evidence: "outlier", part: gap, first },
          ] as const,
      ),
    ];
    return {
      test: fx`AND(COUNT(${SETTING_CELL_NAMES.ratio})=1,${NOT_BY_HAND},${workings.beta}>0,OR(${cases.map(([test]) => test).join(",")}))`,
      sentence: firstOf(cases.map(([test, slots]) => [test, words.say("warning.thin-spread", slots)])),
    };
  },

  "steep-step"({ inputs, bases, workings }) {
    if (!inputs.offers("step")) return null;
    const [{ step }, ratio] = [SETTING_CELL_NAMES, THRESHOLDS.steepRatio];
    const isSteep = exceedsTest(fx`${workings.beta}*${bases.range}`, fx`LN(${ratio})`);
    return {
      test: fx`AND(COUNT(${step})=1,${NOT_BY_HAND},${isSteep})`,
      sentence: inputs.words.say("warning.steep-step", { step: formula(step), ratio }),
    };
  },

  "fit-poor"(context) {
    const { inputs, changes, live } = context;
    const { plan, words } = inputs;
    const found = exportedWarning(context, "fit-poor");
    if (plan.fit === null || !(live || found)) return null;
    const misplaced = live ? partMisplaced(context, plan.fit) : (found?.misplaced ?? 0);
    // Formulas cannot fit the other way.
    const reversed = found?.reversed ?? null;
    const isReversed = reversed !== null && formula(fx`${changes}=0`);
    return {
      test: fx`AND(${NOT_BY_HAND},${exceedsTest(misplaced, THRESHOLDS.misplaced)})`,
      sentence: words.say("warning.fit-poor", { misplaced, reversed, isReversed, heading: plainHeading(plan.fit) }),
    };
  },
};

function partMisplaced({ solver, inputs, sections, workings }: Context, heading: string): Area {
  const tilted = workings.steps.tilted.all;
  const column = inputs.factors.get(heading)?.all ?? fx`(${tilted}>=0)`;
  const [totals, wholes] = [tilted, fx`1*${column}`].map((terms) => sections.sums("A sum for the fit", terms));
  const worths = sections.each("What a unit of the fitted column comes to", (section) => {
    return fx`IF(${wholes.of(section)}>0,${totals.of(section)}/${wholes.of(section)},0)`;
  });
  return solver.value(
    "The part of the total that the fit leaves misplaced",
    fx`SUMPRODUCT(ABS(${tilted}-${column}*${worths.read(EVERYONE)}))/2/${COPY_NAMES.total}`,
  );
}
