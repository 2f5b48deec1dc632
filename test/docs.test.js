// Runs the examples in the manual. A block whose first line is `// name.ext` is a file, for the `console`
// blocks further down its page. Any other `wren` block is a program, which prints its `// expect:` comments.
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { BIN, Project, ROOT } from "./support/command-line.js";
import { expectedLines, linesOf } from "./support/run-wren.js";

const PAGES = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

function tokensOf(path, type) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => void found.push(token));
  return found.filter((token) => token.type === type);
}

function blocksOf(path) {
  return tokensOf(path, "code").map(({ lang: language, text }) => ({
    language,
    text: `${text}\n`,
    file: /^\/\/ ([\w./-]+\.\w+)\n/.exec(text)?.[1],
  }));
}

function replaySessions(blocks) {
  const project = new Project({ "bin/wren2js": `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  // The real one would ask the registry for wren2js, which is only linked here.
  project.write({ "bin/npx": '#!/bin/sh\nexec "$@"\n' });
  chmodSync(project.path("bin/npx"), 0o755);
  chmodSync(project.link("esbuild", "vite").path("bin/wren2js"), 0o755);
  const env = { ...process.env, PATH: project.path("bin") + delimiter + process.env.PATH };
  for (const { language, text, file } of blocks) {
    if (file) project.write({ [file]: text });
    if (language !== "console") continue;
    for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(project.exec("sh", ["-c", `(${command}) 2>&1`], { env }).stdout, command).toBe(output);
    }
  }
}

function leadsSomewhere(href, from) {
  const [path, anchor] = href.split("#");
  const target = path ? join(dirname(from), path) : from;
  const isAnchor = ({ text }) => text.toLowerCase().replaceAll("`", "").replaceAll(" ", "-") === anchor;
  return existsSync(target) && (anchor === undefined || tokensOf(target, "heading").some(isAnchor));
}

describe.each(PAGES.filter((page) => page.endsWith(".md")))("%s", (page) => {
  const path = join(ROOT, page);
  const blocks = blocksOf(path);

  const programs = blocks.filter(({ language, file }) => language === "wren" && !file);
  for (const [index, { text }] of programs.entries()) {
    test(`program ${index + 1}`, async () => expect(await linesOf(text)).toEqual(expectedLines(text)));
  }

  if (blocks.some(({ language }) => language === "console")) {
    test.skipIf(process.platform === "win32")("commands", () => replaySessions(blocks));
  }

  test("links", () => {
    const links = [...tokensOf(path, "link"), ...tokensOf(path, "image")].map(({ href }) => href);
    expect(links.filter((href) => !href.startsWith("https:") && !leadsSomewhere(href, path))).toEqual([]);
  });
});
