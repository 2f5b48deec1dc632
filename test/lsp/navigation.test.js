import { describe, expect, test } from "vitest";
import { LIBRARY } from "../../dist/src/knowledge/library.js";
import { describeLibraryClass, describeLibraryMethod } from "../../dist/src/lsp/describe-library.js";
import { entriesOf } from "../../dist/src/lsp/members.js";
import { Project, Workspace } from "../../dist/src/tooling/index.js";
import { PETS, useServer } from "./editor.js";

const open = useServer();
const IMPORT = 'import "./pets" for Pet, Dog, Car\nvar pet = Pet.new(name: "é😀")\n';
const withPets = (source, files) => open({ "pets.wren": PETS, "main.wren": IMPORT + source, ...files });

test.each([
  [
    '"😀" + pet.wa‸lk(1)',
    'Pet.walk(steps, to: place: String = "the park") -> Pet\nGoes for a walk.\nIt may take a while.',
  ],
  ["Pet.n‸ew(name: 1)", "construct Pet.new(name:, age: years: Num = 1)\nMakes one, with no tricks yet."],
  ["P‸et", "class Pet\nAn animal at home."],
  ["var other: Do‸g", "class Dog is Pet"],
  ["(pe‸t)", 'var pet = Pet.new(name: "é😀") // Pet'],
  ["Fn.new {|size: Num = 2| si‸ze }", "size: Num = 2"],
  ["[].ind‸exOf(1)", "List.indexOf(value) -> Num\nWhere the value first is, or -1."],
  ["1 ‸+ 2", "Num +(other) -> Num\nThe sum."],
  ["Sys‸tem", "class System\nOutput and the clock."],
  ['import "js" for Js\nJ‸s', "class Js\nWhat no send to a JavaScript value can say."],
  ['import "js" for Js\nJs.toM‸ap(1)', "static Js.toMap(object) -> Map\nAn object's own properties, as a map."],
  ['import "js" for File\nFi‸le', 'import "js" for File'],
])("the hover of %j", async (source, expected) => {
  const { contents } = await withPets(source).ask("hover");
  expect(contents.value.replace(/```wren\n|\n```/g, "")).toBe(expected);
});

test("every class and method of the library has its line", () => {
  const entries = entriesOf(undefined, new Project(new Workspace(), []));
  expect(entries.length).toBeGreaterThan(200);
  const undescribed = entries.filter((entry) => describeLibraryMethod(entry).comment === "");
  expect(undescribed.map(({ owner, signature }) => `${owner.name}.${signature}`)).toEqual([]);
  expect(Object.keys(LIBRARY).filter((name) => describeLibraryClass(name).length === 0)).toEqual([]);
});

test.each([
  ["pet.walk(‸", "steps"],
  ["pet.walk([1, 2].count, ‸\nvar next", 'to: place: String = "the park"'],
  ["Pet.new(name: (1 + ‸))", "name:"],
  ["Pet.new(name: pet.walk(1, to: 2), ‸)", "age: years: Num = 1"],
  ["[].reduce(0, ‸)", "combine"],
  ["var add = Fn.new {|a, b = 2| a + b }\nadd.call(1, ‸", "b = 2"],
])("the active parameter in %j", async (source, expected) => {
  const { signatures, activeSignature, activeParameter } = await withPets(source).ask("signatureHelp");
  const { label, parameters } = signatures[activeSignature];
  expect(label.slice(...parameters[activeParameter].label)).toBe(expected);
});

