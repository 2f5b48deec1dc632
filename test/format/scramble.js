import { readSyntax, sourceOf } from "../../dist/src/tooling/index.js";
import { Choices } from "../generator/choices.js";

const ON_THE_LINE = [" ", "   ", "\t", " /* a */ ", " /* b\n c */ ", " /**\n    * d\n    */ "];
const BREAKS = ["\n", "\n\n\n", " // e\n", "\n  // f\n", " /* g */\n /* h */ ", "\n\n// i\n\n// j\n\n"];

const read = (text) => readSyntax(sourceOf(text, "main.wren"));

/** Puts white space and comments before tokens picked at random, wherever the source still parses with them. */
export function scramble(source, seed, tries) {
  const choices = new Choices(seed);
  let text = source;
  for (let { tokens } = read(text); tries > 0; tries--) {
    const { start } = choices.pick(tokens);
    const bytes = Buffer.from(text);
    const changed = bytes.subarray(0, start) + choices.pick([...ON_THE_LINE, ...BREAKS]) + bytes.subarray(start);
    const syntax = read(changed);
    if (syntax.diagnostics.length === 0) [text, tokens] = [changed, syntax.tokens];
  }
  return text;
}
