import type { ReactElement, ReactNode } from "react";
import { hasFigure } from "../../../core/plan/factors";
import { meaningOf } from "../../../core/plan/words/summary";
import { voiceOf } from "../../../core/plan/words/voice";
import { ChartView } from "../charts/ChartView";
import type { PlottedChart } from "../charts/plottedChart";
import { Disclosure } from "../controls/Disclosure";
import { Hint, Paragraph, Section, Stack } from "../controls/layout";
import type { GroupProps } from "../options/readForm";
import { SettingField } from "../options/SettingField";
import { BetaCurve } from "./BetaCurve";
import { Headline } from "./Headline";
import { heightOf, partsChart, sharesChart } from "./previewCharts";
import { RuleComparisonSection } from "./RuleComparisonSection";
import { ShareTable } from "./ShareTable";
import type { Trial } from "./trial";

function Chart({ chart }: { readonly chart: PlottedChart }): ReactElement {
  return (
    <Stack>
      <ChartView chart={chart} height={heightOf(chart)} />
      {chart.reference && <Hint>The dashed line is {chart.reference.name}.</Hint>}
    </Stack>
  );
}

interface Props {
  /** Null until the first result, and when the plan has none. */
  readonly trial: Trial | null;
  readonly group: GroupProps;
  /** What stands between the headline and the charts, where it cannot be missed. */
  readonly doubts: ReactNode;
  /** Further studies of the result. */
  readonly children: ReactNode;
}

export function PreviewStep({ trial, group, doubts, children }: Props): ReactElement {
  const { typed, insist } = group;
  return (
    <>
      {trial && <Headline trial={trial} />}
      {doubts}
      {trial && trial.byPart.length > 0 && <Chart chart={partsChart(trial)} />}
      {trial && (
        <Section title="The shares">
          <ShareTable trial={trial} />
          <Disclosure title="Chart of the shares">
            <Chart chart={sharesChart(trial)} />
          </Disclosure>
        </Section>
      )}
      <Section title="The tilt">
        {trial && <Paragraph>{meaningOf(trial, voiceOf(trial.plan, "none"))}</Paragraph>}
        <SettingField {...group} setting="ratio" />
        <Disclosure
          title="The tilt as β"
          startOpen={typed.settings.beta !== null}
          keepOpen={insist && typed.faults.includes("beta")}
        >
          {trial && hasFigure(trial.plan, "need") && <BetaCurve trial={trial} />}
          <SettingField {...group} setting="beta" />
        </Disclosure>
      </Section>
      {children}
      {trial && hasFigure(trial.plan, "need") && <RuleComparisonSection trial={trial} />}
    </>
  );
}
