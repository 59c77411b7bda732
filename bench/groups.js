// ALLOCATE with groups and parts, or the same table with neither. Each runs in a process of its own, for its peak memory.
const { loadFunctions, newProblem } = require("./workload");

const [PLAYERS, GROUPS, RUNS] = [100_000, 1000, 9];
const PARTS = ["A", "B", "C", "D", "E"];

function tableOf({ contributions, needs }) {
  const rowOf = ([need], j) => [
    `Place ${j}`,
    `Group ${j % GROUPS}`,
    contributions[j][0],
    need,
    ...PARTS.map((_, k) => need * (1 + ((j * (k + 2)) % 7))),
  ];
  return [["Name", "Region", "Contribution", "Need", ...PARTS], ...needs.map(rowOf)];
}

async function measure({ tilt, isPolicy }) {
  const call = loadFunctions();
  const policy = [["group", "Region"], ...PARTS.map((heading) => [`part:${heading}`, 1 / PARTS.length])];
  const settings = [tilt, ...(isPolicy ? policy : [])];
  const figures = { time: Infinity };
  for (let run = 0; run < RUNS; run++) {
    const problem = newProblem({ players: PLAYERS });
    const given = { table: tableOf(problem), total: problem.total, settings };
    const [before, start] = [process.memoryUsage.rss(), performance.now()];
    await call("ALLOCATE", given);
    figures.time = Math.min(figures.time, performance.now() - start);
    figures.memory ??= process.resourceUsage().maxRSS * 1024 - before;
  }
  return figures;
}

measure(JSON.parse(process.argv[2])).then((figures) => console.log(JSON.stringify(figures)));
