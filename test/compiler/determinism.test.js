// A warm run joins scripts that one run compiled to scripts that another did, in another order.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { SourceFiles } from "../../dist/src/integrations/source-files.js";
import { ModuleGraph } from "../../dist/src/program/graph.js";
import { ScriptProgram } from "../../dist/src/program/script-program.js";
import { ROOT } from "../support/command-line.js";

const APPLICATIONS = join(ROOT, "benchmarks", "applications");
const ENTRIES = [
  ...readdirSync(APPLICATIONS).map((name) => join(APPLICATIONS, name, "main.wren")),
  join(ROOT, "examples", "game", "main.wren"),
];

/** The code of each script, by its place. */
function scriptsOf(path, inOrder) {
  const files = new SourceFiles(dirname(path));
  const program = new ScriptProgram(() => new ModuleGraph([files.readEntry(path)], files.read, {}), {});
  const code = {};
  for (const { name } of inOrder(program.outline.modules.filter(({ hasErrors }) => !hasErrors))) {
    const scripts = program.scriptsOf(name);
    const body = scripts.body();
    code[name] = body.code;
    const places = body.groups.flatMap((names, group) => names.map((_, index) => [group, index]));
    for (const place of inOrder(places)) {
      code[`${name} ${place}`] = scripts.part(...place).code;
    }
  }
  return code;
}

test.each(ENTRIES)("the scripts of %s do not depend on the order in which they are compiled", (path) => {
  const forwards = scriptsOf(path, (items) => items);
  expect(Object.keys(forwards).length).toBeGreaterThan(10);
  expect(scriptsOf(path, (items) => items.toReversed())).toEqual(forwards);
});
