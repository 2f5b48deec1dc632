// An editor applies a fix unaided, so it must do what the writer meant.
import { expect, test } from "vitest";
import { linesOf } from "../support/run-wren.js";
import { check, withFix } from "./reports.js";

const VARIABLES = 'var a = 1\nvar b = 2\nvar n = 3\nvar items = [5, 6]\nvar name = "Ada"\n';

test.each([
  ['System.print(a + b + " fruits")', "3 fruits"],
  ['System.print("fruits: " + a + b)', "fruits: 12"],
  ['System.print("fruits: " + (a + b))', "fruits: 3"],
  ['System.print(name + a + " years")', "Ada1 years"],
  ['System.print("n = " + n * 2 + "!")', "n = 6!"],
  ["System.print(n div 2)", "1"],
  ["System.print(1 + 2 ** n * 2)", "17"],
  ["System.print(-2 ** 2)", "-4"],
  ["System.print((a + b) ** -1 * 3)", "1"],
  ["n *= a + b\nSystem.print(n)", "9"],
  ["n -= b - a\nSystem.print(n)", "2"],
  ["n /= b * b\nSystem.print(n)", "0.75"],
  ["n += a > b ? 10 : 20\nSystem.print(n)", "23"],
  ["n **= a + a\nSystem.print(n)", "9"],
  ["if (a > b) n += 1 else n -= 1\nSystem.print(n)", "2"],
  ["System.print(not a == b)", "true"],
  ["System.print(not a == a or b == b)", "true"],
  ["System.print(7 not in items and 5 in items)", "true"],
  ["System.print(a is not String)", "true"],
  ["System.print(a is not None)", "true"],
  ["System.print(Math.abs(a - n) * 2)", "4"],
  ["System.print(Math.pow(-b, a + 1))", "4"],
  ["System.print(10 - fmod(n + 4, b + 2))", "7"],
  ["System.print(isinstance(a > b || n, Num))", "true"],
  ["System.print(len(items + [7]) * 2)", "6"],
  ["console.log([x * 2 for x in items if x > 5]);", "[12]"],
  ["System.print(items.reduce(0, (sum, x) => sum + x))", "11"],
  ["System.print('100% \"é\"')", '100% "é"'],
  [`System.print(\`é \${name}\`)`, "é Ada"],
  ["System.print((int) 2.5 * 2.25)", "4.5"],
])("the fix for %j prints %s", async (code, printed) => {
  const source = VARIABLES + code;
  const [{ fix }] = check(source);
  expect(await linesOf(withFix(source, fix))).toEqual([printed]);
});

test.each([
  "System.print(n * 5 div 2)",
  "System.print(2 ** 3 ** 2)",
  "System.print(2 ** -3 ** 2)",
  "System.print(a + 4 in items)",
  "System.print(not a + b > n)",
  "System.print(false ?? true)",
  "System.print(-7 mod 2)",
  'System.print(a + "2")',
  "System.print(Math.round(-2.5))",
  "System.print(items.slice(1, 0))",
  "System.print(items[a++])",
  "items[items.removeAt(0) - 5] += 1",
  "n *= a + b\n  .abs",
  'System.print("{1} {0}".format(a, b))',
  'print(name, end="")',
  "System.print(2n)",
  "System.print(float(n))",
  "var less = a &lt; b",
  "int half = n / 2;",
  "n = a -- b;",
  "if (a > b) a = 5; b = 6",
  "for (let i = 0; i < items.length; i++) items.removeAt(i)",
])("%j gets a hint, and no fix", (code) => {
  const [{ hint, fix }] = check(VARIABLES + code);
  expect(hint).toBeTypeOf("string");
  expect(fix).toBeUndefined();
});
