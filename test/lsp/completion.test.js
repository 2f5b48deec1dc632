import { expect, test } from "vitest";
import { PETS, useServer } from "./editor.js";

const open = useServer({ hostModules: ["graphics"] });
const IMPORT = 'import "./pets" for Pet, Dog, Car\nvar pet = Pet.new(name: "é😀")\n';
const itemsFor = (source, files) => open({ "pets.wren": PETS, "main.wren": source, ...files }).ask("completion");
const labelsFor = async (source, files) => (await itemsFor(source, files)).map(({ label }) => label).sort();

test.each([
  "pet.‸",
  "pet.‸\nvar next = 1\n",
  "pet.‸\nSystem.print(1)\n",
  "pet.wa‸\n",
  "pet.is‸\n",
  "pet\n  .‸\n",
  'System.print("é😀" + pet.‸\nvar next = 1\n',
  'System.print("é😀 %(pet.‸)")\n',
  "if (pet.‸\nvar next = 1\n",
  "for (x in pet.‸",
  "var total = 1 + pet.‸\ntotal = 2\n",
  "if (true) {\n  var all = [1, {2: pet.‸",
  "[1].each {|n| pet.‸ }\n",
  "var = 1\npet.‸\n)\n",
  "pet.walk(1).‸",
  "Pet.stray.‸",
  "var later\nlater = pet\nlater.‸",
  "Fn.new {|other: Pet| other.‸ }",
  "var all: List[Pet] = []\nfor (one in all) one.‸",
  "class A {\n  construct new() { _pet = Pet.stray }\n  run() {\n    _pet.‸\n  }\n}\n",
  "class A {\n  run(pet: Pet) { pet.‸",
  "pet |> System.print(pet.‸, _)",
])("only a Pet's members follow %j", async (source) => {
  expect(await labelsFor(IMPORT + source)).toEqual(["name", "toString", "tricks", "type", "walk"]);
});

test.each([
  ["Pet.‸", ["new", "stray", "supertype"], ["walk"]],
  ["Dog.new().‸", ["bark", "name"], ["drive", "stray"]],
  ["pet.tricks.‸", ["add", "where"], ["walk", "trim"]],
  ['"a".split(" ").count.‸', ["sqrt"], ["add"]],
  ["1.‸", ["sqrt"], ["add"]],
  ['import "io" for File as F\nF.‸', ["read"], ["close"]],
  ["Fn.new {|any| any.‸ }", ["bark", "drive", "add"], ["stray", "groom_"]],
  ["class Cat is Pet {\n  purr() { super.‸ }\n}", ["walk", "groom_"], ["purr"]],
  ["class Box[T] {\n  construct new() {}\n  open() {}\n}\nBox[Num].new().‸", ["open"], ["new"]],
  [
    "{\n  var gone\n}\nfor (i in 1..2) {\n  var near\n  ‸\n  var later\n}",
    ["i", "near", "pet", "Dog", "List", "while"],
    ["gone", "later"],
  ],
  [
    "class Cat is Pet {\n  purr(loud) {\n    _level = 1\n    ‸\n  }\n}",
    ["loud", "_level", "walk", "purr", "Car"],
    ["pet"],
  ],
  ["Pet.new(‸", ["name:", "pet"], ["age:"]],
  ["Pet.new(name: 1, a‸)", ["age:"], ["name:"]],
])("%j offers %j", async (source, present, absent) => {
  const labels = await labelsFor(IMPORT + source);
  expect(labels).toEqual(expect.arrayContaining(present));
  expect(labels.filter((label) => absent.includes(label))).toEqual([]);
});

test.each(["// pet.‸", '"pet.‸"', "/* pet.‸ */", "var na‸", "12‸"])("nothing follows %j", async (source) => {
  expect(await labelsFor(IMPORT + source)).toEqual([]);
});

test("a method comes with its labels, defaults and comment", async () => {
  expect((await itemsFor(`${IMPORT}Pet.‸`)).filter(({ label }) => label === "new")).toMatchObject([
    {
      detail: "new(name:, age: years: Num = 1)",
      // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a snippet
      insertText: "new(name: ${1:name})",
      documentation: { value: "Makes one, with no tricks yet." },
    },
  ]);
});

test("imports", async () => {
  const files = {
    "lib/shapes.wren": "",
    "wren_modules/kit/kit.wren": "class Kit {}",
    "wren_modules/kit/tools.wren": "",
    "node_modules/@acme/maths/package.json": '{ "name": "@acme/maths", "main": "main.wren" }',
    "node_modules/@acme/maths/main.wren": "var Tau = 6",
    "node_modules/plain/index.js": "",
  };
  const paths = await labelsFor('import "‸\nvar a = "b"\n', files);
  expect(paths).toEqual(expect.arrayContaining(["./pets", "./lib/", "kit", "@acme/maths", "random", "graphics"]));
  expect(paths.filter((path) => /plain|main|modules/.test(path))).toEqual([]);
  expect(await labelsFor('import "./lib/‸"', files)).toEqual(["./lib/shapes"]);
  expect(await labelsFor('import "kit/t‸"', files)).toContain("kit/tools");
  expect(await labelsFor('import "./pets" for Pet,\n  ‸', files)).toEqual(["Car", "Dog"]);
  expect(await labelsFor('import "@acme/maths" for ‸', files)).toEqual(["Tau"]);
  expect(await labelsFor('import "os" for P‸', files)).toEqual(["Platform", "Process"]);
});
