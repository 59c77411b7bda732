import { Button, makeStyles, Slider, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { hasFigure } from "../../../core/plan/factors";
import { hasLimits } from "../../../core/plan/limits";
import type { Plan } from "../../../core/plan/plan";
import { statedTilt } from "../../../core/plan/settings";
import { tiltInWords, tiltOrigin } from "./previewWords";
import type { Trial } from "./trial";

const useStyles = makeStyles({
  slider: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", marginBottom: tokens.spacingVerticalXS },
  // Two lines, so that the slider does not move under the pointer as the words change.
  words: { ...typographyStyles.caption1, minHeight: "32px", margin: 0 },
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) max-content", alignItems: "center", gap: "4px" },
});

interface Props {
  readonly trial: Trial;
  /** The plan as it now stands, which the trial may still be catching up with. */
  readonly plan: Plan;
  /** Null for the best fit. */
  readonly onChange: (ratio: number | null) => void;
}

export function TiltSlider({ trial, plan, onChange }: Props): ReactElement {
  const styles = useStyles();
  const best = trial.bestRatio ?? Infinity;
  const stops = sliderStops(best);
  const ratio = plan.ratio ?? (statedTilt(plan) ? (trial.summary.ratio ?? Infinity) : best);
  const tilt = tiltInWords(plan, ratio);
  const proviso = ` (${tiltOrigin(plan)}${hasLimits(plan) ? ", before limits" : ""})`;
  return (
    <div className={styles.slider}>
      <p className={styles.words}>
        <b>{tilt}</b>
        {proviso}
      </p>
      <div className={styles.line}>
        <Slider
          aria-label="Tilt"
          aria-valuetext={tilt + proviso}
          max={stops.length - 1}
          value={nearestStop(stops, ratio)}
          onChange={(_, { value }) => onChange(stops[value] === best && hasFigure(plan, "need") ? null : stops[value])}
        />
        <Button
          size="small"
          disabledFocusable={!statedTilt(plan) || !hasFigure(plan, "need")}
          onClick={() => onChange(null)}
        >
          Best fit
        </Button>
      </div>
    </div>
  );
}

/** Ratios that can be quoted, closest together where most choices lie. */
const ROUND_RATIOS = [
  1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7.5, 10, 15, 20, 50, 100, 1000,
];

/** The round ratios, with the best one among them. */
export function sliderStops(best: number): number[] {
  return [...new Set([...ROUND_RATIOS, best])].sort((a, b) => a - b);
}

export function nearestStop(stops: readonly number[], ratio: number): number {
  const above = stops.findIndex((stop) => stop >= ratio);
  if (above < 0) return stops.length - 1;
  return above > 0 && ratio - stops[above - 1] < stops[above] - ratio ? above - 1 : above;
}
