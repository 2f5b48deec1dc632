import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync(new URL("../wren.tmLanguage.json", import.meta.url), "utf8")),
}).loadGrammar("source.wren");

/** Each token's text with its innermost scope, and how many rules are open at the end. */
function highlight(source) {
  const tokens = [];
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of result.tokens)
      tokens.push([line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
    state = result.ruleStack;
  }
  return { tokens, open: state.depth - 1 };
}

const inClass = (method) => `class A is B {\n  ${method}\n}`;

const CASES = [
  ["#!/usr/bin/env wren", { "#!/usr/bin/env wren": "comment.line.shebang" }],
  ["/* a /* b */ c */ d // e", { c: "comment.block", d: "variable.other", "// e": "comment.line.double-slash" }],
  [
    '"a %(f(1) + "b") c\\n 5% \\q"',
    {
      1: "constant.numeric",
      b: "string.quoted.double",
      c: "string.quoted.double",
      "\\n": "constant.character.escape",
      "%": "invalid.illegal",
      "\\q": "invalid.illegal",
    },
  ],
  ['"""\n%(a) "b\n""" + c', { '%(a) "b': "string.quoted.triple", c: "variable.other" }],
  [
    "0xFF..last + 1.5e-3.abs",
    {
      "0xFF": "constant.numeric",
      "..": "keyword.operator.range",
      last: "variable.other",
      "1.5e-3": "constant.numeric",
      abs: "variable.other.property",
    },
  ],
  [
    "a |> f(_, _b) |> assert()",
    { "|>": "keyword.operator.pipe", _: "variable.language", _b: "variable.other.field", assert: "support.function" },
  ],
  [
    "a.find(in: b, c ? d : e)[row: {f: 1}]",
    {
      "in:": "entity.name.label",
      "row:": "entity.name.label",
      d: "variable.other",
      f: "variable.other",
      find: "entity.name.function",
    },
  ],
  [
    "var a: Map[\n  String, Ring[7]\n]? = Other",
    {
      Map: "entity.name.type.hint",
      Ring: "entity.name.type.hint",
      7: "constant.numeric",
      "?": "keyword.operator.optional",
      Other: "support.class",
    },
  ],
  [
    "a.b {|c: Num, d = e| -> Int f | g }",
    {
      c: "variable.parameter",
      d: "variable.parameter",
      Num: "entity.name.type.hint",
      e: "variable.other",
      Int: "entity.name.type.hint",
      f: "variable.other",
    },
  ],
  ["a.b {|| c }", { c: "variable.other" }],
  [
    "class Stack[T = Object] is Base {}\nafter",
    { Stack: "entity.name.type.class", Base: "support.class", after: "variable.other" },
  ],
  [
    inClass("static move(steps: Num, to: place: Point = F.g(1), x:: Int) -> Path? { run(true) }"),
    {
      static: "storage.modifier",
      move: "entity.name.function",
      steps: "variable.parameter",
      "to:": "entity.name.label",
      place: "variable.parameter",
      Point: "entity.name.type.hint",
      F: "support.class",
      "x:": "entity.name.label",
      Int: "entity.name.type.hint",
      Path: "entity.name.type.hint",
      true: "constant.language",
    },
  ],
  [
    inClass("[row]=(a) { this }\n  title = text {}\n  +(other) {}\n  size { _size }"),
    {
      row: "variable.parameter",
      text: "variable.parameter",
      "+": "entity.name.function",
      size: "entity.name.function",
      this: "variable.language",
    },
  ],
  [
    inClass("#!limits(low = 1)\n  foreign a() // b"),
    {
      "#!limits": "entity.other.attribute-name",
      1: "constant.numeric",
      a: "entity.name.function",
      "// b": "comment.line.double-slash",
    },
  ],
];

for (const [source, expected] of CASES) {
  test(JSON.stringify(source), () => {
    const { tokens, open } = highlight(source);
    const scopeOf = (text) => tokens.find(([other]) => other === text)?.[1].replace(/\.wren$/, "");
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((text) => [text, scopeOf(text)])), expected);
    assert.equal(open, 0);
  });
}

test("no test program of the compiler leaves a rule open, or has anything invalid", () => {
  const folder = new URL("../../../test/programs/", import.meta.url);
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".wren"));
  const isMisread = (name) => {
    const { tokens, open } = highlight(readFileSync(new URL(name, folder), "utf8"));
    return open > 0 || tokens.some(([, scope]) => scope.startsWith("invalid"));
  };
  assert.ok(names.length > 30);
  assert.deepEqual(names.filter(isMisread), []);
});
