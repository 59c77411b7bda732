import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { SubtractCircle16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { fieldLabel } from "../../../core/plan/playerFields";
import { rowName } from "../../../input/tables/places";
import type { Reading, SetAsideRow, Table } from "../../../input/tables/table";
import { formatNumber } from "../../../text/formatNumber";
import { capitalised, counted } from "../../../text/phrases";
import { FigureTable } from "../controls/FigureTable";
import { Hint, List, Section } from "../controls/layout";
import { Paged } from "../controls/Paged";

const SHORT = new Intl.NumberFormat("en-GB", { notation: "compact", maximumSignificantDigits: 4 });

/** Two columns of billions in full do not fit in the pane. */
function figure(value: number): string {
  return Math.abs(value) >= 1e9 && Math.abs(value) < 1e18 ? SHORT.format(value) : formatNumber(value, 7);
}

interface Props {
  readonly table: Table;
  readonly reading: Reading;
  readonly onLeaveOut: (row: number) => void;
}

export function PlayerRows({ table, reading: { players, playerRows, kind }, onLeaveOut }: Props): ReactElement {
  return (
    <Section title={counted(players.length, "player")}>
      <Paged things="players" items={players} pageSize={10}>
        {(positions) => (
          <FigureTable
            label="Players"
            headings={["Name", fieldLabel("contribution", { kind }), fieldLabel("need", { kind }), "Leave out"]}
            rows={positions.map((position) => {
              const [{ name, contribution = 0, need = 0 }, row] = [players[position], playerRows[position]];
              const leaveOut = (
                <Button
                  size="small"
                  appearance="subtle"
                  style={{ marginBlock: -4 }}
                  icon={<SubtractCircle16Regular />}
                  aria-label={`Leave out ${name}, ${rowName(table, row)}`}
                  onClick={() => onLeaveOut(row)}
                />
              );
              return { key: row, name, cells: [figure(contribution), figure(need), leaveOut] };
            })}
          />
        )}
      </Paged>
    </Section>
  );
}

const useStyles = makeStyles({
  row: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) max-content",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
  },
});

interface SetAsideRowsProps {
  readonly table: Table;
  readonly rows: readonly SetAsideRow[];
  readonly onPutBack: (row: number) => void;
}

export function SetAsideRows({ table, rows, onPutBack }: SetAsideRowsProps): ReactElement {
  const styles = useStyles();
  return (
    <Section title={`${counted(rows.length, "row")} set aside`}>
      <Paged things="rows set aside" items={rows} pageSize={5}>
        {(positions) => (
          <List>
            {positions
              .map((position) => rows[position])
              .map(({ row, name, reason }) => (
                <li key={row} className={styles.row}>
                  <div>
                    <b>{name}</b>
                    <Hint>{`${capitalised(rowName(table, row))}: ${reason}`}</Hint>
                  </div>
                  <Button
                    size="small"
                    aria-label={`Put back ${name}, ${rowName(table, row)}`}
                    onClick={() => onPutBack(row)}
                  >
                    Put back
                  </Button>
                </li>
              ))}
          </List>
        )}
      </Paged>
    </Section>
  );
}
