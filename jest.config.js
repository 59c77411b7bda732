const { availableParallelism } = require("node:os");
const { testFilesThatName } = require("./test/support/testFiles");

/** A test that replaces a module, or needs a document or a time limit, takes Jest's own sandbox. */
const SANDBOXED = testFilesThatName(/\bjest\.(?:mock|isolate)|@jest-environment|\bdescribeWithChromium\b/);
/** How a test file asks for a page or the build. A spreadsheet's suites share files with quick ones, and skip themselves. */
const LEFT_OUT = process.env.BOLTZ_QUICK ? testFilesThatName(/\b(?:DIST|describeWithChromium|usePane)\b/) : [];

const common = { roots: ["<rootDir>/src", "<rootDir>/test"] };

module.exports = {
  projects: [
    {
      ...common,
      // In plain Node a worker loads and optimises the source once, and not for each file.
      runner: "jest-light-runner/child-process",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: [...SANDBOXED, ...LEFT_OUT],
      setupFiles: ["<rootDir>/test/support/requireTypeScript.js", "<rootDir>/test/support/seed.ts"],
    },
    {
      ...common,
      testRegex: SANDBOXED,
      testPathIgnorePatterns: LEFT_OUT,
      setupFiles: ["<rootDir>/test/support/seed.ts"],
      // hucre and d3 ship as ES modules only, so they are compiled along with our own code.
      transform: { "\\.(tsx?|mjs)$|node_modules.*\\.js$": "<rootDir>/test/support/transform.js" },
      transformIgnorePatterns: ["/node_modules/(?!(hucre|d3-[a-z-]+|internmap)/)"],
    },
  ],
  // Jest's default leaves a core idle, which on two cores is half of them.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testSequencer: "<rootDir>/test/support/sequencer.js",
  testTimeout: 120_000,
};
