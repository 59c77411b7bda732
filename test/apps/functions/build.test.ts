import { readFileSync } from "node:fs";
import path from "node:path";
import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { near, RUNTIME } from "../../support/addIn";
import { DIST } from "../../support/tools";
import { PAPER } from "./paper";

const script = readFileSync(path.join(DIST, "functions.js"), "utf8");
const { functions, ...flags } = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));

// Workbooks depend on all of this. A function, or an optional last argument, may be added; nothing else may change.
const RELEASED = [
  "PROB(contributions, beta, [weights], [sizes]): matrix",
  "BETASTAR(contributions, needs, total, [weights], [sizes], [priorities], [utility]): scalar",
  "DIVIDE(contributions, needs, total, [weights], [beta], [sizes], [priorities], [utility]): matrix",
  "UTILITY(shares, needs, [sizes], [priorities], [utility]): matrix",
  "CURVE(contributions, needs, total, [weights], [beta], [sizes], [priorities], [utility]): matrix",
  "COMPARE(contributions, needs, total, [weights], [beta], [sizes], [priorities], [utility]): matrix",
  "EXPLAIN(contributions, needs, total, [weights], [beta], [sizes], [priorities], [utility]): matrix",
  "BURDEN(responsibilities, abilities, total, [beta], [sizes]): matrix",
  "BLEND(factors, [importance], [method]): matrix",
  "RULE(rule, claims, total): matrix",
  "BOUND(shares, [floors], [caps]): matrix",
  "ROUND(shares, [unit], [method]): matrix",
  "GINI(shares, [sizes]): scalar",
  "ALLOCATE(table, total, [settings], [columns]): matrix",
  "SUMMARY(table, total, [settings]): matrix",
  "SENSITIVITY(table, total, [settings], [change]): matrix",
];

test("the released surface is unchanged", () => {
  const written = ({ name, optional }) => (optional ? `[${name}]` : name);
  const signatures = functions.map(
    ({ id, parameters, result }) =>
      `${id}(${parameters.map(written).join(", ")}): ${result.dimensionality ?? "scalar"}`,
  );
  expect(signatures.sort()).toEqual([...RELEASED].sort());
});

test("data types are asked for, and not errors as well, since the two flags together crash Excel 2021", () => {
  expect(flags).toEqual({ allowCustomDataForDataTypeAny: true });
});

test("each function can be cancelled, takes cells as they are, and has help that Excel will show", () => {
  const description = expect.stringMatching(/^.{10,128}$/);
  for (const declared of functions) {
    expect(declared).toMatchObject({
      name: declared.id,
      description,
      helpUrl: `https://localhost:3000/help/functions.html#boltz${declared.id.toLowerCase()}`,
      parameters: declared.parameters.map(() => ({ description, type: "any", dimensionality: "matrix" })),
    });
    expect(declared.options).toEqual({ cancelable: true, requiresAddress: true });
  }
});

test("functions.js registers every function and runs with no page, no module loader and no eval", async () => {
  const registered = new Map();
  const CustomFunctions = { ...RUNTIME, associate: (id, declared) => registered.set(id, declared) };
  runInContext(script, createContext({ CustomFunctions, setTimeout }, { codeGeneration: { strings: false } }));
  expect([...registered.keys()].sort()).toEqual(functions.map(({ id }) => id).sort());
  const beta = await registered.get("BETASTAR")(PAPER.contributions, PAPER.needs, [[100]], null, null, null, null, {});
  expect([[beta]]).toEqual(near([[0.028776177]]));
  expect(script).not.toMatch(/\beval\(|\bFunction\(/);
});

test("functions.js is under 80 KB gzipped", () => {
  expect(gzipSync(script).length).toBeLessThan(80_000);
});
