import { Button, Checkbox, Field } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DEFAULT_PARAMETERS, UTILITY_NAMES } from "../../../core/model/utility";
import { type SettingKey, specOf } from "../../../core/plan/settings";
import { PARAMETER_NAMES } from "../../../core/plan/utilityChoice";
import { capitalised } from "../../../text/phrases";
import { ChoiceField, type FieldProps, NumberField } from "../controls/fields";
import { Pair, Paragraph, Row } from "../controls/layout";
import { emptyEntry, utilityEntry, withEntry } from "./fillForm";
import type { Entered, UtilityEntry } from "./form";
import type { GroupProps } from "./readForm";
import { namedColumns, settingWords, UTILITY_LABELS } from "./settingWords";

interface Props extends GroupProps {
  readonly setting: SettingKey;
  readonly required?: boolean;
}

/** The field that the table of settings calls for. */
export function SettingField({ setting, required, ...group }: Props): ReactElement | null {
  const { figures, form, typed, insist, onChange } = group;
  const spec = specOf(setting);
  const words = settingWords(setting, { ...typed.settings, headings: figures.headings });
  const lock = typed.locks[setting];
  const field = { label: words.label, hint: lock ?? words.hint, disabled: lock !== undefined };
  const enter = (entry: Entered[SettingKey]): void => onChange(withEntry(form, setting, entry));
  switch (spec.type) {
    case "number":
      return (
        <NumberField
          {...field}
          required={required}
          placeholder={required ? undefined : words.placeholder}
          suffix={spec.fraction && "%"}
          text={field.disabled ? "" : ((form.entered[setting] as string | undefined) ?? "")}
          typed={(!field.disabled && typed.numbers[setting]) || { value: null, error: null }}
          insist={insist}
          onChange={enter}
        />
      );
    case "choice":
      return (
        <ChoiceField
          {...field}
          value={typed.settings[setting] as string}
          choices={spec.choices.map((value) => ({ value, label: words.choices?.[value] ?? value }))}
          onChange={enter}
        />
      );
    case "flag":
      return (
        <Field hint={field.hint}>
          <Checkbox
            label={field.label}
            disabled={field.disabled}
            checked={typed.settings[setting] === true}
            onChange={(_, data) => enter(data.checked === true)}
          />
        </Field>
      );
    case "utility":
      return <UtilityFields {...group} field={field} />;
    // These come with a plan that was stated elsewhere, and can only be taken out.
    case "heading":
    case "factors":
      return (
        <Row>
          <Paragraph>{`${field.label}: ${namedColumns(typed.settings, setting)}.`}</Paragraph>
          <Button size="small" aria-label={`Remove: ${field.label}`} onClick={() => enter(emptyEntry(setting))}>
            Remove
          </Button>
        </Row>
      );
    // These are set by buttons, beside the row or the warning that they are about.
    case "names":
    case "codes":
      return null;
  }
}

const UTILITIES = UTILITY_NAMES.map((value) => ({ value, label: UTILITY_LABELS[value] }));

function UtilityFields({
  field,
  form,
  typed,
  insist,
  onChange,
}: GroupProps & { readonly field: FieldProps }): ReactElement {
  const { name, parameters } = (!field.disabled && form.entered.utility) || utilityEntry(typed.settings.utility);
  const enter = (entry: UtilityEntry): void => onChange(withEntry(form, "utility", entry));
  return (
    <>
      <ChoiceField
        {...field}
        value={name}
        choices={UTILITIES}
        onChange={(chosen) => enter(utilityEntry({ name: chosen, parameters: DEFAULT_PARAMETERS[chosen] }))}
      />
      {parameters.length > 0 && (
        <Pair>
          {PARAMETER_NAMES[name].map((parameter, index) => (
            <NumberField
              key={parameter}
              label={capitalised(parameter)}
              text={parameters[index]}
              typed={typed.parameters[index]}
              insist={insist}
              onChange={(text) => enter({ name, parameters: parameters.map((old, at) => (at === index ? text : old)) })}
            />
          ))}
        </Pair>
      )}
    </>
  );
}
