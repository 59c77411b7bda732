// `npm run bench`: prints the tables of docs/developing/performance.md from the production build.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { SITE } = require("./workload");

const SHEET = ["BETASTAR", "DIVIDE", "COMPARE", "CURVE", "EXPLAIN"];

const SCENARIOS = [
  ["DIVIDE", { players: 3000, runs: 25 }],
  ["DIVIDE", { players: 100_000, runs: 9 }],
  ["DIVIDE", { players: 1_000_000, runs: 3 }],
  ["DIVIDE, heavy tails, sizes, priorities", { players: 1_000_000, heavyTails: true, runs: 2 }],
  ["DIVIDE, total 10,000 × needs", { players: 1_000_000, supply: 1e4, runs: 2 }],
  ...["logistic", "normal", "gamma"].flatMap((utility) => [
    [`DIVIDE, ${utility}`, { players: 3000, utility, runs: 25 }],
    [`DIVIDE, ${utility}`, { players: 1_048_576, utility, runs: 1 }],
  ]),
  ["DIVIDE, 4 flavours", { players: 125_000, flavours: 4, runs: 3 }],
  ["DIVIDE, 40 flavours", { players: 125_000, flavours: 40, runs: 2 }],
  ["BETASTAR", { players: 100_000, formulas: ["BETASTAR"], runs: 5 }],
  ["BETASTAR, five times over", { players: 100_000, formulas: Array(5).fill("BETASTAR"), runs: 5 }],
  [SHEET.join(", "), { players: 3000, formulas: SHEET, runs: 9 }],
  [SHEET.join(", "), { players: 100_000, formulas: SHEET, runs: 3 }],
  [SHEET.join(", "), { players: 1_000_000, formulas: SHEET, runs: 1 }],
];

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const figure = (value) =>
  value.toLocaleString("en", value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 });

function printHeader(...titles) {
  console.log();
  printRow(...titles);
  printRow("---", ...titles.slice(1).map(() => "--:"));
}

function gzippedKilobytes(files) {
  return files.reduce((bytes, file) => bytes + gzipSync(readFileSync(path.join(SITE, file))).length, 0) / 1000;
}

/** Runs a script in a process of its own. */
function measured(script, scenario = null) {
  return JSON.parse(execFileSync(process.execPath, [path.join(__dirname, script), JSON.stringify(scenario)]));
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);

printHeader("Formula", "Players", "Time (ms)", "Plain pass (ms)", "Passes", "Longest hold (ms)", "Memory (MB)");
for (const [title, scenario] of SCENARIOS) {
  const { time, pass, hold, memory } = measured("measure.js", scenario);
  printRow(title, ...[scenario.players, time, pass, time / pass, hold, memory / 1e6].map(figure));
}

/** A comparison with DIVIDE gives rows of a title and figures. */
function printComparison(script, ...titles) {
  printHeader(...titles);
  for (const [title, ...figures] of measured(script)) {
    printRow(title, ...figures.map(figure));
  }
}

printComparison("allocation.js", "30,000 players", "ALLOCATE and SUMMARY (ms)", "DIVIDE (ms)", "Times DIVIDE");
printHeader("100,000 players", "Plain (ms)", "1,000 groups, five parts (ms)", "Times", "Plain (MB)", "With them (MB)");
for (const [title, tilt] of [
  ["A ratio", ["ratio", 1.2]],
  ["The best β", ["beta", "best"]],
]) {
  const [plain, policy] = [false, true].map((isPolicy) => measured("groups.js", { tilt, isPolicy }));
  printRow(
    title,
    ...[plain.time, policy.time, policy.time / plain.time, plain.memory / 1e6, policy.memory / 1e6].map(figure),
  );
}
printComparison("sensitivity.js", "3,000 players", "SENSITIVITY (ms)", "DIVIDE (ms)", "Times DIVIDE");

const page = readFileSync(path.join(SITE, "taskpane.html"), "utf8");
const firstScreen = Array.from(page.matchAll(/(?:src|href)="([^":]+\.(?:js|css))"/g), ([, file]) => file);
printHeader("Download", "Gzipped (KB)");
printRow("functions.js", figure(gzippedKilobytes(["functions.js"])));
printRow("The pane's first screen, with functions.js", figure(gzippedKilobytes(["taskpane.html", ...firstScreen])));
