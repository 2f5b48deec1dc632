#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const MAIN = new URL("../dist/main.js", import.meta.url);

if (!existsSync(MAIN)) {
  console.error(`wren2js-dome is not built. Run "npm ci" in ${fileURLToPath(new URL("..", import.meta.url))}.`);
  process.exit(69);
}
const { main } = await import(MAIN);
process.exitCode = await main(process.argv.slice(2));
