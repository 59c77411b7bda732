import type { Plan } from "../../../core/plan/plan";
import { PLAYER_FIELDS } from "../../../core/plan/playerFields";
import { quote } from "../../../text/quote";
import { figureNoun, type FigureRole } from "../../players";
import { addressOf, namedRow, type Placed, placeOf, quoteName, shortList } from "../places";
import type { CellErrorFact, ErrorFact, ErrorKind, TableError } from "./facts";
import { noMatchPhrase } from "./reasons";

type Wording = readonly [ErrorKind, string];

export function tableError(table: Placed, fact: ErrorFact, planKind: Plan["kind"]): TableError {
  const [kind, message] = wording(table, fact, planKind);
  return { ...fact, kind, message, ...("row" in fact && placeOf(table, fact.row, fact.column)) };
}

const NEVER_GUESSED = "A count of the rows or a code is never guessed.";

function cureForTooLow(role: FigureRole): string {
  if (role === "weight") return "Use 0 for a flavour that the player does not want.";
  const { range, blank } = role === "factor" ? { range: "any", blank: undefined } : PLAYER_FIELDS[role];
  const least = range === "positive" ? "a number above 0" : "0 or more";
  return `Use ${least}${blank === undefined ? "" : `, or a blank for ${blank}`}.`;
}

/** Goes on from `B3: the need of "Ash"`. */
function cellWording(fact: CellErrorFact): Wording {
  switch (fact.code) {
    case "missing":
      return [
        "missing",
        `is missing${fact.mark && ` (${quote(fact.mark)})`}. Fill it in, or leave out incomplete rows.`,
      ];
    case "uncalculated":
      return ["value", "is a formula with no saved result. Open the workbook and save it again."];
    case "not-a-number":
      return ["value", `is ${quote(fact.text)}, which is not a number. Correct it, or leave the row out.`];
    case "ambiguous":
      return [
        "ambiguous",
        `is ${quote(fact.text)}, which is ambiguous: it could be ${fact.readings.join(" or ")}. Choose the decimal mark.`,
      ];
    case "too-low":
      return ["value", `is ${fact.value}${fact.value < 0 ? ", which is negative" : ""}. ${cureForTooLow(fact.role)}`];
  }
}

function wording(table: Placed, fact: ErrorFact, kind: Plan["kind"]): Wording {
  switch (fact.code) {
    case "no-match":
      return [
        "missing",
        `${namedRow(table, fact)} has ${noMatchPhrase(table, fact.row)}. Spell it alike in both, or leave out incomplete rows.`,
      ];
    case "no-flavour":
      return [
        "value",
        `${addressOf(table, fact.row, fact.column)}: ${quoteName(fact.name)} wants no flavour. Give at least one weight above 0.`,
      ];
    case "too-many-cells":
    case "cut-off": {
      const count = `${namedRow(table, fact)} has ${fact.found} cells where the table has ${fact.expected}.`;
      return fact.code === "cut-off"
        ? ["missing", `${count} The file may be cut off: complete the row, or leave out incomplete rows.`]
        : [
            "value",
            `${count} Put quotation marks around any value that holds "${fact.separator}", or give each column a heading.`,
          ];
    }
    case "runs-across":
      return ["table", "The players run across the columns. Transpose the table, or have it read across."];
    case "no-players":
      return ["table", "No players are left. Check the columns, and the rows that were set aside."];
    case "no-common-keys":
      return ["table", "No row of one table matches a row of the other. Choose the columns to match by."];
    case "no-column":
      return ["roles", `No column is known to hold the ${figureNoun(fact.role, kind)}. ${NEVER_GUESSED} Choose one.`];
    case "too-many-flavours":
      return ["roles", fact.refusal];
    case "repeated-keys":
      return [
        "table",
        `The tables cannot be joined, since a key is repeated: ${shortList(fact.keys, (key) => namedRow(table, key))}. Keep one row for each, or match by a column that tells them apart.`,
      ];
    case "unwanted-flavour":
      return ["value", `${quote(fact.heading)}: nobody wants this flavour. Leave its column out.`];
    case "no-priority":
      return ["value", `${quote(fact.heading)}: every priority is 0. Give at least one above 0.`];
    default: {
      const [errorKind, rest] = cellWording(fact);
      const subject = `the ${figureNoun(fact.role, kind)} of ${quoteName(fact.name)}`;
      return [errorKind, `${addressOf(table, fact.row, fact.column)}: ${subject} ${rest}`];
    }
  }
}
