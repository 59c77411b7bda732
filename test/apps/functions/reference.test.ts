import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { CATALOGUE } from "../../../src/apps/functions/catalogue";
import { BLEND_METHODS } from "../../../src/core/model/blend";
import { CLAIM_RULES } from "../../../src/core/model/claims";
import { ROUNDING_METHODS } from "../../../src/core/model/round";
import { UTILITY_NAMES } from "../../../src/core/model/utility";
import { formula } from "./formula";

const ROOT = path.resolve(__dirname, "../../..");

test("the manual and the pane's list are what the JSDoc and the examples now give", () => {
  const check = spawnSync(process.execPath, ["scripts/functionReference.js", "--check"], { cwd: ROOT });
  expect([check.stderr.toString(), check.status]).toEqual(["", 0]);
});

test.each(CATALOGUE)("the example of $name gives what the manual prints", async ({ name, example }) => {
  const decimalsOf = (cell: unknown) => (typeof cell === "number" ? (String(cell).split(".")[1]?.length ?? 2) : 0);
  const printed = (cell: number | string) => {
    if (typeof cell === "number") return expect.closeTo(cell, Math.max(2, decimalsOf(cell)));
    return cell.endsWith("…") ? expect.stringMatching(`^${cell.slice(0, -1)}`) : cell;
  };
  expect(example.formula.startsWith(`=${name}(`)).toBe(true);
  expect(await formula(example.formula, example.cells)).toEqual(example.result.map((cells) => cells.map(printed)));
});

test.each(CATALOGUE)("the help of $name leads to its own heading", ({ name, helpPath }) => {
  expect(helpPath).toBe(`help/functions.html#${name.replace(".", "").toLowerCase()}`);
  expect(readFileSync(path.join(ROOT, "docs/using/functions.md"), "utf8").split(/\r?\n/)).toContain(`## ${name}`);
});

// Excel's completions need an argument declared as an enum, and nothing documents that other spellings would get through.
test("an argument that takes a name lists every name in its help", () => {
  const names = { utility: UTILITY_NAMES, rule: CLAIM_RULES, BLEND: BLEND_METHODS, ROUND: ROUNDING_METHODS };
  const helps = CATALOGUE.flatMap((entry) =>
    entry.arguments.map(({ name, description }) => ({
      choices: names[name === "method" ? entry.name.replace("BOLTZ.", "") : name] ?? [],
      description,
    })),
  );
  expect(new Set(helps.map(({ choices }) => choices).filter(({ length }) => length > 0)).size).toBe(4);
  // Excel shows 128 characters, so the rules for claims go on in the help page.
  const page = readFileSync(path.join(__dirname, "../../../docs/using/functions.md"), "utf8");
  for (const { choices, description } of helps) {
    for (const choice of choices) expect(choices === CLAIM_RULES ? page : description).toContain(choice);
  }
});
