// The second naming of a minified bundle's variables, which foreign code goes through too.
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { renameVariables } from "../../dist/src/cli/build/renaming/rename.js";

const minify = (source) => transformSync(source, { format: "esm", minify: true }).code;
const load = async (code) => ({ ...(await import(`data:text/javascript,${encodeURIComponent(code)}`)) });

test.each([
  "const t = 1, e = 2; export { t, e }; export const both = { t, e }",
  "import { sep, delimiter as e } from 'node:path'; export const joined = ((t) => t + sep + e)(1)",
  "function f({ t, e = t, ...n }, [r = e, ...i] = []) { return { t, e, n, r, i } } export default f({ t: 1, x: 2 })",
  "function f(a) { for (let i = 0; i < a; i++) { let b = i * 2; var c = b + g(b) } return c; function g(d) { return d + a } } export default f(3)",
  "export default (function f(n) { try { throw n } catch (m) { const k = m - 1; return m < 1 ? 0 : f(k) + k * m } })(4)",
  "const k = 'x'; const C = class D { static n = 2; static { var s = D.n; D.m = s * s } [k] = D.m; #p = k; p() { return this.#p } }; export default [new C().x, new C().p()]",
  "let r = []; t: for (const a of [1, 2]) { for (const b in [1, 2]) { switch (a) { case 1: let c = b + a; r.push(c, c); continue t } r.push(b) } } export default r",
  "globalThis.e ??= 7; export default ((a) => [a, e, a])(1); delete globalThis.e",
  "function f(a) { const b = a + 1; return eval('a + b') } export default f(1)",
])("%s", async (source) => {
  const code = minify(source);
  expect(await load(renameVariables(code).code)).toEqual(await load(code));
});

test("functions that are alike get the same names, however deep they are", () => {
  const { code } = renameVariables(minify("export const f = (a, b) => a * b, g = (c) => [c, (d, e) => d * e]"));
  expect(code.match(/\(e,t\)=>e\*t/g)).toHaveLength(2);
});

test("a column moves with its code", () => {
  const before = "let long=1;f(long);\nlet other={long};g(other);";
  const { code, columnOf } = renameVariables(before);
  const lines = code.split("\n");
  expect(lines[0].slice(columnOf(1, before.indexOf("f(")))).toBe("f(e);");
  expect(lines[1].slice(columnOf(2, before.split("\n")[1].indexOf("g(")))).toBe("g(t);");
});

test("code that is too deep keeps its names", () => {
  const code = `let name=0;f(${"name?1:".repeat(50_000)}2)`;
  expect(renameVariables(code).code).toBe(code);
});

test("a variable of the compiler's gets one name in every function", () => {
  const code = "function f(a,b){return b}function g(c){return c}";
  const originals = ["b)", "c)"].map((text) => ({
    generatedLine: 1,
    generatedColumn: code.indexOf(text),
    name: "$at",
  }));
  expect(renameVariables(code, originals).code.match(/return \w/g)).toEqual(["return A", "return A"]);
});
