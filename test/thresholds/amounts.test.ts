import { bound, divide, divideByRule, round, sensitivity } from "../../src";
import { allocated, refuses, solveFor, tableOf, threshold, times } from "./sides";

describe("limits and rounding", () => {
  threshold("bound counts a share under 1e-9 of the sum as 0", [0.99e-9, 1.01e-9], (share) =>
    refuses(/./, () => bound([1, share], 0, 0.6)),
  );
  threshold("a floor within 1e-9 of a unit from a multiple is that multiple", [0.9e-9, 1.1e-9], (excess) => {
    const { players } = allocated({ Need: [10, 90], Floor: [30 + excess, null] }, 100, { base: "need", round: 1 });
    return players[0].share === 30;
  });
  threshold("floors are refused that pass the total by 1e-9 of it", [1.1e-9, 0.9e-9], (excess) =>
    refuses(/add up to/, () => allocated({ Need: [10, 90] }, 100, { floor: 50 * (1 + excess) })),
  );
  threshold("or by 0.4 of the unit, where that is less", [0.41, 0.39], (excess) =>
    refuses(/add up to/, () => allocated({ Need: [1e9, 9e9] }, 1e10 - excess, { floor: 5e9, round: 1 })),
  );
  threshold("round refuses more than 10^15 units", [1e15 + 2, 1e15], (units) =>
    refuses(/./, () => round([units / 2, units / 2])),
  );
});

describe("the size of a problem", () => {
  // The total is wrong too, so that a problem within the limits is not worked out.
  const isTooLarge = (players: number, flavours?: number) => {
    const ones = new Array(players).fill(1);
    const weights = flavours ? new Array(players).fill(new Array(flavours).fill(1)) : undefined;
    return refuses(/past the limit/, () => divide({ contributions: ones, needs: ones, weights, total: -1 }));
  };
  threshold("is past the limit of players", [1_048_577, 1_048_576], (players) => isTooLarge(players));
  threshold("is past the limit of flavours", [257, 256], (flavours) => isTooLarge(2, flavours));
  threshold("is past the limit of cells, with 250 flavours", [20_001, 20_000], (players) => isTooLarge(players, 250));
});

describe("sensitivity", () => {
  const PAIR = tableOf({ Need: [100, 100] });
  const BY_NEED = { base: "need", ratio: 1 } as const;

  threshold("refuses more than 5,000 players", [5001, 5000], (count) =>
    refuses(/5,000/, () => sensitivity(tableOf({ Need: times(count, () => 1) }), 100, { ratio: 1 })),
  );
  threshold("refuses a change of 1", [1, 0.99], (change) => refuses(/./, () => sensitivity(PAIR, 100, {}, change)));

  // A need that rises by some part raises its half of the total by half of that part.
  threshold("counts a move of over 0.1% of a share", [0.00101, 0.00099], (move) =>
    sensitivity(PAIR, 100, BY_NEED, 2 * move).findings.some(({ code }) => code === "gains-most"),
  );

  test("gives the 5th and 95th percentiles, of figures that are up to 10% out", () => {
    // So many others average out, which leaves a share that follows its own need.
    const [{ share, low, high }] = sensitivity(tableOf({ Need: times(2000, () => 1) }), 100, BY_NEED).players;
    expect([low / share, high / share]).toEqual([expect.closeTo(0.91, 2.5), expect.closeTo(1.09, 2.5)]);
  });

  threshold("suggests a ratio of up to 1,000", [990, 1010], (ratio) => {
    // The paper's players, and one whose contribution sets the ratio.
    const columns = (least: number) => ({ Contribution: [5, 10, 20, 25, 40, least], Need: [4, 10, 24, 34, 53, 1e-6] });
    const least = solveFor(ratio, (least) => allocated(columns(least), 100).summary.ratio!, -100, -400);
    const { findings } = sensitivity(tableOf(columns(least)), 100);
    return findings
      .find(({ code }) => code === "backfires")!
      .message.replaceAll(",", "")
      .includes(String(ratio));
  });
});

threshold(
  "random-arrival takes up to 20 claims",
  [20, 21],
  (count) =>
    !refuses(/at most 20/, () =>
      divideByRule(
        "random-arrival",
        times(count, (j) => 10 + j),
        15,
      ),
    ),
);
