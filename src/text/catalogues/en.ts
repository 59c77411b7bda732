// The English catalogue, in ICU MessageFormat. docs/developing/wording.md explains the slots that all messages share.
// It is in parts, so that the worksheet functions load only the words that they say.

/** What is said of an allocation, by the formulas, the pane, the command and the share copy alike. */
export const FINDINGS = {
  // The vocabulary. A share copy's reader never saw the model, and is told of recipients and types.
  "term.whole": "{kind, select, burden {the burden} other {the total}}",
  "term.gets": "{kind, select, burden {bears} other {gets}}",
  "term.get": "{kind, select, burden {bear} other {get}}",
  "term.contribution": "{kind, select, burden {responsibility} other {contribution}}",
  "term.need": "{kind, select, burden {ability} other {need}}",
  "term.needs": "{kind, select, burden {abilities} other {needs}}",
  "term.bestServed": "{kind, select, burden {most strained} other {best served}}",
  "term.worstServed": "{kind, select, burden {least strained} other {worst served}}",
  "term.player": "{reader, select, committee {{kind, select, burden {payer} other {recipient}}} other {player}}",
  "term.players": "{reader, select, committee {{kind, select, burden {payers} other {recipients}}} other {players}}",
  "term.flavour": "{reader, select, committee {type} other {flavour}}",
  "term.flavours": "{reader, select, committee {types} other {flavours}}",
  "term.floor": "{reader, select, committee {minimum} other {floor}}",
  "term.cap": "{reader, select, committee {maximum} other {cap}}",
  "term.perHead": "{sized, select, yes { per head} other {}}",
  "term.perBase": `{paysFirst, select, yes { of the rest} other {}}{byNeed, select, yes { per unit of {need}}
    other {{basis, select, parts { per unit of base} claims { per unit of base} other {{perHead}}}}}`,
  "term.baseAnd": `{byNeed, select, yes {{need} and }
    other {{basis, select, parts {that formula and } other {{sized, select, yes {size and } other {}}}}}}`,
  "term.everything": "{paysFirst, select, yes {all the rest} other {everything}}",
  "term.inGroup": "{inGroups, select, yes { within each group} other {}}",
  "term.measure": "{contribution}{divided, select, yes { per head} other {}}",
  "term.evenly": `{byNeed, select, yes {in proportion to {paysFirst, select, yes {the {need} that is left} other {{need}}}}
    other {{basis, select, parts {by that formula} claims {by that rule} other {equally{perHead}}}}}`,
  "term.amongSharers": `{allShare, select, yes {}
    other { among those who {basis, select, parts {have a base} claims {have a base}
      other {{kind, select, burden {are not exempt} other {have a need}}}}}}`,
  "term.favoured": `{kind, select,
    burden {the {lower, select, yes {less} other {more}} responsible}
    other {{lower, select, yes {smaller} other {bigger}} contributors}}`,
  "term.mostFavoured": `{kind, select,
    burden {{lower, select, yes {least} other {most}} responsible}
    other {{lower, select, yes {lowest} other {top}} contributor}}`,
  "term.firstEnd": "{lower, select, yes {lowest} other {highest}}",
  "term.lastEnd": "{lower, select, yes {highest} other {lowest}}",
  "term.laterSteps": `{limited, select,
    yes {the limits{rounded, select, yes { and rounding} other {}}}
    other {rounding}}`,
  "limit.floor": "{floor}",
  "limit.cap": "{cap}",
  "limit.least change": "least change",
  "limit.most change": "most change",
  "limit.need": "{need}",
  "limit.first payment": "first payment",
  "rule.boltzmann": "Boltzmann",
  "rule.egalitarian": "Egalitarian",
  "rule.byContribution": "By {contribution}",
  "rule.byNeed": "By {need}",
  "claims.cea": "equal awards",
  "claims.cel": "equal losses",
  "claims.talmud": "Talmud",
  "claims.adjusted-proportional": "adjusted proportional",
  "claims.piniles": "Piniles",
  "claims.constrained-egalitarian": "constrained egalitarian",
  "claims.minimal-overlap": "minimal overlap",
  "claims.dominguez-thomson": "Domínguez-Thomson",
  "claims.reverse-talmud": "reverse Talmud",
  "claims.random-arrival": "random arrival",

  // Names and lists.
  unnamed: "{player} {number}",
  "list.more": "{count, number, integer} more",
  "list.last": "{list} and {last}",
  "list.or": "{list}, or {last}",
  "list.then": "{list}, and {last}",
  "list.tied": "{name}{others, plural, =0 {} other { and # more}}",

  // The steps around the tilt.
  "steps.first": "First payments take {paid, number} of {whole}.",
  "steps.groups": `{count, plural, one {There is one group.} other {Each of the # groups {isGiven, select,
    yes {has a total of its own} other {{kind, select, burden {bears} other {keeps}} what its members would {get} with no tilt}}.}}`,
  "steps.parts": "The formula splits {paysFirst, select, yes {the rest } other {}}{list}.",
  "steps.part": "{weight, number, percent} {isEach, select, yes {equally} other {by {heading}}}",
  "steps.claims": "The base is what the {name} rule awards, with the {needs} as claims.",
  "steps.pace": "The amounts then move {pace, number, percent} of the way from last time's split.",

  // What β does.
  "effect.alone": "Only {who} takes part, and so {gets} {everything}.",
  "effect.untilted": `{flavoured, select,
    yes {Each {flavour} is split by {baseAnd}preference alone.}
    other {{paysFirst, select, yes {The rest} other {{Whole}}} is split{inGroup} {evenly}{byNeed, select,
      yes {} other {{amongSharers}}}.}}`,
  "effect.lead": `{isVast, select, yes {over a million times as much{perBase} as}
    other {{isSlight, select, yes {{excess, number, percent} more{perBase} than} other {{ratio, number} times as much{perBase} as}}}}`,
  "effect.tilted": `{flavoured, select,
    yes {Each {flavour} leans towards the {favoured} who want it: for the same preference, {top} would get {lead} {bottom}.}
    other {Shares{perBase} {lower, select, yes {fall} other {rise}} with {measure}{inGroup}{amongSharers}: {top}, with the
      {firstEnd}{inGroups, select, yes { in its group} other {}}, {gets} {lead} {bottom}, with the {lastEnd}.}}`,
  "term.othersNothing":
    "{others, plural, =0 {} one {, and # {player} {gets} nothing} other {, and # {players} {get} nothing}}",
  "effect.flavoursToLeaders": `Each {flavour} goes wholly to the {mostFavoured}{amongSharers} who wants it, or those tied with
    it ({who}){othersNothing}.`,
  "effect.groupsToLeaders": `In each group the {mostFavoured}{amongSharers}, with any tied with it, {kind, select,
    burden {bears} other {takes}} {everything} ({who}){othersNothing}.`,
  "effect.allToLeaders": `{count, plural,
    one {The {mostFavoured}{amongSharers}, {who}, {kind, select, burden {bears} other {takes}} {everything}.}
    other {The {kind, select, burden {joint {mostFavoured}} other {tied {mostFavoured}s}}{amongSharers}, {who}, share
      {everything} {evenly}{othersNothing}.}}`,
  "effect.beforeSteps": "All this is before {laterSteps}.",

  // Why β is what it is.
  "reason.none": "No {contribution} is given, so there is no tilt.",
  "reason.alone": "β changes nothing.",
  "reason.alike": `{flavoured, select, yes {{Players} who want the same {flavour}} other {All who take part}} have the same
    {measure}{inGroup}, so β changes nothing.`,
  "reason.noNeed": "No need counts here, so every division scores the same and nothing calls for a tilt.",
  "reason.zero": `This is a result, not a fault: {kind, select,
    burden {no tilt towards {favoured} would fit the {players}' abilities better}
    other {any tilt towards {favoured} would cost the others at least as much utility (satisfaction of need) as it adds}}.`,
  "reason.interior": `Of all such tilts, this one {kind, select,
    burden {fits the {players}' abilities best}
    other {gives the highest total utility (satisfaction of need){leads, select,
      yes {: {ours}, against {untilted} {isEqualSplit, select, yes {for an equal split} other {with no tilt}}}
      other {}}}}.`,
  "reason.limit": `No milder tilt {kind, select,
    burden {fits the {players}' abilities as well}
    other {gives as much total utility (satisfaction of need)}}.{limited, select,
    yes {} other { To spread it more widely, add a {floor}, or set β by hand.}}`,
  "reason.beta": "β was set by hand to {beta, number}.",
  "reason.ratio": "The ratio was set by hand to {ratio, number}.",
  "term.eachStep": `{step, number, percent} {kind, select, burden {more to bear} other {more}} for {isFactor, select,
    yes {each factor of {per, number} {lower, select, yes {down} other {up}} in {measure}}
    other {each {per, plural, =1 {unit} other {{per, number}}} {lower, select, yes {less} other {more}} of {measure}}}`,
  "reason.step": "The tilt was set by hand, to {eachStep}.",
  "reason.fit": "β was fitted: no other brings the amounts nearer to {heading}.",
  "term.bestBeta": "the best β, {isLimit, select, yes {which is as large as possible} other {{beta, number}}}",
  "reason.asGoodAsBest": "It scores practically the same as {bestBeta}.",
  "reason.belowBest": `{kind, select, burden {Its fit to the abilities scores} other {Total utility is}} {ours}, against
    {most} at {bestBeta}.`,

  // The key figures.
  "summary.beta": "β says how strongly {contribution} counts. At 0 it does not count at all.",
  "summary.beforeSteps": "This is before {laterSteps}.",
  "summary.noNeeds": "Nobody has a need above 0.",
  "summary.needsNotGiven": "No {need} is given, so this does not apply.",
  "summary.amount": `The {end, select, greatest {greatest} other {least}} amount{perHead} is {amount, number}, for {who}.`,
  "summary.change": `Against last time, the {end, select, greatest {highest} other {lowest}} change is {sign}{size, number, percent},
    for {who}.`,
  "summary.served": `The {end, select, greatest {{bestServed}} other {{worstServed}}} {count, plural,
    one {is {who}, which {gets} {part} of its {need}}
    other {are {who}, which {get} {part} of their {need}}}.`,
  "part.nothing": "{isNone, select, yes {nothing} other {next to nothing}}",
  "summary.noneAboveNeed": "Nobody {gets} more than their {need} while another {gets} less.",
  "summary.needsHeldBack": "{Needs} come first only as far as the limits allow: {held}.",
  "summary.aboveNeed":
    "{part, number, percent} of {whole} could pass from those above their {need} to those below theirs.",
  "summary.moved":
    "{Contribution} moves {part, plural, =0 {none} other {{part, number, percent}}} of {whole} from some to others.",
  "summary.allZero": "Every amount is 0.",
  "summary.gini":
    "The Gini coefficient of the amounts{perHead} is {gini, number}: 0 is all alike, and near 1 is all to one.",
  "summary.utility": `{kind, select,
    burden {This scores how evenly the strain falls. It serves only to compare divisions of the same burden.}
    other {Total utility adds up how well the needs are met. It serves only to compare divisions of the same total.}}`,

  // Warnings.
  "term.bestAndWorst": `{best} {gets} {greatest} of its {need}{isOne, select,
    yes {} other {, and {worst} {gets} {least}}}`,
  held: `the {limit} keeps {who} at {amount, number} or {isLower, select, yes {more} other {less}}{hasNeed, select,
    yes {, which is {part, number, percent} of its {need}} other {}}`,
  "warning.cause": "A limit is {isAtLimit, select, yes {the cause} other {also in the way}}: {held}.",
  "warning.total-row": `{evidence, select,
    name {By name, {who} may be {count, plural, one {a total, yet it} other {totals, yet each}} is counted as a {player}.}
    other {It looks as if {who} is a Total row: its {evidence, select,
      both {{contribution} and {need} match the sums} factors {figures match the sums} need {{need} matches the sum} other {{contribution} matches the sum}} of
      all the other rows. It is counted as a {player}.}}`,
  "warning.units": `The {needs} add up to {isShort, select,
    yes {{needed, number}, but {whole} is only {total, number}}
    other {only {needed, number}, but {whole} is {total, number}}}.`,
  "warning.zeros": `{kind, select,
    burden {The ability is 0 for {who}{isPaid, select,
      yes {, yet {count, plural, one {it bears {received, number}} other {they bear {received, number} in all}}}
      other {. Such a {player} is exempt and bears nothing}}.}
    other {{field, select,
      need {The need is 0 for {who}. Such a {player} counts as fully satisfied}
      other {The priority is 0 for {who}. Such a {player}'s need has no say in {reader, select, committee {the tilt} other {β}}}}{isPaid, select,
      yes {, yet here {count, plural, one {it gets {received, number}} other {they get {received, number} in all}}}
      other {, and here gets nothing}}.}}`,
  "warning.one-weight": "One column of weights does nothing: weights choose between {flavours}.",
  "warning.sizes-missing":
    "The {need} of {largest} is {ratio, number} times that of {least}, yet each counts as one head.",
  "warning.not-per-head":
    "{Contribution} is taken as per head, yet it tends to rise with size, as a whole group's figure would.",
  "warning.tiny-limit": `The {setting, select, floor {{floor}} other {{cap}}}{count, plural, =0 {} other { of {who}}} is an amount
    of only {limit, number, exact}{count, plural, =0 {} one {} other {, and # in all are under 1}}, where the mean share is
    {mean, number}.`,
  "warning.parts-sum": `The weights of the parts add up to {isFraction, select,
    yes {{weights, number, percent}, not 100%} other {{weights, number}, not 100}}, and were scaled to fit.`,
  "warning.thin-spread": `{evidence, select,
    alike {The {measure} of {first} and that of {second} differ by only {part, number, percent}, yet the ratio sets the two
      {ratio, number} times apart.}
    other {Of the whole range of {measure}, {part, number, percent} lies between {first} and the next, so the ratio tells the
      others little apart.}}`,
  "warning.steep-step": `Steps of {step, number, percent} mount up over the range of {measure}, and set the most favoured over
    {ratio, number, integer} times above the least.`,
  "warning.fit-poor": `The fitted tilt leaves {misplaced, number, percent} of {whole} misplaced, against {heading}.{isReversed, select,
    yes { A tilt the other way fits better, and leaves {reversed, number, percent}.} other {}}`,
  "warning.above-need": `Some get more than they need while others are short, to the extent of {part, number, percent} of the
    total: {bestAndWorst}.`,
  "warning.needs-ignored": `{limited, select, yes {Before the limits, this} other {This}} is {isExact, select,
    yes {} other {nearly }}{flavoured, select, yes {a split{perHead} by preference alone} other {an equal split{perHead}}},
    whatever the {needs}: {bestAndWorst}.`,
  "warning.uneven-strain": "The strain is uneven: {bestAndWorst}, where the average is {average, number, percent}.",
  "warning.floor-over-need": `A lower limit gives {count, plural, one {a {player} many times its}
    other {# {players} many times their}} need: {held}.`,
  "warning.floor-over-cap": `The lower limit is above the upper one for {who}{rounded, select,
    yes {, once both are multiples of the unit} other {}}. The lower limit wins.`,
  "warning.total-rounded": `The rounded amounts{isNamed, select, yes { of "{name}"} other {}} add up to {paid, number, exact},
    not {total, number, exact}, because {isNamed, select, yes {its total} other {{whole}}} is not a multiple of
    {unit, number, exact}.`,
  "warning.rival-peak": `{reader, select,
    committee {A quite different tilt does almost as well}
    other {A rival peak is near: {isLimit, select, yes {a β as large as possible} other {β = {beta, number}}} scores {theirs}
      against {ours}}}, yet would move {moved, number, percent} of {whole} to other {players}. A small change in the inputs could
    tip the result over to it.`,
  // Live sheets of format 1 look for "proportional to need" in EXPLAIN's English.
  "warning.better-rule": `{rule, select,
    egalitarian {An equal split{perHead}}
    byNeed {A split proportional to {need}}
    other {A split proportional to {contribution}}}{limited, select, yes {, held to the same limits,} other {}} {kind, select,
    burden {fits the {players}' abilities better}
    other {{reader, select, committee {meets the needs better} other {scores a higher total utility}}}} than this
    division{reader, select,
    committee {} other {: {theirs} against {ours}{rounded, select, yes { before rounding} other {}}}}.{flavoured, select,
    yes { That rule takes no account of who wants which {flavour}.} other {}}`,

  // What to do about a warning, where there are cures or questions.
  "advice.other": "To change that, {cures}.",
  "advice.total-row": "To leave it out, {cures}.",
  "advice.units": "If they are in different units, {cures}.",
  "advice.one-weight": "If it counts the people in each group, {cures}.",
  "advice.sizes-missing": "If they are groups of people, {cures}.",
  "advice.not-per-head": "If it is the whole group's, {cures}.",
  "advice.tiny-limit": "If it means {part, number, percent} of {whole}, {cures}.",
  "advice.thin-spread": "To say what a difference is worth instead, {cures}.",
  "advice.fit-poor": "To tilt that way, {cures}.",
  "advice.rival-peak": "To prevent that, {cures}.",
  "advice.better-rule": "To use it, {cures}.",

  // And where there are none.
  "check.total-row": "Leave it out if it is not one.",
  "check.units": "Check that they are not in different units: {needs} must be in the same unit as {whole}.",
  "check.zeros": "Check that no figure is missing.",
  "check.not-per-head": `Check which it is: {reader, select,
    committee {if it is the whole group's, large groups are counted twice}
    other {the setting contribution-is says so}}.`,
  "check.tiny-limit": `Check that it is not a percentage{reader, select,
    committee {} other {: a part of {whole} is given as {setting}-share, in place of {setting}}}.`,
  "check.parts-sum": "Check that none is missing or mistyped.",
  "check.thin-spread": "Check that so slight or lopsided a range should count for so much.",
  "check.steep-step": `Check the step, and how much {contribution} earns one{reader, select,
    committee {} other {: the setting per says that}}.`,
  "check.fit-poor": "Check whether those amounts follow some figure that the rule lacks.",
  "check.cause": "Check that limit.",
  "check.floor-over-cap":
    "Check the {low} and the {high}{count, plural, one {} other { of {first}, and the others' limits}}.",
  "check.total-rounded": "Change the total or the unit.",

  // Cures: what each is, what it does, and how it is typed.
  "cure.limitAsPart": "make the {limit} {part, number, percent} of {whole}",
  "cure.removeLimit": "remove the {limit}",
  "cure.needsFirst": "meet needs first{isHeldBack, select, yes {, as far as the limits allow} other {}}",
  "cure.wholeGroup": "take {contribution} as the whole group's",
  "cure.byNeed": "divide in proportion to {need}",
  "cure.equally": "divide equally",
  "cure.byContribution": "divide in proportion to {contribution}",
  "cure.fromNeed": "start from {need}, with the same tilt",
  "cure.fixRatio": "fix the ratio at {ratio, number}",
  "cure.logScale": "count {contribution} on a log scale",
  "cure.favour": "favour the {isLower, select, yes {lower} other {higher}} {contribution}",
  "cure.evenEffect": "each then {gets} {least, number, percent} of its {need}",
  "cure.effect": `{kind, select,
    burden {the {bestServed} then {gets} {greatest, number, percent} of its {need}, and the {worstServed} {least, number, percent}}
    other {the {worstServed} then {gets} {least, number, percent} of its {need}, and the {bestServed} {greatest, number, percent}}}{isHeldBack, select,
    yes {, since the {limit} comes before needs} other {}}`,
  "cure.withEffect": "{instruction} ({effect})",
  "cure.flags": "use {flags}{count, plural, =0 {} other { in place of the present {replaced}}}",
  "cure.remove": "remove {setting}",
  "cure.set": "{isFirst, select, yes {set } other {}}{setting} to {value}",
  "cure.inAllocate": "use {call} and {cures}",
  "cure.sizesArgument": "give their numbers as sizes",
  "cure.perHeadArgument": "divide each {contribution} by its size",
  "question.exclude": "Leave out {who}",
  "question.size": "Choose the column that counts the people",
  "question.cost": "Say what a unit of {need} is worth",
  "question.covers": "Say what part of the {needs} is {kind, select, burden {asked for} other {covered}}",
  "question.contributionIs": "Say whose {contribution} it is",
  "question.step": "State the tilt as a step",
  "answer.step": "how much more each unit of {contribution} earns",
  "answer.exclude": "its name",
  "answer.size": "the column that counts them",
  "answer.cost": "what a unit costs",
  "answer.covers": "the part that is covered",
} as const;

