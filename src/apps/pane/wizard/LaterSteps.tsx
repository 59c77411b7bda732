import type { ReactElement } from "react";
import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { TaskButton } from "../controls/buttons";
import { formWith } from "../options/fillForm";
import { OptionsStep } from "../options/OptionsStep";
import { TiltSlider } from "../preview/TiltSlider";
import { useDelayed } from "../work/useWork";
import { DataPage } from "./DataPage";
import { Doubts } from "./Doubts";
import { STEPS, type Wizard } from "./entries";
import { FinishPage } from "./FinishPage";
import { PreviewPage } from "./PreviewPage";
import { StepPage } from "./StepPage";
import { type LaterWizard, useLaterSteps } from "./useLaterSteps";

export { firstEntries } from "./firstEntries";

/** Stays mounted while it is not visible, so that nothing is worked out twice. */
export function LaterSteps(props: { readonly wizard: Wizard; readonly visible: boolean }): ReactElement | null {
  const wizard = useLaterSteps(props.wizard);
  if (!props.visible) return null;
  const { step, group, reading, trial } = wizard;
  return (
    <>
      <StepPage wizard={wizard} busy={reading.pending || trial.pending}>
        {step === "Data" && <DataPage wizard={wizard} />}
        {step === "Options" && (group ? <OptionsStep {...group} onSubmit={wizard.next} /> : <Doubts wizard={wizard} />)}
        {step === "Preview" && <PreviewPage wizard={wizard} />}
        {step === "Finish" && <FinishPage wizard={wizard} />}
      </StepPage>
      <WizardFooter wizard={wizard} />
    </>
  );
}

const useStyles = makeStyles({
  // Under the activity bar, so that a message never moves the buttons.
  footer: { order: 1, position: "relative", padding: "8px 12px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  progress: { position: "absolute", top: "-1px", left: 0 },
  buttons: { display: "flex", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
});

/** Stays in view while the step scrolls, so that the slider can be watched against any chart. */
function WizardFooter({ wizard }: { readonly wizard: LaterWizard }): ReactElement {
  const styles = useStyles();
  const { step, options, plan, reading, trial, change, goTo, next } = wizard;
  const updating = useDelayed(reading.pending || trial.pending);
  return (
    <div className={styles.footer}>
      {updating && <ProgressBar className={styles.progress} aria-label="Updating" />}
      {step === "Preview" && plan && trial.value?.standing.spread && (
        <TiltSlider
          trial={trial.value}
          plan={plan}
          onChange={(ratio) => change({ options: formWith(options, { beta: null, step: null, fit: null, ratio }) })}
        />
      )}
      <div className={styles.buttons}>
        <Button onClick={() => goTo(STEPS[STEPS.indexOf(step) - 1])}>Back</Button>
        {step !== "Finish" && (
          <TaskButton appearance="primary" disabled={reading.pending} onClick={next}>
            Next
          </TaskButton>
        )}
      </div>
    </div>
  );
}
