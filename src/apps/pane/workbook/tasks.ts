import type { Plan } from "../../../core/plan/plan";
import { downloadWorkbook } from "../../../hosts/download";
import { type Host, HostError } from "../../../hosts/host";
import { skippedSentence } from "../../../hosts/niceties";
import type { SheetContents, SheetDescription } from "../../../sheets/kit/description";
import type { StudyResults } from "../../../studies/studies";
import type { Job, News } from "../work/useActivity";
import { shareCopyBytes } from "./shareCopyBytes";
import type { SelectedAllocation } from "./selectedAllocation";

type Describe = (takenSheetNames: readonly string[]) => SheetDescription;

/** Gives the news of the sheet, by its name, and then says what the spreadsheet refused of it. */
async function addSheet(
  host: Host,
  job: Job,
  sheet: SheetDescription,
  news: (name: string) => string,
): Promise<string> {
  job.progress(0);
  const skipped = await host.insertSheet(sheet, job.progress);
  return `${news(sheet.name)} ${skippedSentence(skipped)}`.trim();
}

export async function insertNewSheet(host: Host, job: Job, describe: Describe): Promise<string> {
  const sheet = describe(await host.sheetNames());
  return addSheet(
    host,
    job,
    sheet,
    (name) => `Added the sheet "${name}". Edit its yellow cells, and the results follow.`,
  );
}

/** The tag is looked up afresh: since the list was drawn, another sheet may have taken the name. */
async function readOurSheet(host: Host, job: Job, name: string): Promise<[string, SheetContents]> {
  const sheet = (await host.taggedSheets()).find((tagged) => tagged.name === name);
  if (sheet === undefined)
    throw new HostError(`The sheet "${name}" was renamed or deleted. Choose from the list again.`);
  return [sheet.tag, await host.readSheet(name, job.progress)];
}

export async function insertRebuiltSheet(host: Host, job: Job, name: string): Promise<string> {
  const [tag, contents] = await readOurSheet(host, job, name);
  const readBack = await import("../../../sheets/reading/readBack");
  const sheet = await job.run(readBack.rebuildSheet(tag, contents, await host.sheetNames(), job.progress));
  const unchanged = `The sheet "${name}" is unchanged: delete it when you no longer need it.`;
  return addSheet(host, job, sheet, (added) => `Rebuilt as "${added}". ${unchanged}`);
}

const NO_ADD_IN = "its reader needs no add-in";

function fileNameOf(title: string): string {
  const stem = [...title.replace(/[<>:"/\\|?*\s\p{C}]+/gu, " ")].slice(0, 60).join("");
  return `${stem.replace(/^[ .]+|[ .]+$/g, "") || "Division"} (share copy).xlsx`;
}

export async function sharePlan(host: Host, job: Job, plan: Plan, studies: StudyResults = {}): Promise<News> {
  const bytes = await shareCopyBytes({ plan, studies }, job.signal);
  const fileName = fileNameOf(plan.title);
  switch (await host.deliverWorkbook(bytes, fileName)) {
    case "opened":
      return { message: `The share copy opened as a new workbook. Save it and send it: ${NO_ADD_IN}.` };
    case "popUp":
      return {
        message: `The share copy opens in a new tab. If your browser blocks that, download it. Then send it: ${NO_ADD_IN}.`,
        offer: { label: "Download the copy", accept: () => downloadWorkbook(bytes, fileName) },
      };
    case "downloaded":
      return { message: `Downloaded "${fileName}". Send it as it is: ${NO_ADD_IN}.` };
  }
}

export async function shareSheet(host: Host, job: Job, name: string): Promise<News> {
  const [tag, contents] = await readOurSheet(host, job, name);
  const readBack = await import("../../../sheets/reading/readBack");
  const { plan, extras } = await job.run(readBack.readShareable(tag, contents, job.progress));
  return sharePlan(host, job, plan, extras);
}

export async function readSelectedFormula(host: Host, job: Job): Promise<SelectedAllocation> {
  const { selectedAllocation } = await import("./selectedAllocation");
  return selectedAllocation(host, job);
}

export async function shareSelectedFormula(host: Host, job: Job): Promise<News> {
  const { plan, isWhole } = await readSelectedFormula(host, job);
  const news = await sharePlan(host, job, plan);
  if (isWhole) return news;
  return { ...news, message: `${news.message} It holds the allocation itself, without the rest of your formula.` };
}
