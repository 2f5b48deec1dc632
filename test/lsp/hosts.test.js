import { expect, test } from "vitest";
import { useServer } from "./editor.js";

const open = useServer({});
const PROJECT = {
  "package.json": '{ "wren2js": { "host": "./engine" } }',
  "engine/wren-host.json": '{ "modules": "modules", "imports": "from-entry" }',
  "engine/modules/horn.wren": "class Horn {\n  // Makes a noise.\n  static blow() {}\n}",
  "game/main.wren": "",
  "game/words.wren": "var Title = 1",
};
const ask = (request, source) => open({ ...PROJECT, "game/ui/menu.wren": source }).ask(request);
const labelsFor = async (source) => (await ask("completion", source)).map(({ label }) => label);

test("an import is completed from the host and from the entry's folder", async () => {
  expect(await labelsFor('import "‸')).toEqual(expect.arrayContaining(["horn", "words"]));
  expect(await labelsFor('import "./words" for ‸')).toEqual(["Title"]);
});

test("the host's classes are completed and described", async () => {
  expect(await labelsFor('import "horn" for Horn\nHorn.‸')).toContain("blow");
  expect((await ask("hover", 'import "horn" for Horn\nHorn.bl‸ow()')).contents.value).toContain("Makes a noise.");
});
