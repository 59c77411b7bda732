// `npm run test:quick`: the tests that need no page, spreadsheet program or build. Further arguments go to Jest.
process.env.BOLTZ_QUICK = "1";
require("jest").run(process.argv.slice(2));
