import { readFileSync, truncateSync } from "node:fs";
import { writeXlsx } from "hucre/xlsx";
import { boltz, divideToJson, scratchFolder } from "../apps/cli/boltz";
import { type Edit, edited, partsOf, readBook } from "../support/libreOffice";
import { describeUnlessQuick } from "../support/tools";
import { threshold, times } from "./sides";

type Row = (string | number)[];

const file = scratchFolder();
const HEADER = ["Name", "Contribution", "Need"];
const csv = (rows: Row[]) => file("table.csv", rows.join("\n"));

/** Figures with no pattern, so that no row is a sum by chance. */
const figure = (seed: number) => 10_000 + Math.floor(80_000 * Math.abs((Math.sin(seed + 1) * 1e4) % 1));
const nameOf = (j: number) => `Town ${[...String(j)].map((digit) => "bcdfghjklm"[digit]).join("")}`;
const towns = (count: number, from = 0): Row[] =>
  times(count, (at) => [nameOf(from + at), figure(2 * (from + at)), figure(2 * (from + at) + 1)]);
const sums = (name: string, rows: Row[], factor = 1): Row => [
  name,
  ...rows[0].slice(1).map((_, at) => Math.round(factor * rows.reduce((sum, row) => sum + Number(row[at + 1]), 0))),
];

describe("reading a table", () => {
  async function leavesOut(name: string, rows: Row[], ...flags: string[]) {
    const { players } = await divideToJson(csv(rows), "--total", "1e6", "--ratio", "1", ...flags);
    return !players.some((player) => player.name === name);
  }

  threshold("a header has up to six rows", [6, 7], async (count) => {
    const words = ["Paid", "yearly", "gross", "local", "audited", "final", "amount"].slice(0, count);
    const header = words.map((word, at) => [at === count - 1 ? "Name" : "", `${word} in`, `${word} out`]);
    const { error } = await boltz("divide", csv([...header, ...towns(5)]), "--total", "100");
    return error.includes("Paid in yearly in");
  });

  threshold("indented parts make up a whole to within 5%", [0.951, 0.949], (part) => {
    const parts = towns(3, 10).map(([name, ...figures]) => [`   ${name}`, ...figures]);
    return leavesOut("Upland", [HEADER, ...towns(4), sums("Upland", parts, 1 / part), ...parts], "--skip-doubtful");
  });

  threshold("a labelled sum of scattered rows is looked for in up to 100 rows", [100, 101], (count) => {
    const rows = towns(count - 1).map((row, j) => [...row, figure(1000 + j), figure(2000 + j)]);
    const group = sums("High income", [rows[1], rows[4], rows[6]]);
    return leavesOut("High income", [[...HEADER, "Roads", "Farms"], ...rows, group], "--skip-doubtful");
  });

  threshold("eight groups that exceed the grand total are judged as one", [8, 7], (count) => {
    const rows = towns(120);
    const names = ["High income", "Low income", "Middle income", "Euro area", "OECD members", "EU-28", "Asia"];
    const groups = names.slice(0, count - 1).map((name, at) => sums(name, towns(30 + at, 200 + 40 * at)));
    // The list has gaps, which leave the total room for so small a group.
    const small = ["SIDS", 12_345, 23_456];
    return leavesOut("SIDS", [HEADER, small, ...groups, ...rows, sums("World", rows, 1.03)], "--skip-doubtful");
  });

  threshold("sums are looked for in up to twelve columns", [12, 13], (place) => {
    const others = (j: number) => times(place - 3, (at) => figure(100 * at + j + 500));
    const rows = towns(6).map((row, j) => [...row, ...others(j), figure(j + 50)]);
    const total = ["Total", 3 * figure(70), 3 * figure(71), ...others(9), sums("", rows).at(-1)!];
    return leavesOut("Total", [[...HEADER, ...times(place - 2, nameOf)], ...rows, total]);
  });

  threshold("a file is refused past 100 MB", [100 * 2 ** 20 + 1, 100 * 2 ** 20], async (bytes) => {
    truncateSync(file("zeros.csv", "%PDF"), bytes);
    return (await boltz("divide", file("zeros.csv"), "--total", "1")).error.includes("100 MB");
  });

  threshold("a workbook is refused that unpacks past 1 GB", [2 ** 30, 2 ** 30 - 100_000], async (size) => {
    const bytes = Buffer.from(await writeXlsx({ sheets: [{ name: "Data", rows: [HEADER, ...towns(3)] }] }));
    // The size that the zip's directory declares for the sheet.
    bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
    return (await boltz("divide", file("packed.xlsx", bytes), "--total", "1")).error.includes("1 GB");
  });

  test("a file is refused past 20 million cells", async () => {
    const vast = file("vast.csv", `a${",".repeat(10_000)}b\n`.repeat(2001));
    expect((await boltz("divide", vast, "--total", "1")).error).toContain("20,000,000");
  });
});