/** What is said of how firm the shares are. */
export const FIRMNESS = {
  "term.figures": "{isPair, select, yes {{contribution} and {need}} other {figure}}",
  "term.ifOut": "If every {figures} may be out by up to {change, number, percent}",
  "term.backfire": `{isReversed, select, yes {work the wrong way for}
    other {{kind, select, burden {lighten the burden of} other {lower the share of}}}}`,
  "sensitivity.move": `with its {figure, select, need {{need}} contribution {{contribution}} other {figure for {heading}}} {change, number, percent} {isNegative, select,
    yes {further below 0} other {higher}}, {isNamed, select, yes {{who}} other {it}} {gets} {after} instead of {before}{way, select,
    more { ({part} more)} less { ({part} less)} other {}}`,
  "sensitivity.least-firm": `The least firm share is that of {who}, which {gets} {share, number}. {ifOut}, it {gets} between {low}
    and {high} in {within, number, percent} of the draws.`,
  "sensitivity.all-firm": `The shares are firm. {ifOut}, none varies by more than {noticeable, number, percent} in
    {within, number, percent} of the draws.`,
  "sensitivity.gains-most": `The most to gain by {by, select, overstating {overstating} other {understating}} lies with {who}:
    {move}.`,
  "sensitivity.no-gain": `Nobody would gain more than {noticeable, number, percent} by reporting a figure
    {change, number, percent} higher.`,
  "sensitivity.backfires": `Reporting more would {backfire} {who}: {move}.{isSearched, select,
    yes { That is because β* moves with the figures. To prevent it, fix the ratio beforehand{hasRatio, select,
      yes {, such as at {ratio, number}} other {}}.}
    other {}}`,
  "sensitivity.no-backfire": `Reporting {change, number, percent} more would not {backfire} anyone by more than
    {noticeable, number, percent}.`,
} as const;

