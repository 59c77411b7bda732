import { execFileSync } from "node:child_process";
import path from "node:path";

/** ESLint runs in a process of its own, which keeps it out of the worker that the other tests share. The rule needs no types. */
const LINT = `
  import { ESLint } from "eslint";
  import typescript from "typescript-eslint";
  const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
  const found = [];
  for (const [filePath, text] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(text, { filePath });
    found.push(messages.filter(({ ruleId, fatal }) => fatal || ruleId === "boltz/layers").map(({ ruleId }) => ruleId));
  }
  console.log(JSON.stringify(found));
`;

const ALLOWED = [
  ["src/sheets/reading/readBack.ts", 'import "../../legacy/tag1";'],
  ["src/legacy/liveSheet1.ts", 'import "./tag1";'],
  ["src/share/page.ts", 'import "../sheets/tag";'],
];
const REFUSED = [
  ["src/sheets/reading/format2.ts", 'import "../../legacy/tag1";'],
  ["src/apps/cli/run.ts", 'import type { Format1Tag } from "../../legacy/tag1";'],
  ["src/apps/cli/run.ts", 'void import("../../legacy/tag1");'],
  ["src/apps/cli/run.ts", 'export * from "../../legacy/tag1";'],
  ["src/apps/cli/run.ts", 'export { format1Tag } from "../../legacy/tag1";'],
  ["src/index.ts", 'export * from "./legacy/tag1";'],
  ["src/sheets/tag.ts", 'import "../share/page";'],
];

test("lint lets only a dispatch point import from legacy/, and no layer from a later one", () => {
  const args = ["--input-type=module", "--eval", LINT, JSON.stringify([...ALLOWED, ...REFUSED])];
  const output = execFileSync(process.execPath, args, { cwd: path.resolve(__dirname, ".."), encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([...ALLOWED.map(() => []), ...REFUSED.map(() => ["boltz/layers"])]);
});
