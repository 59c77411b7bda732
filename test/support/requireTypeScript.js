// Lets plain Node load the tests and the source.
const { register } = require("node:module");
const { pathToFileURL } = require("node:url");
const { addHook } = require("pirates");
const transformer = require("./transform");

addHook((source, file) => transformer.process(source, file).code, { exts: [".ts", ".tsx"] });
register("./importTypeScript.mjs", pathToFileURL(__filename));
