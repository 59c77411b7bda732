import { Text } from "@fluentui/react-components";
import { ArrowSync16Regular, Share16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useState } from "react";
import type { TaggedSheet } from "../../../hosts/host";
import { TaskButton } from "../controls/buttons";
import { Card, Hint, List, PanePage, Paragraph, Row, Section, Stack } from "../controls/layout";
import { Notice } from "../controls/Notice";
import { useServices } from "../shell/services";
import { failureSentence } from "../work/failure";
import type { Job } from "../work/useActivity";
import { ReturnedCopyOffer } from "./ReturnedCopyOffer";
import { insertRebuiltSheet, readSelectedFormula, shareSelectedFormula, shareSheet } from "./tasks";

export function SheetList({ sheets: { list, failure } }: { readonly sheets: OurSheets }): ReactElement {
  const { host, activity, openWizard } = useServices();
  const openFormula = async (job: Job): Promise<null> => {
    const { plan } = await readSelectedFormula(host, job);
    openWizard({ plan, changes: [], notes: ["This was read from your formula, which stays as it is."] });
    return null;
  };
  return (
    <PanePage title="Boltz sheets in this workbook">
      <ReturnedCopyOffer />
      {failure !== null && <Notice intent="error">{failure}</Notice>}
      {failure === null && list.length === 0 && <Paragraph>There are none yet. Make one under Divide.</Paragraph>}
      {list.length > 0 && (
        <List>
          {list.map(({ name }) => (
            <Card key={name}>
              <Text weight="semibold">{name}</Text>
              <Row>
                <TaskButton
                  size="small"
                  icon={<ArrowSync16Regular />}
                  aria-label={`Rebuild ${name}`}
                  onClick={() => activity.start("Rebuilding", (job) => insertRebuiltSheet(host, job, name), name)}
                >
                  Rebuild
                </TaskButton>
                <TaskButton
                  size="small"
                  icon={<Share16Regular />}
                  aria-label={`Share ${name}`}
                  onClick={() => activity.start("Making the share copy", (job) => shareSheet(host, job, name), name)}
                >
                  Share
                </TaskButton>
              </Row>
            </Card>
          ))}
        </List>
      )}
      <Stack>
        <Hint>
          <b>Rebuild</b> lays a sheet out afresh after you add or remove players. It keeps your figures, and leaves the
          old sheet as it is.
        </Hint>
        <Hint>
          <b>Share</b> makes a workbook of the sheet as it now stands, for someone who has no add-in.
        </Hint>
      </Stack>
      <Section title="A formula of your own">
        <Hint>Select a cell that holds BOLTZ.ALLOCATE, or any cell of its result.</Hint>
        <TaskButton
          icon={<Share16Regular />}
          onClick={() => activity.start("Making the share copy", (job) => shareSelectedFormula(host, job))}
        >
          Share the selected formula
        </TaskButton>
        <TaskButton onClick={() => activity.start("Reading the formula", openFormula)}>
          Open it in the wizard
        </TaskButton>
      </Section>
    </PanePage>
  );
}

interface OurSheets {
  readonly list: readonly TaggedSheet[];
  readonly failure: string | null;
}

/**
 * The workbook's Boltz sheets. The user can rename or delete one at any time, so they are listed again on each page,
 * after each task, and whenever the user comes back to the pane.
 */
export function useOurSheets(page: string): OurSheets {
  const { host, activity } = useServices();
  const { busy } = activity;
  const [sheets, setSheets] = useState<OurSheets>({ list: [], failure: null });
  useEffect(() => {
    if (busy) return undefined;
    let current = true;
    const refresh = (): void => {
      host.taggedSheets().then(
        (list) => current && setSheets({ list, failure: null }),
        (error: unknown) => current && setSheets({ list: [], failure: failureSentence(error) }),
      );
    };
    refresh();
    window.addEventListener("focus", refresh);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      current = false;
      window.removeEventListener("focus", refresh);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [host, busy, page]);
  return sheets;
}
