import type { Area } from "../../core/address";
import { largest } from "../../core/model/extent";
import { sum } from "../../core/model/sum";
import { hasLimits } from "../../core/plan/limits";
import { area } from "../../sheets/kit/builder";
import type { Style } from "../../sheets/kit/description";
import { fittedWidth } from "../../sheets/kit/fit";
import { formula, fx } from "../../sheets/kit/formulas";
import { numberWidth, PERCENT_FORMAT } from "../../sheets/kit/numberFormats";
import { STYLES } from "../../sheets/kit/styles";
import type { Copy } from "../copy";
import { groupHeading } from "../division/groups";
import { signed } from "../formats";
import { COPY_NAMES, OPTIONAL_NAMES } from "../names";
import type { Page } from "../page";
import { cellOf, EVERYONE, ifClear, onSolver } from "../references";
import { nameHeading, playerNames, type CopyMessageId } from "../words";
import { amountsPerHead, greatestOf, leastOf, partsOfNeed } from "./extremes";
import { listedOf, rankShares } from "./listed";

/** In characters. */
const WIDTHS = { leastName: 22, mostName: 30, least: 10, limit: 12 };

type Key = "name" | "need" | "share" | "ofTotal" | "perHead" | "ofNeed" | "previous" | "change" | "held";

/** A row of the table, as a column's formula sees it. */
interface Row {
  /** One player's figure of a column, or that column's sum over the players of this row. */
  added(all: string): string;
  /** The cell of another column in this row. */
  cell(key: Key): Area;
  /** Formula text for its name. */
  readonly name: string;
  /** Formula text for the player's position, unless the row adds several up. */
  readonly player: string | null;
}

/** What a table has a row for: the players, or the groups. */
interface Subjects {
  readonly heading: string;
  readonly count: number;
  /** Formula text for their shares, their names, and the sum of a column over the one at a position. */
  readonly shares: string;
  readonly names: string;
  sumAt(this: void, all: string, position: string): string;
  readonly arePlayers: boolean;
}

export function playerSubjects({ inputs: { plan, count, words }, roster }: Copy): Subjects {
  return {
    heading: nameHeading(plan, words),
    count,
    shares: COPY_NAMES.shares,
    names: roster.labels.all,
    sumAt: (all, position) => fx`INDEX(${all},${position})`,
    arePlayers: true,
  };
}

export function groupSubjects({
  inputs: { plan, words },
  sections: { index, count },
  workings: { subtotals },
}: Copy): Subjects | null {
  return (
    index &&
    subtotals && {
      heading: groupHeading(plan, words),
      count,
      shares: onSolver(subtotals),
      names: OPTIONAL_NAMES.groupNames,
      sumAt: (all, position) => fx`SUMPRODUCT((${index.all}=${position})*${all})`,
      arePlayers: false,
    }
  );
}

interface TableColumn {
  readonly key: Key;
  readonly header: string;
  readonly width: number;
  readonly style: Style;
  textOf(row: Row): string;
}

/** Who gets what, and how that stands to need and to last time. */
export function briefColumns({ inputs, exported, figures, workings, formats }: Copy): TableColumn[] {
  const { plan, has, words, fields, groups } = inputs;
  const [{ previous }, { sizes }] = [fields, figures];
  const limits = hasLimits(plan) && workings.limits;
  const column = (
    key: Key,
    header: CopyMessageId,
    numberFormat: string,
    most: number,
    textOf: TableColumn["textOf"],
  ): TableColumn => {
    const style = { numberFormat, ...(key === "share" ? STYLES.result : {}) };
    return {
      key,
      header: words.text(header),
      width: key === "held" ? WIDTHS.limit : Math.max(WIDTHS.least, numberWidth(most, numberFormat) - 1),
      style,
      textOf,
    };
  };
  const quotient = (top: Area, bottom: Area | string): string => fx`IF(${bottom}>0,${top}/${bottom},"")`;
  const mostPerHead = largest(exported.final.shares.map((share, j) => share / (exported.sizes?.[j] ?? 1)));
  const columns = [
    {
      key: "name",
      header: nameHeading(plan, words),
      width: fittedWidth([...playerNames(plan, words), ...(groups?.names ?? [])], WIDTHS.leastName, WIDTHS.mostName),
      style: STYLES.left,
      textOf: (row: Row) => row.name,
    } as const,
    has.need && column("need", "label.need", formats.need, sum(exported.needs), (row) => row.added(figures.needs.all)),
    column("share", "label.share", formats.paid, exported.total, (row) => row.added(COPY_NAMES.shares)),
    // With needs and the change from last time too, the page would be too wide to read.
    !(previous && has.need) &&
      column(
        "ofTotal",
        "label.partOfTotal",
        formats.partOfTotal,
        1,
        (row) => fx`${row.cell("share")}/${COPY_NAMES.total}`,
      ),
    sizes &&
      column("perHead", "label.perHead", formats.perHead, mostPerHead, (row) =>
        quotient(row.cell("share"), row.added(sizes.all)),
      ),
    has.need &&
      column("ofNeed", "label.partOfNeed", formats.partOfNeed, 100, (row) =>
        quotient(row.cell("share"), row.cell("need")),
      ),
    previous && column("previous", "label.lastTime", formats.paid, exported.total, (row) => row.added(previous.all)),
    previous &&
      column(
        "change",
        "label.change",
        signed(PERCENT_FORMAT),
        1,
        (row) =>
          fx`IF(${row.cell("previous")}>0,${row.cell("share")}/${row.cell("previous")}-1,${words.say("entry.new")})`,
      ),
    limits &&
      column("held", "label.heldAt", "General", 1, ({ player }) =>
        player ? fx`INDEX(${limits.held.all},${player})&""` : '""',
      ),
  ];
  return columns.filter((one) => !!one);
}

