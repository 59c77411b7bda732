import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { NumberField, TextField } from "../controls/fields";
import { Pair, Stack } from "../controls/layout";
import type { GroupProps } from "./readForm";

export function TotalFields({
  figures: { flavours, groupTotals },
  form,
  typed,
  insist,
  onChange,
}: GroupProps): ReactElement {
  const flavoured = flavours.length > 1;
  return (
    <Stack>
      {flavoured && form.totalPerFlavour ? (
        <Pair>
          {flavours.map((name, index) => (
            <NumberField
              key={name}
              label={`Total of ${name}`}
              required
              text={form.flavourTotals.get(name) ?? ""}
              typed={typed.totals[index]}
              insist={insist}
              onChange={(text) => onChange({ ...form, flavourTotals: new Map(form.flavourTotals).set(name, text) })}
            />
          ))}
        </Pair>
      ) : (
        <NumberField
          label="Total to divide"
          hint={
            flavoured
              ? "It is split equally over the flavours."
              : groupTotals && "It is the sum of the groups' own totals."
          }
          disabled={groupTotals !== undefined}
          required
          text={form.total}
          typed={typed.totals[0]}
          insist={insist}
          onChange={(total) => onChange({ ...form, total })}
        />
      )}
      {flavoured && (
        <Checkbox
          label="Give each flavour its own total"
          checked={form.totalPerFlavour}
          onChange={(_, data) => onChange({ ...form, totalPerFlavour: data.checked === true })}
        />
      )}
      <TextField
        label="Unit (optional)"
        placeholder="Such as EUR or doses"
        maxLength={30}
        text={form.unit}
        onChange={(unit) => onChange({ ...form, unit })}
      />
    </Stack>
  );
}
