import { symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Project } from "../support/command-line.js";
import { PETS, startServer, useServer } from "./editor.js";

describe("a client that declares no features", () => {
  const open = useServer({}, { workspace: { workspaceFolders: true } });

  test("is offered neither prepare-rename nor code actions", () => {
    expect(open("‸").server.offered).toMatchObject({ renameProvider: true, codeActionProvider: false });
  });

  test("gets plain text", async () => {
    const editor = open(`${PETS}Pet.stray.wa‸lk(1)`);
    const { contents } = await editor.ask("hover");
    expect(contents).toEqual({ kind: "plaintext", value: expect.not.stringContaining("```") });
    const answer = await editor.ask("completion");
    const walk = (answer.items ?? answer).find(({ label }) => label === "walk");
    expect(walk.documentation.kind).toBe("plaintext");
    expect(walk).not.toHaveProperty("labelDetails");
  });

  test("gets parameters as text", async () => {
    const { signatures } = await open(`${PETS}Car.new().walk(‸)`).ask("signatureHelp");
    expect(signatures).toMatchObject([{ documentation: { kind: "plaintext" }, parameters: [{ label: "steps" }] }]);
  });

  test("gets a flat list of symbols", async () => {
    const editor = open("class A {\n  b {}\n}‸");
    const symbols = await editor.ask("documentSymbol");
    expect(symbols.map(({ location, containerName }) => [editor.show(location), containerName])).toEqual([
      ["main.wren:1 A", undefined],
      ["main.wren:2 b", "A"],
    ]);
  });
});

describe("a client with every feature", () => {
  const open = useServer();

  test("counts a lone CR as the end of a line", async () => {
    const editor = open('/* é\r */ var a = 1\n/* \r */ System.print(‸a, "é", missing)\n');
    const [{ range }] = await editor.nextDiagnostics("main.wren");
    expect(editor.documentOf("main.wren").getText(range)).toBe("missing");
    expect((await editor.ask("definition")).map((place) => editor.show(place))).toEqual(["main.wren:2 a"]);
  });

  test.each([
    ["folder", "link", "real"],
    ["file", "real", "link"],
  ])("renames in every file when the %s is opened through a link", async (_, folder, opened) => {
    const text = "class Pet {}\n";
    const project = new Project({ "real/pets.wren": text, "real/main.wren": 'import "./pets" for Pet\n' });
    symlinkSync(project.path("real"), project.path("link"), "junction");
    const uriOf = (name) => pathToFileURL(project.path(name)).href;
    const editor = open({});
    const event = { added: [{ uri: uriOf(folder), name: folder }], removed: [] };
    editor.notify("workspace/didChangeWorkspaceFolders", { event });
    const textDocument = { uri: uriOf(`${opened}/pets.wren`), version: 1, text };
    editor.notify("textDocument/didOpen", { textDocument });
    const { changes } = await editor.ask("rename", { textDocument, position: { line: 0, character: 7 }, newName: "B" });
    expect(Object.entries(changes).map(([uri, edits]) => [uri, edits.length])).toEqual([
      [textDocument.uri, 1],
      [uriOf(`${folder}/main.wren`), 1],
    ]);
  });
});

test("after shutdown, a request is refused", async () => {
  const { connection, stop } = await startServer();
  await connection.sendRequest("shutdown");
  const params = { query: "", textDocument: { uri: "untitled:1" }, position: { line: 0, character: 0 } };
  for (const method of ["workspace/symbol", "textDocument/hover", "textDocument/formatting"]) {
    await expect(connection.sendRequest(method, params)).rejects.toMatchObject({ code: -32600 });
  }
  expect(await stop()).toBe(0);
});
