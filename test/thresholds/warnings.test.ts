import { divide, type WarningCode } from "../../src";
import { allocated, refuses, solveFor, threshold, times } from "./sides";

// The table of warnings in docs/using/allocation.md.

const warns = (code: WarningCode, ...plan: Parameters<typeof allocated>) =>
  allocated(...plan).warnings.some((warning) => warning.code === code);

describe("total-row", () => {
  const missing = (part: number) => ({ Contribution: [10, 30, 40 / (1 - part)], Need: [20, 50, 70 / (1 - part)] });

  threshold("the last row is within 0.5% of the others' sums", [0.0049, 0.0051], (part) =>
    warns("total-row", missing(part), 100),
  );
  threshold("such a row is refused if it is named as a total", [0.0049, 0.0051], (part) =>
    refuses(/Total/, () => allocated({ Name: ["Ash", "Bay", "Total"], ...missing(part) }, 100)),
  );
  threshold("from five rows up, it may stand anywhere", [5, 4], (rows) => {
    const under = (figure: number) => [figure * (rows - 1), ...times(rows - 1, () => figure)];
    return warns("total-row", { Contribution: under(7), Need: under(11) }, 100);
  });
  threshold("from five rows up, one exact sum will do", [5, 4], (rows) => {
    const Need = [...times(rows - 1, () => 11), 11 * (rows - 1)];
    return warns("total-row", { Contribution: [...times(rows - 1, (j) => 5 + j), 6], Need }, 100);
  });
});

describe("units", () => {
  const needs = { Need: [40, 60] };
  threshold("the total is over 20 times the needs", [2001, 2000], (total) => warns("units", needs, total));
  threshold("the needs are over 20 times the total", [4.99, 5], (total) => warns("units", needs, total));
  threshold("a burden is above the abilities", [100.1, 100], (total) =>
    warns("units", needs, total, { kind: "burden" }),
  );
});

threshold("sizes-missing: one need is over 15 times another", [15.01, 15], (need) =>
  warns("sizes-missing", { Need: [1, need] }, 10),
);

describe("not-per-head", () => {
  threshold("there are 8 players or more", [8, 7], (count) => {
    const Size = times(count, (j) => 100 + j * j);
    return warns("not-per-head", { Size, Contribution: Size, Need: Size }, 500);
  });
  threshold("the logs correlate by over 0.7", [0.705, 0.695], (correlation) => {
    const [one, other] = [(j: number) => (j % 2 ? 1 : -1), (j: number) => (j < 4 ? 1 : -1)];
    const Size = times(8, (j) => Math.exp(one(j)));
    const Contribution = times(8, (j) => Math.exp(correlation * one(j) + Math.sqrt(1 - correlation ** 2) * other(j)));
    return warns("not-per-head", { Size, Contribution, Need: Size }, 10);
  });
});

describe("tiny-limit", () => {
  const needs = { Need: [200, 300] };
  threshold("a floor is under 1", [0.99, 1], (floor) => warns("tiny-limit", needs, 400, { floor }));
  threshold("the mean share is over 100", [100.1, 100], (mean) =>
    warns("tiny-limit", needs, 2 * mean, { floor: 0.05 }),
  );
});

threshold("above-need: over 15% of the total is given above needs", [15.1, 14.9], (excess) =>
  warns("above-need", { Need: [50 - excess, 100] }, 100),
);

describe("needs-ignored", () => {
  threshold("the greatest part of need is over twice the least", [201, 199], (need) =>
    warns("needs-ignored", { Need: [100, need] }, 100),
  );
  threshold("under 2% is moved", [0.0199, 0.0201], (moved) => {
    const columns = (need: number) => ({ Contribution: [0, 2, 1], Need: [100, need, 400] });
    const need = solveFor(moved, (need) => allocated(columns(need), 600).summary.moved!, 100, 200);
    return warns("needs-ignored", columns(need), 600);
  });
});

threshold("uneven-strain: a payer bears over 3 times the average", [3.01, 2.99], (multiple) =>
  warns("uneven-strain", { Need: [500 / multiple, 1000 - 500 / multiple] }, 100, { kind: "burden" }),
);

describe("floor-over-need", () => {
  const holds = (floor: number, total: number) =>
    warns("floor-over-need", { Need: [10, 990], Floor: [floor, null] }, total, { base: "need" });
  threshold("a floor is over 3 times the need", [30.1, 29.9], (floor) => holds(floor, 500));
  threshold("in plenty, it is over 3 times the average part of need", [60.1, 59.9], (floor) => holds(floor, 2000));
});

describe("rival-peak", () => {
  // The total satisfies one of the two, so an equal split and all to the second are the peaks.
  const [Contribution, Need] = [
    [1, 2],
    [50, 90],
  ];
  const utility = ["logistic", 0.9, 0.002] as const;

  threshold("another peak is within 1% of the best", [0.991, 0.989], (priority) =>
    warns("rival-peak", { Contribution, Need, Priority: [1, priority] }, 100, { utility }),
  );
  threshold("it would move 1% of the total", [48.9, 49.1], (floor) =>
    warns("rival-peak", { Contribution, Need, Priority: [1, 0.995] }, 100, { utility, floor }),
  );
});

threshold("better-rule: a usual rule scores over 1% higher", [0.0101, 0.0099], (lead) => {
  const needsOf = (gap: number) => [100 - gap, 100 + gap];
  // A split by need gives each twice its need.
  const leadAt = (gap: number) =>
    (2 * Math.tanh(2)) / divide({ contributions: [1, 1], needs: needsOf(gap), total: 400 }).utility - 1;
  return warns("better-rule", { Need: needsOf(solveFor(lead, leadAt, 0, 60)) }, 400);
});

test("a warning that three changes would cure offers two", () => {
  const payers = { Contribution: [1, 3, 9, 30], Need: [15, 100, 100, 100] };
  const { warnings } = allocated(payers, 50, { kind: "burden", ratio: 3 });
  expect(warnings.find(({ code }) => code === "uneven-strain")!.cures).toHaveLength(2);
});

describe("thin-spread", () => {
  threshold("contributions differ by under 5%", [95.1, 95], (least) =>
    warns("thin-spread", { Contribution: [least, 100], Need: [50, 50] }, 100, { ratio: 1.1 }),
  );
  const outlying = (count: number, top: number) =>
    warns(
      "thin-spread",
      { Contribution: [...times(count - 1, (j) => (10 * j) / (count - 2)), top], Need: times(count, () => 20) },
      100,
      { ratio: 1.1 },
    );
  threshold("one player sets over half of the range", [20.1, 20], (top) => outlying(5, top));
  threshold("there are five players or more", [5, 4], (count) => outlying(count, 90));
});

threshold("steep-step: the steps come to a ratio of over 1,000", [3.001, 2.999], (top) =>
  warns("steep-step", { Contribution: [0, top], Need: [50, 50] }, 100, { step: 9 }),
);

threshold("fit-poor: over 10% of the total is misplaced", [60.1, 60], (paid) =>
  warns("fit-poor", { Need: [50, 50], Paid: [paid, 100 - paid] }, 100, { fit: "Paid" }),
);

test.each([
  [1, false],
  [100, false],
  [0.9999, true],
  [10, true],
])("parts-sum: weights that add up to %d are warned of: %s", (whole, isWarned) => {
  expect(warns("parts-sum", { Need: [1, 3] }, 4, { part: { Need: 0.7 * whole, each: 0.3 * whole } })).toBe(isWarned);
});
