// What the pane, the sheets, --help and the manual say of each setting, figure and column. The worksheet functions do not load it.

import type { ColumnKey } from "./columns";
import type { PlayerField } from "./playerFields";
import type { SettingKey } from "./settings";

export const SETTING_HELP: Readonly<Record<SettingKey, string>> = {
  kind: "A benefit is received. A burden, such as a cost or a duty, is borne",
  contributionIs: "A whole group's contribution is divided by its size",
  needIs: "A need per head is multiplied by the size",
  sizeIn: "The unit that sizes are in, such as 1000",
  contributionWeights:
    "An importance. Contribution is a score from 0 to 100, blended from these columns. A negative importance reverses one",
  needCosts: "A cost. Need is the sum of each column's figure times its cost",
  cost: "What one unit of need costs, in the unit of the total",
  covers: "Instead of a cost: needs are scaled so that the total covers this much of them",
  scale: "With log, shares go as contribution to the power β, which tames a few very large figures",
  favour: "With lower, shares lean towards the low figures, as for income",
  first: "Paid to each player before the rest is divided",
  parts: "A weight. That much of the base is split in proportion to the column",
  base: "The split before contribution counts: equal per head, in proportion to need (to ability, for a burden), or by a claims rule",
  beta: "How strongly contribution counts. The best β is the one that meets the needs best",
  ratio: "Instead of β: the most favoured gets this many times what the least favoured does, per unit of base",
  step: "Instead of β: this much more for each unit of contribution, or for each per of it",
  per: "The contribution that earns one step. It is 1, or on the log scale a factor of 2",
  fit: "Instead of β: the β that comes nearest to this column, such as today's amounts",
  utility:
    "How satisfaction grows with the part of need met: tanh, logistic, normal or gamma, or as in logistic,0.5,0.15",
  pace: "How far to move from last time's split towards the formula's",
  floor: "The least that a player gets",
  cap: "The most that a player gets",
  floorShare: "The least part of the total that a player gets",
  capShare: "The greatest part of the total that a player gets",
  leastChange: "The lower limit against last time's amount: -5% allows a cut of up to 5%",
  mostChange: "The upper limit against last time's amount: 10% allows a rise of up to 10%",
  needsFirst: "Nobody gets more than their need while another gets less",
  round: "The unit that amounts are multiples of, such as 1, 0.01 or 1000",
  rounding: "How the units are dealt out. Every method keeps the total and the limits",
  include: "Keeps a row that looks like a total",
  accept: "Drops a warning that you have considered. A share copy lists it",
};

export const FIELD_HELP: Readonly<Record<PlayerField, string>> = {
  contribution: "What each player brings, or for a burden its responsibility",
  need: "What each player needs, or for a burden what it can bear",
  size: "The heads in each group, such as its population",
  priority: "How much each head's need counts in choosing β",
  previous: "Last time's amount",
  first: "What each player is paid before the rest is divided",
  floor: "The least that each player gets",
  cap: "The most that each player gets",
  floorShare: "The least part of the total that each player gets",
  capShare: "The greatest part of the total that each player gets",
};

export const GROUP_HELP = "Each player's group. Contribution moves money only within a group";

export const COLUMN_HELP: Readonly<Record<ColumnKey, string>> = {
  name: "The player's name",
  share: "The final amount",
  need: "The whole need, in the unit of the total",
  perHead: "Share / size",
  partOfNeed: "Share / need",
  change: "Share − last time's amount. For a newcomer, n/a",
  relativeChange: "Change / last time's amount",
  limit: "Which limit holds the share, if any: floor, cap, least change, most change, need or first payment",
  group: "The player's group",
  paidFirst: "What is paid first. It and the next five add up to Share",
  baseShare: "The share of the rest at β = 0",
  forContribution: "What the tilt adds or takes away",
  forPace: "What the pace of change adds or takes away",
  forLimits: "What the limits add or take away, the player's own and the others'",
  forRounding: "What rounding adds or takes away",
  beforeLimits: "Paid first + Base share + For contribution + For pace",
  equalSplit: "An equal split per head, held to the same limits, unrounded",
  byContribution: "A split in proportion to whole contributions, likewise",
  byNeed: "A split in proportion to need, likewise",
};
