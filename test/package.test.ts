import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import path from "node:path";
import manifest from "../package.json";
import { folderWith } from "./support/smallSite";
import { DIST } from "./support/tools";

const ROOT = path.resolve(__dirname, "..");

const [, EXAMPLE] = /```js\n(.*?)```/s.exec(readFileSync(path.join(ROOT, "docs/using/library.md"), "utf8"))!;

/** A project with the built library in its node_modules, and nothing else there. */
const project = folderWith({
  "required.cjs": EXAMPLE,
  "imported.mjs": EXAMPLE.replace(/const (.*) = require\("boltz"\)/, 'import $1 from "boltz"'),
  "typed.mts": `import { divide, round, type Division } from "boltz";
    const division: Division = divide({ contributions: [1], needs: [1], total: 1, utility: ["gamma", 2, 0.5] });
    // @ts-expect-error: there is no such method
    round(division.shares, 1, "upwards");`,
});

beforeAll(() => {
  for (const file of ["package.json", "lib"]) {
    cpSync(path.join(ROOT, file), path.join(project, "node_modules/boltz", file), { recursive: true });
  }
});

test.each(["required.cjs", "imported.mjs"])("the manual's example prints what it says, as %s", (file) => {
  const printed = execFileSync(process.execPath, [file], { cwd: project, encoding: "utf8" });
  expect(printed.trim().split("\n")).toEqual(EXAMPLE.match(/(?<=\/\/ ).*/g));
});

test("its types stand alone", () => {
  const args = [
    require.resolve("typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "--lib",
    "es2020",
    "typed.mts",
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("the command needs no package but those that it declares", () => {
  const required = readFileSync(path.join(ROOT, manifest.bin.boltz), "utf8").matchAll(
    /^module.exports = require\("(?!node:)(.*)"\)/gm,
  );
  const builtIn = new Set(builtinModules);
  expect([...required].map(([, name]) => name).filter((name) => !builtIn.has(name))).toEqual(
    Object.keys(manifest.peerDependencies),
  );
});

test("installing it installs nothing else", () => {
  expect(manifest).not.toHaveProperty("dependencies");
  expect(manifest).not.toHaveProperty("optionalDependencies");
  for (const name of Object.keys(manifest.peerDependencies))
    expect(manifest.peerDependenciesMeta[name]).toEqual({ optional: true });
});

test("the built command finds the site that was built with it", () => {
  const out = path.join(folderWith({}), "site");
  const args = [path.join(ROOT, manifest.bin.boltz), "site", "https://example.org/boltz/", "--out", out];
  expect(spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" })).toMatchObject({ status: 0 });
  expect(readFileSync(path.join(out, "manifest.xml"), "utf8")).toContain("https://example.org/boltz/taskpane.html");
});

test("serve --https asks for the certificate tool, and uses it once it is installed beside Boltz", () => {
  const serve = () => {
    const args = [path.join("node_modules/boltz", manifest.bin.boltz), "serve", "--https", "--site", DIST];
    return spawnSync(process.execPath, args, { cwd: project, encoding: "utf8", env: {} });
  };
  expect(serve()).toMatchObject({ status: 1, stderr: expect.stringContaining('"npm install office-addin-dev-certs"') });
  // The real tool would change what this machine trusts.
  const standIn = 'exports.getHttpsServerOptions = () => Promise.reject(new Error("The tool was asked"));';
  writeFileSync(path.join(project, "node_modules/office-addin-dev-certs.js"), standIn);
  expect(serve()).toMatchObject({ status: 1, stderr: expect.stringContaining("The tool was asked") });
});

test.each([
  ["taskpane", DIST, /react-dom .*\(MIT\)/],
  ["playground", DIST, /@univerjs\/core .*\(Apache-2.0\)/],
  ["cli", path.join(ROOT, "lib"), /papaparse/],
  ["cli", path.join(ROOT, "lib"), /@stdlib\/math-base-special-erfcx[^]*Apache License/],
])("the %s bundle comes with the notices of the code in it", (bundle, folder, notice) => {
  expect(readFileSync(path.join(folder, `licences/${bundle}.txt`), "utf8")).toMatch(notice);
});

test.each([
  { command: "ci", from: "the checkout", builds: false },
  { command: "install", from: "the checkout", builds: false },
  { command: "install", from: "another project", builds: true },
  { command: "pack", from: "the checkout", builds: true },
])("npm $command from $from builds: $builds", ({ command, from, builds }) => {
  const checkout = folderWith({
    "package.json": JSON.stringify({ scripts: { build: "echo > built" } }),
    "scripts/prepare.js": readFileSync(path.join(ROOT, "scripts/prepare.js"), "utf8"),
  });
  const env = { ...process.env, npm_command: command, INIT_CWD: from === "the checkout" ? checkout : project };
  execFileSync(process.execPath, ["scripts/prepare.js"], { cwd: checkout, env, stdio: "pipe" });
  expect(existsSync(path.join(checkout, "built"))).toBe(builds);
});
