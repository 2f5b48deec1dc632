#!/usr/bin/env node
const MAIN = "../dist/fast-start/main.cjs";

function load() {
  try {
    return require(MAIN);
  } catch (error) {
    // pnpm links a clone without running its scripts.
    if (require("node:fs").existsSync(`${__dirname}/${MAIN}`)) throw error;
    console.error(`wren2js is not built. Run "npm ci" in ${require("node:path").dirname(__dirname)}.`);
    process.exit(69);
  }
}

load()
  .main(process.argv.slice(2))
  .then((exitCode) => {
    process.exitCode = exitCode;
  });