/** Those that are listed, then all the others, then everyone. Returns the cells of the listed, by column. */
export function placeTable(
  page: Page,
  copy: Copy,
  columns: readonly TableColumn[],
  subjects: Subjects,
): (key: Key) => Area {
  const { count, sumAt, arePlayers } = subjects;
  const listed = listedOf(count);
  // A few keep their own order.
  const ranked = count > listed ? rankShares(copy.solver, subjects.shares, count) : null;
  const positions = Array.from({ length: listed }, (_, k) => (ranked ? onSolver(cellOf(ranked, k)) : String(k + 1)));
  const rowCount = listed + (ranked ? 2 : 1);
  page.header(
    columns.map(({ key, header }) => (key === "name" ? subjects.heading : key === "held" && !arePlayers ? "" : header)),
  );
  const top = page.take(rowCount).row;
  const cellsOf = (key: Key): Area =>
    area(
      top,
      columns.findIndex((column) => column.key === key),
      listed,
    );

  const rows = Array.from({ length: rowCount }, (_, k): Row => {
    const isLast = k === rowCount - 1;
    const added = (all: string): string => {
      if (k < listed) return sumAt(all, positions[k]);
      return isLast ? fx`SUM(${all})` : fx`MAX(0,SUM(${all})-${positions.map((at) => sumAt(all, at)).join("-")})`;
    };
    const name =
      k < listed
        ? fx`INDEX(${subjects.names},${positions[k]})&""`
        : copy.inputs.words.say(isLast ? "label.everyone" : "label.others", { count: count - listed });
    return {
      added,
      name,
      cell: (key) => cellOf(cellsOf(key), k),
      player: arePlayers && k < listed ? positions[k] : null,
    };
  });
  columns.forEach((column, at) => {
    const contents = rows.map((row) => formula(ifClear(copy.problem, column.textOf(row))));
    page.down(area(top, at), contents, STYLES.right, column.style);
  });
  page.style(area(top + rowCount - 1, 0, 1, columns.length), STYLES.total);
  return cellsOf;
}

/** The columns of the page: those of its tables, and empty ones up to the five that the usual rules take. */
export function pageColumns(columns: readonly TableColumn[]): number[] {
  return Array.from({ length: Math.max(columns.length, 5) }, (_, k) => columns[k]?.width ?? WIDTHS.least);
}

/** The best and worst served under each usual rule, or with no needs the most and least per head, and how many would gain and lose by it. */
export function placeRuleTable(page: Page, copy: Copy): void {
  const { solver, inputs, workings, comparison, formats, problem } = copy;
  const { has, words } = inputs;
  const ends = has.need
    ? (["label.bestServed", "label.worstServed"] as const)
    : (["label.most", "label.least"] as const);
  const headers = (["brief.rulesCorner", ...ends, "brief.wouldGetMore", "brief.wouldGetLess"] as const).map((id) =>
    words.text(id),
  );
  const measureOf = has.need ? partsOfNeed : amountsPerHead;
  const extremes = (shares: string): string[] => [greatestOf, leastOf].map((pick) => pick(measureOf(copy, shares)));
  const rules = comparison.rules.map(({ rule, applies, share }) => {
    const gain = fx`(${share(EVERYONE)}-${workings.steps.limited.all})`;
    const counts = ["", "-"].map((sign) => fx`SUMPRODUCT(1*(${sign}${gain}>${inputs.slack}))`);
    return {
      label: words.text("label.rule", { rule }),
      texts: [...extremes(share(EVERYONE)), ...counts].map(
        (text) => fx`IF(${applies}=1,${text},${words.say("entry.notApplicable")})`,
      ),
    };
  });
  const rows = [{ label: words.text("brief.thisDivision"), texts: extremes(COPY_NAMES.shares) }, ...rules];

  page.header(headers);
  const top = page.take(rows.length).row;
  rows.forEach(({ label, texts }, k) => {
    const cells = texts.map((text, at) => solver.value(`${label}: ${headers[at + 1].toLowerCase()}`, text));
    page.cell(area(top + k, 0), label);
    page.across(
      area(top + k, 1),
      cells.map((cell) => formula(ifClear(problem, onSolver(cell)))),
      STYLES.right,
      { numberFormat: "#,##0" },
    );
  });
  page.style(area(top, 1, rows.length, 2), { numberFormat: has.need ? formats.partOfNeed : formats.perHead });
  page.style(area(top, 0, 1, headers.length), STYLES.result);
}
