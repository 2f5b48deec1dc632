// The output runs here with the extensions off, and also on the C interpreter if there is one in $WREN or on the PATH.
import { describe, expect, test } from "vitest";
import { HostSources } from "../../dist/src/api/sources.js";
import { findInterpreter } from "../../dist/src/cli/bench/interpreter.js";
import { toPlainWren } from "../../dist/src/plain-wren/program.js";
import { generateExtendedProgram } from "../generator/extensions.js";
import { Project } from "../support/command-line.js";
import { runWren } from "../support/run-wren.js";

const INTERPRETER = findInterpreter();
const PROGRAMS = Number(process.env.PROGRAMS ?? 12);

const withPaths = (modules, path) =>
  Object.fromEntries(Object.entries(modules).map(([name, text]) => [path(name), text]));
const optionsFor = (modules, options) => ({ ...options, modules: withPaths(modules, (name) => `./${name}`) });

function translate(modules, options) {
  const graph = new HostSources(optionsFor(modules, options)).graphOf(modules.main);
  expect([...graph.units.values()].flatMap(({ reporter }) => reporter.diagnostics)).toEqual([]);
  const { changed, errors } = toPlainWren(graph, () => undefined);
  const texts = [...changed].map(([{ source }, text]) => [source.module.slice(2), `${Buffer.from(text, "latin1")}`]);
  return { plain: { ...modules, ...Object.fromEntries(texts) }, errors };
}

/** Gives what the program prints, once its plain form has printed the same. */
async function printed(modules, options) {
  const { plain, errors } = translate(modules, options);
  expect(errors).toEqual([]);
  const { output, failure } = await runWren(modules.main, optionsFor(modules, options));
  expect(failure?.message).toBeUndefined();
  expect((await runWren(plain.main, optionsFor(plain, { extensions: false }))).output).toBe(output);
  if (INTERPRETER) {
    const { stdout, stderr } = new Project(withPaths(plain, (name) => `${name}.wren`)).exec(INTERPRETER, ["main.wren"]);
    expect(stdout + stderr).toBe(output);
  }
  return output.trimEnd();
}

const plainOf = (main, options) => translate({ main }, options).plain.main;

test.each([
  ["var n: Num = 1 // one", "var n = 1 // one"],
  ["Fn.new {|a: Num, b,| -> Num a }", "Fn.new {|a, b| a }"],
  ["Fn.new {|| 1 }", "Fn.new { 1 }"],
  ["List.a(1, to: 2,) { 3 }", "List.a_to(1, 2) { 3 }"],
  ["List.size = (1, 2)", "List.size_set(1, 2)"],
  ["List.size = (1,)", "List.size = (1)"],
  ["List.speed = (knots: 1)", "List.speed_set_knots(1)"],
  ["List[]", "List.at0()"],
  ["List[row: 1, col: 2] = 3", "List.at2_row_col_set(1, 2, 3)"],
  ["List[1](2)", "List.at1_call(1, 2)"],
  ["1 + 2 |> System.print(_)", "System.print(1 + 2)"],
  ["assert(List)", '(List || Fiber.abort("Assertion failed: List"))'],
  ["#!none()\nclass A {}", "\nclass A {}"],
  ["class A {\n  f(a = 1) { a }\n\n  g {}\n}", "class A {\n  f(a) { a }\n  f() { this.f(1) }\n  g {}\n}"],
  ["class A {\n  foreign f(at: a) -> Num\n}", "class A {\n  foreign f_at(a)\n}"],
])("%j is written as %j", (source, plain) => {
  expect(plainOf(source)).toBe(plain);
});

test("code with no extension is not touched, even where it sends assert", () => {
  const suite = "class Suite {\r\n  assert( ok ) { [ ok, ] } /* é */\r\n}\r\n";
  const main = 'import "./suite" for Suite\nclass Mine is Suite {\n  run() { assert( 1 ) }\n}';
  expect(translate({ main, suite }).plain).toEqual({ main, suite });
});

test("lines keep their numbers", async () => {
  const main = `// Shapes.

// One of them.
class Shape[Kind = 1] {
  construct new(
    sides: Num, // How many.
    name: = "shape",
  ) {}

  // Its size.

  area(scale = 1) {
    return scale
      |> {|n, by = 2| n * by }

      |> assert(_,
        "never") |> boom(_)
  }


}


Shape[].new(3).area()
`;
  const lines = async (source) => (await runWren(source)).failure.frames.map(({ line }) => line);
  const [written, plain] = [await lines(main), await lines(plainOf(main))];
  expect([plain[0], plain.at(-1)]).toEqual([written[0], written.at(-1)]);
  expect(plainOf(main)).toContain("// How many.");
});

