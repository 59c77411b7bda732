import * as library from "../../../src";
import { cellsOf } from "../../support/addIn";
import { describeWithRealData, realFile } from "../../support/realData";
import { boltz, divideToJson, scratchFolder } from "./boltz";

const file = scratchFolder();
const TABLE = [
  ["Post", "Team", "Target", "Days", "Rating", "a=b"],
  ["Lead", "Sales", 300, 20, 4, 1],
  ["Seller", "Sales", 200, 10, 2, 2],
  ["Fitter", "Works", 100, 30, 5, 3],
  ["Driver", "Works", 150, 15, 3, 4],
];
const csv = () => file("staff.csv", TABLE.map((row) => row.join()).join("\n"));
const sharesIn = ({ players }) => players.map(({ share }) => share);

test("the formula, the command and the library state the same policy, and its copy comes back as that", async () => {
  const settings = {
    group: "Team",
    "part:Target": 0.7,
    "part:each": 0.3,
    "need:Days": 12,
    "contribution:Rating": 3,
    "contribution:Days": -1,
    step: 0.1,
    per: 20,
    first: 5,
  };
  const [, ...cells] = await cellsOf("ALLOCATE", {
    ...{ table: TABLE, settings: Object.entries(settings), columns: [["Share", "part:Target"]] },
    total: [
      ["Works", 240],
      ["Sales", 460],
    ],
  });
  const shares = cells.map(([share]) => share);
  expect([shares[0] + shares[1], shares[2] + shares[3]]).toEqual([expect.closeTo(460, 9), expect.closeTo(240, 9)]);

  const flags =
    "--total Sales=460 --total Works=240 --group Team --part Target=70% --part each=30% --need Days=12 " +
    "--contribution Rating=3 --contribution Days=-1 --step 10% --per 20 --first 5";
  expect(sharesIn(await divideToJson(csv(), ...flags.split(" "), "--out", file("staff.xlsx")))).toEqual(shares);
  expect(sharesIn(await divideToJson(file("staff.xlsx")))).toEqual(shares);

  const result = library.allocate(
    TABLE,
    { Sales: 460, Works: 240 },
    {
      ...{ group: "Team", part: { Target: 0.7, each: 0.3 }, need: { Days: 12 }, contribution: { Rating: 3, Days: -1 } },
      ...{ step: 0.1, per: 20, first: 5 },
    },
  );
  expect(result.players.map(({ share, parts }) => [share, parts[0]])).toEqual(cells);
});

test("text that is a whole heading is that column, though it has an equals sign", async () => {
  const report = await divideToJson(
    csv(),
    "--total",
    "10",
    "--need",
    "a=b",
    "--base",
    "need",
    "--contribution",
    "none",
  );
  expect(sharesIn(report)).toEqual([1, 2, 3, 4].map((share) => expect.closeTo(share, 12)));
});

test("a formula of parts guesses no contribution and no need", async () => {
  const { players, summary } = await divideToJson(csv(), "--total", "75", "--part", "Days=1");
  expect(players[0]).toEqual({ name: "Lead", contribution: null, need: null, share: expect.closeTo(20, 12) });
  expect(summary).toMatchObject({ beta: 0, "least-part": null, utility: null });
});

test.each([
  ["--total 9 --part Dayz=1", 2, /--part: there is no column "Dayz"/],
  ["--total 9 --part Days", 2, /"Days" has no weight. Write it like/],
  ["--total 9 --part Days=-1", 2, /Days.*-1.*0 or more/],
  ["--total Sales=9 --part Days=1", 2, /group/],
  ["--total Sales=9 --group Team --part Days=1", 1, /"Works", of "Fitter", has no total/],
  ["--total 9 --first 3 --part Days=1", 1, /12.*9/],
])("%s is refused with status %d", async (flags, status, message) => {
  expect(await boltz("divide", csv(), ...flags.split(" "))).toMatchObject({
    status,
    out: "",
    error: expect.stringMatching(message),
  });
});

describeWithRealData("official allocations", () => {
  test("the seats of the US House in 2020 are Huntington-Hill on one part, with a floor of one", async () => {
    const flags =
      "--total 435 --part POPULATION=1 --previous APP2020 --floor 1 --round 1 --rounding huntington-hill --columns Change";
    const { players } = await divideToJson(realFile("us_apportionment_2020.csv"), ...flags.split(" "));
    expect(players.map(({ columns }) => columns.Change)).toEqual(new Array(50).fill(0));
  });
});
