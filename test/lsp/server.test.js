import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Choices } from "../generator/choices.js";
import { mutatedProgram } from "../generator/mutations.js";
import { PETS, startServer, useServer } from "./editor.js";

const open = useServer({ hostModules: ["graphics"] });
const firstLines = (diagnostics) => diagnostics.map(({ message }) => message.split("\n")[0]);

test("an error is marked at its place, after text that is not ASCII, and goes when it is mended", async () => {
  const editor = open('var a = "é😀" + missing‸\n');
  const [{ range, severity }] = await editor.nextDiagnostics("main.wren");
  expect([editor.documentOf("main.wren").getText(range), severity]).toEqual(["missing", 1]);
  editor.notify("textDocument/didChange", {
    textDocument: { uri: editor.uriOf("main.wren"), version: 2 },
    contentChanges: [{ range, text: '"b"' }],
  });
  expect(await editor.nextDiagnostics("main.wren")).toEqual([]);
});

test("unsaved files count, until they are closed", async () => {
  const editor = open({ "pets.wren": PETS, "main.wren": 'import "./pets" for Cat‸\nimport "./new" for New\n' });
  expect(await editor.nextDiagnostics("main.wren")).toHaveLength(2);
  editor.type("pets.wren", "class Cat {}");
  editor.type("new.wren", "class New {}");
  expect(await editor.nextDiagnostics("main.wren")).toEqual([]);
  expect((await editor.ask("definition")).map((place) => editor.show(place))).toEqual(["pets.wren:1 Cat"]);
  editor.type("pets.wren", "class Cat {");
  expect(firstLines(await editor.nextDiagnostics("main.wren"))).toEqual(["Could not compile module './pets'."]);
  editor.close("pets.wren");
  expect(firstLines(await editor.nextDiagnostics("main.wren"))).toEqual([
    "Could not find a variable named 'Cat' in module './pets'.",
  ]);
});

test("a module that the host supplies raises no error", async () => {
  const editor = open('import "graphics" for Canvas‸\nimport "audio" for Sound\nCanvas.cls()\n');
  expect(firstLines(await editor.nextDiagnostics("main.wren"))).toEqual(["Could not load module 'audio'."]);
  editor.notify("workspace/didChangeConfiguration", { settings: { wren: { hostModules: ["graphics", "audio"] } } });
  expect(await editor.nextDiagnostics("main.wren")).toEqual([]);
});

test.each(["", " // A note."])("each quick fix of a warning ends it, before %j", async (rest) => {
  const editor = open(`"é😀" + "a".toStrin‸${rest}\n`);
  const [{ range, severity }] = await editor.nextDiagnostics("main.wren");
  expect(severity).toBe(2);
  const actions = await editor.ask("codeAction", { range, context: { diagnostics: [] } });
  const results = actions.map(({ edit }) => editor.apply(edit)["main.wren"]);
  expect(results).toEqual([`"é😀" + "a".toString${rest}\n`, expect.stringContaining("wren2js-ignore ")]);
  for (const text of results) {
    editor.type("main.wren", text);
    expect(await editor.nextDiagnostics("main.wren")).toEqual([]);
  }
});

test("formatting", async () => {
  const editor = open("var  a=1‸\r\n");
  const edits = await editor.ask("formatting", { options: { tabSize: 4, insertSpaces: true } });
  expect(TextDocument.applyEdits(editor.documentOf("main.wren"), edits)).toBe("var a = 1\r\n");
  editor.type("main.wren", "var  =");
  expect(await editor.ask("formatting", { options: {} })).toEqual([]);
});

test("no source makes a request fail", async () => {
  const editor = open("‸");
  const hard = [
    "",
    "\0".repeat(99),
    "(".repeat(9999),
    `1${" + 1".repeat(9999)}`,
    '"%("%(',
    "\ud800.",
    "class A is A {\n a { a.",
    "class {",
  ];
  const sources = [...hard, ...Array.from({ length: 40 }, (_, seed) => mutatedProgram(seed).toString())];
  const choices = new Choices(1);
  for (const source of sources) {
    editor.type("main.wren", source);
    const position = editor.documentOf("main.wren").positionAt(source.length - choices.below(source.length + 1));
    const features = [
      "completion",
      "hover",
      "signatureHelp",
      "definition",
      "references",
      "documentSymbol",
      "formatting",
      "codeAction",
    ];
    await Promise.all(
      features.map((feature) => editor.ask(feature, { position, range: { start: position, end: position } })),
    );
  }
  expect(editor.server.logged).toEqual([]);
});

test("it outlives bad messages and odd documents, and exits when asked", async () => {
  const { child, connection, stop } = await startServer();
  for (const body of ["{not json", "[]", "null"]) child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await connection.sendNotification("textDocument/didOpen", {});
  await expect(connection.sendRequest("textDocument/hover", {})).rejects.toThrow();
  const at = (uri, line) => ({ textDocument: { uri }, position: { line, character: 99 } });
  expect(await connection.sendRequest("textDocument/hover", at("file:///nowhere.wren", 0))).toBe(null);
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri: "untitled:1", version: 1, text: "var a\na" },
  });
  expect(await connection.sendRequest("textDocument/definition", at("untitled:1", 99))).toMatchObject([
    { uri: "untitled:1" },
  ]);
  expect(await stop()).toBe(0);
});
