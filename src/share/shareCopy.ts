import { InputError } from "../core/inputError";
import { allocate } from "../core/plan/allocate";
import { assess } from "../core/plan/assess";
import { advise, type Advised } from "../core/plan/cures";
import { hasLimits, holdsAmounts } from "../core/plan/limits";
import type { Plan } from "../core/plan/plan";
import { FACTOR_SETTINGS } from "../core/plan/settings";
import type { Amounts } from "../core/plan/tilt";
import type { Work } from "../core/work/work";
import { formula, fx } from "../sheets/kit/formulas";
import { compareOptions } from "../studies/options";
import { mapResults, type StudyKind, type StudyResult, type StudyResults } from "../studies/studies";
import { formatNumber } from "../text/formatNumber";
import { writeBrief } from "./brief/brief";
import { Calculator } from "./calculator/calculate";
import { CalculationError } from "./calculator/values";
import type { Copy } from "./copy";
import { DivisionSheet } from "./division/divisionSheet";
import { placeInputs } from "./division/inputs";
import { describeResults, placeShares } from "./division/results";
import { formatsOf } from "./formats";
import { writeMethod } from "./method";
import { COPY_NAMES, OPTIONAL_NAMES, SHEET_IDS } from "./names";
import { writeOptions } from "./options";
import { withSheetNames, type FileSheet, type Page } from "./page";
import { writeSensitivity } from "./sensitivity";
import { keptBases, placeBases, rankBases } from "./solver/bases";
import { checkResultsKept, countChanges, keepRecord } from "./solver/changes";
import { checkInputs } from "./solver/checks";
import { deriveFigures } from "./solver/figures";
import { beyondFormulas, fixedWorkings } from "./solver/fixed";
import { liveWorkings } from "./solver/live";
import { placeRoster } from "./solver/roster";
import { placeGroupSections, Sections } from "./solver/sections";
import { SolverSheet } from "./solver/solverSheet";
import { placeUsualRules } from "./solver/usualRules";
import { writeStatement } from "./statement/statement";
import { CopyWords, ENGLISH } from "./words";

/** Past these, a spreadsheet would take too long over each edit. */
const LIVE_LIMITS = { players: 5000, shares: 20_000, flavours: 24, inGroups: 300_000, scaledInGroups: 50_000 };
/** Past this many players × (flavours + factors + 1), the file no longer fits in a browser's memory. */
const MOST_CELLS = 500_000;
/** With more weights, a formula would be too long for Excel. */
const MOST_WEIGHTS = 50;
/** How far the copy's own shares may be from the add-in's, as a part of the total. */
const AGREEMENT = 1e-9;

/** The page of each study, as values. */
const STUDY_PAGES: { readonly [Kind in StudyKind]: (copy: Copy, result: StudyResult<Kind>) => Work<Page> } = {
  *options(copy, options) {
    return writeOptions(copy, yield* compareOptions(copy.exported.plan, options));
  },
  *sensitivity(copy, result) {
    yield;
    return writeSensitivity(copy, result);
  },
};

/** All that the add-in worked out for a copy. */
interface Contents {
  readonly exported: Advised;
  readonly studies: StudyResults;
  readonly words: CopyWords;
}

/** A copy whose formulas have no values yet. */
interface Draft {
  readonly sheets: readonly FileSheet[];
  readonly pages: readonly Page[];
  /** The reference to the shares that its formulas work out, before rounding. */
  readonly unrounded: string;
}

/**
 * A workbook that needs no add-in, from a plan or from what a caller has already made of it, with studies of that plan.
 * Throws what `allocate` throws, and an InputError for a plan too large for a file.
 */
export function* describeShareCopy(
  subject: Plan | Advised,
  studies: StudyResults = {},
  language = ENGLISH,
): Work<FileSheet[]> {
  const plan = "plan" in subject ? subject.plan : subject;
  checkSize(plan);
  const exported = "plan" in subject ? subject : yield* advise(yield* assess(yield* allocate(plan)));
  const contents = { exported, studies, words: CopyWords.of(plan, language, hasLimits(plan)) };
  const canBeLive = isSmallEnough(exported) && !beyondFormulas(plan);
  const sheets = (canBeLive ? yield* verifiedCopy(contents, true) : null) ?? (yield* verifiedCopy(contents, false));
  if (sheets) return withSheetNames(sheets, contents.words.sheetNames());
  throw new InputError("These figures are too large or too small for a spreadsheet to work with. Use other units.");
}

