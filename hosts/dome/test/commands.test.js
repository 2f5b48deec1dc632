import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { createTar } from "nanotar";
import { expect, test } from "vitest";
import { decodePng } from "../headless/png.ts";
import { Folder, gameOf, PACKAGE } from "./support.js";

test("the README's game is the example, which plays, saves and builds small", () => {
  const folder = new Folder();
  cpSync(join(PACKAGE, "example"), folder.path("rain"), { recursive: true });
  expect(readFileSync(join(PACKAGE, "README.md"), "utf8")).toContain(
    readFileSync(folder.path("rain/main.wren"), "utf8"),
  );

  const flags = ["--frames", "900", "--time", "1", "--saves", "saves", "--screenshot", "last.png"];
  expect(folder.dome(["run", "rain", ...flags]).status).toBe(0);
  expect(Number(readFileSync(folder.path("saves/game/best"), "utf8"))).toBeGreaterThan(0);
  expect(decodePng(readFileSync(folder.path("last.png"))).pixels[0] >>> 0).toBe(0xff532b1d);

  expect(folder.dome(["build", "rain", "-o", "site", "--zip"]).stderr).toBe("");
  const zipped = unzipSync(readFileSync(folder.path("site/game.zip")));
  expect(Object.keys(zipped)).toEqual(["index.html", "game.js", "game.data"]);
  expect(gzipSync(zipped["game.js"]).length).toBeLessThan(65_000);
});

test("an egg is a game", () => {
  const main = gameOf({
    top: 'import "io" for FileSystem\nimport "./lib/words"',
    init: 'System.print(FileSystem.listFiles("."))',
  });
  const entries = Object.entries({ "main.wren": main, "lib/words.wren": "", "note.txt": "hi" });
  const folder = new Folder({ "game.egg": createTar(entries.map(([name, data]) => ({ name, data }))) });
  expect(folder.dome(["run"])).toMatchObject({ status: 0, stdout: "[note.txt]\n" });
});

test("a build lists what it packs, and takes no dotfile, no link out and no earlier build", () => {
  const folder = new Folder({
    secret: "!",
    "g/main.wren": gameOf({}),
    "g/.env": "!",
    "g/.git/x": "!",
    "g/res/map": "abc",
  });
  symlinkSync(folder.path("secret"), folder.path("g/link"));
  symlinkSync(folder.path("g/.env"), folder.path("g/env"));
  folder.dome(["build", "g", "-o", "g/first"]);
  const { stdout } = folder.dome(["build", "g", "-o", "site"]);
  expect(stdout.match(/^(Packed|Left out) [^ :]+/gm)).toEqual(["Packed res/map", "Left out env", "Left out link"]);
  expect(readFileSync(folder.path("site/game.data"), "utf8")).toBe("abc");
});

test("a build refuses an import from outside the game's folder", () => {
  const folder = new Folder({ "shared.wren": "System.print(1)", "g/main.wren": gameOf({ top: 'import "../shared"' }) });
  expect(folder.dome(["build", "g", "-o", "site"])).toMatchObject({
    status: 65,
    stderr: expect.stringContaining("outside"),
  });
});

test.each([
  ["an exit", { top: 'import "dome" for Process', update: "Process.exit(3)" }, 3, ""],
  ["a suspended update", { update: "Fiber.suspend()" }, 0, ""],
  ["an abort", { draw: "alpha.nope" }, 70, "[main line 10] in draw(_)"],
  ["a compile error", { init: "var" }, 65, "main.wren:"],
  ["a plugin", { top: 'import "plugin" for Plugin\nPlugin.load("synth")' }, 70, "native plugin"],
])("run reports %s", (_, parts, status, text) => {
  expect(new Folder({ "main.wren": gameOf(parts) }).dome(["run"])).toMatchObject({
    status,
    stderr: expect.stringContaining(text),
  });
});

test.each([
  ["fly", 'no command "fly"'],
  ["run absent", 'Could not find the game "absent"'],
  ["run notes", "no main.wren"],
  ["run bad.egg", "bad.egg"],
  ["run --frames many", "--frames must be a whole number"],
  ["run --input notes/index.html", "index.html:1: Expected a frame"],
  ["build", "-o DIR"],
  ["build -o .", "holds the game"],
  ["build -o notes", "did not write"],
])("`%s` is refused", (command, message) => {
  const folder = new Folder({ "main.wren": gameOf({}), "notes/index.html": "mine", "bad.egg": "x".repeat(600) });
  expect(folder.dome(command.split(" "))).toMatchObject({ status: 64, stderr: expect.stringContaining(message) });
});
