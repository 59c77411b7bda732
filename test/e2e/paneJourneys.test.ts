import { readFileSync } from "node:fs";
import path from "node:path";
import { cellAddress } from "../../src/core/address";
import paper from "../fixtures/paper.json";
import { planOf, sharesOf } from "../share/plans";
import { released } from "../share/returned/copies";
import { useBrowser } from "../support/browser";
import { edited } from "../support/libreOffice";
import { closeTo, ISLANDS, PAPER_NAMES, PAPER_TABLE, towns, UNTIDY_TABLE, VILLAGES } from "../support/pane/tables";
import type { Playground } from "../support/playground";
import { describeWithRealData, realFile } from "../support/realData";
import { describeWithChromium } from "../support/tools";
import { readDivision } from "./templatesDriver";
import { openWizard, type Wizard } from "./wizardDriver";

const tutorial = readFileSync(path.join(__dirname, "../../docs/using/tutorial.md"), "utf8");
const table = [...tutorial.matchAll(/^\| (\w+) +\| +(\w+) \| +(\w+) \|$/gm)].map((match) => match.slice(1));
const { shares, beta } = paper.computed.homogeneous;

// Only what needs a spreadsheet that calculates. The pane's forms and wording are tested in test/apps/pane/.
describeWithChromium("journeys between the pane and the grid", () => {
  const browser = useBrowser();
  let wizard: Wizard;
  let playground: Playground;
  beforeAll(async () => {
    wizard = await openWizard(browser);
    playground = wizard.playground;
  });
  afterEach(() => wizard.restart());

  it("follows the tutorial as it is written", async () => {
    await playground.addSheet();
    await playground.paste("A1", table);
    await playground.select("B3");
    await wizard.button("Use the selection").click();
    await wizard.sees("5 players");
    await wizard.preview("100");
    const shares = await wizard.column("Shares", 1);
    expect(tutorial).toContain(`The shares are ${shares.slice(0, -1).join(", ")} and ${shares.at(-1)},`);

    const [worst, best] = [await wizard.tile("Worst served"), await wizard.tile("Best served")].map((text) =>
      text.split(" "),
    );
    expect(tutorial).toContain(
      `${worst[3]} is the worst served, with ${worst[0]} of its need, and ${best[3]} the best, with ${best[0]}.`,
    );
    await wizard.sees(/top contributor gets [\d.]+ times as much/.exec(tutorial)![0]);

    await wizard.pane.getByRole("slider").press("Home");
    await wizard.settled();
    expect(await wizard.column("Shares", 1)).toEqual(Array(5).fill("20.00"));
    await wizard.sees("Some get more than they need while others are short");
    await wizard.pane.getByRole("slider").press("End");
    await wizard.settled();
    const [centre] = (await wizard.column("Shares", 1)).slice(-1);
    expect(Number(centre)).toBeGreaterThan(50);
    await wizard.button("Best fit").click();
    await wizard.insert();

    const needs = await wizard.areaOf("Boltz_Needs");
    await playground.type(cellAddress({ ...needs, row: needs.row + 1 }), "20");
    const [beta] = await wizard.named("Boltz_Beta");
    expect(tutorial).toContain(`falls to ${Number(beta).toFixed(4)},`);
  });

  it("turns an untidy selection into a right sheet", async () => {
    await wizard.read(UNTIDY_TABLE, "A1:C9");
    await wizard.preview("100");
    await wizard.insert();
    expect(await wizard.named("Boltz_Names")).toEqual(["North", "=1+1", "South", "West", "Centre"]);
    expect(await wizard.named("Boltz_Shares")).toEqual(closeTo(shares));
    expect(await wizard.named("Boltz_Beta")).toEqual(closeTo([beta], 9));

    await playground.showSheet("Mine");
    expect(await playground.values("A3:C9")).toEqual(UNTIDY_TABLE.slice(2));
  });

  it("inserts sheets that calculate what was asked for: limits, a β by hand and a burden", async () => {
    await wizard.read(PAPER_TABLE);
    await wizard.next();
    await wizard.unfold("More settings");
    const entries = { "Total to divide": "100", "Round to": "1", Floor: "15", Cap: "30" };
    for (const [field, text] of Object.entries(entries)) await wizard.field(field).fill(text);
    await wizard.next();
    await wizard.insert();
    expect(await wizard.named("Boltz_Paid")).toEqual([15, 15, 19, 21, 30]);

    await wizard.restart();
    await wizard.read(PAPER_TABLE);
    await wizard.preview("100");
    const printed = paper.printedTable2.homogeneous;
    await wizard.unfold("The tilt as β");
    await wizard.field("β by hand").fill(String(printed.matchesAtBeta));
    await wizard.insert();
    expect(await wizard.named("Boltz_Beta")).toEqual([printed.matchesAtBeta]);
    expect(await wizard.named("Boltz_Shares")).toEqual(closeTo(printed.shares, 2));

    await wizard.restart();
    await wizard.read(PAPER_TABLE);
    await wizard.answer("What are you dividing", "A burden");
    await wizard.preview("50");
    const previewed = await wizard.column("Shares", 1);
    await wizard.insert();
    expect(await wizard.named("Boltz_Shares")).toEqual(closeTo(previewed.map(Number), 2));
  });

  async function expectWarningsOnSheet(total: string) {
    await wizard.sees("The headings do not say which column is which");
    await wizard.choose("Contribution", "gdp");
    await wizard.choose("Need", "co2");
    await wizard.idle();
    const incomplete = wizard.pane.getByLabel("Leave out incomplete rows");
    if (await incomplete.isVisible()) await incomplete.check();
    await wizard.preview(total);
    await wizard.insert();
    const sheet = (await playground.usedValues()).flat().join(" ");
    expect(sheet).toMatch(/each counts as one head/);
    expect(sheet).toMatch(/more than they need/);
  }

  it("warns a user who skips every question on the sheet too", async () => {
    await wizard.read(ISLANDS);
    await expectWarningsOnSheet("15000");
  });

  describeWithRealData("on Our World in Data's emissions", () => {
    it("does so for a file that is opened", async () => {
      await playground.openFile(realFile("owid_co2_2016.csv"));
      await expectWarningsOnSheet("25000");
    });
  });

  it("inserts kept options side by side, and shares them with the sensitivity", async () => {
    await wizard.read(PAPER_TABLE);
    await wizard.preview("100");
    await wizard.field("Name of this option").fill("The paper");
    await wizard.button("Keep these settings").click();
    await wizard.pane.getByRole("slider").press("Home");
    await wizard.settled();
    await wizard.button("Keep these settings").click();
    await wizard.button("Insert the options side by side").click();
    await wizard.sees(/Added the sheet ".*[Oo]ptions/);
    expect((await playground.usedValues()).flat()).toEqual(
      expect.arrayContaining(["The paper", expect.closeTo(33.3458, 3)]),
    );
    await wizard.button("See how firm the shares are").click();
    await wizard.button("Insert the ranges as a sheet").waitFor();
    await wizard.next();
    expect((await wizard.share("Share a copy")).sheets).toEqual(expect.arrayContaining(["Options", "Sensitivity"]));
  });

  it("puts a formula beside the user's own table, which follows it, and refuses once the table has changed", async () => {
    await wizard.read(VILLAGES);
    await wizard.answer("Is each row a group", "Yes");
    await wizard.next();
    await wizard.field("Total to divide").fill("90");
    await wizard.pane.getByLabel("Needs first").check();
    await wizard.next();
    await wizard.settled();
    const previewed = (await wizard.column("Shares", 1)).map(parseFloat);
    await wizard.next();
    await wizard.button("Add a formula beside my table").click();
    await wizard.sees('Added the formula in F1 of "Mine"');
    expect((await playground.values("F1:F4")).flat()).toEqual(["Share", ...closeTo(previewed, 2)]);
    expect(await playground.values("A1:D4")).toEqual(VILLAGES);
    expect((await playground.usedValues()).flat()).toContain("least-part");
    const added = await playground.usedValues();
    const row = added.findIndex((cells) => cells.includes("needs-first"));
    const flag = cellAddress({ row, column: added[row].indexOf("needs-first") + 1 });
    const list = playground.page.getByLabel(`Choices for ${flag}`);
    await playground.select(flag);
    expect(await list.inputValue()).toBe("yes");
    await playground.page.keyboard.press("ControlOrMeta+z");
    await list.waitFor({ state: "detached" });
    expect(await playground.values("F1")).toEqual([[null]]);
    await playground.page.keyboard.press("ControlOrMeta+y");
    await playground.select(flag);
    await list.waitFor();

    await playground.select("F2");
    await wizard.pane.getByRole("tab", { name: "Sheets" }).click();
    await Promise.all([playground.page.waitForEvent("download"), wizard.button("Share the selected formula").click()]);
    await wizard.pane.getByRole("tab", { name: "Divide" }).click();

    await playground.type("C2", "1");
    expect(await playground.values("F2")).toEqual([[1]]);
    await wizard.button("Add a formula beside my table").click();
    await wizard.sees('It reads other figures for "Ash".');

    await playground.deleteRows(4);
    expect((await playground.usedValues()).flat()).toEqual(
      expect.arrayContaining(["Total", 90, "contribution", "size", "needs-first"]),
    );

    await wizard.button("Data").click();
    await wizard.button("Leave out Beech, row 3").click();
    for (let step = 0; step < 3; step++) await wizard.next();
    await wizard.button("Share a copy").waitFor();
    expect(await wizard.button("Add a formula beside my table").count()).toBe(0);
  });

  it("takes 3,000 players from a selection to a sheet and a share copy", async () => {
    await wizard.read(towns(3000));
    await wizard.pane.getByLabel("Search the players").fill("town 2999");
    await wizard.button("Leave out Town 2999, row 3000").click();
    await wizard.sees("2,999 players");

    await wizard.preview("150000");
    const previewed = await wizard.column("Shares", 1);
    await wizard.insert();
    const shares = (await wizard.named("Boltz_Shares")) as number[];
    expect(shares).toHaveLength(2999);
    expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(150_000, 5);
    expect(shares.slice(0, 10).map((share) => share.toFixed(2))).toEqual(previewed);

    await wizard.tab("Sheets");
    const copy = await wizard.share("Share Fair division");
    expect(copy.named("Players")).toEqual(await wizard.named("Boltz_Names"));
    expect(copy.named("Shares")).toEqual(closeTo(shares));
  });

  it("shares and rebuilds a sheet as it stands after edits, and names a cell that is wrong", async () => {
    await wizard.read(PAPER_TABLE);
    await wizard.preview("100");
    await wizard.insert();
    const sheet = await playground.activeSheet();
    const row = (await wizard.areaOf("Boltz_Names")).row + 3;
    await playground.insertRowsAbove(row + 1);
    await playground.paste(cellAddress({ row, column: 0 }), [["Coast", 15, "many"]]);
    await playground.type(cellAddress(await wizard.areaOf("Boltz_Total")), "120");

    await wizard.tab("Sheets");
    await wizard.button(`Share ${sheet}`).click();
    const badCell = cellAddress({ row, column: 2 });
    expect(await wizard.pane.getByRole("alert").textContent()).toContain(badCell);
    await wizard.button(`Select ${badCell}`).click();
    await playground.recalculated();
    expect(await playground.activeCell()).toBe(badCell);
    await playground.type(badCell, "18");

    const figures = { contributions: [5, 10, 15, 20, 25, 40], needs: [4, 10, 18, 24, 34, 53], total: 120 };
    const expected = [...sharesOf(planOf(figures))];
    const names = [...PAPER_NAMES.slice(0, 2), "Coast", ...PAPER_NAMES.slice(2)];
    const copy = await wizard.share(`Share ${sheet}`);
    expect(copy.named("Players")).toEqual(names);
    expect(copy.named("Shares")).toEqual(closeTo(expected, 4));

    await wizard.button(`Rebuild ${sheet}`).click();
    await wizard.button(`Rebuild ${sheet} (2)`).waitFor();
    expect(await playground.activeSheet()).toBe(`${sheet} (2)`);
    expect(await wizard.named("Boltz_Names")).toEqual(names);
    expect(await wizard.named("Boltz_Shares")).toEqual(closeTo(expected));
  });

  it("inserts a template, a blank table and a function's example", async () => {
    await wizard.button(/^Paper: one flavour/).click();
    await wizard.sees("Added the sheet");
    expect(await wizard.named("Boltz_Shares")).toEqual(closeTo(shares));

    await wizard.field("Number of players").fill("7");
    await wizard.field("Number of players").press("Enter");
    await wizard.sees("Added the sheet");
    expect((await wizard.areaOf("Boltz_Names")).rowCount).toBe(7 + 2);

    await wizard.tab("Functions");
    await wizard.button("Insert an example of BOLTZ.BETASTAR").click();
    await wizard.sees("Added the sheet");
    expect((await playground.usedValues()).flat()).toContainEqual(expect.closeTo(beta, 9));
  });

  it("shows a formula's error in full", async () => {
    await wizard.enter([
      [5, 4],
      [10, -5],
    ]);
    await playground.paste("D1", [["=BOLTZ.DIVIDE(A1:A2,B1:B2,100)"]]);
    await wizard.tab("Errors");
    await wizard.sees("needs, row 2: -5 is negative.");
    await wizard.button("Clear the list").click();
  });

  it("lists a slip against its cell until it is put right", async () => {
    await wizard.enter(PAPER_TABLE);
    await playground.paste("E1", [["=BOLTZ.DIVIDE(B1:B6,C1:C6,100,B1:B6)"]]);
    await wizard.tab("Errors");
    await wizard.sees(/^BOLTZ.DIVIDE in Mine!E1$/);
    await wizard.sees("One column of weights does nothing");
    expect(await wizard.faults()).toEqual([]);
    await playground.paste("E1", [["=BOLTZ.DIVIDE(B1:B6,C1:C6,100)"]]);
    await wizard.sees("No formula has reported an error.");
  });

  it("shares a typed ALLOCATE from any cell of its result", async () => {
    await wizard.enter([...PAPER_TABLE, [], ["Budget", 120]]);
    await playground.paste("E1", [['=BOLTZ.ALLOCATE(A1:C6,B8,{"floor",15;"round",1})']]);
    await wizard.tab("Sheets");
    await playground.select("A1");
    await wizard.button("Share the selected formula").click();
    await wizard.sees("holds no BOLTZ.ALLOCATE formula");

    await playground.select("F3");
    const copy = await wizard.share("Share the selected formula");
    expect(copy.named("Shares")).toEqual((await playground.values("F2:F6")).flat());
    expect([copy.named("Total"), copy.named("MinimumShare")]).toEqual([[120], [15]]);
  });

  it("turns a typed policy into a live sheet, which follows a new weight, total and player, and is rebuilt and shared", async () => {
    await wizard.enter([
      ["Post", "Team", "Days"],
      ["Lead", "Sales", 30],
      ["Seller", "Sales", 10],
      ["Fitter", "Works", 20],
    ]);
    const settings = '{"group","Team";"part:Days",0.5;"part:each",0.5;"round",1}';
    await playground.paste("E1", [[`=BOLTZ.ALLOCATE(A1:C4,{"Sales",80;"Works",50},${settings})`]]);
    await playground.select("E1");
    await wizard.tab("Sheets");
    await wizard.button("Open it in the wizard").click();
    await wizard.settled();
    await wizard.insert();
    await playground.recalculated();
    expect(await wizard.named("Boltz_Paid")).toEqual([50, 30, 50]);

    const sheet = await readDivision(playground);
    await playground.paste(sheet.setting("part:Days"), [[1], [0]]);
    await playground.paste(sheet.address("totals", 1), [[100]]);
    await playground.paste(sheet.address("names", 4), [["Driver", 60, "works"]]);
    expect(await wizard.named("Boltz_Paid")).toEqual([60, 20, 25, 75]);
    await wizard.tab("Sheets");
    await wizard.button("Rebuild Fair division").click();
    await wizard.sees('Rebuilt as "Fair division (2)"');
    const copy = await wizard.share("Share Fair division (2)");
    expect([copy.named("Shares"), copy.named("GroupTotals")]).toEqual([
      [60, 20, 25, 75],
      [80, 100],
    ]);
  });

  it("opens a share copy that comes back at its preview, with the changes and the settings", async () => {
    const { bytes, sharesOf120 } = released("bounded");
    await playground.openFile({ name: "back.xlsx", buffer: Buffer.from(edited(bytes, [["Total", 0, 120]])) });
    await wizard.sees("Total: from 100 to 120.");
    await wizard.next();
    expect((await wizard.share("Share a copy")).named("Shares")).toEqual(sharesOf120);
  });
});
