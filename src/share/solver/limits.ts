import type { Area } from "../../core/address";
import { AT_LIMIT, UNIT_TOLERANCE, type LimitName } from "../../core/plan/limits";
import { AS_PART_OF_TOTAL, LIMIT_SETTINGS } from "../../core/plan/settings";
import { formula, fx } from "../../sheets/kit/formulas";
import type { CopyInputs } from "../division/inputs";
import { COPY_NAMES, SETTING_CELL_NAMES } from "../names";
import { firstOf } from "../phrases";
import { cellOf, inRow, type SheetColumn, type Reader } from "../references";
import type { Bounds, LimitPair } from "./holdToLimits";
import type { Scope } from "./steps";

/** One of a player's limits, as formula text. */
export interface Limit {
  readonly name: LimitName;
  /** Holds where the player has this limit. */
  readonly applies: string;
  /** As typed, or a value that holds nothing back where the player has no such limit. */
  readonly typed: string;
  /** The same, rounded inwards to the unit. */
  readonly value: string;
}

/** No share reaches this, so it stands for no upper limit. */
const NO_CAP = fx`2*${COPY_NAMES.total}`;
/** What dividing by the unit may add to a count, as a part of it. */
const COUNT_NOISE = "1E-15";

function roundedDown({ offers }: CopyInputs, value: string): string {
  const unit = SETTING_CELL_NAMES.round;
  return offers("round") ? fx`INT(${value}/${unit}*(1+${COUNT_NOISE})+${UNIT_TOLERANCE})*${unit}` : value;
}

function roundedUp({ offers }: CopyInputs, value: string): string {
  const unit = SETTING_CELL_NAMES.round;
  return offers("round") ? fx`-INT(${UNIT_TOLERANCE}-${value}/${unit}*(1-${COUNT_NOISE}))*${unit}` : value;
}

/** An amount and a part of the total make one limit. A blank is none. */
function tighterOf(field: "floor" | "cap", first: string, second: string): string {
  const [least, greatest] = ["MIN", "MAX"].map((pick) => fx`${pick}(0+${first},${second})`);
  return field === "floor" ? greatest : fx`IF(${least}>0,${least},${greatest})`;
}

/** The floor, the least change and the first payment, and the cap and the most change, as far as the copy has them. */
export function placeStatedLimits(
  { inputs, figures }: Pick<Scope, "inputs" | "figures">,
  read: Reader,
): { readonly lower: Limit[]; readonly upper: Limit[] } {
  const { fields, offers } = inputs;
  const side = (field: "floor" | "cap", change: "leastChange" | "mostChange", changeName: LimitName): Limit[] => {
    const [none, rounded] = field === "floor" ? ["0", roundedUp] : [NO_CAP, roundedDown];
    const limit = (name: LimitName, applies: string, value: string): Limit => ({
      name,
      applies,
      typed: fx`IF(${applies},${value},${none})`,
      value: fx`IF(${applies},${rounded(inputs, value)},${none})`,
    });
    const [plain, part] = [field, AS_PART_OF_TOTAL[field]].map((setting) =>
      fields[setting] ? read(fields[setting]) : offers(setting) && SETTING_CELL_NAMES[setting],
    );
    const ofTotal = part && fx`${part}*${COPY_NAMES.total}`;
    const own = plain && ofTotal ? tighterOf(field, plain, ofTotal) : plain || ofTotal;
    const [before, fraction] = [offers(change) && fields.previous && read(fields.previous), SETTING_CELL_NAMES[change]];
    const first = field === "floor" && figures.firsts && read(figures.firsts);
    return [
      ...(own ? [limit(field, fx`${own}>0`, own)] : []),
      ...(before ? [limit(changeName, fx`AND(${before}>0,COUNT(${fraction})=1)`, fx`${before}*(1+${fraction})`)] : []),
      ...(first ? [limit("first payment", fx`${first}>0`, first)] : []),
    ];
  };
  return { lower: side("floor", "leastChange", "least change"), upper: side("cap", "mostChange", "most change") };
}

export interface LimitColumns extends Bounds {
  /** Before needs first narrows them. An upper limit here may be under its lower one. */
  readonly stated: LimitPair;
}

/** The first half of step 5, with the checks that the limits can be met. `hasShare` is above 0 for those who can take more. */
export function placeLimits(scope: Scope, hasShare: string): LimitColumns {
  const { solver, inputs, figures } = scope;
  const { count, offers, switched } = inputs;
  const values = (side: "lower" | "upper", j: number): string[] =>
    placeStatedLimits(scope, inRow(j))[side].map(({ value }) => value);
  solver.table("The limits");
  const stated = {
    lows: solver.column("Lower limit", count, (j) => fx`MAX(${["0", ...values("lower", j)].join(",")})`),
    highs: solver.column("Upper limit", count, (j) => fx`MIN(${[NO_CAP, ...values("upper", j)].join(",")})`),
  };
  let lows = stated.lows;
  let highs = solver.column(
    "Upper limit, where the lower wins",
    count,
    (j) => fx`MAX(${cellOf(lows, j)},${cellOf(stated.highs, j)})`,
  );
  if (offers("needsFirst")) {
    const met = solver.column("Need, within those", count, (j) => {
      return fx`MAX(${cellOf(lows, j)},MIN(${cellOf(highs, j)},${roundedDown(inputs, figures.needs.at(j))}))`;
    });
    const isShort = fx`${COPY_NAMES.total}-SUM(${met})<=${inputs.slack}`;
    const side = solver.value("Needs are limits", switched("needsFirst", fx`IF(${isShort},"upper","lower")`, '""'));
    const narrowed = (which: string, limits: Area): Area =>
      solver.column(
        `Final ${which} limit`,
        count,
        (j) => fx`IF(${side}="${which}",${cellOf(met, j)},${cellOf(limits, j)})`,
      );
    [lows, highs] = [narrowed("lower", lows), narrowed("upper", highs)];
  }
  checkLimits(scope, hasShare, { lows, highs });
  const { firsts } = figures;
  const beyond = (limits: Area): Area =>
    firsts
      ? solver.column("That, less what is paid first", count, (j) => fx`MAX(0,${cellOf(limits, j)}-${firsts.at(j)})`)
      : limits;
  return { lows, highs, stated, beyondFirsts: { lows: beyond(lows), highs: beyond(highs) } };
}