/** The pages of a share copy. */
export const SHARE_COPY = {
  "term.briefSheet": "Brief",
  "term.divisionSheet": "Division",
  "term.statementSheet": "Statement",
  "term.optionsSheet": "Options",
  "term.sensitivitySheet": "Sensitivity",
  "term.methodSheet": "Method",
  "term.solverSheet": "Solver",
  "term.meetsNeeds": "{kind, select, burden {fits the abilities} other {meets the needs}}",

  // Headings and short entries of its tables.
  "label.name": "{Player}",
  "label.unnamed": "{Player} {number}",
  "label.nameInRow": "{name} (row {row})",
  "label.everyone": "All {players}",
  "label.others": "{count, plural, one {# other} other {# others}}",
  "label.total": "Total",
  "label.totalOf": "Total of{newLine}{name}",
  "label.weightOf": "Weight:{newLine}{name}",
  "label.shareOf": "Share:{newLine}{name}",
  "label.withHeading": "{label}{newLine}({heading})",
  "label.betaByHand": `β by hand (blank: {tilt, select, ratio {the ratio} step {the step} fit {as fitted} other {best}})`,
  "label.group": "Group",
  "label.factorWeight": `{isEach, select, yes {{setting, select, parts {Weight of the equal part} other {Cost for each {player}}}}
    other {{setting, select, parts {Weight of} needCosts {Cost of} other {Importance of}}{newLine}{heading}}}`,
  "label.score": "Score",
  "label.most": "Most{perHead}",
  "label.least": "Least{perHead}",
  "label.betaInUse": "β in use",
  "label.share": "Share",
  "label.amount": "Amount",
  "label.need": "{Need}",
  "label.needInUnit": "{Need} in the unit of the total",
  "label.contributionPerHead": "{Contribution} per head",
  "label.partOfTotal": "Part of the total",
  "label.perHead": "Per head",
  "label.sharePerHead": "Share per head",
  "label.partOfNeed": "Part of its {need}",
  "label.lastTime": "Last time",
  "label.change": "Change",
  "label.relativeChange": "Relative change",
  "label.heldAt": "Held at",
  "label.beforeSteps":
    "Before {limited, select, yes {limits{rounded, select, yes { and rounding} other {}}} other {rounding}}",
  "label.utility": "Total utility",
  "label.bestServed": "{BestServed}",
  "label.worstServed": "{WorstServed}",
  "label.rule": `{rule, select,
    egalitarian {Equal split{perHead}} byNeed {By {need}} other {By {contribution}}}`,
  "label.warnings": "Warnings",
  "entry.new": "new",
  "entry.none": "none",
  "entry.notApplicable": "n/a",

  // What a reader can change, as in "The need of North".
  "input.total": "total",
  "input.totalOf": "total of {name}",
  "input.weightFor": "weight for {name}",
  "input.parameter": "utility {parameter}",
  "input.contribution": "{contribution}",
  "input.need": "{need}",
  "input.size": "size",
  "input.priority": "priority",
  "input.previous": "amount last time",
  "input.first": "first payment",
  "input.factor": "figure for {heading}",
  "input.factorWeights": "{setting, select, parts {weight} needCosts {cost} other {importance}}",
  "input.factorWeight": "{setting, select, parts {weight} needCosts {cost} other {importance}} of {heading}",
  "input.floor": "{floor}",
  "input.cap": "{cap}",
  "input.floorShare": "{floor} part",
  "input.capShare": "{cap} part",
  "parameter.mean": "mean",
  "parameter.scale": "scale",
  "parameter.standard deviation": "standard deviation",
  "parameter.midpoint": "midpoint",
  "parameter.shape": "shape",
  "setting.kind": "what is divided",
  "setting.contributionIs": "{contribution} is",
  "setting.needIs": "{need} is",
  "setting.sizeIn": "heads in a unit of size",
  "setting.contributionWeights": "importances in the score",
  "setting.needCosts": "costs that make up {need}",
  "setting.cost": "cost of a unit of {need}",
  "setting.covers": "part of {need} that the total covers",
  "setting.scale": "scale of {contribution}",
  "setting.favour": "favour",
  "setting.first": "first payment to each",
  "setting.parts": "parts of the formula",
  "setting.base": "start from",
  "setting.beta": "β set by hand",
  "setting.ratio": "ratio of most to least favoured",
  "setting.step": "step of the tilt",
  "setting.per": "{contribution} for each step",
  "setting.fit": "tilt fitted to",
  "setting.pace": "pace of change",
  "setting.utility": "utility",
  "setting.floor": "{floor} share",
  "setting.cap": "{cap} share",
  "setting.floorShare": "{floor} part of the total",
  "setting.capShare": "{cap} part of the total",
  "setting.leastChange": "least change",
  "setting.mostChange": "most change",
  "setting.needsFirst": "{needs} first",
  "setting.round": "rounding unit",
  "setting.rounding": "rounding method",

  // What can be wrong after an edit.
  "term.allowed": `{rule, select, least {a number of {least} or more} positive {a number above 0}
    notNegative {a number of 0 or more} other {a number}}`,
  "term.fault": `{how, select, blank {blank} text {not a number}
    other {{rule, select, least {under {least}} positive {0 or negative} other {negative}}}}`,
  "term.retype":
    "Type {allowed} on the {divisionSheet} sheet{mayBeBlank, select, yes {, or leave the cell blank} other {}}.",
  "fault.validation": "The {noun} must be {allowed}.",
  "fault.setting": "The {noun} is {fault}. {retype}",
  "fault.figure": "The {noun} of {who} is {fault}. {retype}",
  "fault.choice": "“{label}” must be {first} or {second}. Pick one on the {divisionSheet} sheet.",
  "fault.rows": `Rows were added to the {divisionSheet} sheet or removed from it, which this copy cannot follow. Undo that, or
    ask for a new copy.`,
  "fault.shape": "The utility shape is above {most, number, integer}. Type a smaller one.",
  "fault.allZero": "Every {noun} is 0. Give at least one {player} a figure above 0.",
  "fault.log": `The {noun} of {who} is 0 or negative, which the log scale cannot take. Type a number above 0, or pick
    the linear scale.`,
  "fault.noWeights": "Every {noun} is 0. Type another number for at least one.",
  "fault.constant":
    "All have the same figure for {heading}, so it gives no score. Make its importance 0, or change a figure.",
  "fault.negativeNeed": "The costs give {who} a negative {need}. Change a cost, or its figures.",
  "fault.emptyPart": `The figures for {heading} add up to 0{inGroups, select, yes { in a group} other {}}, so that part cannot be
    split. Make its weight 0, or change a figure.`,
  "fault.noBase": `Nobody{inGroups, select, yes { in one of the groups} other {}} has a base above 0, so there is nothing to split
    by. Undo the last change.`,
  "fault.firstOverTotal": `The first payments{inGroups, select, yes { in {name}} other {}} come to {paid, number}, which is more
    than {inGroups, select, yes {its} other {the}} total. Lower them or raise the total.`,
  "fault.firstOffUnit": "This method of rounding takes first payments in whole units. Change them, or the unit.",
  "fault.noTilt":
    "No tilt is stated, and this copy cannot look for the best one. Undo the last change, or type a β of 0 for no tilt.",
  "fault.perFactor":
    "On the log scale the {contribution} for each step is a factor. Type one above 1, such as 2 for a doubling.",
  "fault.overPace": "The pace of change is more than all the way. Type a part such as 50%, not 50.",
  "fault.noGroup": "The group of {who} is not one of those under the table. Type one of those.",
  "fault.emptyGroup": "Nobody is left in {name}, which this copy cannot follow. Undo that, or ask for a new copy.",
  "fault.totalTypedOver": "The total was typed over. Undo that, and change the groups' totals under the table instead.",
  "fault.unwanted": "Every {noun} is 0, so nobody wants it. Give a {player} a weight above 0.",
  "fault.unneeded": "Nobody has both a need and a {noun}. Give a {player} both.",
  "fault.noWish": "Every weight of {who} is 0. Give one {flavour} a weight above 0.",
  "fault.overWhole": "A limit is more than the whole total. Type a part such as 5%, not 5.",
  "fault.crossed.floor": "The {floor} share is above the {cap}. Change one of the two.",
  "fault.crossed.floorShare": "The {floor} part is above the {cap}. Change one of the two.",
  "fault.crossed.leastChange": "The least change is above the most change. Change one of the two.",
  "fault.exempt": "A lower limit would charge a {player} whose ability is 0 and who is exempt. Clear that limit.",
  "fault.lows": `The {floor} shares add up to {sum, number}, which is {gap, number} more than the total. Lower the limits or
    raise the total.`,
  "fault.highs": `The {cap} share allows only {sum, number} in all (a share of 0 stays at its {floor}), which is {gap, number}
    less than the total. Raise the limits or lower the total.`,
  "fault.tooManyUnits":
    "The total is more than 10^14 rounding units, which is too many to count exactly. Use a larger unit.",
  "fault.lostUnits":
    "The shares cannot be rounded so finely and still add up to the total. Use a larger rounding unit.",
  "fault.tooFewUnits": `{method, select, adams {Adams's method} other {Huntington-Hill rounding}} gives every share at least one
    unit, which takes {gap, number} more than there are. Use a smaller unit.`,
  "fault.typedOver": `{isBeta, select, yes {The β in use} other {A share}} on the {divisionSheet} sheet was typed over. Undo that,
    and change only the yellow cells{isBeta, select, yes {: one of them sets β by hand} other {}}.`,
  "fault.fixed": `An input has changed, but the shares in this copy are fixed values and do not follow it. Undo the change, or
    ask for a new copy.`,
  "fault.arithmetic": `These figures are too large or too small for a spreadsheet to work with. Undo the last change, or use
    other units.`,

  // The Brief.
  "brief.changed": "The inputs have been changed since this copy was made.",
  "brief.readWarnings":
    "Read the {count, plural, one {warning} other {# warnings}} at the foot of this page before acting.",
  "brief.mustMend": "Something must be put right.",
  "brief.noShares": "The shares cannot be shown.",
  "brief.whatIsDivided": `A {kind, select, burden {burden} other {total}} of {total, number}{unit}{flavoured, select,
    yes {, in {flavourCount} {flavours},} other {}} is divided among {count, plural, one {# {player}} other {# {players}}}{isScaled, select,
    yes {, and is taken to come to {covers, number, percent} of their {needs}}
    other {{hasNeed, select, yes {, whose {count, plural, one {{need} is} other {{needs} add up to}} {needed, number}} other {}}}}.`,
  "brief.largest": `The largest share is {share, number} ({part, number, percent} of the whole), and {kind, select,
    burden {falls on} other {goes to}} {who}{count, plural, one {} other { alike}}.`,
  "brief.allAlike": `Every {player}{hasZeros, select,
    yes {{kind, select, burden { that is not exempt} other { that has a need}}} other {}} {gets} {isAbout, select,
    yes {about } other {}}{part} of its {need}.`,
  "brief.underNeed":
    "{count, plural, one {# {player} gets less than it needs} other {# {players} get less than they need}}.",
  "brief.overNeed": `{kind, select,
    burden {{count, plural, one {# {player} {gets} more than its} other {# {players} {get} more than their}} ability}
    other {{count, plural, one {# {player} gets more than it needs} other {# {players} get more than they need}}}}.`,
  "brief.againstLastTime": `Against last time, {rises, plural, =0 {none {gets}} one {# {gets}} other {# {get}}} more and
    {falls, plural, =0 {none {gets}} one {# {gets}} other {# {get}}} less.`,
  "brief.steepest": "The steepest {way, select, rise {rise} other {fall}} is {part, number, percent}, for {who}.",
  "brief.newcomers": "{count, plural, one {# {player} is} other {# {players} are}} new.",
  "brief.tableHeading": "Who {gets} what{isCut, select, yes {: the {listed} largest shares} other {}}",
  "brief.groupsHeading": "What each group {gets}{isCut, select, yes {: the {listed} largest} other {}}",
  "brief.chart": `{hasNeed, select,
    yes {{kind, select, burden {What each {gets}, as a part of its ability}
      other {Shares beside needs{hasPrevious, select, yes { and last time} other {}}}}}
    other {Shares{hasPrevious, select, yes { beside last time} other {}}}}`,
  "brief.stepsHeading": "How the shares were reached",
  "brief.rulesHeading": "Beside the usual rules{hasNeed, select, yes {, as parts of {need}} other {}}",
  "brief.rulesCorner": `{limited, select, yes {Within the same limits}
    other {{paysFirst, select, yes {After first payments} other {{inGroups, select, yes {Within each group} other {Rule}}}}}}`,
  "brief.wouldGetMore": "Would {get} more",
  "brief.wouldGetLess": "Would {get} less",
  "brief.thisDivision": "This division",
  "brief.priced": "{Need} is priced at {list}.",
  "brief.needCosts": `{isNegative, select, yes {−} other {}}{size, number} {isEach, select,
    yes {for each {player}} other {for each of {heading}}}`,
  "brief.scored": "{Contribution} is a score from 0 to 100, made of {list}.",
  "brief.contributionWeights":
    "{heading} (importance {size, number}{isNegative, select, yes {, the lower the better} other {}})",
  "brief.start": `The starting point{paysFirst, select, yes { for the rest} other {}}{inGroup} is {flavoured, select,
    yes {a split of each {flavour} by {byNeed, select, yes {need and } other {{sized, select, yes {size and } other {}}}}preference}
    other {{byNeed, select, yes {a split {evenly}} other {an equal split{perHead}}}}}.`,
  "term.beforeSteps": `{limited, select, yes {Before the limits, the}
    other {{rounded, select, yes {Before rounding, the} other {The}}}}`,
  "term.ofSharers": "{hasIdle, select, yes { of those that take part} other {}}",
  "brief.alike": "All that take part have the same {measure}, so that moves nothing.",
  "brief.untilted": "It is not tilted by {measure}.",
  "brief.noTiltByHand": "It was decided that {measure} should not count.",
  "brief.noTilt": `It is not tilted by {measure}. This is a result, not a fault: no tilt towards the {firstEnd} {meetsNeeds}
    better{limited, select, yes {, limits aside} other {}}.`,
  "brief.tilt": `It is then tilted by {measure}{inGroup}. {beforeSteps} {player} with the {firstEnd}{ofSharers} {flavoured, select,
    yes {would get, were their preferences alike,}
    other {{inGroups, select, yes {would {get}, were they in one group,} other {{gets}}}}} {lead} the one with the {lastEnd}.`,
  "brief.byHand": "That tilt was set by hand.",
  "brief.fitted": `The tilt was fitted to come as near as it can to {heading}{isChanged, select,
    yes {. It is kept as it was found, and has not been fitted to the changed inputs}
    other {, and this copy keeps it as it was found}}.`,
  "brief.bestTilt":
    "Of all such tilts, this one best {meetsNeeds}{limited, select, yes { before the limits} other {}}.",
  "brief.takesAll": `It is then tilted as far as it can be. {beforeSteps} {flavoured, select,
    yes {whole of each {flavour} goes, among those who want it, to}
    other {{paysFirst, select, yes {rest} other {whole}}{inGroup} {kind, select, burden {falls on} other {goes to}}}} whoever has the {firstEnd} {measure}{ofSharers}. No milder
    tilt {meetsNeeds} as well.`,
  "brief.considerLimit": "Consider a {kind, select, burden {{cap}} other {{floor}}} share.",
  "brief.limitAmount": "The {limit} share is {amount, number}.",
  "brief.limitPart": "The {limit} share is {part, number, percent} of the whole.",
  "brief.ownLimits": "Some or all have a {limit} of their own.",
  "brief.limitOnChange": "The {limit} from last time is set at {sign}{size, number, percent}.",
  "brief.needsFirst":
    "As far as other limits and rounding allow, none {gets} more than its {need} while another {gets} less.",
  "brief.held": `{count, plural, =0 {No share is} one {# share is} other {# shares are}} held at a limit{hasRest, select,
    yes {, and the rest is spread over the others} other {}}.`,
  "brief.rounded": "Shares are rounded to multiples of {unit, number}.",
  "brief.measuredBy": "{field, select, need {{Need}} other {{Contribution}}} is measured by “{heading}”.",
  "brief.judgement": `The shares are only as fair as {isPair, select, yes {the measures of {contribution} and {need}}
    other {the figures and weights behind them}}, which are a matter of judgement.`,
  "brief.onTrust": "Preferences are taken on trust: asking for an unpopular {flavour} can raise a share.",
  "brief.simplerRounding": `Since the change, a simpler method rounds the {flavours}: it keeps the totals, but a share may be up
    to one unit a {flavour} from what Boltz would give.`,
  "brief.leftOut": "Part of the source was left out.",
  "brief.accepted": "{count, plural, one {# warning was} other {# warnings were}} considered and accepted.",
  "brief.whereNext": `The {methodSheet} sheet {hasDetails, select, yes {has the details, and } other {}}explains the rule. The
    {statementSheet} explains any one share. The {divisionSheet} sheet has them all{isLive, select,
    yes {, and lets you try other figures} other {, as fixed values}}.`,
  "brief.someRow": "{count, plural, one {a row as it was exported} other {# rows as they were exported}}",
  "brief.checkWeights": "If it counts people, it should have been the size.",
  "brief.checkHeads": "If they are groups of people, the division should count heads.",
  "brief.cure": "One way out is to {action}{hasEffect, select, yes {: {effect}} other {}}.",

  // What each warning is about, whatever the figures.
  "topic.total-row": "A row looks like a total, yet is counted as a {player}.",
  "topic.units": "The {needs} and {whole} may be in different units.",
  "topic.zeros": "A {need} or a priority is 0.",
  "topic.one-weight": "One column of weights does nothing.",
  "topic.sizes-missing": "The {needs} differ widely, yet heads are not counted.",
  "topic.not-per-head": "The {contribution} may be a whole group's, yet is taken as per head.",
  "topic.tiny-limit": "A limit is under 1, and may have been meant as a percentage.",
  "topic.parts-sum": "The weights of the parts do not add up to a whole.",
  "topic.thin-spread": "The ratio stretches a slight or lopsided range of {contribution}.",
  "topic.steep-step": "The steps mount up to a very steep tilt.",
  "topic.fit-poor": "The fitted tilt is far from the amounts that it was fitted to.",
  "topic.above-need": "Some get more than they need while others are short.",
  "topic.needs-ignored": "The split is nearly equal, whatever the {needs}.",
  "topic.uneven-strain": "Some {get} a far greater part of their ability than the average.",
  "topic.floor-over-need": "A lower limit gives some many times their need.",
  "topic.floor-over-cap": "A lower limit is above an upper one, and wins.",
  "topic.total-rounded": "A total is not a multiple of the rounding unit.",
  "topic.rival-peak": "A quite different tilt does almost as well.",
  "topic.better-rule": "One of the usual rules does better.",

  // The Division sheet.
  "division.live": `Change any blue entry on yellow: the shares, the {briefSheet} and the {statementSheet} follow. Rows may be
    sorted, but not added or removed.`,
  "division.fixed": `The shares are fixed values: this division {why, select,
    flavours {has both {flavours} and limits, which is too hard} groups {has both groups and limits, which is too hard}
    claims {follows a claims rule, which is too hard} other {is too large or too extreme}} for a spreadsheet to work out
    again.`,

  // The Statement.
  "statement.title": "{statementSheet}: {title}",
  "statement.pick": "Pick a {player} from the list:",
  "statement.unknown": "No {player} has that name. Pick one from the list.",
  "statement.several": `Several {players} have that name. {hasLabels, select,
    yes {Pick one from the list} other {Give each its own on the {divisionSheet} sheet}}.`,
  "statement.opening": `{who} {gets} {share, number}{unit}, which is {ofTotal, number, percent} of {whole}{hasNeed, select,
    yes { and {ofNeed, number, percent} of its {need}} other {}}.`,
  "statement.partsHeading": "How its share is made up",
  "statement.flavoursHeading": "By {flavour}",
  "statement.changeHeading": "Against last time",
  "statement.figuresHeading": "Its figures",
  "statement.groupHeading": "Its group",
  "statement.groupShare": "What the whole group {gets}",
  "statement.first": "Paid first",
  "statement.part": "{isEach, select, yes {The equal part} other {For {heading}}}",
  "statement.partRemark": "{weight, number, percent} of the formula",
  "statement.base": "Base share",
  "statement.baseRemark": `{flavoured, select,
    yes {By {byNeed, select, yes {{need} and } other {{sized, select, yes {size and } other {}}}}preference}
    other {{byNeed, select, yes {By {need}}
      other {{basis, select, claims {By the claims rule} other {{sized, select, yes {By size} other {An equal split}}}}}}}}`,
  "statement.forPace": "For the pace of change",
  "statement.paceRemark": "{pace, number, percent} of the way from last time",
  "statement.forContribution": "For {contribution}",
  "statement.rank": `Ranks {rank, number, integer} of {count, number, integer}{inGroups, select, yes { in its group} other {}}, from the {firstEnd}`,
  "statement.forLimit": "For its {limit}",
  "statement.limitRemark": `{applies, select,
    yes {{isLower, select, yes {At least} other {At most}} {level, number}{holds, select, yes {, which holds it} other {}}}
    other {It has none}}`,
  "statement.forFirsts": "For keeping first payments",
  "statement.firstsRemark": "No share may fall below its own",
  "statement.forNeedsFirst": "For {needs} first",
  "statement.needHolds": "Its {need} holds it",
  "statement.forOthers": "For the limits of the others",
  "statement.othersRemark": "Its part of what those free or take",
  "statement.forRounding": "For rounding",
  "statement.roundingRemark": "To a multiple of {unit, number}",
  "statement.note": `The parts add up to the share, though their last digits may not. The {briefSheet} has any warnings, and the
    {methodSheet} sheet explains each step.`,

  // The pages of studies.
  "study.fixed": "These figures are fixed values, worked out for the inputs as they were when this copy was made.",
  "study.stale": "An input has changed, so this page is stale: its figures do not follow the change.",
  "options.title": "{optionsSheet}: {title}",
  "options.settingsHeading": "How they differ",
  "options.setting": "Setting",
  "options.weight": "{heading} {isPart, select, yes {{weight, number, percent}} other {{weight, number}}}",
  "options.resultsHeading": "What they do",
  "options.result": "Result",
  "options.partOfNeed": "Its part of {need}",
  "options.gini": "Inequality{perHead} (Gini, 0 to 1)",
  "term.baseline": "{against, select, previous {last time} other {the first option}}",
  "options.more": "{Get} more than {baseline}{hasNewcomers, select, yes {, or are new} other {}}",
  "options.less": "{Get} less than {baseline}",
  "options.sharesHeading": "What each {player} {gets}",
  "options.lorenzTitle": "Lorenz curves: the nearer the diagonal, the more equal",
  "options.lorenzPart": "Part",
  "options.lorenzHeads": "Part of all {sized, select, yes {heads} other {{players}}}, from the least share{perHead}",
  "options.lorenzShares": "Part of {whole}",
  "options.lorenzEqual": "All equal",
  "firmness.title": "How firm the shares are: {title}",
  "firmness.heading": "Each {player}",
  "firmness.note": `The shares are not rounded. Each column headed “If” shows the share when that one figure of the {player}'s own is
    {change, number, percent} higher. {within, number, percent} of {draws, number, integer} draws fall between Low and High, where
    in each draw every {figures} is out by up to {change, number, percent}.`,
  "firmness.share": "Share",
  "firmness.ifContributionRises": "If own {contribution} rises",
  "firmness.ifNeedRises": "If own {need} rises",
  "firmness.ifFactorRises": "If own {heading} rises",
  "firmness.low": "Low",
  "firmness.high": "High",
  "firmness.chart": "{isCut, select, yes {The least firm shares} other {How far each share may move}}",
  "firmness.axis": "Against its share",

  // The Method sheet. Each entry has a topic and a text.
  "method.title": "How the shares are worked out",
  "method.ruleHeading": "The rule",
  "method.acceptedHeading": "Warnings that were considered and accepted",
  "method.copyHeading": "This copy",
  "method.leftOutHeading": "Rows left out",
  "method.accepted": `{topic} {held, select, yes {This held} other {This did not hold}} when the copy was made. The {briefSheet}
    leaves it out.`,
  "method.noneLeftOut.topic": "None",
  "method.noneLeftOut": "Every row of the source is a {player}.",
  "method.sizes.topic": "Sizes",
  "method.sizes": `A {player} of size 100 counts as 100 alike.{hasContribution, select, yes { {isWhole, select,
    yes {A whole group's {contribution} is divided by its size.} other {Its {contribution} is per head.}}} other {}}{hasNeed, select,
    yes { {multiplied, select,
      yes {Its {need} per head is multiplied by its size.} other {Its {need} is that of the whole group.}}} other {}}`,
  "method.priced.topic": "Priced {need}",
  "method.priced":
    "A {player}'s {need} is the sum of its figures, each multiplied by its cost. A negative cost takes something off.",
  "method.scored.topic": "The score",
  "method.scored": `Each figure is put on a scale from 0, for the lowest in the table, to 100, for the highest. {Contribution} is
    the mean of those, weighted by their importances. A negative importance turns its scale around.`,
  "method.groups.topic": "Groups",
  "method.groups": `Money moves only within a group. {isGiven, select,
    yes {Each group has a total of its own.}
    other {A group's total is what its members would {get} if there were no groups and no tilt.}} The steps below are then taken
    in each group, with one tilt for all.`,
  "method.first.topic": "First payments",
  "method.first": `These are made before anything else, and only the rest is divided. They count towards {needs}, and no later
    step takes a share below its first payment.`,
  "method.parts.topic": "The parts",
  "method.parts": `The weights are scaled to add up to 100%. Each part is split in proportion to its own column, or equally where
    it has none. A {player}'s base is the sum of what the parts give it.`,
  "method.claims.topic": "The claims rule",
  "method.claims": `A {player}'s base is what the {name} rule awards it, with the {needs} as claims. The rule is defined in
    W. Thomson, How to Divide When There Isn't Enough (2019).`,
  "method.cost.topic": "Cost",
  "method.cost": "Each {need} is multiplied by the cost of a unit, which puts it in the unit of {whole}.",
  "method.covers.topic": "Part covered",
  "method.covers": `The {needs} are in another unit than {whole}. They are all scaled alike, so that {whole} comes to the stated
    part of them.`,
  "method.shares.topic": "Shares",
  "method.shares": `{hasContribution, select,
    yes {Each {player} has a claim: its base × e (about 2.718) to the power of β × its {contribution}. The total is split in
      proportion to the claims. The number β sets the tilt: at 0 only the base counts, and the larger it is, the more
      {contribution} counts.}
    other {The total is split in proportion to each {player}'s base, with no tilt.}}{basis, select, parts {} claims {}
    other { The base is {byNeed, select,
      yes {its {need} when starting from {need}, and otherwise } other {}}{sized, select, yes {its size} other {1}}.}}`,
  "method.log.topic": "Log scale",
  "method.log":
    "On the log scale a claim goes as {contribution} to the power of β, which tames a few very large figures.",
  "method.lower.topic": "Favouring the lower",
  "method.lower": "With “lower”, {contribution} counts with its sign reversed, so the tilt is towards the low figures.",
  "method.flavours.topic": "{Flavours}",
  "method.flavours": `Each {flavour} is divided on its own, with the same β. A {player}'s weights are scaled to add up to 1, and
    its claim on a {flavour} is multiplied by its weight for it.`,
  "method.utility.topic": "{kind, select, burden {Fit} other {Utility}}",
  "method.utility": `{kind, select,
    burden {A {player}'s strain is its share ÷ its ability. The fit is the sum of ability × tanh(strain), which is greatest when
      all strains are equal. It is shown as total utility. A {player} whose ability is 0 is exempt.}
    other {A {player}'s utility, or satisfaction, rises from 0 towards 1 with its share ÷ its need. {curve, select,
      tanh {The curve is the hyperbolic tangent: half the need gives 0.46, the whole need 0.76, and twice the need 0.96.}
      other {The curve is that of the {curve} distribution, rescaled to start at 0. Its {parameters} are on the {divisionSheet}
        sheet.}} One who needs nothing counts as satisfied. Total utility is the sum over the {players}{hasPriorities, select,
      yes {, each multiplied by its priority.}
      other {.{sized, select, yes {} other { It favours small needs, which cost little to meet.}}}}}}`,
  "method.ratio.topic": "The ratio",
  "method.ratio": `A ratio fixes β beforehand: it is the β at which the most favoured gets that many times what the least
    favoured does, for each unit of base.{isSearched, select, yes { With the ratio blank, the best β is used.} other {}}`,
  "method.step.topic": "The step",
  "method.step": `A step fixes β beforehand. Of two {players} whose {contribution} is one step apart, the more favoured {gets} that
    much more for each unit of base. Unless its own cell says otherwise, a step is 1 of {contribution}, or on the log scale a
    doubling.`,
  "method.fit.topic": "The fit",
  "method.fit": `β was fitted by least squares to a column of amounts, scaled to add up to the total{inGroup}. This copy keeps β as it was
    found, whatever is changed. A β typed in by hand is used instead.`,
  "method.pace.topic": "Pace of change",
  "method.pace": `A newcomer keeps what the steps above give it. The others share what those give them together: the pace is the
    part that goes by the new amounts, and the remainder goes by last time's.`,
  "method.bestBeta.topic": "The best β",
  "method.bestBeta": `The best β is the smallest that gives the greatest total utility, before any limits. It can be 0, or so
    large that the most favoured takes everything. It moves with the figures, so reporting a higher one can lower a {player}'s
    own share. A β typed in by hand is used instead.`,
  "method.limits.topic": "Limits",
  "method.limits": `Once β is chosen, all shares are scaled alike and held within their limits, so that they still add up to the
    total. Where the most favoured would take everything, what they cannot take passes on in order of {contribution}. A lower
    limit wins over an upper one.{limitsChange, select,
    yes { The limits on change do not apply to a newcomer, whose amount last time is blank or 0.} other {}}{rounded, select,
    yes { Limits are first rounded inwards to the unit.} other {}}`,
  "method.needsFirst.topic": "{Needs} first",
  "method.needsFirst": `If the total falls short of the {needs}, each {need} is an upper limit. Otherwise it is a lower limit. The
    other limits come before it.`,
  "method.rounding.topic": "Rounding",
  "method.rounding": `Last, the shares are rounded to the unit so that they keep their sum. The method is {method}. A tie goes to
    the earlier row.{roundsEachFlavour, select,
    yes { The {flavours} together keep the total. Until an input changes, the amounts are Boltz's own. After that each {flavour}
      is rounded by itself, which keeps the totals but may leave a share up to one unit a {flavour} from what Boltz would give.}
    other {}}`,
  "rounding.largest-remainder":
    "largest remainder: each is rounded down, and the spare units go to those who lost most by it",
  "rounding.sainte-lague": "Sainte-Laguë: all are scaled alike and rounded to the nearest unit",
  "rounding.dhondt": "D'Hondt: all are scaled alike and rounded down",
  "rounding.huntington-hill":
    "Huntington-Hill: all are scaled alike and rounded at the geometric mean, so none falls to 0",
  "rounding.adams": "Adams's: all are scaled alike and rounded up, so none falls to 0",
  "method.usualRules.topic": "The usual rules",
  "method.usualRules": `The division is compared with an equal split{hasContribution, select,
    yes {{hasNeed, select, yes { and with splits in proportion to {contribution} and to {need}}
      other { and with one in proportion to {contribution}}}}
    other {{hasNeed, select, yes { and with one in proportion to {need}} other {}}}}{inGroup}, {paysFirst, select,
    yes {after the first payments, } other {}}{limited, select, yes {held to the same limits but } other {}}not rounded.{hasContribution, select,
    yes { One that cannot be used, as when a {contribution} is negative, shows n/a.} other {}}`,
  "method.workings.topic": "Workings",
  "method.workings": `{isLive, select,
    yes {Plain formulas work every share out again whenever an input changes.{isSearched, select,
      yes { They scan the whole range of β for peaks, climb the best of them, and compare those with both ends.} other {}} No add-in or macro is needed.}
    other {{whyFixed} A warning appears as soon as an input differs from those that they were made from.}} The formulas are on
    the {solverSheet} sheet, which is hidden to keep it out of print: right-click any tab to show it.`,
  "method.source.topic": "Source of the rule",
  "method.source": "The Boltzmann fair division: {paper}.",
  "method.madeWith.topic": "Made with",
  "method.madeWith": "Boltz {version}, share copy format {format}.",
} as const;
