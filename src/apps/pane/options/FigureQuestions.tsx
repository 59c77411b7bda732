import { type ReactElement, useMemo } from "react";
import { sum } from "../../../core/model/sum";
import { hasField, type PlayerField } from "../../../core/plan/playerFields";
import { SETTINGS, type SettingKey } from "../../../core/plan/settings";
import { vocabularyOf } from "../../../core/plan/words/voice";
import { formatNumber, formatPercent } from "../../../text/formatNumber";
import { Hint, Stack } from "../controls/layout";
import { Question } from "../controls/Question";
import { withEntry } from "./fillForm";
import type { OptionsForm } from "./form";
import { type GroupProps, typedTotals } from "./readForm";
import { SettingField } from "./SettingField";

/** The settings that these questions answer. */
export const ASKED_OF_FIGURES: readonly SettingKey[] = ["contributionIs", "needIs", "cost", "covers"];

export const PER_HEAD_SETTINGS = { contribution: "contributionIs", need: "needIs" } as const;
export const PER_HEAD_WORDS = { whole: "for the whole group", "per-head": "per head" } as const;

const EXAMPLE_DIGITS = 7;
const figure = (value: number): string => formatNumber(value, EXAMPLE_DIGITS);

/** Each answer says what it would mean for one of the user's own rows: the wrong one then reads as nonsense. */
function PerHeadQuestion({
  field,
  figures,
  form,
  onChange,
}: GroupProps & { readonly field: keyof typeof PER_HEAD_SETTINGS }): ReactElement {
  const { players, headings } = figures;
  const setting = PER_HEAD_SETTINGS[field];
  const example = players.find((player) => player[field] !== 0 && player.size !== 1) ?? players[0];
  const { name, size = 1, [field]: value = 0 } = example;
  const meaning = (whole: number, perHead: number): string =>
    `${name} has ${figure(whole)} in all, and ${formatNumber(perHead)} a head.`;
  return (
    <Question
      label={`Is "${headings[field]}" for the whole group, or per head?`}
      hint={
        form.entered[setting]
          ? undefined
          : `Until you answer, it is taken to be ${PER_HEAD_WORDS[SETTINGS[setting].default]}.`
      }
      value={form.entered[setting]}
      answers={[
        { value: "whole", label: "For the whole group", detail: meaning(value, value / size) },
        { value: "per-head", label: "Per head", detail: meaning(value * size, value) },
      ]}
      onChange={(answer) => onChange(withEntry(form, setting, answer))}
    />
  );
}

function NeedUnitQuestion(group: GroupProps): ReactElement {
  const { figures, form, typed, onChange } = group;
  const { players, headings } = figures;
  const { needIs, cost, covers, kind } = typed.settings;
  const words = vocabularyOf({ kind });
  const wholeNeeds = useMemo(
    () => players.map(({ need = 0, size = 1 }) => (needIs === "per-head" ? need * size : need)),
    [players, needIs],
  );
  const typedSum = useMemo(() => sum(wholeNeeds), [wholeNeeds]);
  const example = Math.max(
    0,
    wholeNeeds.findIndex((need) => need > 0),
  );
  const total = sum(typedTotals(typed) ?? []);
  const scale = covers !== null && total > 0 && typedSum > 0 ? total / covers / typedSum : (cost ?? 1);
  const amount = (need: number): string => `${figure(need * scale)} ${form.unit}`.trim();
  const covered =
    total > 0 && typedSum > 0 ? `, and ${words.whole} is ${formatPercent(total / (typedSum * scale))} of that` : "";
  const { needUnit } = form;
  return (
    <Stack>
      <Question<OptionsForm["needUnit"]>
        label={`Is "${headings.need}" in the same unit as ${words.whole}?`}
        value={needUnit}
        answers={[
          { value: "same", label: "Yes" },
          { value: "cost", label: `No, but I know what one unit ${kind === "burden" ? "is worth" : "costs"}` },
          { value: "covers", label: `No, but I know how much of it ${words.whole} covers` },
        ]}
        onChange={(answer) => onChange({ ...form, needUnit: answer })}
      />
      {(needUnit === "cost" || needUnit === "covers") && (
        <SettingField key={needUnit} {...group} setting={needUnit} required />
      )}
      <Hint>
        {`The ${words.need} of ${players[example].name} is then ${amount(wholeNeeds[example])}. ` +
          `All the ${words.needs} add up to ${amount(typedSum)}${covered}.`}
      </Hint>
    </Stack>
  );
}

/** What the figures of the table mean, which no heading can be trusted to say. */
export function FigureQuestions(group: GroupProps): ReactElement {
  const has = (field: PlayerField): boolean => hasField(group.figures, field);
  return (
    <>
      {has("size") && has("contribution") && <PerHeadQuestion {...group} field="contribution" />}
      {has("size") && has("need") && <PerHeadQuestion {...group} field="need" />}
      {has("need") && <NeedUnitQuestion {...group} />}
    </>
  );
}
