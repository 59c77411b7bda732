import { useMemo } from "react";
import type { Plan } from "../../../core/plan/plan";
import { PLAYER_FIELD_KEYS, PLAYER_FIELDS } from "../../../core/plan/playerFields";
import { SETTINGS } from "../../../core/plan/settings";
import type { Work } from "../../../core/work/work";
import { planFigures } from "../../../input/tables/readPlayers";
import type { Reading } from "../../../input/tables/table";
import { readSource, type Source } from "../data/source";
import type { PlanTable } from "../options/form";
import { type GroupProps, readForm, typedTotals, type TypedForm } from "../options/readForm";
import { searchOnce, type Trial, trialOf } from "../preview/trial";
import { useServices } from "../shell/services";
import { type Computed, useWork } from "../work/useWork";
import { type Entries, STEPS, type Wizard } from "./entries";

/** What follows from the entries. While a value is pending, the one before it stands in, if it is of the same table. */
interface Results {
  readonly kind: Plan["kind"];
  readonly reading: Computed<Reading>;
  /** These two are null while the table has errors. */
  readonly figures: PlanTable | null;
  readonly typed: TypedForm | null;
  /** Null also while there is no total. */
  readonly plan: Plan | null;
  readonly trial: Computed<Trial>;
}

const DEFAULT_TITLE = "Fair division";

export function useLaterSteps(wizard: Wizard): LaterWizard {
  const { activity } = useServices();
  const { step, source, options, refusals, change, goTo } = wizard;
  const results = useResults(wizard);
  const { reading, figures, typed, plan, trial } = results;
  const group = figures &&
    typed && {
      figures,
      form: options,
      typed,
      insist: refusals > 0,
      onChange: (changed: GroupProps["form"]) => change({ options: changed }),
    };

  const isComplete = (): boolean => {
    if (step === "Data") return figures !== null && !(options.groups === true && source?.roles.size === null);
    return plan !== null && typed?.faults.length === 0 && trial.error === null;
  };
  const next = (): void => {
    if (activity.busy || reading.pending) return;
    if (isComplete()) goTo(STEPS[STEPS.indexOf(step) + 1]);
    else change({ refusals: refusals + 1 });
  };
  return { ...wizard, ...results, group, next };
}

/** The columns that a burden cannot have stay chosen, in case the user returns to a benefit. */
function asBurden(source: Source): Source {
  const unused = PLAYER_FIELD_KEYS.filter((field) => PLAYER_FIELDS[field].benefitOnly).map(
    (field) => [field, null] as const,
  );
  return { ...source, roles: { ...source.roles, ...Object.fromEntries(unused), weights: [] } };
}

function* read(source: Source, kind: Plan["kind"]): Work<{ table: Source["table"]; reading: Reading }> {
  return { table: source.table, reading: yield* readSource(kind === "burden" ? asBurden(source) : source, kind) };
}

function useResults({ step, source, given, options }: Entries): Results {
  const kind = options.entered.kind ?? SETTINGS.kind.default;
  const latest = useWork(useMemo(() => source && (() => read(source, kind)), [source, kind]));
  const reading = latest.value && latest.value.table === source?.table ? latest.value.reading : null;
  const figures = useMemo(
    () => given?.plan ?? (reading?.errors.length === 0 ? planFigures(reading) : null),
    [given, reading],
  );
  const typed = useMemo(() => figures && readForm(options, figures), [options, figures]);
  const plan = useMemo((): Plan | null => {
    const totals = typed && typedTotals(typed);
    if (figures === null || typed === null || totals === null) return null;
    return { ...figures, ...typed.settings, title: DEFAULT_TITLE, unit: options.unit.trim() || undefined, totals };
  }, [figures, typed, options.unit]);

  const untilted = JSON.stringify([
    plan?.totals,
    { ...typed?.settings, beta: null, ratio: null, step: null, fit: null, accept: [] },
  ]);
  const search = useMemo(searchOnce, [figures, untilted]);
  const isShown = step === "Preview" || step === "Finish";
  const trial = useWork(useMemo(() => (isShown && plan ? () => trialOf(plan, search) : null), [isShown, plan, search]));
  return {
    kind,
    reading: { ...latest, value: reading },
    figures,
    typed,
    plan,
    trial: { ...trial, value: trial.value?.plan.players === figures?.players ? trial.value : null },
  };
}

/** The wizard once it has a table. */
export interface LaterWizard extends Wizard, Results {
  /** Null while the table has errors. */
  readonly group: GroupProps | null;
  readonly next: () => void;
}

/**
 * The plan as it leaves the wizard. A warning that was accepted and later cured is not carried as accepted: it should
 * speak again if an edit brings it back.
 */
export function titledPlan({ title, note, trial }: LaterWizard, plan: Plan): Plan {
  const accept = plan.accept.filter((code) => trial.value?.accepted.some((warning) => warning.code === code) ?? true);
  return { ...plan, accept, title: title.trim() || plan.title, note: note.trim() || undefined };
}
