import { COLUMN_KEYS, COLUMNS } from "../../../core/plan/columns";
import { SETTING_HELP } from "../../../core/plan/help";
import { isPerPlayer, specOf, type SettingKey } from "../../../core/plan/settings";
import { DEFAULT_CHANGE } from "../../../studies/sensitivity/sensitivity";
import { formatPercent } from "../../../text/formatNumber";
import { READING_HELP } from "./readingFlags";
import { FLAGGED_SETTINGS, negated } from "./request";

const WIDTH = 80;
const HELP_COLUMN = 23;

function entry(flag: string, help: string): string {
  const indent = " ".repeat(HELP_COLUMN);
  const lines = help.match(new RegExp(`\\S.{0,${WIDTH - HELP_COLUMN - 1}}(?= |$)`, "g")) ?? [];
  const start = flag.length + 3 > HELP_COLUMN ? `  ${flag}\n${indent}` : `  ${flag}`.padEnd(HELP_COLUMN);
  return start + lines.join(`\n${indent}`);
}

function settingEntry(key: SettingKey): string {
  const spec = specOf(key);
  const help = SETTING_HELP[key];
  const flag = `--${spec.name}`;
  switch (spec.type) {
    case "choice":
      return entry(
        `${flag} ${spec.choices.length > 2 ? "M" : spec.choices.join("|")}`,
        `${help}. ${spec.choices.length > 2 ? `One of ${spec.choices.join(", ")}. ` : ""}Default: ${spec.default}.`,
      );
    case "number":
      return entry(
        `${flag} ${spec.fraction ? "N%" : "N"}${isPerPlayer(key) ? "|COL" : ""}`,
        `${help}. Default: ${spec.unset}.`,
      );
    case "flag":
      return entry(flag, `${help}. --${negated(spec.name)} switches it off.`);
    case "utility":
      return entry(`${flag} U`, `${help}.`);
    default:
      return entry(`${flag} CODE`, `${help}. May be repeated.`);
  }
}

export const DIVIDE_HELP = `Usage: boltz divide FILE --total N [options]

Divides a total among the players of a table by the Boltzmann fair division.
FILE is a workbook or a CSV file with a row for each player, or - for standard
input. Titles, notes and totals are set aside, and listed. For a share copy that
has come back, --total is optional, and options override its settings.

The division
${entry("--total N", "What there is to divide. With flavours, one number is split equally, and 60+30+10 gives each its own. With groups, repeat it as GROUP=N to give each its own.")}
${FLAGGED_SETTINGS.map(settingEntry).join("\n")}

${READING_HELP}

Output. Notices go to standard error.
${entry("--columns LIST", `The results wanted, with commas between them: ${COLUMN_KEYS.map((key) => COLUMNS[key].heading).join(", ")}, a part as part:HEADING, or a flavour.`)}
${entry("--sensitivity", `Adds how firm the shares are if figures are wrong or padded.`)}
${entry("--change N%", `How far a figure may be out, with --sensitivity. Default: ${formatPercent(DEFAULT_CHANGE)}.`)}
${entry("--format F", "table (the default), csv or json.")}
${entry("--out SHARE.xlsx", "Also writes a workbook that works without the add-in.")}
${entry("--title TEXT", "The title of that workbook.")}
${entry("--unit TEXT", "What its total counts, such as EUR or doses.")}
${entry("-h, --help", "Shows this help.")}

Exit status: 0 for success, 1 for bad data, 2 for bad usage.

Examples
  boltz divide players.csv --total 100
  boltz divide regions.xlsx --total 2e6 --contribution "Tax paid" --need D \\
    --size Population --contribution-is whole --needs-first --round 1000 \\
    --previous 2025 --least-change -5% --out share.xlsx
  boltz divide counties.csv --total 4e8 --first Baseline \\
    --part Population=45% --part each=35% --part Poor=12% --part Area=8%
`;
