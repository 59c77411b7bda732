/** @jest-environment ./test/support/pane/environment.js */
import paper from "../../fixtures/paper.json";
import { sharesOf } from "../../share/plans";
import { usePane } from "../../support/pane/driver";
import { closeTo, FLAVOUR_TABLE, PAPER_TABLE, towns, VILLAGES } from "../../support/pane/tables";

const openPane = usePane();

describe("the wizard's options and preview", () => {
  it("insists on a total, explains what cannot be met, and keeps every entry on the way back", async () => {
    const pane = await openPane();
    await pane.read(PAPER_TABLE);
    await pane.next();
    expect((await pane.field("Total to divide")).value).toBe("");
    await pane.press("Next");
    await pane.sees("Type how much there is to divide.");
    await pane.fill("Total to divide", "1,000");
    await pane.sees("Read as 1 000.");
    await pane.fill("Total to divide", "100");

    await pane.fill("Round to", "1");
    await pane.unfold("More settings");
    await pane.choose("Rounding method", "D'Hondt");
    await pane.fill("Floor", "14.5");
    expect(await pane.chosen("Rounding method")).toBe("D'Hondt");
    await pane.choose("Rounding method", "Largest remainder");

    await pane.fill("Floor", "30");
    await pane.next();
    await pane.sees("The lower limits add up to 150");
    await pane.press("Next");
    expect(pane.step()).toBe("Preview");
    await pane.press("Use that value");
    await pane.settled();
    expect(await pane.column("Shares", 1)).toEqual(["20", "20", "20", "20", "20"]);
    await pane.press("Undo");
    await pane.press("Change the options");
    await pane.fill("Floor", "15");
    await pane.fill("Cap", "30");

    await pane.press("Start");
    await pane.tab("Functions");
    await pane.tab("Divide");
    await pane.press("Go on with the last table");
    await pane.next();
    await pane.next();
    await pane.insert();
    expect(pane.insertedPlan()).toMatchObject({ totals: [100], floor: 15, cap: 30, round: 1 });
    // The floor holds two and the cap one; the other 40 go as 18.75 to 21.66.
    expect([...sharesOf(pane.insertedPlan())]).toEqual([15, 15, 19, 21, 30]);
  });

  it("moves the charts and sentences with the slider, and inserts the β that it shows", async () => {
    const pane = await openPane();
    await pane.read(PAPER_TABLE);
    await pane.preview("100");
    const bar = (text: string) => pane.seesMark("rect", text);
    expect(await pane.tile("Worst served")).toBe("62.9% of need Centre");
    expect(await pane.tile("Best served")).toBe("304% of need North");
    await pane.sees("The top contributor gets 2.74 times as much (the best fit)");
    await bar("Part of need, Centre: 62.92%");
    await pane.unfold("Chart of the shares");
    await pane.unfold("The tilt as β");
    await pane.sees("β* = 0.02878");
    await bar("Share, Centre: 33.3458");

    await pane.fill("Tilt", "0");
    await bar("Share, Centre: 20");
    await pane.sees("The ratio was set by hand to 1. The total is split equally.");
    await pane.seesMark("circle", "Your β, 0: 3.53524");
    await pane.press("Best fit");
    await bar("Share, Centre: 33.3458");

    await pane.fill("β by hand", "-1");
    await pane.press("Next");
    await pane.sees("Use a number of 0 or more.");
    const printed = paper.printedTable2.homogeneous;
    await pane.fill("β by hand", String(printed.matchesAtBeta));
    await pane.insert();
    await pane.sees("The top contributor gets 2.74 times as much (set by hand)");
    expect(pane.insertedPlan().beta).toBe(printed.matchesAtBeta);
    expect([...sharesOf(pane.insertedPlan())]).toEqual(closeTo(printed.shares, 2));
  });

  it("finds the flavours, rules out what does not go with them, and shares the result", async () => {
    const pane = await openPane();
    await pane.read(FLAVOUR_TABLE);
    await pane.answer("What are you dividing", "A burden");
    await pane.sees("A burden has no priorities or flavours");
    await pane.answer("What are you dividing", "A benefit");
    await pane.next();
    await pane.tick("Give each flavour its own total");
    for (const flavour of paper.input.flavours) await pane.fill(`Total of ${flavour}`, "25");
    await pane.next();
    await pane.next();
    await pane.fill("Title", "Cake: 2027/28");

    const copy = await pane.share();
    expect(copy.fileName).toBe("Cake 2027 28 (share copy).xlsx");
    expect(Object.keys(copy.sheets)).toEqual(["Brief", "Division", "Statement", "Method", "Solver"]);
    expect(copy.named("Shares")).toEqual(closeTo(paper.computed.heterogeneous.totals, 3));
  });

  it("divides a burden with tanh alone, and the sheet agrees with the preview", async () => {
    const pane = await openPane();
    await pane.read(PAPER_TABLE);
    await pane.next();
    await pane.unfold("More settings");
    await pane.choose("Utility curve", "Gamma");
    expect((await pane.field("Shape")).value).toBe("2");
    await pane.press("Back");
    await pane.answer("What are you dividing", "A burden");
    expect(await pane.chosen("Ability")).toBe("Need (C)");
    await pane.next();
    await pane.unfold("More settings");
    expect(await pane.chosen("Utility curve")).toBe("tanh (the paper's)");
    await pane.sees("A burden is always divided with tanh.");
    await pane.fill("Total to divide", "50");
    await pane.next();
    await pane.sees(/Centre.* bears /);
    const previewed = await pane.column("Shares", 1);
    await pane.insert();
    expect([...sharesOf(pane.insertedPlan())]).toEqual(closeTo(previewed.map(Number), 2));
  });
});