describe("a share copy", () => {
  async function share(players: number, flavours = 0) {
    const names = times(flavours, (i) => `Kind ${i + 1}`);
    const rows = towns(players).map((row, j) => [...row, ...names.map((_, i) => 1 + ((i + j) % 3))]);
    const flags = ["--total", "1e6", "--ratio", "2", ...names.flatMap((name) => ["--weight", name])];
    const { status, error } = await boltz("divide", csv([[...HEADER, ...names], ...rows]), ...flags, "--out", out);
    if (status !== 0) throw new Error(error);
    return new Uint8Array(readFileSync(out));
  }
  const out = file("copy.xlsx");
  const isLive = (bytes: Uint8Array) => partsOf(bytes, "xl/workbook.xml")["xl/workbook.xml"].includes('"SolverBeta"');

  test.each([
    [12, 12],
    [13, 10],
  ])("of %d players lists %d in its Brief", async (players, listed) => {
    const { sheets } = await readBook(await share(players));
    expect(sheets.Brief.filter(([name]) => /^Town \w+$/.test(String(name)))).toHaveLength(listed);
  });

  async function shareInGroups(players: number, groups: number, ...flags: string[]) {
    const rows = towns(players).map((row, j) => [...row, nameOf(j % groups)]);
    const policy = ["--total", "1e6", "--ratio", "2", "--name", "Name", "--group", "Region", ...flags];
    await divideToJson(csv([[...HEADER, "Region"], ...rows]), ...policy, "--out", out);
    return new Uint8Array(readFileSync(out));
  }

  threshold("is made with up to 50 parts", [50, 51], async (count) => {
    const headings = times(count, nameOf);
    const rows = towns(3).map(([name], j) => [name, ...headings.map((_, k) => figure(100 * j + k))]);
    const flags = headings.flatMap((heading) => ["--part", `${heading}=1`]);
    const { status } = await boltz(
      "divide",
      csv([["Name", ...headings], ...rows]),
      "--total",
      "9",
      ...flags,
      "--out",
      out,
    );
    return status === 0 && isLive(new Uint8Array(readFileSync(out)));
  });
  threshold("is live up to 24 flavours", [24, 25], async (flavours) => isLive(await share(3, flavours)));
  describeUnlessQuick("of many players", () => {
    threshold("is live up to 5,000 players", [5000, 5001], async (players) => isLive(await share(players)));
    threshold("is live up to 20,000 shares, with 20 flavours", [1000, 1001], async (players) =>
      isLive(await share(players, 20)),
    );

    threshold("is live up to 300,000 players × groups, with 500 groups", [600, 601], async (players) =>
      isLive(await shareInGroups(players, 500)),
    );
    threshold("and up to 50,000 under a divisor method, with 100 groups", [500, 501], async (players) =>
      isLive(await shareInGroups(players, 100, "--round", "1", "--rounding", "dhondt")),
    );

    test("is not made past 500,000 players × (flavours + 1)", () =>
      expect(share(2001, 249)).rejects.toThrow(/at most 2,000 players/));
  });

  test("that comes back has its first 200 changes printed", async () => {
    const edits = times(210, (j): Edit => ["Needs", j, 5000 + j]);
    const { error } = await boltz("divide", file("back.xlsx", edited(await share(210), edits)));
    expect(error.match(/Need of Town/g)).toHaveLength(200);
  });
});
