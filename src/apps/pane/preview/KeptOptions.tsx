import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { foldName } from "../../../core/names";
import { DEFAULT_OPTIONS, type Plan } from "../../../core/plan/plan";
import { type Settings, settingsOf } from "../../../core/plan/settings";
import { vocabularyOf } from "../../../core/plan/words/voice";
import { compareOptions, MOST_OPTIONS, type NamedOption, type OptionComparison } from "../../../studies/options";
import { formatNumber } from "../../../text/formatNumber";
import { counted } from "../../../text/phrases";
import { TaskButton } from "../controls/buttons";
import { TextField } from "../controls/fields";
import { Card, Form, Hint, List, Row, Section } from "../controls/layout";
import { Notice } from "../controls/Notice";
import { failureSentence } from "../work/failure";
import { type Computed, useWork } from "../work/useWork";
import { partText } from "./previewWords";
import { differences } from "./samePlan";

const LONGEST_NAME = 30;

function figuresOf({ options, baseline }: OptionComparison, index: number): string {
  const { assessment, more, less } = options[index];
  const { plan, coverage, summary, warnings } = assessment;
  const { need } = vocabularyOf(plan);
  const { least, greatest } = coverage;
  const against = baseline === "previous" ? "last time" : `"${options[0].name}"`;
  return [
    least && greatest && `From ${partText(least.part)} to ${partText(greatest.part)} of ${need}.`,
    summary.gini !== null && `Gini ${formatNumber(summary.gini, 2)}.`,
    (baseline === "previous" || index > 0) &&
      `${formatNumber(more)} up and ${formatNumber(less)} down against ${against}.`,
    warnings.length > 0 && `${counted(warnings.length, "warning")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function freeName(kept: readonly NamedOption[]): string {
  const names = Array.from({ length: MOST_OPTIONS + 1 }, (_, index) => `Option ${index + 1}`);
  return names.find((name) => kept.every((option) => foldName(option.name) !== foldName(name))) ?? "";
}

/** Every setting comes from the options, so a move of the slider does not work them out again. */
function useComparison(
  { players, headings, flavours, factors, totals, groupTotals }: Plan,
  kept: readonly NamedOption[],
): Computed<OptionComparison> {
  const totalsKey = JSON.stringify(totals);
  return useWork(
    useMemo(() => {
      const shared = { players, headings, flavours, factors, groupTotals, totals: JSON.parse(totalsKey) as number[] };
      return kept.length > 0 ? () => compareOptions({ ...DEFAULT_OPTIONS, title: "", ...shared }, kept) : null;
    }, [players, headings, flavours, factors, groupTotals, totalsKey, kept]),
  );
}

interface Props {
  readonly plan: Plan;
  /** Whether the plan has a result, and so is worth keeping. */
  readonly works: boolean;
  readonly kept: readonly NamedOption[];
  readonly onKept: (kept: readonly NamedOption[]) => void;
  readonly onUse: (settings: Partial<Settings>) => void;
  readonly onInsert: () => void;
}

/** Sets of settings, kept under names to be set side by side. */
export function KeptOptions({ plan, works, kept, onKept, onUse, onInsert }: Props): ReactElement {
  const [typedName, setTypedName] = useState("");
  const comparison = useComparison(plan, kept);
  const name = typedName.trim() || freeName(kept);
  const replaced = kept.findIndex((option) => foldName(option.name) === foldName(name));
  const isFull = kept.length >= MOST_OPTIONS && replaced < 0;
  const keep = (): void => {
    if (isFull || !works) return;
    const option = { name, settings: settingsOf(plan) };
    onKept(replaced < 0 ? [...kept, option] : kept.map((old, index) => (index === replaced ? option : old)));
    setTypedName("");
  };
  return (
    <Section title="What are the options?">
      <Hint>
        Keep the settings under a name, change them, and keep those too, to set up to {MOST_OPTIONS} options side by
        side.
      </Hint>
      {kept.length > 0 && (
        <List>
          {kept.map((option, index) => {
            const changed = differences(plan, option.settings);
            const inUse = Object.keys(changed).length === 0;
            return (
              <Card key={option.name}>
                <Text weight="semibold">{option.name}</Text>
                {comparison.value && !comparison.pending && <Hint>{figuresOf(comparison.value, index)}</Hint>}
                <Row>
                  <Button
                    size="small"
                    aria-label={`${inUse ? "In use:" : "Use"} ${option.name}`}
                    disabledFocusable={inUse}
                    onClick={() => onUse(changed)}
                  >
                    {inUse ? "In use" : "Use"}
                  </Button>
                  <Button
                    size="small"
                    aria-label={`Remove ${option.name}`}
                    onClick={() => onKept(kept.filter((other) => other !== option))}
                  >
                    Remove
                  </Button>
                </Row>
              </Card>
            );
          })}
        </List>
      )}
      {comparison.error !== null && (
        <Notice intent="error">
          An option no longer fits the table or the total: remove it, or keep it again.{" "}
          {failureSentence(comparison.error)}
        </Notice>
      )}
      <Form onSubmit={keep}>
        <TextField
          label="Name of this option"
          hint={isFull ? "To keep another, remove one, or give its name to replace it." : undefined}
          placeholder={isFull ? undefined : name}
          maxLength={LONGEST_NAME}
          text={typedName}
          onChange={setTypedName}
        />
        <Button disabledFocusable={isFull || !works} onClick={keep}>
          {replaced < 0 ? "Keep these settings" : "Replace that option"}
        </Button>
      </Form>
      {kept.length > 1 && (
        <TaskButton disabled={comparison.pending || comparison.error !== null} onClick={onInsert}>
          Insert the options side by side
        </TaskButton>
      )}
    </Section>
  );
}
