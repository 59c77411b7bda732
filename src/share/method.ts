import product from "../../package.json";
import { hasLimits } from "../core/plan/limits";
import { baseKind, type ClaimsBase } from "../core/plan/settings";
import { joinedList } from "../core/plan/words/voice";
import { PARAMETER_NAMES } from "../core/plan/utilityChoice";
import { area } from "../sheets/kit/builder";
import { wrappedHeight } from "../sheets/kit/fit";
import { STYLES } from "../sheets/kit/styles";
import { PAPER } from "../sheets/kit/wording";
import type { Slots } from "../text/wording";
import type { Copy } from "./copy";
import { fixedNote } from "./division/results";
import { FORMAT_VERSION, SHEET_IDS } from "./names";
import { Page } from "./page";
import { searchesForBeta } from "./solver/beta";
import type { CopyMessageId, CopyWords } from "./words";

type Entry = readonly [topic: string, text: string];

const WIDTHS = [20, 76];

const DOI = "doi:10.1038/s41598-022-19792-3";

/** The name of each entry that has a topic in the catalogue. */
type Topic<Id = CopyMessageId> = Id extends `method.${infer Name}.topic` ? Name : never;

export function writeMethod(copy: Copy): Page {
  const page = new Page(SHEET_IDS.method, WIDTHS, { onePage: false });
  const { plan, words } = copy.inputs;
  page.text(words.text("method.title"), STYLES.title);

  function section(heading: CopyMessageId, entries: readonly Entry[]): void {
    if (entries.length === 0) return;
    page.heading(words.text(heading));
    page.block(area(page.row, 0), entries, { wrap: true, verticalAlign: "top" }, STYLES.left);
    page.style(area(page.row, 0, entries.length), { bold: true });
    for (const entry of entries) {
      entry.forEach((text, column) => page.height(page.row, wrappedHeight(text, WIDTHS[column])));
      page.row++;
    }
  }

  section("method.ruleHeading", entriesOf(words, topicsOfRule(copy), slotsOfRule(copy)));
  section("method.acceptedHeading", acceptedWarnings(copy));
  const ofCopy = {
    isLive: copy.live,
    isSearched: searchesForBeta(copy.inputs),
    whyFixed: fixedNote(copy),
    paper: `${PAPER}, ${DOI}`,
    version: product.version,
  };
  section(
    "method.copyHeading",
    entriesOf(words, ["workings", "source", "madeWith"], { ...ofCopy, format: FORMAT_VERSION }),
  );
  const leftOut = plan.leftOut.map(({ name, reason }): Entry => [name, reason]);
  section("method.leftOutHeading", leftOut.length > 0 ? leftOut : entriesOf(words, ["noneLeftOut"]));
  return page;
}

function entriesOf(words: CopyWords, topics: readonly Topic[], slots: Slots = {}): Entry[] {
  return topics.map((topic) => [words.text(`method.${topic}.topic`), words.text(`method.${topic}`, slots)]);
}

/** The steps that this division takes, in their order. */
function topicsOfRule({ inputs, figures }: Copy): Topic[] {
  const { plan, has, fields, groups, weights, offers } = inputs;
  const kind = baseKind(plan);
  const topics = [
    fields.size && "sizes",
    plan.needCosts.length > 0 && "priced",
    offers("cost") && "cost",
    offers("covers") && "covers",
    plan.contributionWeights.length > 0 && "scored",
    groups && "groups",
    figures.firsts && "first",
    (kind === "parts" || kind === "claims") && kind,
    "shares",
    offers("scale") && "log",
    offers("favour") && "lower",
    weights.length > 0 && "flavours",
    has.need && "utility",
    offers("ratio") && "ratio",
    offers("step") && "step",
    plan.fit !== null && "fit",
    searchesForBeta(inputs) && "bestBeta",
    offers("pace") && "pace",
    hasLimits(plan) && "limits",
    offers("needsFirst") && "needsFirst",
    offers("round") && "rounding",
    "usualRules",
  ] as const;
  return topics.filter((topic) => !!topic);
}

function slotsOfRule({ inputs, workings }: Copy): Slots {
  const { plan, has, words, fields, groups, weights, offers } = inputs;
  const parameters = PARAMETER_NAMES[plan.utility.name].map((name) => words.text(`parameter.${name}`));
  return {
    hasContribution: has.contribution,
    hasNeed: has.need,
    isSearched: searchesForBeta(inputs),
    isGiven: !!groups?.totals,
    name: baseKind(plan) === "claims" && words.text(`claims.${plan.base as ClaimsBase}`),
    isWhole: offers("contributionIs"),
    multiplied: offers("needIs"),
    curve: plan.utility.name,
    parameters: joinedList(parameters, words),
    hasPriorities: fields.priority !== undefined,
    limitsChange: offers("leastChange"),
    method: words.text(`rounding.${plan.rounding}`),
    roundsEachFlavour: weights.length > 0 && !workings.limits,
  };
}

function acceptedWarnings({ inputs: { plan, words }, exported }: Copy): Entry[] {
  return [...new Set(plan.accept)].map((code) => {
    const held = exported.accepted.some((warning) => warning.code === code);
    return [code, words.text("method.accepted", { topic: words.text(`topic.${code}`), held })];
  });
}
