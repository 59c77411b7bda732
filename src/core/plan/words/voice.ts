import { FINDINGS } from "../../../text/catalogues/en";
import { clip } from "../../../text/quote";
import { Wording, type Slots } from "../../../text/wording";
import type { ComparedRule } from "../../model/compare";
import { MOST_NAMED, type PlayerSubset } from "../../model/standing";
import { hasGroups } from "../groups";
import { paysFirst } from "../limits";
import type { Plan } from "../plan";
import { baseKind } from "../settings";

export type FindingId = keyof typeof FINDINGS;
type Reader = "analyst" | "committee";
type Words<More extends string = never> = Pick<Wording<FindingId | More>, "text">;

/** Who is reading: their words, what they call a player, and the terms in which they would apply a cure. */
export interface Voice<More extends string = never> {
  readonly words: Words<More>;
  /** A player's name, or a phrase such as "row 3". It never begins a sentence. */
  readonly nameOf: (player: number) => string;
  /** `arguments` are those of EXPLAIN, and `inputs` of the library's `explain`. With `none`, no cure is spelt out. */
  readonly terms: "settings" | "flags" | "keys" | "arguments" | "inputs" | "none";
}

/** The slots that every message about a plan may use. */
export function contextOf(plan: Plan, reader: Reader): Slots {
  const sized = plan.players[0]?.size !== undefined;
  return {
    reader,
    sized,
    kind: plan.kind,
    flavoured: plan.flavours.length > 1,
    rounded: plan.round !== null,
    byNeed: plan.base === "need",
    lower: plan.favour === "lower",
    divided: sized && plan.contributionIs === "whole" && plan.contributionWeights.length === 0,
    basis: baseKind(plan),
    paysFirst: paysFirst(plan),
    inGroups: hasGroups(plan),
  };
}

const ENGLISH = { locale: "en", messages: FINDINGS };

/** Speaks to the analyst, and calls the players by the plan's own names. `more` is another part of the catalogue. */
export function voiceOf<More extends string = never>(
  plan: Plan,
  terms: Voice["terms"],
  more?: Record<More, string>,
): Voice<More> {
  const messages = (more ? { ...FINDINGS, ...more } : FINDINGS) as Record<FindingId | More, string>;
  const words = new Wording({ ...ENGLISH, messages }, contextOf(plan, "analyst"));
  const nameOf = (player: number): string =>
    clip(plan.players[player].name, Infinity) || words.text("unnamed", { number: String(player + 1) });
  return { words, terms, nameOf };
}

const TERMS = [
  "whole",
  "gets",
  "get",
  "contribution",
  "need",
  "needs",
  "players",
  "bestServed",
  "worstServed",
] as const;
export type Vocabulary = Readonly<Record<(typeof TERMS)[number], string>>;

/** For messages that need to know no more of a plan than its kind. */
export function wordsFor({ kind }: Pick<Plan, "kind">, reader: Reader = "analyst"): Words {
  return new Wording(ENGLISH, { kind, reader });
}

/** The terms that differ between a benefit and a burden, for the labels of a form or a sheet. */
export function vocabularyOf(plan: Pick<Plan, "kind">, reader?: Reader): Vocabulary {
  const words = wordsFor(plan, reader);
  return Object.fromEntries(TERMS.map((term) => [term, words.text(`term.${term}`)])) as Vocabulary;
}

export function ruleLabel(rule: ComparedRule, plan: Pick<Plan, "kind"> = { kind: "benefit" }): string {
  return wordsFor(plan).text(`rule.${rule}`);
}

/** `A, B and C`, or with another join before the last. */
export function joinedList(items: readonly string[], words: Words, join: "last" | "or" | "then" = "last"): string {
  const last = items[items.length - 1];
  return items.length < 2 ? last : words.text(`list.${join}`, { list: items.slice(0, -1).join(", "), last });
}

/** `A, B, C and 4 more` */
export function listSubset({ count, first }: PlayerSubset, { words, nameOf }: Voice): string {
  const more = count > first.length ? [words.text("list.more", { count: count - first.length })] : [];
  return joinedList([...first.map((player) => nameOf(player)), ...more], words);
}

export function listPlayers(players: readonly number[], voice: Voice): string {
  return listSubset({ count: players.length, first: players.slice(0, MOST_NAMED) }, voice);
}

/** `A`, or `A and 2 more` where others are tied with it. */
export function nameWithTies({ player, ties }: { player: number; ties: number }, { words, nameOf }: Voice): string {
  return words.text("list.tied", { name: nameOf(player), others: ties - 1 });
}

const LONGEST_HEADING = 60;

/** A user's heading, inside a sentence. */
export const headingInWords = (heading: string): string => `“${clip(heading, LONGEST_HEADING)}”`;
