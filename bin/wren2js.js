#!/usr/bin/env node
const { main } = require("../dist/fast-start/main.cjs");

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