test.each([
  ['"😀é" + pe‸t', ["main.wren:2 pet"]],
  ["Do‸g", ["pets.wren:19 Dog"]],
  ["pet.wal‸k(1)", ["pets.wren:13 walk"]],
  ["Fn.new {|any| any.wal‸k(1) }", ["pets.wren:13 walk", "pets.wren:27 walk"]],
  ["Fn.new {|pet| pe‸t }", ["main.wren:3 pet"]],
  ["class A[Size] {\n  size(n = Si‸ze) { n }\n}", ["main.wren:3 Size"]],
  ["class A {\n  a { _x‸ }\n  b() { _x = 1 }\n}", ["main.wren:5 _x"]],
  ['import "./again" for Hound\nHou‸nd', ["pets.wren:19 Dog"]],
  ['import "kit" for Kit\nKit.op‸en()', ["wren_modules/kit/kit.wren:2 open"]],
  ['import "maths" for Ta‸u', ["node_modules/maths/maths.wren:1 Tau"]],
  ['import "./ag‸ain"', ["again.wren:1 "]],
  ["Lis‸t", []],
])("the definition of %j", async (source, expected) => {
  const editor = withPets(source, {
    "again.wren": 'import "./pets" for Dog as Hound',
    "wren_modules/kit/kit.wren": "class Kit {\n  static open() {}\n}",
    "node_modules/maths/maths.wren": "var Tau = 6",
  });
  expect((await editor.ask("definition")).map((place) => editor.show(place))).toEqual(expected);
});

test("references take in overrides, overloads and closed files, but no other class", async () => {
  const editor = withPets("pet.wa‸lk(1)\nCar.new().walk(1)", { "other.wren": "Fn.new {|any| any.walk(1, to: 2) }" });
  const find = async (includeDeclaration) =>
    (await editor.ask("references", { context: { includeDeclaration } }))
      .map((place) => editor.show(place).split(" ")[0])
      .sort();
  const uses = ["main.wren:3", "other.wren:1", "pets.wren:21", "pets.wren:22"];
  expect(await find(false)).toEqual(uses);
  expect(await find(true)).toEqual([...uses, "pets.wren:13", "pets.wren:21"].sort());
});

