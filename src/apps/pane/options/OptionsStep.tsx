import type { ReactElement } from "react";
import { lackedFigure } from "../../../core/plan/factors";
import { isDefault, SETTING_KEYS, type SettingKey, type SettingSpec, specOf } from "../../../core/plan/settings";
import { Disclosure } from "../controls/Disclosure";
import { Form, Section } from "../controls/layout";
import { ASKED_OF_FIGURES, FigureQuestions } from "./FigureQuestions";
import type { GroupProps } from "./readForm";
import { SettingField } from "./SettingField";
import { namesColumns } from "./settingWords";
import { TotalFields } from "./TotalFields";

const STAGE_TITLES: Readonly<Record<SettingSpec["stage"], string | null>> = {
  figures: "The figures",
  tilt: "The tilt",
  limits: "Limits",
  rounding: "Rounding",
  review: null,
};

/** The kind is asked with the columns. */
const ASKED_ELSEWHERE: readonly SettingKey[] = ["kind", ...ASKED_OF_FIGURES];
const FIELDS = SETTING_KEYS.filter((key) => !ASKED_ELSEWHERE.includes(key));
const RARE = FIELDS.filter((key) => specOf(key).rare);

/** A setting that has no question of its own gets a field under its stage, from the table of settings alone. */
export function OptionsStep({ onSubmit, ...group }: GroupProps & { readonly onSubmit: () => void }): ReactElement {
  const { typed, insist } = group;
  const fields = (keys: readonly SettingKey[]): ReactElement[] =>
    keys.map((key) => <SettingField key={key} {...group} setting={key} />);
  const lacksColumn = (key: SettingKey): boolean =>
    key in typed.locks &&
    (specOf(key).needs ?? lackedFigure({ ...group.figures, ...typed.settings }, key)) !== undefined;
  const isUnasked = (key: SettingKey): boolean => namesColumns(key) && isDefault(typed.settings, key);
  const folded = FIELDS.filter((key) => RARE.includes(key) || lacksColumn(key));
  return (
    <Form onSubmit={onSubmit}>
      <TotalFields {...group} />
      <FigureQuestions {...group} />
      {Object.entries(STAGE_TITLES).map(([name, title]) => {
        const keys = FIELDS.filter((key) => specOf(key).stage === name && !folded.includes(key) && !isUnasked(key));
        return (
          title !== null &&
          keys.length > 0 && (
            <Section key={name} title={title}>
              {fields(keys)}
            </Section>
          )
        );
      })}
      <Disclosure
        title="More settings"
        startOpen={folded.some((key) => !isDefault(typed.settings, key))}
        keepOpen={insist && folded.some((key) => typed.faults.includes(key))}
      >
        {fields(folded)}
      </Disclosure>
    </Form>
  );
}