/** Formula text for SUMPRODUCT: the most that each player can take. One with no share stays at its lower limit. */
export function roomFor(shares: string, lows: string, highs: string): string {
  return fx`(${shares}>0)*${highs}+(${shares}=0)*${lows}`;
}

function checkLimits({ solver, inputs, sections, totals }: Scope, hasShare: string, { lows, highs }: LimitPair): void {
  const { plan, burden, fields, offers, slack, words } = inputs;
  const missed = (id: "fault.lows" | "fault.highs", limits: string, sign: string): [string, string] => {
    const sums = sections.sums("The limits add up to", limits);
    const gaps = sections.each(
      "They miss the total by",
      (section) => fx`${sign}(${sums.of(section)}-${totals.of(section)})`,
    );
    const gap = solver.value("At most", fx`MAX(${gaps.cells})`);
    const sum = formula(fx`INDEX(${sums.cells},MATCH(${gap},${gaps.cells},0))`);
    return [fx`${gap}>${slack}`, words.say(id, { sum, gap })];
  };
  const crossed = (["floor", "floorShare", "leastChange"] as const).flatMap((low): [string, string][] => {
    const high = LIMIT_SETTINGS.highs[LIMIT_SETTINGS.lows.indexOf(low)];
    const [lower, upper] = [SETTING_CELL_NAMES[low], SETTING_CELL_NAMES[high]];
    const test = fx`AND(COUNT(${lower})+COUNT(${upper})=2,${lower}>${upper})`;
    return offers(low) && offers(high) ? [[test, words.say(`fault.crossed.${low}`)]] : [];
  });
  const overWhole = Object.values(AS_PART_OF_TOTAL).flatMap((setting): [string, string][] => {
    const parts = fields[setting]?.all ?? (offers(setting) && SETTING_CELL_NAMES[setting]);
    return parts ? [[fx`MAX(${parts})>1`, words.say("fault.overWhole")]] : [];
  });
  const faults = firstOf([
    ...overWhole,
    ...crossed,
    ...(burden && fields.need && plan.parts.length === 0
      ? [[fx`SUMPRODUCT((${COPY_NAMES.needs}=0)*${lows})>0`, words.say("fault.exempt")] as const]
      : []),
    missed("fault.lows", fx`${lows}`, ""),
    missed("fault.highs", roomFor(hasShare, fx`${lows}`, fx`${highs}`), "-"),
  ]);
  solver.check("the limits can be met", faults);
}

/** Formula text for SUMPRODUCT: 1 where the lower limit is above the upper one. */
export function areCrossed({ lows, highs }: LimitPair): string {
  return fx`(${highs}<${lows}*(1-${AT_LIMIT}))`;
}

/** Formula text for the label of the tightest of a player's limits on one side. The earlier wins a tie. */
export function tightestLabel([first, ...rest]: readonly Limit[], sign: ">" | "<", inputs: CopyInputs): string {
  const label = inputs.words.say(`limit.${first.name}`);
  if (rest.length === 0) return label;
  const isPassed = rest.map(({ typed }) => typed + sign + first.typed).join(",");
  return fx`IF(OR(${isPassed}),${tightestLabel(rest, sign, inputs)},${label})`;
}

/** `limitAt` in formulas: the label of the limit that holds each share. */
export function labelLimits(
  scope: Scope,
  limits: LimitColumns,
  shares: Record<"paced" | "limited", SheetColumn>,
): Area {
  const { solver, inputs } = scope;
  return solver.column("Held at", inputs.count, (j) => {
    const { lower, upper } = placeStatedLimits(scope, inRow(j));
    const [share, low, high] = [shares.limited.at(j), cellOf(limits.stated.lows, j), cellOf(limits.stated.highs, j)];
    const isAt = (limit: Area): string => fx`ABS(${share}-${limit})<=${AT_LIMIT}*${share}`;
    // Where both limits meet, the one that the share was moved towards holds it.
    const lowHolds = fx`AND(${low}>0,${isAt(low)},OR(${shares.paced.at(j)}<=${share},ABS(${share}-${high})>${AT_LIMIT}*${share}))`;
    const atNeed = fx`OR(${isAt(cellOf(limits.highs, j))},AND(${share}>0,${isAt(cellOf(limits.lows, j))}))`;
    return firstOf([
      ...(lower.length > 0 ? [[lowHolds, tightestLabel(lower, ">", inputs)] as const] : []),
      ...(upper.length > 0 ? [[isAt(high), tightestLabel(upper, "<", inputs)] as const] : []),
      ...(inputs.offers("needsFirst") ? [[atNeed, inputs.words.say("limit.need")] as const] : []),
    ]);
  });
}
