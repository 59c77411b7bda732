import fc from "fast-check";
import { findSource, leavingOut, puttingBack, readSource } from "../src/apps/pane/data/source";
import { COLUMN_KEYS, COLUMNS } from "../src/core/plan/columns";
import { DEFAULT_OPTIONS, type Plan } from "../src/core/plan/plan";
import { PLAYER_FIELDS } from "../src/core/plan/playerFields";
import { isFactorSetting, SETTING_KEYS, SETTINGS } from "../src/core/plan/settings";
import { runToEnd } from "../src/core/work/work";
import * as library from "../src/index";
import { columnRows, settingRows } from "../src/input/allocation/stateSettings";
import { excluding } from "../src/input/exclude";
import type { CellValue } from "../src/input/grid";
import { ROLES } from "../src/input/players";
import { leftOutRows } from "../src/input/tables/readPlayers";
import type { Roles } from "../src/input/tables/table";
import { divideToJson, scratchFolder } from "./apps/cli/boltz";
import { assessedOrSkipped, randomPlans, tableOf } from "./core/plan/randomPlans";
import { copyOf, opened } from "./share/returned/copies";
import { cellsOf, numbersOf, rangesOf } from "./support/addIn";

const file = scratchFolder();
const HEADINGS = COLUMN_KEYS.map((key) => COLUMNS[key].heading);
const rowsOf = (plan) => [...columnRows(plan, tableOf(plan)[0]), ...settingRows(plan)];
const argumentsOf = (plan) => ({ table: tableOf(plan), total: plan.totals[0], settings: rowsOf(plan) });
const flagsOf = (plan) =>
  rowsOf(plan).flatMap(([name, value]) => (value === "yes" ? [`--${name}`] : [`--${name}`, `${value}`]));

test("the formula, the command and the library agree", () =>
  fc.assert(
    fc.asyncProperty(randomPlans, async (plan) => {
      const { final, summary, warnings } = assessedOrSkipped(plan);
      const [, ...cells] = await cellsOf("ALLOCATE", { ...argumentsOf(plan), columns: [HEADINGS] });
      expect(cells.map(([, share]) => share)).toEqual([...final.shares]);
      const lines = await cellsOf("SUMMARY", argumentsOf(plan));
      const expected = [...Object.entries(summary), ...warnings.map(({ code }) => ["warning", code])];
      expect(lines.map(([code, value]) => [code, value])).toEqual(
        expected.map(([code, value]) => [code, value ?? "n/a"]),
      );

      const keyOf = (name) => SETTING_KEYS.find((key) => SETTINGS[key].name === name && !isFactorSetting(key)) ?? name;
      const settings = {
        ...Object.fromEntries(rowsOf(plan).map(([name, value]) => [keyOf(name), value])),
        weight: plan.flavours,
      };
      const result = library.allocate(tableOf(plan), plan.totals[0], settings);
      expect(result.players.map((player) => COLUMN_KEYS.map((key) => player[key] ?? "n/a"))).toEqual(cells);
      expect(result.summary).toEqual(summary);

      const kept = plan.players.flatMap(({ name }) => ["--include", name]);
      const csv = file(
        "plan.csv",
        tableOf(plan)
          .map((row) => row.join())
          .join("\n"),
      );
      const report = await divideToJson(
        csv,
        "--total",
        `${plan.totals[0]}`,
        "--name",
        "Region",
        ...flagsOf(plan),
        ...kept,
      );
      expect(report.players.map(({ contribution, need, share }) => [contribution, need, share])).toEqual(
        plan.players.map(({ contribution, need }, j) => [contribution, need, final.shares[j]]),
      );
      expect(report.summary).toEqual(summary);
      expect(report.warnings).toEqual(
        [...new Set(warnings.map(({ code }) => code))].filter((code) => code !== "total-row"),
      );
    }),
    { numRuns: 120 },
  ));

test("with no settings, ALLOCATE is DIVIDE to the last digit", () =>
  fc.assert(
    fc.asyncProperty(randomPlans, async ({ players, flavours, totals }) => {
      const fields = ["contribution", "need", "size", "priority"].filter((field) => field in players[0]);
      const headings = Object.fromEntries(["name", ...fields].map((field) => [field, field]));
      const kept = players.map((player) =>
        Object.fromEntries([...Object.keys(headings), "weights"].map((field) => [field, player[field]])),
      );
      const plan = { ...DEFAULT_OPTIONS, headings, players: kept, flavours, totals } as never;
      assessedOrSkipped(plan);
      const columnOf = (field) =>
        players[0][field] === undefined ? undefined : players.map((player) => player[field]);
      const [contributions, needs, sizes, priorities, weights] = [
        "contribution",
        "need",
        "size",
        "priority",
        "weights",
      ].map(columnOf);
      const divided = await numbersOf(
        "DIVIDE",
        rangesOf({ contributions, needs, sizes, priorities, weights, total: totals[0] }),
      );
      const allocated = await cellsOf("ALLOCATE", {
        ...argumentsOf(plan),
        columns: [flavours.length > 0 ? flavours : ["Share"]],
      });
      expect(allocated.slice(1).flat()).toEqual(divided);
    }),
    { numRuns: 150 },
  ));

/**
 * Has the formula, the command, the pane and a returned copy read `typed`, which is the plan's table as someone has
 * typed it. Each must find the plan's players, less those at `gone`, which `exclude` names.
 */
