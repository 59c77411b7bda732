const fs = require("node:fs");
const path = require("node:path");

const TESTS = path.resolve(__dirname, "..");

/** A pattern for the path of each test file whose text matches. */
exports.testFilesThatName = (sign) =>
  fs
    .readdirSync(TESTS, { recursive: true })
    .filter((file) => file.endsWith(".test.ts") && sign.test(fs.readFileSync(path.join(TESTS, file), "utf8")))
    .map((file) => `/test/${file.replaceAll(path.sep, "/")}$`);