describe("the wizard's warnings and studies", () => {
  it("applies a cure, takes it back, accepts a warning and gives it again", async () => {
    const pane = await openPane();
    await pane.read(VILLAGES);
    await pane.preview("90");
    expect(await pane.tile("Best served")).toBe("1,500% of need Ash");
    const warnings = pane.warnings().length;

    await pane.press("Meet needs first");
    await pane.sees("Done: Meet needs first.");
    expect(await pane.tile("Best served")).toMatch(/^100% of need Ash/);
    await pane.press("Undo");
    expect(await pane.tile("Best served")).toBe("1,500% of need Ash");

    await pane.pressFirst("Accept as it is");
    await pane.unfold("1 warning accepted");
    expect(pane.warnings().length).toBe(warnings - 1);
    await pane.press("Warn again");
    await pane.press('Count the people by "Population"');
    await pane.sees('"Effort" is taken to be per head and "Need" is taken to be for the whole group');
    await pane.press("Answer the questions");
    await pane.sees("Ash has 1,200 in all, and 12 a head.");
  });

  it("leads from a warning about units to its question, and scales the needs by the answer", async () => {
    const pane = await openPane();
    await pane.read(PAPER_TABLE);
    await pane.preview("100000");
    await pane.press("Say what a unit of need is worth");
    await pane.fill(await pane.find("input:focus"), "1000");
    await pane.sees("The need of North is then 4,000. All the needs add up to 125,000, and the total is 80% of that.");
    await pane.next();
    await pane.settled();
    const shares = (await pane.column("Shares", 1)).map((text) => Number(text.replace(",", "")) / 1000);
    expect(shares).toEqual(closeTo(paper.computed.homogeneous.shares, 2));
  });

  it("keeps options and tries other figures, inserts both, and shares them only while they are current", async () => {
    const pane = await openPane();
    await pane.read(PAPER_TABLE);
    await pane.preview("100");
    await pane.fill("Name of this option", "The paper");
    await pane.press("Keep these settings");
    await pane.press("See how firm the shares are");
    await pane.sees("Reporting more would lower the share of");
    await pane.press("Insert the ranges as a sheet");
    await pane.sees("Added the sheet");
    await pane.press("Fix the ratio at 2.74");
    await pane.sees("The division has changed since this was tried.");

    await pane.fill("Ratio", "1");
    await pane.settled();
    await pane.press("Keep these settings");
    await pane.sees('From 37.7% to 500% of need. Gini 0. 3 up and 2 down against "The paper".');
    await pane.press("Insert the options side by side");
    await pane.sees(/Added the sheet ".*[Oo]ptions/);
    expect(pane.host.inserted.at(-1)!.blocks.flatMap(({ rows }) => rows.flat())).toContain("The paper");

    await pane.next();
    expect(Object.keys((await pane.share()).sheets)).not.toContain("Sensitivity");
    await pane.press("Back");
    await pane.press("Use The paper");
    await pane.sees("The least firm share is that of");
    await pane.next();
    await pane.sees("It also shows your 2 options and how firm the shares are.");
    expect(Object.keys((await pane.share()).sheets)).toEqual(expect.arrayContaining(["Options", "Sensitivity"]));
  });

  it("shows the progress of a long sensitivity, and stops it on Cancel", async () => {
    const pane = await openPane();
    await pane.read(towns(5000));
    await pane.preview("250000");
    await pane.press("See how firm the shares are");
    await pane.find("[role='progressbar'][aria-label='Trying other figures'][aria-valuenow]");
    await pane.press("Cancel");
    expect(pane.status()).toBe("");
    expect(pane.buttons("Insert the ranges as a sheet")).toHaveLength(0);
  });
});

it("sets a formula's own rule beside the Talmud and the Boltzmann division", async () => {
  const pane = await openPane();
  pane.host.addSheet("Claims", [
    ["Name", "Contribution", "Need", "People"],
    ["Upper", 3, 100, 1],
    ["Middle", 2, 200, 1],
    ["Lower", 1, 300, 2],
  ]);
  const formula = '=BOLTZ.ALLOCATE(A1:D4, 200, {"part:People",0.5; "part:each",0.5; "beta",0})';
  Object.assign(pane.host, {
    selectedFormula: async () => ({ sheet: "Claims", cell: { row: 0, column: 6 }, formula }),
  });
  await pane.tab("Sheets");
  await pane.press("Open it in the wizard");
  const keep = async (name: string, shares: string[]) => {
    await pane.settled();
    expect(await pane.column("Shares", 1)).toEqual(shares);
    await pane.fill("Name of this option", name);
    await pane.press("Keep these settings");
  };
  await keep("Today", ["58.33", "58.33", "83.33"]);
  await pane.press("Back");
  await pane.sees("The parts of the formula: People 0.5, each 0.5.");
  await pane.press("Remove: The parts of the formula");
  await pane.choose("Start from", "The Talmud rule");
  await pane.next();
  await keep("Talmud", ["50.00", "75.00", "75.00"]);
  await pane.press("Back");
  await pane.choose("Start from", "An equal split");
  await pane.fill("β by hand", "");
  await pane.next();
  await pane.settled();
  await pane.press("Keep these settings");
  await pane.press("Insert the options side by side");
  await pane.sees(/Added the sheet ".*[Oo]ptions/);

  await pane.next();
  const { Options } = (await pane.share()).sheets;
  expect(Options.find(([label]) => label === "Parts of the formula")!.slice(1, 4)).toEqual([
    "People 50%\neach 50%",
    "none",
    "none",
  ]);
  expect(Options.find(([label]) => label === "Start from")!.slice(1, 4)).toEqual(["equal", "talmud", "equal"]);
});

it("keeps up to four options", async () => {
  const pane = await openPane();
  await pane.read(PAPER_TABLE);
  await pane.preview("100");
  for (const ratio of ["1", "2", "3", "4"]) {
    await pane.press("Keep these settings");
    await pane.fill("Tilt", ratio);
    await pane.settled();
  }
  expect(pane.buttons(/^Use Option/)).toHaveLength(4);
  expect(pane.buttons("Keep these settings")[0].matches(":disabled, [aria-disabled='true']")).toBe(true);
});

it.each([
  { sums: [0.981, 1.019, 1, 1], areFlavours: true },
  { sums: [0.979, 1.021, 1, 1], areFlavours: false },
  { sums: [0.5, 1, 1, 1], areFlavours: true },
  { sums: [0.5, 0.5, 1, 1, 1, 1, 1], areFlavours: false },
])("takes spare columns whose rows add up to $sums for flavours: $areFlavours", async ({ sums, areFlavours }) => {
  const pane = await openPane();
  const [header, ...rows] = towns(sums.length);
  await pane.read([[...header, "Oak", "Elm"], ...rows.map((row, j) => [...row, 0.1 + j / 20, sums[j] - 0.1 - j / 20])]);
  await pane.next();
  expect(pane.shows("Give each flavour its own total")).toBe(areFlavours);
});
