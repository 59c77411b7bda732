import { parseArgs, type ParseArgsConfig } from "node:util";
import { InputError } from "../../core/inputError";
import { nearestName } from "../../core/names";

type Options = NonNullable<ParseArgsConfig["options"]>;

export type FlagValues<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known }>>["values"];

/** The parser's strict mode would refuse `--total -5` for the wrong reason, and let a repeated flag pass. */
export function parseFlags<Known extends Options>(
  args: string[],
  known: Known,
): { flags: FlagValues<Known>; positionals: string[] } {
  const { values, positionals, tokens } = parseArgs({ args, options: known, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) {
      throw new UsageError(`${rawName} is not an option. Did you mean --${nearestName(name, Object.keys(known))}?`);
    }
    const flag = known[name];
    if (flag.type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("--"))) {
      throw new UsageError(`${rawName} needs a value.`);
    } else if (seen.has(name) && !flag.multiple) {
      throw new UsageError(`${rawName} is given twice. Give it once.`);
    }
    seen.add(name);
  }
  return { flags: values, positionals };
}

/** The command itself is wrong, which gives status 2. Bad data is an InputError, and gives status 1. */
export class UsageError extends Error {}

/** Runs what depends on the flags alone, so that its refusals are bad usage. */
export function asUsage<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}
