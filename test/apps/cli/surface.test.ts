import { readFileSync } from "node:fs";
import path from "node:path";
import { FLAGS } from "../../../src/apps/cli/divide/request";
import { boltz, divideToJson, PAPER_CSV, scratchFolder, WEIGHT_FLAGS } from "./boltz";

// Scripts depend on these names. Adding to them is safe; anything else breaks a release.
const PAPER = [scratchFolder()("paper.csv", PAPER_CSV), "--total", "100"];

test("the flags of boltz divide are as released", () => {
  const shapes = Object.entries(FLAGS).map(
    ([name, flag]) => `${name}${flag.type === "string" ? "=" : ""}${"multiple" in flag ? "…" : ""}`,
  );
  const released =
    "total= sheet= name= contribution= need= size= priority= weight=… beta= utility= exclude=… include=… " +
    "skip-incomplete skip-doubtful decimal= encoding= format= out= help";
  const settings =
    "kind= contribution-is= need-is= cost= covers= scale= favour= base= ratio= previous= floor= cap= least-change= " +
    "most-change= needs-first no-needs-first round= rounding= accept=… columns=… sensitivity change=";
  const policy = "part=… fit= group= size-in= first= step= per= pace=";
  // A flag that took one value may come to take several.
  const isKept = (shape: string) => shapes.includes(shape) || shapes.includes(`${shape}…`);
  expect(`${released} ${settings} ${policy}`.split(" ").filter((shape) => !isKept(shape))).toEqual([]);
});

test("the help and the manual list every flag", async () => {
  const pageOf = (name) => readFileSync(path.join(__dirname, `../../../docs/using/${name}.md`), "utf8");
  // A setting is an option of the same name.
  const manual = pageOf("command-line") + pageOf("tables") + pageOf("allocation").replace(/^\| `/gm, "--");
  const { out } = await boltz("divide", "--help");
  expect(Object.keys(FLAGS).filter((name) => ![out, manual].every((text) => text.includes(`--${name}`)))).toEqual([]);
});

test("the JSON keys are as released", async () => {
  const report = await divideToJson(...PAPER);
  expect(Object.keys(report)).toEqual(["beta", "regime", "utility", "players", "notices", "summary", "warnings"]);
  expect(Object.keys(report.players[0])).toEqual(["name", "contribution", "need", "share"]);
  const flavoured = await divideToJson(...PAPER, ...WEIGHT_FLAGS);
  expect(Object.keys(flavoured.players[0])).toEqual(["name", "contribution", "need", "share", "flavours"]);
});

test("the CSV columns are as released", async () => {
  const { out } = await boltz("divide", ...PAPER, ...WEIGHT_FLAGS, "--format", "csv");
  expect(out.split("\n")[0]).toBe("name,contribution,need,share,Vanilla,Chocolate,Strawberry,Broccoli");
});