describe("rename", () => {
  const rename = async (files, newName) => {
    const editor = open(files);
    return editor.apply(await editor.ask("rename", { newName }));
  };

  test.each([
    ['var a‸ = "😀"\n"😀%(a)" + (a)\nFn.new {|a| a }', "b", 'var b = "😀"\n"😀%(b)" + (b)\nFn.new {|a| a }'],
    ["class A {\n  f(x‸:, y: = x) { x }\n}", "n", "class A {\n  f(x: n, y: = n) { n }\n}"],
    ["class A {\n  f(x:: Num) { x‸ }\n}", "n", "class A {\n  f(x: n: Num) { n }\n}"],
    ["class A {\n  f(x: x) { x‸ }\n}", "n", "class A {\n  f(x: n) { n }\n}"],
    ["var f‸ = Fn.new {|a, b = 1| a }\n1 |> f |> f(2)", "g", "var g = Fn.new {|a, b = 1| a }\n1 |> g |> g(2)"],
    ["class A[T‸] {\n  f(x: T) { T }\n}", "U", "class A[U] {\n  f(x: U) { U }\n}"],
    [
      "class A {\n  a { _x‸ = _x }\n}\nclass B {\n  a { _x }\n}",
      "_y",
      "class A {\n  a { _y = _y }\n}\nclass B {\n  a { _x }\n}",
    ],
    [
      "class A {\n  static go‸(n = 1) { go() }\n}\nclass B {\n  static go() {}\n}\nA.go(2)\nB.go()",
      "run",
      "class A {\n  static run(n = 1) { run() }\n}\nclass B {\n  static go() {}\n}\nA.run(2)\nB.go()",
    ],
    [
      "class A {\n  go() {}\n}\nclass B is A {\n  go‸() { super() }\n}\nFn.new {|x| x.go() }",
      "run",
      "class A {\n  run() {}\n}\nclass B is A {\n  run() { super() }\n}\nFn.new {|x| x.run() }",
    ],
  ])("in %j", async (source, newName, expected) => {
    expect(await rename(source, newName)).toEqual({ "main.wren": expected });
  });

  test("across modules", async () => {
    const files = {
      "a.wren": "class Old {}",
      "b.wren": 'import "./a" for Old\nvar x: List[Old] = Ol‸d',
      "deep/c.wren": 'import "../b" for Old as Alias\nAlias',
      "d.wren": "class Old {}",
    };
    expect(await rename(files, "New")).toEqual({
      "a.wren": "class New {}",
      "b.wren": 'import "./a" for New\nvar x: List[New] = New',
      "deep/c.wren": 'import "../b" for New as Alias\nAlias',
    });
  });

  test.each([
    ["var a‸", "class", /not a valid name/],
    ["var a‸", "_a", /not a valid name/],
    ["var a‸\nvar b", "b", /clash/],
    ["var a‸\nFn.new {|b| a + b }", "b", /clash/],
    ["class A {\n  f(a‸) { size }\n}", "size", /clash/],
    ["var Max‸\nclass A {\n  f { Max }\n}", "max", /clash/],
    ["class A {\n  f { _a‸ + _b }\n}", "_b", /clash/],
    ["class A {\n  go‸() {}\n  f(run) { go() }\n}", "run", /clash/],
    ["class A {\n  go‸() {}\n}\nclass B is A {\n  run() {}\n}", "run", /B already has/],
    ["class A {\n  go‸() {}\n}\nclass B {\n  go() {}\n}\nFn.new {|x| x.go() }", "run", /another class/],
    ["class A {\n  count‸ { 1 }\n}\nFn.new {|x| x.count }", "size", /another class/],
    ["class A {\n  construct new‸() {}\n}\nclass B is A {\n  construct new() { super() }\n}", "make", /another class/],
    ["class A {\n  toString‸ { 1 }\n}", "text", /without its being written/],
    ["class A is Sequence {\n  count‸ { 1 }\n}", "size", /built-in class Sequence/],
    ["class A {\n  iterate‸(i) { false }\n}", "next", /without its being written/],
    ["class A {\n  foreign go‸()\n}", "run", /Foreign code/],
    ['class A {\n  #!kept\n  go‸() {}\n}\nA.attributes.methods["go()"]', "run", /attributes/],
    ["foreign class A‸ {}", "B", /Foreign code/],
    ['import "meta" for Meta\nvar a‸\nMeta.eval("a = 1")', "b", /Meta/],
    ["var a‸\nif a > 1", "b", /has errors/],
    ["Sys‸tem", "Console", /not declared in this project/],
    ["[].ad‸d(1)", "push", /not declared in this project/],
    ['import "io" for Fi‸le', "Document", /not declared in this project/],
    ['import "kit" for Ki‸t', "Box", /belongs to a package/],
  ])("is refused in %j, to %s", async (source, newName, reason) => {
    const files = { "main.wren": source, "wren_modules/kit/kit.wren": "class Kit {}" };
    await expect(rename(files, newName)).rejects.toThrow(reason);
  });
});

test("symbols", async () => {
  const editor = open({
    "pets.wren": PETS,
    "main.wren": "var total‸ = 1\nclass A {\n  [i] { i }\n  static b(c:) {}\n}",
  });
  const symbols = await editor.ask("documentSymbol");
  expect(symbols.map(({ name, children }) => [name, children?.map(({ detail }) => detail)])).toEqual([
    ["total", undefined],
    ["A", ["[_]", "static b(c:)"]],
  ]);
  const found = await editor.server.connection.sendRequest("workspace/symbol", { query: "BRK" });
  expect(found.map(({ containerName, location }) => [containerName, editor.show(location)])).toEqual([
    ["Dog", "pets.wren:22 bark"],
  ]);
});

test("an answer follows an edit to an imported file", async () => {
  const editor = open({ "stock.wren": "var Stock = []", "main.wren": 'import "./stock" for Stock\nStock.cle‸ar()' });
  expect((await editor.ask("hover")).contents.value).toContain("List");
  editor.type("stock.wren", "var Stock = {}");
  expect((await editor.ask("hover")).contents.value).toContain("Map");
});
