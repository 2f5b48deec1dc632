import fc from "fast-check";
import { expect, test } from "vitest";
import { INFIX_WORDS, PREFIX_WORDS, signatureOf } from "../../dist/runtime/core/signatures.js";
import { mangle } from "../../dist/src/syntax/mangle.js";
import { signature } from "../../dist/src/syntax/signature.js";

// Names are made of the very pieces that mangled names are made of.
const piece = fc.constantFrom("a", "_", "1", "2", "_1", "get", "set", "call", "index", "init", "add", "op");
const name = fc
  .tuple(fc.constantFrom("a", "get", "set", "index", "add", "Z"), fc.array(piece, { maxLength: 3 }))
  .map(([first, rest]) => first + rest.join(""));
const labels = fc.array(fc.oneof(fc.constant(""), name), { maxLength: 3 });
const signatures = fc.oneof(
  name.map((text) => signature("getter", text)),
  fc.tuple(fc.constantFrom("method", "setter", "initializer"), name, labels).map((parts) => signature(...parts)),
  labels.map((indexes) => signature("subscript", "", [], indexes)),
  fc
    .tuple(fc.constantFrom("subscript setter", "subscript call"), fc.constant(""), labels, labels)
    .map((parts) => signature(...parts)),
  fc.constantFrom(...Object.keys(INFIX_WORDS)).map((operator) => signature("method", operator, [""])),
  fc.constantFrom(...Object.keys(PREFIX_WORDS)).map((operator) => signature("getter", operator)),
);

test("a mangled name gives its signature back, so no two signatures share one", () => {
  const property = fc.property(signatures, (given) => {
    expect(signatureOf(mangle(given))).toBe(given.text);
    expect(mangle(given)).toMatch(/^(?!\$\$)[\w$]+$/);
  });
  fc.assert(property, { seed: 3, numRuns: 20_000 });
});

test.each([
  [signature("method", "call", ["", ""]), "call_2"],
  [signature("subscript setter", "", ["", ""], [""]), "$index_1_set_2"],
  [signature("method", "point", ["x", "y"]), "point$x$y"],
  [signature("method", "move", ["", "to"]), "move$$to"],
  [signature("getter", "count"), "$get_count"],
  [signature("setter", "count", [""]), "$set_count_1"],
  [signature("method", "+", [""]), "$add"],
])("JavaScript can rely on the name of $text", (given, mangled) => {
  expect(mangle(given)).toBe(mangled);
});
