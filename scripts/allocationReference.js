// The manual's tables of settings and of result columns, from the tables in src/core/plan/.
const fs = require("node:fs");
const typescript = require("typescript");

require.extensions[".ts"] = (loaded, file) => {
  const compilerOptions = { module: "commonjs", target: "es2020", esModuleInterop: true };
  loaded._compile(typescript.transpileModule(fs.readFileSync(file, "utf8"), { compilerOptions }).outputText, file);
};
const { COLUMNS } = require("../src/core/plan/columns");
const { COLUMN_HELP, FIELD_HELP, GROUP_HELP, SETTING_HELP } = require("../src/core/plan/help");
const { PLAYER_FIELDS } = require("../src/core/plan/playerFields");
const { FLAG_WORDS, isPerPlayer, SETTINGS } = require("../src/core/plan/settings");

const code = (text) => `\`${text}\``;

function valuesOf(key, spec) {
  const number = `${spec.fraction ? "a fraction" : "a number"}${isPerPlayer(key) ? ", a heading" : ""}`;
  return {
    choice: () =>
      key === "base" ? "`equal`, `need`, [a claims rule](functions.md#boltzrule)" : spec.choices.map(code).join(", "),
    heading: () => "a heading",
    factors: () => "a number; repeated",
    number: () => `${code(spec.unset)}, ${number}`,
    flag: () => Object.values(FLAG_WORDS).map(code).join(", "),
    utility: () => `${code(spec.default.name)}, another`,
    names: () => "a name; repeated",
    codes: () => "a warning's code; repeated",
  }[spec.type]();
}

function settingRows() {
  const helpOf = ({ help, blank }) => (blank ? `${help}. A blank is ${blank}` : help);
  const columns = Object.entries(PLAYER_FIELDS).filter(([field]) => !(field in SETTINGS));
  return [
    ["Setting", "Value (default first)", "Meaning"],
    [code("name"), "a heading", "The players' names"],
    ...columns.map(([field, spec]) => [code(field), "a heading", helpOf({ ...spec, help: FIELD_HELP[field] })]),
    [code("group"), "a heading", GROUP_HELP],
    [code("weight"), "a heading; repeated", "One flavour's weights"],
    [code("exclude"), "a name; repeated", "Leaves out every row of this name"],
    ...Object.entries(SETTINGS).map(([key, spec]) => [
      code(spec.type === "factors" ? `${spec.name}:HEADING` : spec.name),
      valuesOf(key, spec),
      helpOf({ ...PLAYER_FIELDS[key], help: SETTING_HELP[key] }),
    ]),
  ];
}

function columnRows() {
  return [
    ["Column", "Library key", "Holds"],
    ...Object.entries(COLUMNS).map(([key, { heading }]) => [code(heading), code(key), COLUMN_HELP[key]]),
    [code("part:HEADING"), code("parts"), "What that part of the formula gives. The parts add up to Base share"],
    ["a flavour's heading", code("flavours"), "The final amount of that flavour"],
  ];
}

module.exports = { columnRows, settingRows };
