// The generated code for one construct at a time. `npx vitest run -u` brings it up to date.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFiles } from "../../dist/src/integrations/source-files.js";
import { EsProgram } from "../../dist/src/program/es-program.js";
import { ModuleGraph } from "../../dist/src/program/graph.js";
import { ROOT } from "../support/command-line.js";

const SNAPSHOTS = join(ROOT, "test", "snapshots");
const specifiers = { runtime: (part) => part };

/** The statements of the module's function, without the head that lists its helpers. */
function codeOf(name) {
  const files = new SourceFiles(SNAPSHOTS);
  const graph = new ModuleGraph([files.readAt(join(SNAPSHOTS, name))], files.read, {});
  const [unit] = graph.entries;
  const { code } = new EsProgram(graph, { exported: [] }).emit(unit, { specifiers, starts: false, frames: false });
  const [, statements] = /^function\*? \w+\$body\(.*?\) \{\n(.*?)^}$/ms.exec(code);
  return statements.replace(/^ {2}/gm, "");
}

test.each(readdirSync(SNAPSHOTS).filter((name) => name.endsWith(".wren")))("%s", (name) =>
  expect(codeOf(name)).toMatchFileSnapshot(join(SNAPSHOTS, name.replace(/\.wren$/, ".js"))),
);
