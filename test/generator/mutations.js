import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "acorn";
import { compile } from "../../dist/src/index.js";
import { Choices } from "./choices.js";

const FOLDER = fileURLToPath(new URL("../programs", import.meta.url));
const SAMPLES = readdirSync(FOLDER, { recursive: true })
  .filter((path) => path.endsWith(".wren"))
  .sort()
  .map((path) =>
    readFileSync(join(FOLDER, path), "latin1")
      .replace(/\/\/.*/g, "")
      .match(/\w+|\|>|./gs),
  );
const FRAGMENTS = [
  ...'( ) [ ] { } | |> , : = . .. ? ! - -> # #! " """ %( \\ /* */ _ __ 0x 1e \n \0 \xff \xc3'.split(" "),
  ..."class construct static foreign super this is return break import for var assert Fiber.yield() x: = T".split(" "),
];

/** One of the test programs, with a few tokens removed, added, replaced or copied. */
export function mutatedProgram(seed) {
  const choices = new Choices(seed);
  const tokens = [...choices.pick(SAMPLES)];
  choices.times(1, 3, () => {
    const from = choices.below(tokens.length + 1);
    const added = choices.pick([[], [choices.pick(FRAGMENTS)], tokens.slice(from, from + 1 + choices.below(8))]);
    tokens.splice(choices.below(tokens.length + 1), choices.below(3), ...added);
  });
  return Buffer.from(tokens.join(""), "latin1");
}

/** Throws unless the source gives either diagnostics or valid JavaScript. Says whether it compiled. */
export function compileOrDiagnose(source, options) {
  const { code, files, diagnostics } = compile(source, { modules: () => "", ...options });
  for (const file of files) parse(file.code, { ecmaVersion: 2022, sourceType: "module" });
  if (code === undefined && diagnostics.length === 0) throw new Error("It gave neither code nor a diagnostic.");
  return code !== undefined;
}
