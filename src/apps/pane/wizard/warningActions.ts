import { type AdvisedWarning, type Cure, type OpenQuestion, questionsOf } from "../../../core/plan/cures";
import type { Plan } from "../../../core/plan/plan";
import type { Settings } from "../../../core/plan/settings";
import { cureEffect, cureLabel, questionLabel } from "../../../core/plan/words/cures";
import { withoutPlayers } from "../../../input/exclude";
import { headingOf } from "../../../input/tables/cells";
import { capitalised } from "../../../text/phrases";
import { leavingOut, suggestedSize, withRole } from "../data/source";
import { formWith } from "../options/fillForm";
import type { Offer, WarningActions } from "../preview/Warnings";
import type { Answers } from "./entries";
import type { LaterWizard } from "./useLaterSteps";

/** A change of the answers that can be undone in one step. */
export function undoable(
  { source, given, options, change }: LaterWizard,
  label: string,
  changed: Partial<Answers>,
): Offer {
  const before = { source, given, options };
  return { label, apply: () => change({ ...changed, lastCure: { label, before, after: { ...before, ...changed } } }) };
}

export function settingOffer(wizard: LaterWizard, label: string, settings: Partial<Settings>): Offer {
  return undoable(wizard, label, { options: formWith(wizard.options, settings) });
}

export function cureOffer(wizard: LaterWizard, cure: Cure, plan: Plan): Offer {
  const effect = cureEffect(cure, plan);
  const offer = settingOffer(wizard, cureLabel(cure, plan), cure.settings);
  return effect === null ? offer : { ...offer, effect: `${capitalised(effect)}.` };
}

function questionOffers(wizard: LaterWizard, question: OpenQuestion, warning: AdvisedWarning, plan: Plan): Offer[] {
  const { source, given, options, reading, change } = wizard;
  const label = questionLabel(question, warning, plan);
  if (question === "exclude") {
    const rows = warning.players.flatMap((player) => reading.value?.playerRows[player] ?? []);
    const changed = {
      source: source && leavingOut(source, rows),
      given: given && { ...given, plan: withoutPlayers(given.plan, new Set(warning.players)) },
    };
    return [undoable(wizard, label, changed)];
  }
  if (question === "contributionIs" || question === "step")
    return [{ label, apply: () => change({ step: "Options" }) }];
  // Counted as a refusal, the question takes the focus and says what it wants.
  if (question !== "size") {
    return [
      { label, apply: () => change({ step: "Options", refusals: 1, options: { ...options, needUnit: question } }) },
    ];
  }
  if (source === null) return [];
  const size = suggestedSize(source);
  return size === null
    ? [{ label, apply: () => change({ step: "Data", refusals: 1, options: { ...options, groups: true } }) }]
    : [
        undoable(wizard, `Count the people by "${headingOf(source.table, size)}"`, {
          source: withRole(source, "size", size),
        }),
      ];
}

export function warningActions(wizard: LaterWizard): WarningActions {
  const { plan, trial, lastCure, options, change } = wizard;
  // While the entries are ahead of the result, its warnings are still those of the plan before.
  const tried = trial.value?.plan;
  const isLatest = (after: Answers): boolean =>
    (Object.keys(after) as (keyof Answers)[]).every((key) => after[key] === wizard[key]);
  return {
    curesFor: (warning) =>
      tried === undefined
        ? []
        : [
            ...warning.cures.map((cure) => cureOffer(wizard, cure, tried)),
            ...questionsOf(warning).flatMap((question) => questionOffers(wizard, question, warning, tried)),
          ],
    setAccepted({ code }, accepted) {
      const others = (plan?.accept ?? []).filter((other) => other !== code);
      if (accepted) settingOffer(wizard, "Accept the warning", { accept: [...others, code] }).apply();
      else change({ options: formWith(options, { accept: others }) });
    },
    undo:
      lastCure && isLatest(lastCure.after)
        ? { label: lastCure.label, apply: () => change({ ...lastCure.before, lastCure: null }) }
        : null,
  };
}
