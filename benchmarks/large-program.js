import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { benchmarkPath, scratchPath, writeFile } from "./tools.js";

/** For an application, the names to import from it, and a moment's work that reaches most of its code. */
const SAMPLES = {
  game: {
    imports: { world: "World", canvas: "Canvas" },
    work: `var world = World.new(60, 1)
    var canvas = Canvas.new(60, 60)
    for (frame in 1..8) {
      world.update()
      world.draw(canvas)
    }
    return world.status`,
  },
  parser: {
    imports: { grammar: "QueryParser", samples: "Samples" },
    work: "return QueryParser.new(Samples.new(5).script()).script().join().count",
  },
};

/** Like most large games, it evaluates code, so that little can be assumed of it. */
const START = ['import "meta" for Meta', 'var parts = Meta.compileExpression("[]").call()'];

/** Writes a program made of copies of the applications, of which it runs one in five. Gives the path of its entry. */
export function writeLargeProgram(lineCount) {
  const folder = scratchPath("large");
  const entry = [];
  for (let copy = 0, lines = 0; lines < lineCount; copy++) {
    const [name, { imports, work }] = Object.entries(SAMPLES)[copy % 2];
    const header = Object.entries(imports).map(([module, variable]) => `import "./${module}" for ${variable}\n`);
    for (const file of readdirSync(benchmarkPath("applications", name))) {
      const source =
        file === "main.wren"
          ? `${header.join("")}class Part {\n  static work() {\n    ${work}\n  }\n}\n`
          : readFileSync(benchmarkPath("applications", name, file), "utf8");
      writeFile(join(folder, `part${copy}`, file), source);
      lines += source.split("\n").length - 1;
    }
    // The compiler cannot tell which parts will run.
    entry.push(`import "./part${copy}/main" for Part as Part${copy}`, `parts.add(Part${copy})`);
  }
  const loop = "for (index in 0...parts.count) if (index % 5 == 2) System.print(parts[index].work())";
  return writeFile(join(folder, "main.wren"), `${[...START, ...entry, loop].join("\n")}\n`);
}
