import { Checkbox, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Plan } from "../../../core/plan/plan";
import { FIELD_HELP } from "../../../core/plan/help";
import { fieldLabel, PLAYER_FIELD_KEYS, PLAYER_FIELDS, type PlayerField } from "../../../core/plan/playerFields";
import { type Role, ROLES } from "../../../input/players";
import { headingOf, textIn, valueAt } from "../../../input/tables/cells";
import type { TableColumn } from "../../../input/tables/table";
import { formatNumber } from "../../../text/formatNumber";
import { quote } from "../../../text/quote";
import { Disclosure } from "../controls/Disclosure";
import { ChoiceField } from "../controls/fields";
import { Hint, Section, Stack } from "../controls/layout";
import { Question } from "../controls/Question";
import { type Source, suggestedSize, withFlavour, withRole } from "./source";

const useStyles = makeStyles({
  flavours: { display: "grid", maxHeight: "170px", overflowY: "auto", margin: 0, padding: 0, border: 0, minWidth: 0 },
  legend: { padding: 0 },
});

/** A field that is not here has the label and help of the table of player fields. */
const OWN_WORDS: Partial<
  Record<PlayerField, { readonly label?: string; readonly benefit: string; readonly burden?: string }>
> = {
  contribution: {
    benefit: "What each brings or has earned, such as output or merit.",
    burden: "How much each is answerable for, such as emissions.",
  },
  need: { benefit: "What each needs or asks for.", burden: "What each can bear, such as income." },
  size: { label: "Which column says how many?", benefit: "" },
  previous: { label: "Last time's amount", benefit: "To show, or to limit, who gains and loses." },
  priority: { benefit: "How much each need counts in finding the best fit. 1 is normal." },
};

const REQUIRED = PLAYER_FIELD_KEYS.filter((field) => PLAYER_FIELDS[field].required);
const FOLDED = PLAYER_FIELD_KEYS.filter(
  (field) => !REQUIRED.includes(field) && field !== "size" && field !== "previous",
);
const EXAMPLE_DIGITS = 7;

function labelOf({ heading, parts, place }: TableColumn): string {
  return parts.length === 0 ? heading : `${heading} (${place})`;
}

interface Props {
  readonly source: Source;
  /** A row of the user's own, to ask by. */
  readonly exampleRow: number | undefined;
  readonly kind: Plan["kind"];
  /** Whether each row is a group of people. Null until answered. */
  readonly groups: boolean | null;
  readonly insist: boolean;
  readonly onChange: (source: Source) => void;
  readonly onGroups: (groups: boolean, source: Source) => void;
}

function exampleName({ source: { table, roles }, exampleRow }: Props): string {
  return (exampleRow !== undefined && roles.name !== null && textIn(table, exampleRow, roles.name)) || "The first row";
}

/** `Bremen has 702,700.`, or nothing where the cell is blank. */
function exampleOf(props: Props, column: number | null): string {
  const value =
    column === null || props.exampleRow === undefined ? null : valueAt(props.source.table, props.exampleRow, column);
  if (value === null || value === "") return "";
  const text = String(value).trim();
  // A file's numbers arrive as text. Only one that no decimal mark could change is tidied.
  const isPlain = typeof value === "number" || /^-?\d+(\.(\d{1,2}|\d{4,}))?$/.test(text);
  return `${exampleName(props)} has ${isPlain ? formatNumber(Number(text), EXAMPLE_DIGITS) : /\d/.test(text) ? text : quote(text)}.`;
}

function RoleField({
  role,
  required = false,
  ...props
}: Props & { readonly role: Exclude<Role, "group">; readonly required?: boolean }): ReactElement {
  const { source, kind, insist, onChange } = props;
  const column = source.roles[role];
  const choices = source.table.columns.map((one) => ({ value: one.index, label: labelOf(one) }));
  const choose = (chosen: number | null): void => onChange(withRole(source, role, chosen));
  if (role === "name") {
    return (
      <ChoiceField
        label="Name"
        value={column}
        choices={[{ value: null, label: "None: use row numbers" }, ...choices]}
        onChange={choose}
      />
    );
  }
  const own = OWN_WORDS[role];
  const help = own?.[kind] ?? own?.benefit ?? `${FIELD_HELP[role]}.`;
  return (
    <ChoiceField
      label={own?.label ?? fieldLabel(role, { kind })}
      hint={`${help} ${exampleOf(props, column)}`.trim() || undefined}
      required={required}
      error={required && insist && column === null ? "Choose a column." : undefined}
      value={column}
      choices={[{ value: null, label: required ? "Choose a column" : "None" }, ...choices]}
      onChange={choose}
    />
  );
}

function GroupsQuestion(props: Props): ReactElement {
  const { source, onGroups } = props;
  const groups = source.roles.size === null ? props.groups : true;
  const suggested = source.roles.size === null ? suggestedSize(source) : null;
  const name = exampleName(props);
  const suggestion =
    suggested === null ? "" : ` The column ${quote(headingOf(source.table, suggested))} seems to say how many.`;
  return (
    <Stack>
      <Question
        label="Is each row a group of people?"
        value={groups}
        answers={[
          {
            value: true,
            label: "Yes",
            detail: `${name} stands for many people, and each of them counts.${suggestion}`,
          },
          { value: false, label: "No", detail: `${name} counts as one, like every other row.` },
        ]}
        onChange={(answer) => onGroups(answer === true, withRole(source, "size", answer ? suggested : null))}
      />
      {groups && <RoleField {...props} role="size" required onChange={(changed) => onGroups(true, changed)} />}
    </Stack>
  );
}

function Flavours({ source, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { table, roles } = source;
  const spare = table.columns.filter(
    ({ index, kind }) =>
      roles.weights.includes(index) || (kind === "number" && ROLES.every((role) => roles[role] !== index)),
  );
  return (
    <>
      <fieldset className={styles.flavours}>
        <legend className={styles.legend}>Flavours</legend>
        {spare.map((column) => (
          <Checkbox
            key={column.index}
            label={labelOf(column)}
            checked={roles.weights.includes(column.index)}
            onChange={(_, data) => onChange(withFlavour(source, column.index, data.checked === true))}
          />
        ))}
      </fieldset>
      <Hint>If the total comes in kinds, give each kind a column that says how much each row wants it.</Hint>
    </>
  );
}

export function ColumnRoles(props: Props): ReactElement {
  const { roles } = props.source;
  const burden = props.kind === "burden";
  const folded = FOLDED.filter((field) => !(burden && PLAYER_FIELDS[field].benefitOnly));
  const isUnsure = REQUIRED.some((field) => roles[field] === null);
  const hasUnused =
    burden && (roles.weights.length > 0 || FOLDED.some((field) => !folded.includes(field) && roles[field] !== null));
  return (
    <>
      <Section title="Columns">
        {isUnsure && (
          <Hint>The headings do not say which column is which, and a guess could mislead. Choose them.</Hint>
        )}
        <RoleField {...props} role="name" />
        {REQUIRED.map((field) => (
          <RoleField key={field} {...props} role={field} required />
        ))}
      </Section>
      <GroupsQuestion {...props} />
      <RoleField {...props} role="previous" />
      <Disclosure
        title="More columns"
        startOpen={roles.weights.length > 0 || folded.some((field) => roles[field] !== null)}
      >
        {folded.map((field) => (
          <RoleField key={field} {...props} role={field} />
        ))}
        {!burden && <Flavours {...props} />}
      </Disclosure>
      {hasUnused && <Hint>A burden has no priorities or flavours, so those columns are not used.</Hint>}
    </>
  );
}
