import { quote } from "../text/quote";
import { InputError } from "./inputError";

/** Without case, accents, spaces, dashes or apostrophes, so that "Sainte-Laguë" and "D’Hondt" find their methods. */
export function foldName(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\p{Pd}\p{Cf}\s_'’]/gu, "");
}

/** The items that have exactly this name or, failing that, have it under the first of the `folds` that finds any. */
export function findNamed<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
  text: string,
  folds: readonly ((name: string) => string)[] = [foldName],
): Item[] {
  for (const fold of [String, ...folds]) {
    const wanted = fold(text);
    const found = items.filter((item) => namesOf(item).some((name) => fold(name) === wanted));
    if (found.length > 0) return found;
  }
  return [];
}

/** `a, b or c` */
/** With more, an error's message would be too long to read in a cell's tooltip. */
const MOST_CHOICES = 8;

export function listOfChoices(names: readonly string[]): string {
  if (names.length > MOST_CHOICES)
    return `${names.slice(0, MOST_CHOICES - 1).join(", ")} or another that the help lists`;
  return `${names.slice(0, -1).join(", ")} or ${names[names.length - 1]}`;
}

/** The one of `names` that the text means. Any other text is refused, under the name of its `argument`. */
export function matchName<Name extends string>(argument: string, text: string, names: readonly Name[]): Name {
  const folded = foldName(text);
  const name = names.find((candidate) => foldName(candidate) === folded);
  if (name === undefined) throw new InputError(`${argument}: ${quote(text)} is unknown. Use ${listOfChoices(names)}.`);
  return name;
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, k) => k);
  for (let j = 0; j < from.length; j++) {
    const row = [j + 1];
    for (let k = 0; k < to.length; k++)
      row.push(Math.min(row[k] + 1, above[k + 1] + 1, above[k] + Number(from[j] !== to[k])));
    above = row;
  }
  return above[to.length];
}

/** Longer text is compared by its start, which keeps the comparison quick. */
const COMPARED_LENGTH = 40;

/** The one of `names` that the text is most likely a slip for. One that holds it, or that it holds, comes first. */
export function nearestName<Name extends string>(text: string, names: readonly Name[]): Name {
  const wanted = foldName(text).slice(0, COMPARED_LENGTH);
  const distances = names.map((name) => {
    const folded = foldName(name).slice(0, COMPARED_LENGTH);
    const distance = editDistance(wanted, folded) / Math.max(wanted.length, folded.length, 1);
    return folded !== "" && (folded.includes(wanted) || wanted.includes(folded)) ? distance / 2 : distance;
  });
  return names[distances.reduce((nearest, distance, k) => (distance < distances[nearest] ? k : nearest), 0)];
}

/** As `matchName`, for a list too long to print: other text is refused with the nearest name. */
export function matchNearest<Name extends string>(subject: string, text: string, names: readonly Name[]): Name {
  const folded = foldName(text);
  const name = names.find((candidate) => foldName(candidate) === folded);
  if (name !== undefined) return name;
  throw new InputError(`${subject} ${quote(text)} is unknown. Did you mean ${quote(nearestName(text, names))}?`);
}
