import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement, useMemo } from "react";
import type { Utility } from "../../../core/model/problem";
import type { Plan } from "../../../core/plan/plan";
import { fieldLabel, fieldsOf } from "../../../core/plan/playerFields";
import { isDefault, SETTING_KEYS, type SettingKey, specOf } from "../../../core/plan/settings";
import { formatNumber, formatPercent } from "../../../text/formatNumber";
import { counted } from "../../../text/phrases";
import { Hint, Stack } from "../controls/layout";
import { namedColumns, settingWords, UTILITY_LABELS } from "../options/settingWords";
import { tiltInWords, tiltOrigin } from "../preview/previewWords";
import type { Trial } from "../preview/trial";

const useStyles = makeStyles({
  summary: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 2fr) minmax(0, 3fr)",
    gap: "4px 12px",
    margin: 0,
    padding: "10px 12px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    "& dt": { color: tokens.colorNeutralForeground2 },
    "& dd": { margin: 0 },
  },
});

export function PlanSummary({ trial }: { readonly trial: Trial }): ReactElement {
  const styles = useStyles();
  const lines = useMemo(() => summaryOf(trial), [trial]);
  return (
    <Stack>
      <dl className={styles.summary}>
        {lines.map(([label, value], index) => (
          <Fragment key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      <Hint>
        {trial.choice.regime === "given"
          ? "The tilt stays as it is when figures change."
          : "The best fit is found again whenever a figure changes."}
      </Hint>
    </Stack>
  );
}

type Line = readonly [label: string, value: string];

const ALL_DIGITS = 15;
const figure = (value: number): string => formatNumber(value, ALL_DIGITS);

/** These have lines of their own. */
const SAID_ELSEWHERE: readonly SettingKey[] = ["kind", "ratio"];

function settingLines(plan: Plan, key: SettingKey): Line[] {
  const spec = specOf(key);
  const { label, choices } = settingWords(key, plan);
  const value = plan[key];
  switch (spec.type) {
    case "number":
      return [[label, spec.fraction ? formatPercent(value as number, ALL_DIGITS) : figure(value as number)]];
    case "choice":
      return [[label, choices?.[value as string] ?? (value as string)]];
    case "flag":
      return [[label, value ? "Yes" : "No"]];
    case "utility": {
      const { name, parameters } = value as Utility;
      return [[label, UTILITY_LABELS[name] + (parameters.length > 0 ? ` (${parameters.map(figure).join("; ")})` : "")]];
    }
    case "heading":
    case "factors":
      return [[label, namedColumns(plan, key)]];
    case "names":
    case "codes":
      return [];
  }
}

/** All that will be inserted or shared, as labels and values. Settings that are at their default are left out. */
function summaryOf({ plan, total, summary, standing }: Trial): Line[] {
  const { players, leftOut, flavours, headings } = plan;
  const among = counted(players.length, "player") + (leftOut.length > 0 ? ", with part of the table left out" : "");
  const tilt: Line = ["Tilt", `${tiltInWords(plan, plan.ratio ?? summary.ratio ?? Infinity)} (${tiltOrigin(plan)})`];
  const columns = fieldsOf(plan).map((field): Line => [fieldLabel(field, plan), headings[field] ?? ""]);
  return [
    [plan.kind === "burden" ? "Burden" : "Total", `${figure(total)} ${plan.unit ?? ""}`.trim()],
    ["Among", among],
    ...columns.filter(([label, heading]) => label !== heading),
    ...(headings.group === undefined ? [] : [["Groups", headings.group] as const]),
    ...(flavours.length > 0 ? [["Flavours", figure(flavours.length)] as const] : []),
    ...(standing.spread === null ? [] : [tilt]),
    ...SETTING_KEYS.filter((key) => !SAID_ELSEWHERE.includes(key) && !isDefault(plan, key)).flatMap((key) =>
      settingLines(plan, key),
    ),
  ];
}
