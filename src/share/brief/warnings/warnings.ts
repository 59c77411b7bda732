import { isAtLimit } from "../../../core/plan/checks/heldPlayers";
import type { Area } from "../../../core/address";
import { WARNING_CODES, type WarningCode } from "../../../core/plan/settings";
import { cureAction, effectMessage } from "../../../core/plan/words/cures";
import { heldSlots } from "../../../core/plan/words/summary";
import { fx, NEW_LINE, quoted } from "../../../sheets/kit/formulas";
import type { Copy } from "../../copy";
import { COPY_NAMES } from "../../names";
import { joined, when } from "../../phrases";
import type { Service } from "../extremes";
import { ALTERNATIVE_WARNINGS } from "./alternatives";
import type { CopyMessageId } from "../../words";
import { AMOUNT_WARNINGS } from "./amounts";
import { INPUT_WARNINGS } from "./inputs";
import { exportedWarning, type Restatements } from "./restated";
import { TILT_WARNINGS } from "./tilt";

const RESTATED: Restatements<WarningCode> = {
  ...INPUT_WARNINGS,
  ...TILT_WARNINGS,
  ...AMOUNT_WARNINGS,
  ...ALTERNATIVE_WARNINGS,
};

export interface BriefWarnings {
  readonly count: Area;
  /** A line for each. */
  readonly text: Area;
}

/** Advice that holds whatever the figures. */
const CHECKS: Partial<Record<WarningCode, CopyMessageId>> = {
  units: "check.units",
  zeros: "check.zeros",
  "one-weight": "brief.checkWeights",
  "sizes-missing": "brief.checkHeads",
  "not-per-head": "check.not-per-head",
  "tiny-limit": "check.tiny-limit",
  "parts-sum": "check.parts-sum",
  "thin-spread": "check.thin-spread",
  "steep-step": "check.steep-step",
  "fit-poor": "check.fit-poor",
};

/** A plan with no needs cannot earn these. */
const ABOUT_NEEDS: readonly WarningCode[] = [
  "units",
  "zeros",
  "sizes-missing",
  "above-need",
  "needs-ignored",
  "uneven-strain",
  "floor-over-need",
  "rival-peak",
  "better-rule",
];

/** The limit to blame and the first cure. Formulas cannot try a cure, so they are given only until an input changes. */
function adviceAsExported({ exported, changes, roster, inputs: { plan, words } }: Copy, code: WarningCode): string {
  const warning = exported.warnings.find((one) => one.code === code);
  const cause = warning && "cause" in warning && code !== "floor-over-need" && warning.cause;
  const held =
    cause && words.phrase("held", { ...heldSlots(cause, exported, words), who: roster.nameAt(cause.player + 1) });
  const [cure] = warning?.cures ?? [];
  const effect = cure && effectMessage(cure, words);
  const sentences = [
    cause && words.sayNext("warning.cause", { held, isAtLimit: isAtLimit(cause, exported) }),
    cure &&
      words.sayNext("brief.cure", {
        action: cureAction(cure, plan, words),
        hasEffect: !!effect,
        effect: effect && words.phrase(...effect),
      }),
  ];
  return when(fx`${changes}=0`, joined(sentences));
}

/** Every warning that the plan does not accept, for the inputs as they now stand. */
export function listWarnings(copy: Copy, service: Service): BriefWarnings {
  const { solver, exported, changes, inputs } = copy;
  const silent = [...exported.plan.accept, ...(inputs.has.need ? [] : ABOUT_NEEDS)];
  const listed = WARNING_CODES.filter((code) => !silent.includes(code)).flatMap((code) => {
    const restated = RESTATED[code]({ ...copy, service });
    if (!restated) return [];
    const wasGiven = exportedWarning(copy, code) ? 1 : 0;
    // Until an input changes the add-in's own finding stands, whatever a last digit makes of a threshold.
    const isGiven = solver.value(
      `Is it given: ${code}?`,
      restated.test ? fx`IF(${changes}=0,${wasGiven},IF(${restated.test},1,0))` : fx`${wasGiven}`,
    );
    const check = CHECKS[code];
    const parts = [
      solver.value("Its sentence", when(fx`${isGiven}=1`, restated.sentence)),
      solver.value("Its advice", joined([check && inputs.words.sayNext(check), adviceAsExported(copy, code)])),
    ];
    const line = when(fx`${isGiven}=1`, fx`"• "&${parts[0]}&${parts[1]}&${NEW_LINE}`);
    return [{ code, isGiven, line }];
  });
  const codes = solver.value(
    "Codes of the warnings",
    joined(listed.map(({ code, isGiven }) => when(fx`${isGiven}=1`, quoted(`${code} `)))),
  );
  solver.name(COPY_NAMES.warnings, codes, "workbook");
  return {
    count: solver.value("Warnings", ["0", ...listed.map(({ isGiven }) => fx`${isGiven}`)].join("+")),
    text: solver.value("Sentences: the warnings", joined(listed.map(({ line }) => line))),
  };
}