function checkSize(plan: Plan): void {
  const [players, flavours, factors] = [plan.players.length, Math.max(1, plan.flavours.length), plan.factors.length];
  const mostPlayers = Math.floor(MOST_CELLS / (flavours + factors + 1));
  const columns = [...(flavours > 1 ? [`${flavours} flavours`] : []), ...(factors > 0 ? [`${factors} factors`] : [])];
  if (players > mostPlayers) {
    throw new InputError(
      `A share copy${columns.length > 0 ? ` with ${columns.join(" and ")}` : ""} holds at most ${formatNumber(mostPlayers)} ` +
        `players, and there are ${formatNumber(players)}. Group the players, or save the shares as CSV with boltz divide.`,
    );
  }
  if (FACTOR_SETTINGS.some((setting) => plan[setting].length > MOST_WEIGHTS)) {
    throw new InputError(
      `A share copy holds at most ${MOST_WEIGHTS} parts, costs or importances. Merge some columns, or save the shares as CSV with boltz divide.`,
    );
  }
}

function isSmallEnough({ plan, groups, choice }: Advised): boolean {
  const [players, groupCount] = [plan.players.length, groups?.names.length ?? 1];
  // The search for β* takes each group as a flavour.
  const flavours = Math.max(plan.flavours.length, choice.regime === "given" ? 1 : groupCount);
  // These find a scale for each group by bisection.
  const isScaled = holdsAmounts(plan) || (plan.round !== null && plan.rounding !== "largest-remainder");
  return (
    players <= LIVE_LIMITS.players &&
    flavours <= LIVE_LIMITS.flavours &&
    players * flavours <= LIVE_LIMITS.shares &&
    players * groupCount <= (isScaled ? LIVE_LIMITS.scaledInGroups : LIVE_LIMITS.inGroups)
  );
}

/** Whether the shares of a copy follow its inputs, and are not fixed values. */
export function isLiveCopy(sheets: readonly FileSheet[]): boolean {
  return sheets.some(({ names }) => names.some(({ name }) => name === OPTIONAL_NAMES.solverBeta));
}

/** The copy with its cached values, or null unless its formulas give the add-in's shares. */
function* verifiedCopy(contents: Contents, live: boolean): Work<FileSheet[] | null> {
  const { sheets, pages, unrounded } = yield* layOut(contents, live);
  const { limited, final, total } = contents.exported;
  const calculator = new Calculator(sheets);
  try {
    const calculated = yield* calculator.withCachedValues(SHEET_IDS.solver);
    const agrees = (reference: string, { shares }: Amounts): boolean =>
      calculator
        .read(reference, SHEET_IDS.division)
        .numbers.every((share, j) => Math.abs(share - shares[j]) <= AGREEMENT * total);
    if (!agrees(unrounded, limited) || !agrees(COPY_NAMES.shares, final)) return null;
    return calculated.map((sheet) => pages.find(({ sheetName }) => sheetName === sheet.name)?.fitted(sheet) ?? sheet);
  } catch (error) {
    if (error instanceof CalculationError) return null;
    throw error;
  }
}

function* layOut({ exported, studies, words }: Contents, live: boolean): Work<Draft> {
  const { plan } = exported;
  const [division, solver] = [new DivisionSheet(plan, words), new SolverSheet(plan.players.length, words)];
  const inputs = placeInputs(division, exported);
  yield;
  checkInputs(solver, inputs);
  keepRecord(solver, exported, inputs);
  const changes = countChanges(solver, inputs);
  const sections = inputs.groups ? placeGroupSections(solver, inputs.groups, live) : new Sections(solver);
  const source = { solver, inputs, figures: deriveFigures(solver, inputs) };
  const bases = rankBases(source, live ? placeBases(source, sections) : keptBases(source, sections, exported));
  const ground = { ...source, sections, bases, changes };
  const workings = live ? liveWorkings(ground, exported) : yield* fixedWorkings(ground, exported);
  yield;
  checkResultsKept(solver, inputs, workings);
  const comparison = placeUsualRules(ground, workings, exported.summary.utility);
  const formats = formatsOf(exported);
  const copy: Copy = {
    ...ground,
    exported,
    live,
    workings,
    comparison,
    formats,
    problem: comparison.problem,
    roster: placeRoster(ground, division),
    // The unit is the user's own text, so it stands in a cell and not in a formula.
    unit: plan.unit ? formula(fx`" "&${solver.constant("Unit", plan.unit)}`) : "",
    ...placeShares(division, { solver, inputs, exported, workings, formats, problem: comparison.problem }),
  };
  yield;
  const pages = [writeBrief(copy), writeStatement(copy)];
  for (const page of mapResults(studies, (kind, result) => STUDY_PAGES[kind](copy, result))) pages.push(yield* page);
  pages.push(writeMethod(copy));
  const [brief, ...later] = pages.map((page) => page.describe());
  return {
    sheets: [brief, describeResults(division, copy), ...later, solver.close()],
    pages,
    unrounded: workings.steps.limited.all,
  };
}