describe("it prints the same", () => {
  const assertions = `
    class Base {
      construct new() {}
      check() { assert(System.print("checked") == 1, "failed") }
    }
    class Own is Base {
      construct new() {}
      assert(ok, error) { "own" }
    }
    class Unknown is [Own][0] {
      construct new() {}
      check() { 1 |> assert(2) }
    }
    for (each in [Base, Own, Unknown]) System.write(Fiber.new { each.new().check() }.try())`;

  test.each([
    ["on", "checked\nfailedchecked\nownown"],
    ["evaluate", "checked\nfalsechecked\nownown"],
    ["off", "nullchecked\nownown"],
  ])("with --assert %s", async (assert, output) => {
    expect(await printed({ main: assertions }, { assert })).toBe(output);
  });

  test("for super in a method with labels", async () => {
    const main = `
      class A {
        f(x) { "plain" }
        f(at: x) { "labelled" }
      }
      class B is A {
        construct new() {}
        f(x) { super(at: x) }
        f(at: x) { super(x) }
      }
      System.print([B.new().f(1), B.new().f(at: 1)])`;
    expect(await printed({ main })).toBe("[labelled, plain]");
  });

  test("for a function with defaults", async () => {
    const main = `
      var f = Fn.new {|a, b = (a = 5)| [a, b] }
      System.print([f, f is Fn, f.arity, f.call(1), f.call(1, 2, 3), Fiber.new {|n = 4| n }.call()])`;
    expect(await printed({ main })).toBe("[<fn>, true, 1, [5, 5], [1, 2], 4]");
  });

  test("for a class that inherits from its own family", async () => {
    const main = `
      #!doc
      class Tower[N] is (N > 0 ? Tower[N - 1] : Object) {
        construct new() {}
        floors { N > 0 ? super + """+""" : "ground" }
      }
      System.print([Tower, Tower[2], Tower[2].new().floors, Fiber.new { Tower[1, 2] }.try()])`;
    expect(await printed({ main })).toBe("[Tower, Tower[2], ground++, Tower metaclass does not implement '[_,_]'.]");
  });

  test("for a class parameter in an inner class", async () => {
    const main =
      "class A[T] {\nstatic inner {\nclass B {\nstatic t { T }\n}\nreturn B\n}\n}\nSystem.print(A[1].inner.t)";
    expect(await printed({ main })).toBe("1");
  });

  test("for a class parameter as a stage", async () => {
    const main =
      "class A[F] {\nstatic f { 1 |> F(2) }\n}\nclass B {\nstatic call(a, b) { a + b }\n}\nSystem.print(A[B].f)";
    expect(await printed({ main })).toBe("3");
  });

  test("for long chains", async () => {
    const main = `var f = Fn.new {|n: Num| n + 1 }\nSystem.print(0${" + 1".repeat(5000)}${" |> f".repeat(100)})`;
    expect(await printed({ main })).toBe("5100");
  });

  test("for a send that must fail", async () => {
    const main = "class A {\nconstruct new() {}\n}\nvar a = A.new()\nSystem.print(Fiber.new { a.f(x: 1) }.try())";
    expect(await printed({ main })).toBe("A does not implement 'f(x:)'.");
  });

  test.each(Array.from({ length: PROGRAMS }, (_, seed) => seed))("for generated program %i", async (seed) => {
    expect(await printed(generateExtendedProgram(seed))).not.toBe("");
  });
});

test("a library that was built apart can be called and extended", async () => {
  const library = plainOf(`
    class Shape {
      construct new(name) { _name = name }
      move(by: steps) { "%(_name) by %(steps)" }
    }
    class Circle is Shape {
      construct new(radius:) { super("circle %(radius)") }
    }`);
  const main = `
    import "./library" for Circle
    class Ring is Circle {
      construct new(inner:) { super(radius: inner) }
      move(by: steps) { super(by: steps) + "!" }
    }
    System.print([Ring.new(inner: 1).move(by: 2), Circle.new_radius(3).move_by(4)])`;
  const { plain, errors } = translate({ main, library });
  expect(errors).toEqual([]);
  expect((await runWren(plain.main, optionsFor(plain))).output).toBe("[circle 1 by 2!, circle 3 by 4]\n");
});

test.each([
  ['import "js" for Js', "1:8 The module 'js' has no counterpart"],
  ['import "io" for Stderr', "1:17 Stderr is an addition"],
  ['import "os" for Process\nProcess.exit(1)', "2:9 'exit(_)' of Process is an addition"],
  ['var text = "a"\ntext.bytesAt(0)', "2:6 'bytesAt(_)' of String is an addition"],
  ['"a".bytes[0..0]', "1:10 A range of 'bytes' is an addition"],
  [`List.a(${"b".repeat(63)}: 1)`, "1:1 In plain Wren, 'a(bbb"],
  ["class A {\nf(x:) {}\nf_x(x) {}\n}", "3:6 In plain Wren, 'f_x(_)' and 'f(x:)' of A are both 'f_x(_)'."],
  ["class A {\nf(a, x:) {}\n}\nclass B is A {\nf(x:, b) {}\n}", "5:8 In plain Wren, 'f(x:,_)' and 'f(_,x:)' of A"],
  ["class A {\nconstruct new(a) { a ? super(x: 1) : super(y: 1) }\n}", "2:38 In plain Wren, one constructor cannot"],
  ["class A[T] {\nf {\nclass B[U] {\ng { T }\n}\n}\n}", "4:5 In plain Wren, an inner class with parameters"],
  ["Fn.new {|Fiber| assert(1) }", "1:10 The plain Wren for this module needs the core class 'Fiber'"],
])("%j is refused", (main, error) => {
  const { errors } = translate({ main }, { js: true });
  expect(errors.map(({ line, column, message }) => `${line}:${column} ${message}`.slice(0, error.length))).toEqual([
    error,
  ]);
});
