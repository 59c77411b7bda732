import { Text } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { type ResultColumn, type ColumnKey, resultColumn } from "../../../core/plan/columns";
import { hasFigure } from "../../../core/plan/factors";
import { hasField } from "../../../core/plan/playerFields";
import { vocabularyOf } from "../../../core/plan/words/voice";
import { runToEnd } from "../../../core/work/work";
import { formatNumber } from "../../../text/formatNumber";
import { FigureTable } from "../controls/FigureTable";
import { Paged } from "../controls/Paged";
import { amountWriter, partText, signedPercent } from "./previewWords";
import type { Trial } from "./trial";

/** A pane has no room for another column. */
function withNote(figure: string, note: string | false): ReactNode {
  return (
    <>
      {figure}
      {note !== false && (
        <Text block size={100} align="end" wrap={false}>
          {` ${note}`}
        </Text>
      )}
    </>
  );
}

export function ShareTable({ trial }: { readonly trial: Trial }): ReactElement {
  const { plan, sizes } = trial;
  const hasPrevious = useMemo(() => hasField(plan, "previous"), [plan]);
  const hasNeed = hasFigure(plan, "need");
  const column = <Key extends ColumnKey>(key: Key): ResultColumn<Key> => runToEnd(resultColumn(trial, key));
  const amount = amountWriter(plan);
  const cellsOf = (player: number): ReactNode[] => {
    const [part, change, limit] = [
      column("partOfNeed")(player),
      column("relativeChange")(player),
      column("limit")(player),
    ];
    return [
      withNote(
        amount(column("share")(player)),
        sizes !== null && `${formatNumber(column("perHead")(player), 3)} a head`,
      ),
      hasNeed
        ? withNote(part === null ? "–" : partText(part), limit !== "" && limit !== "need" && `(${limit})`)
        : limit,
      ...(hasPrevious ? [change === null ? "new" : signedPercent(change)] : []),
    ];
  };
  return (
    <Paged things="shares" items={plan.players} pageSize={10}>
      {(positions) => (
        <FigureTable
          label="Shares"
          headings={[
            "Name",
            "Share",
            hasNeed ? `Part of ${vocabularyOf(plan).need}` : "Limit",
            ...(hasPrevious ? ["Change"] : []),
          ]}
          rows={positions.map((player) => ({ key: player, name: plan.players[player].name, cells: cellsOf(player) }))}
        />
      )}
    </Paged>
  );
}
