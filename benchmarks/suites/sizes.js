// What ships: each program minified and gzipped, by `build` and by Vite.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { benchmarkPath, markdownTable, ROOT, writeScratch } from "../tools.js";

const kilobytes = (content) => `${(gzipSync(content).length / 1000).toFixed(1)} KB`;

function programs() {
  const applications = readdirSync(benchmarkPath("applications")).sort();
  return {
    "Hello world": writeScratch("main.wren", 'System.print("Hello, world!")\n'),
    "One line that uses `js`": writeScratch("main.wren", 'import "js" for console\nconsole.log("Hello")\n'),
    "One line that uses `Meta`": writeScratch("main.wren", 'import "meta" for Meta\nMeta.eval("System.print(1)")\n'),
    "`Meta`, on text that may import": writeScratch(
      "main.wren",
      'import "meta" for Meta\nvar text = "System.print(1)"\nMeta.eval(text)\n',
    ),
    "examples/game": join(ROOT, "examples", "game", "main.wren"),
    ...Object.fromEntries(
      applications.map((name) => [`applications/${name}`, benchmarkPath("applications", name, "main.wren")]),
    ),
  };
}

function sourceOf(path) {
  const names = readdirSync(dirname(path)).filter((name) => name.endsWith(".wren"));
  return names.map((name) => readFileSync(join(dirname(path), name), "utf8")).join("");
}

async function byVite(path, checkout) {
  const { default: wren } = await import(checkout.urlOf("integrations/vite.js"));
  const config = { root: dirname(path), configFile: false, logLevel: "silent", plugins: [wren()] };
  const { output } = await build({ ...config, build: { write: false, rolldownOptions: { input: path } } });
  return output.map(({ code }) => code).join("");
}

export async function measureSizes({ checkouts }) {
  const rows = [];
  for (const [title, path] of Object.entries(programs())) {
    const contents = [sourceOf(path)];
    for (const checkout of checkouts) {
      contents.push(
        readFileSync(checkout.writeBundle(path, "--minify", "--target", "browser")),
        await byVite(path, checkout),
      );
    }
    rows.push([title, ...contents.map(kilobytes)]);
  }
  const ways = checkouts.flatMap((checkout) => ["By `build`", "By Vite"].map((way) => checkout.titled(way)));
  return markdownTable(["For a browser, minified and gzipped", "Source", ...ways], rows);
}
