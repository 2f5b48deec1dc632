import { describe, expect, test } from "vitest";
import { compile, formatDiagnostic } from "../../dist/src/index.js";

const diagnose = (source, options) => compile(source, options).diagnostics;
const inClass = (member) => `class A {\n  ${member}\n}`;

test("an error has the interpreter's line, then the position, the source and a hint", () => {
  expect(formatDiagnostic(diagnose("var total = 1\nSystem.print(totl)")[0])).toBe(
    `[./main line 2] Error at 'totl': Variable is used but not defined.
  main.wren:2:14
  2 | System.print(totl)
    |              ^^^^
  hint: Did you mean 'total'?
`,
  );
});

test("columns and markers allow for tabs and wide characters", () => {
  const [diagnostic] = diagnose('\t["é鳥🐦", nope]');
  expect(diagnostic.column).toBe(11);
  expect(formatDiagnostic(diagnostic)).toContain(`| \t${" ".repeat(10)}^^^^\n`);
});

test("independent errors are all reported, and knock-on errors are not", () => {
  const source = `var a = (1 +
var fine = 2
class B {
  one( { 1 }
  two { 2 }
  three { ] }
}
System.print(a + missing)`;
  expect(diagnose(source).map(({ line }) => line)).toEqual([2, 4, 6, 8]);
});

test("a flood of stray characters does not hide an earlier error", () => {
  expect(diagnose(`var = 1\n${"1;\n".repeat(100)}`)[0].line).toBe(1);
});

test.each([
  ["System.print(1", "Error at end of file: Expect ')' after arguments."],
  ['"open', "Error: Unterminated string."],
  ['"\\q"', "Error: Invalid escape character 'q'."],
  ["/* open", "Error: Unterminated block comment."],
  ["1e999", "Error: Number literal was too large (8)."],
  ["break", "Error at 'break': Cannot use 'break' outside of a loop."],
  ["this", "Error at 'this': Cannot use 'this' outside of a method."],
  ["var a\nvar a", "Error at 'a': Module variable is already defined."],
  ["_field", "Error at '_field': Cannot reference a field outside of a class definition."],
  [inClass("a {}\n  a {}"), "Class A already defines a method 'a'."],
  [inClass("static a { _b }"), "Cannot use an instance field in a static method."],
  [inClass("construct new() {\n return 1\n }"), "A constructor cannot return a value."],
])("%j is refused in the interpreter's words", (source, headline) => {
  expect(diagnose(source).map((diagnostic) => diagnostic.headline)).toEqual([expect.stringContaining(headline)]);
});

test.each([
  ["System.print(“hi”)", /curly quote \(U\+201C\).*straight/],
  ["var\u00a0a = 1", /no-break space \(U\+00A0\).*ordinary space/],
  ["\x1b[1mvar a = 1", /control character.*colour codes/],
  ["var a = 1;", /semicolon.*remove it/],
  ["var f = Fn.new {}\nf(1)", /f\.call/],
  ['import "rnadom"', /"random"/],
])("%j gets a hint that names the mend", (source, hint) => {
  expect(diagnose(source)[0].hint).toMatch(hint);
});

describe("a misuse of an extension gets one error, which says what to write instead", () => {
  test.each([
    ["if (!Num.foo = 42) {}", "The setter syntax cannot be used in this context."],
    ["var a = (1, 2)", "Expect ')' after expression."],
    ["Num.f(a: 1, a: 2)", "The label 'a:' is used twice."],
    ["Num.f(a: 1, 2, b: 3)", "Only a last one"],
    [inClass("f(a:, b, c) {}"), "Only a last one"],
    [inClass("f(in:) {}"), "The keyword 'in' cannot name a parameter."],
    ["Fn.new {|to: target| 1 }", "Block parameters cannot have labels."],
    [inClass("f(a = 1, b) {}"), "Only trailing parameters"],
    [inClass("f(a = 1) {}\n  f() {}"), "already defines a method 'f()'"],
    [inClass("+(a = 1) {}"), "An operator's parameter cannot have a default."],
    [inClass("f=(a = 1) {}"), "A setter's value cannot have a default."],
    ["(1, 2) |> System.print(_)", "'_' stands for one value"],
    ["1 |> System.print(_ + 1)", "Cannot reference a field"],
    ["assert(1, 2, 3)", "'assert' takes a condition"],
    ["class A[t] {}", "must be capitalised"],
    ["class A[] {}", "Expect a class parameter."],
  ])("%j", (source, message) => {
    expect(diagnose(source)).toMatchObject([{ message: expect.stringContaining(message), hint: expect.any(String) }]);
  });
});

describe("without the extensions", () => {
  test.each([
    ["Num.f(1,)", "A trailing comma"],
    ["Num[]", "An empty list"],
    ["Fn.new {|| 1 }", "An empty list"],
    ["Num.f = (1, 2)", "A setter with"],
    [inClass("f = value {}"), "A setter with"],
    ["Num[1](2)", "A subscript call"],
    ["var a: Num = 1", "A type hint"],
    ["Num.f(x: 1, y: 2)", "An argument label"],
    [inClass("f(a = 1) {}"), "A default argument"],
    ["1 |> Num", "The pipe operator"],
    ["assert(true)", "'assert'"],
    ["class A[T] {}", "A class parameter"],
  ])("%j gets one error that names the feature", (source, feature) => {
    expect(diagnose(source)).toEqual([]);
    expect(diagnose(source, { extensions: false }).map(({ message }) => message)).toEqual([
      expect.stringContaining(feature),
    ]);
  });

  test("advice suggests none of them", () => {
    const source = inClass("size(): Num { 1 }");
    expect(diagnose(source)[0].hint).toContain("->");
    expect(diagnose(source, { extensions: false })[0].hint).toBeUndefined();
  });

  test("a function has at most the interpreter's 255 locals", () => {
    const withLocals = (count) => `{\n${Array.from({ length: count }, (_, index) => `var v${index}\n`).join("")}}`;
    expect(diagnose(withLocals(255), { extensions: false })).toEqual([]);
    expect(diagnose(withLocals(256), { extensions: false })).toMatchObject([{ line: 257 }]);
    expect(diagnose(withLocals(256))).toEqual([]);
  });
});

test("a missing import is an error if it is always reached, and otherwise a warning", () => {
  expect(diagnose('import "./gone"')).toMatchObject([{ severity: "error" }]);
  expect(diagnose('Fiber.new {\n  import "./gone"\n}.try()')).toMatchObject([{ severity: "warning", line: 2 }]);
});