async function expectOneReading(plan: Plan, typed: CellValue[][], exclude: string[], gone: number[], withCopy = true) {
  const kept = [...plan.players.keys()].filter((j) => !gone.includes(j));
  const leftOut = gone.map((j) => ({ name: plan.players[j].name, reason: "left out by choice" }));
  /** A row without a name goes by its number, on a sheet where the header is in row `top`. */
  const expected = (top: number): Plan => ({
    ...plan,
    players: kept.map((j) => ({ ...plan.players[j], name: `${typed[j + 1][0] ?? ""}`.trim() || `Row ${top + j + 1}` })),
    leftOut,
  });
  assessedOrSkipped(plan);
  const { final } = assessedOrSkipped(expected(1));
  const { players } = expected(1);
  const namedShares = players.map(({ name }, j) => [name, final.shares[j]]);
  const [total] = plan.totals;

  const settings = [...rowsOf(plan), ...exclude.map((name) => ["exclude", name])];
  const [, ...cells] = await cellsOf("ALLOCATE", { table: typed, total, settings, columns: [["Name", "Share"]] });
  expect(cells.filter(([, share]) => share !== "")).toEqual(namedShares);

  // The command and the pane also look for totals, so they are told that every row is a player.
  const csv = typed.map((row) => row.map((cell) => `${cell ?? ""}`).join("\t")).join("\n");
  const rowFlags = [...exclude.map((name) => ["--exclude", name]), ...players.map(({ name }) => ["--include", name])];
  const flags = ["--total", `${total}`, "--name", "Region", ...flagsOf(plan), ...rowFlags.flat()];
  const report = await divideToJson(file("typed.tsv", csv), ...flags);
  expect(report.players.map(({ name, share }) => [name, share])).toEqual(namedShares);

  const columnOf = (heading) => (typed[0].includes(heading) ? typed[0].indexOf(heading) : null);
  const roles = {
    ...Object.fromEntries(ROLES.map((role) => [role, columnOf(plan.headings[role])])),
    weights: plan.flavours.map(columnOf),
    factors: plan.factors.map(columnOf),
  } as Roles;
  const found = { ...runToEnd(findSource({ rows: typed, origin: { row: 0, column: 0 } })), roles };
  const source = kept.reduce(
    (before, j) => puttingBack(before, j + 1),
    leavingOut(
      found,
      gone.map((j) => j + 1),
    ),
  );
  const reading = runToEnd(readSource(source, plan.kind));
  expect([reading.errors, reading.players, leftOutRows(reading)]).toEqual([[], players, leftOut]);

  if (!withCopy) return;
  const copy = await opened(await copyOf(plan));
  const fields = Object.keys(plan.headings);
  typed.slice(1).forEach((row, j) =>
    row.forEach((cell: number | string | null, column) => {
      if (column >= fields.length) copy.type("Weights", j * plan.flavours.length + column - fields.length, cell);
      else copy.type(PLAYER_FIELDS[fields[column]]?.workbookName ?? "Players", j, cell);
    }),
  );
  const returned = excluding((await copy.read()).plan, exclude, (name) => {
    throw new Error(`No row is named ${name}.`);
  });
  expect([returned.players, returned.leftOut]).toEqual([expected(copy.named("Players").area.row).players, leftOut]);
  expect(assessedOrSkipped(returned).final.shares).toEqual(final.shares);
}

describe("the formula, the command, the pane and a returned copy read the same players", () => {
  const WAYS = ["plain", "plain", "text", "padded", "comma", "blank"] as const;
  const rowHabits = fc.record({
    fate: fc.constantFrom("named", "named", "named", "nameless", "excluded"),
    ways: fc.array(fc.constantFrom(...WAYS), { minLength: 12, maxLength: 12 }),
  });

  function typedAs(way: (typeof WAYS)[number], cell: number | null, isWeight: boolean): CellValue {
    if (cell === null || (cell === 0 && isWeight)) return way === "padded" ? " " : way === "blank" ? null : cell;
    return { text: `${cell}`, padded: ` ${cell} `, comma: `${cell}`.replace(".", ",") }[way] ?? cell;
  }

  // Making a copy is slow, so few cases have one, and a failure is not shrunk.
  test.each([
    [80, false],
    [8, true],
  ])("with blanks, text, nameless and excluded rows: %d tables, copies %s", (numRuns, withCopy) =>
    fc.assert(
      fc.asyncProperty(randomPlans, fc.array(rowHabits, { minLength: 8, maxLength: 8 }), (plan, habits) => {
        const [header, ...rows] = tableOf(plan);
        const typed = rows.map(([name, ...figures], j) => [
          habits[j].fate === "nameless" ? typedAs(habits[j].ways[11], null, false) : name,
          ...figures.map((cell, k) => typedAs(habits[j].ways[k], cell, plan.flavours.includes(header[k + 1]))),
        ]);
        const gone = [...rows.keys()].filter((j) => habits[j].fate === "excluded");
        const exclude = gone.map((j) => plan.players[j].name.toLowerCase());
        return expectOneReading(plan, [header, ...typed], exclude, gone, withCopy);
      }),
      { numRuns, endOnFailure: withCopy },
    ),
  );

  const plan: Plan = {
    ...DEFAULT_OPTIONS,
    title: "Clinics",
    headings: { name: "Region", contribution: "Tax", need: "Claim" },
    players: [
      { name: "Saint-Denis", contribution: 1.25, need: 30 },
      { name: "Saint Denis", contribution: 2.5, need: 50 },
      { name: "Lyon", contribution: 7, need: 45 },
    ],
    totals: [100],
  };

  test("where one text of a column settles the decimal mark of another", () => {
    const typed = tableOf(plan);
    [typed[1][1], typed[2][1]] = ["1,250", "2,5"];
    return expectOneReading(plan, typed, [], []);
  });

  test("where an excluded name is exactly that of one row, and nearly that of another", () =>
    expectOneReading(plan, tableOf(plan), ["Saint Denis", "Saint Denis"], [1]));
});
