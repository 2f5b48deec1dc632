// Makes docs/codes.md from the catalogues of errors and warnings. `npx vitest run -u test/advice/codes` updates it.
import { readFileSync } from "node:fs";
import * as errors from "../dist/src/diagnostics/messages.js";
import { refusals } from "../dist/src/plain-wren/messages.js";
import { warnings } from "../dist/src/warnings/warning.js";

const SECTIONS = [
  ["Characters, strings and numbers", errors.lexical],
  ["Grammar", { ...errors.grammar, ...errors.syntax }],
  ["Names and scopes", errors.scope],
  ["Imports and foreign code", errors.linking],
  ["Building plain Wren", refusals],
  ["Warnings", warnings],
];

const INTRODUCTION = `# Codes of errors and warnings

Each [error and warning](errors.md) has a code, which editors show and \`check --json\` gives. A code stays the same when the wording of its message changes. In a message here, … stands for what varies.

<!-- scripts/list-codes.js makes this page. It names the files to edit. -->
`;

export function listCodes() {
  const paths = ["../src/diagnostics/messages.ts", "../src/plain-wren/messages.ts", "../src/warnings/warning.ts"];
  const source = paths.map((path) => readFileSync(new URL(path, import.meta.url), "utf8")).join("");
  const comments = new Map([...source.matchAll(/\/\*\* (.*) \*\/\n {2}(\w+):/g)].map(([, text, name]) => [name, text]));
  const rowOf = ([name, entry]) => {
    if (!comments.has(name)) throw new Error(`The message ${name} needs a comment of one line, for the reference.`);
    const { code, message } = typeof entry === "function" ? entry(...Array(4).fill("…")) : entry;
    const cells = [`\`${code}\``, message.replace(/^undefined/, "…"), comments.get(name)];
    return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  };
  const head = "| Code | Message | Meaning |\n| --- | --- | --- |\n";
  const tables = SECTIONS.map(
    ([title, entries]) => `## ${title}\n\n${head}${Object.entries(entries).map(rowOf).join("")}`,
  );
  return [INTRODUCTION, ...tables].join("\n");
}
