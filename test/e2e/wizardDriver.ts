import { readFileSync } from "node:fs";
import axe from "axe-core";
import { readXlsx } from "hucre";
import type { Locator } from "playwright-core";
import type { Area } from "../../src/core/address";
import type { CellValue } from "../../src/input/grid";
import { gridCell } from "../../src/input/tables/cells";
import type { PageOptions, SiteBrowser } from "../support/browser";
import type { Rows } from "../support/pane/fakeHost";
import { openPlayground, type Playground } from "../support/playground";

/** Drives the pane as a user does, by the names on its controls. */
export class Wizard {
  readonly pane: Locator;

  constructor(readonly playground: Playground) {
    this.pane = playground.pane;
  }

  button(name: string | RegExp): Locator {
    return this.pane.getByRole("button", { name, exact: true });
  }

  field(label: string | RegExp): Locator {
    const name = typeof label === "string" ? new RegExp(`^${label.replace("?", "\\?")}\\s*\\*?$`) : label;
    return this.pane.getByRole("textbox", { name }).or(this.pane.getByRole("combobox", { name }));
  }

  /** Picks a column by its heading, whatever its letter. */
  async choose(label: string, heading: string): Promise<void> {
    const options = await this.field(label).locator("option").allTextContents();
    await this.field(label).selectOption({ index: options.findIndex((option) => option.startsWith(`${heading} (`)) });
  }

  /** Each is known by how its words begin. */
  answer(question: string, answer: string): Promise<void> {
    const group = this.pane.getByRole("radiogroup", { name: new RegExp(`^${question}`) });
    return group.getByRole("radio", { name: new RegExp(`^${answer}`) }).check();
  }

  unfold(title: string): Promise<void> {
    return this.pane.locator("summary", { hasText: title }).click();
  }

  /** Waits until the step has caught up with the entries. */
  idle(): Promise<void> {
    return this.pane.locator("[aria-busy='true']").waitFor({ state: "detached" });
  }

  /** Waits until the preview shows the result of the answers as they stand. */
  async settled(): Promise<void> {
    await this.pane.getByRole("table", { name: "Shares" }).waitFor();
    await this.idle();
  }

  /** What one of the preview's two headline tiles says. */
  async tile(label: string): Promise<string> {
    await this.settled();
    return (await this.pane.getByRole("group", { name: label }).textContent())!.slice(label.length).trim();
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.pane.getByText(text).filter({ visible: true }).first().waitFor();
  }

  step(): Promise<string | null> {
    return this.pane.locator("[aria-current='step']").textContent();
  }

  async next(): Promise<void> {
    const from = await this.step();
    await this.idle();
    await this.button("Next").click();
    await this.pane.locator("[aria-current='step']", { hasNotText: from ?? "" }).waitFor();
  }

  tab(name: string): Promise<void> {
    return this.pane.getByRole("tab", { name }).click();
  }

  /** Puts the rows on a new sheet, from A1, each value with its own type. */
  async enter(rows: Rows, sheet = "Mine"): Promise<void> {
    const grid = JSON.stringify({ origin: { row: 0, column: 0 }, rows });
    await this.playground.page.evaluate(`playground.host.insertGrid("${sheet}", ${grid})`);
  }

  /** Back to the Start step and the opening sheet, which is far quicker than loading the page again. */
  async restart(): Promise<void> {
    await this.tab("Divide");
    if ((await this.step()) !== "Start") await this.button("Start").click();
    await this.playground.deleteAddedSheets();
  }

  /** From the Start step to the Data step. */
  async read(rows: Rows, selection = "A1"): Promise<void> {
    await this.enter(rows);
    await this.playground.select(selection);
    await this.button("Use the selection").click();
    await this.sees("Check your data");
  }

  /** From the Data step to the Preview step. */
  async preview(total: string): Promise<void> {
    await this.next();
    await this.field("Total to divide").fill(total);
    await this.next();
    await this.settled();
  }

  /** From the Preview step to a new sheet. */
  async insert(): Promise<void> {
    await this.next();
    await this.button("Insert the sheet").click();
    await this.sees("Added the sheet");
  }

  /** The texts in one column of a table in the pane. */
  column(table: string, index: number): Promise<string[]> {
    return this.pane
      .getByRole("table", { name: table })
      .locator(`tbody tr > :nth-child(${index + 1})`)
      .allTextContents();
  }

  /** The values under one of the active sheet's names, without its header and its empty rows. */
  async named(name: string): Promise<CellValue[]> {
    const { grid, names } = await this.playground.readSheet();
    const { row, column, rowCount } = names.find((defined) => defined.name === name)!.area;
    const values = Array.from({ length: rowCount }, (_, offset) => gridCell(grid, row + offset, column));
    return rowCount === 1 ? values : values.slice(1, -1).filter((value) => value !== null && value !== "");
  }

  async areaOf(name: string): Promise<Area> {
    return (await this.playground.readSheet()).names.find((defined) => defined.name === name)!.area;
  }

  /** Presses a Share button, and reads the saved values under the names of the downloaded workbook. */
  async share(button: string) {
    const [download] = await Promise.all([this.playground.page.waitForEvent("download"), this.button(button).click()]);
    const workbook = await readXlsx(readFileSync(await download.path()));
    const named = (name: string) => {
      const { range } = workbook.namedRanges!.find((defined) => defined.name === name)!;
      const [, sheet, column, first, last = first] = /^'?(\w+)'?!\$([A-Z])\$(\d+)(?::\$[A-Z]\$(\d+))?$/.exec(range)!;
      const { rows } = workbook.sheets.find((candidate) => candidate.name === sheet)!;
      return rows.slice(Number(first) - 1, Number(last)).map((cells) => cells[column.charCodeAt(0) - 65]);
    };
    return { sheets: workbook.sheets.map(({ name }) => name), named };
  }

  /** What axe finds in the pane, and whether anything sticks out sideways. */
  async faults(): Promise<string[]> {
    const { page } = this.playground;
    if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
    return page.evaluate(async () => {
      const finite = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
      await Promise.allSettled(finite.map(({ finished }) => finished));
      const { violations } = await (globalThis as unknown as { axe: typeof axe }).axe.run("#pane");
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      const panel = document.querySelector("#pane [role='tabpanel']")!;
      return panel.scrollWidth > panel.clientWidth ? [...found, "The step scrolls sideways."] : found;
    });
  }
}

export async function openWizard(browser: SiteBrowser, options?: PageOptions): Promise<Wizard> {
  return new Wizard(await openPlayground(browser, options));
}
