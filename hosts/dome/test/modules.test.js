import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lengthOf } from "../engine/sound-length.ts";
import { decodePng } from "../headless/png.ts";
import { png, trueType } from "./files.js";
import { DRIP, Folder, gameOf, PACKAGE } from "./support.js";

const PROGRAMS = join(PACKAGE, "test", "programs");

function linesOf(parts, flags, files, input) {
  const { stdout, stderr } = new Folder({ "main.wren": gameOf(parts), ...files }).dome(["run", ...flags], input);
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

// Each .out is what DOME 1.8.3 prints for the program.
test.each(readdirSync(PROGRAMS).filter((name) => name.endsWith(".wren")))("%s prints what it does in DOME", (name) => {
  const [top, expected] = [name, name.replace(".wren", ".out")].map((file) =>
    readFileSync(join(PROGRAMS, file), "utf8"),
  );
  expect(linesOf({ top }, ["--frames", "0"], { "blocks.ttf": trueType() })).toEqual(expected.trimEnd().split("\n"));
});

test("the default font has a shape of its own for each character, within its cell", () => {
  const init = `
    var shapes = {}
    for (character in (33..126).map {|code| String.fromCodePoint(code) }.join() + "éÉçñλΩ┌█▄") {
      Canvas.cls()
      Canvas.print(character, 1, 1, Color.white)
      var lit = (0...100).where {|n| Canvas.pget(n % 10, (n / 10).floor).r > 0 }.toList
      if (lit.isEmpty || lit.any {|n| n < 10 || n >= 90 || n % 10 == 0 || n % 10 == 9 }) System.print(character)
      shapes[lit.toString] = true
    }
    System.print(shapes.count)`;
  expect(linesOf({ top: 'import "graphics" for Canvas, Color', init }, ["--frames", "0"])).toEqual(["103"]);
});

test("scripted input is seen at the next update", () => {
  const script =
    "1 down Left Shift\n3 up left shift\n2 press mouse left\n2 move 7 9\n3 type é\n2 press pad a\n3 stick 1 0";
  const update = `
    var key = Keyboard["left shift"]
    var pad = GamePad.next
    var stick = pad.getAnalogStick("left")
    System.print([key.justPressed, key.down, Mouse[1].down, Mouse.pos, Keyboard.text, pad["A"].down, stick.x])`;
  expect(
    linesOf(
      { top: 'import "input" for GamePad, Keyboard, Mouse', update },
      ["--frames", "3", "--input", "-"],
      {},
      script,
    ),
  ).toEqual([
    "[true, true, false, (0, 0), , false, 0]",
    "[false, true, true, (7, 9), , true, 0]",
    "[false, false, false, (7, 9), é, false, 1]",
  ]);
});

test("a sound runs its course by the game's clock", () => {
  const init = '__once = AudioEngine.play("drip")\n__looped = AudioEngine.play("drip", 1, true)';
  const update = 'System.print("%(__once.position) %(__once.finished) %(AudioEngine.isPlaying(__looped.id))")';
  const top = 'import "audio" for AudioEngine\nAudioEngine.register("drip", "drip.wav")';
  const lines = linesOf({ top, init, update }, ["--frames", "9"], { "drip.wav": DRIP });
  expect([lines[3], lines.at(-1)]).toEqual(["750 false true", "0 true true"]);
});

test("a sound's length is read from its headers", () => {
  const mp3Frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0]), Buffer.alloc(413)]);
  expect(lengthOf(DRIP)).toBe(4401);
  expect(lengthOf(Buffer.concat([mp3Frame, mp3Frame]))).toBe(2304);
  expect(() => lengthOf(DRIP.subarray(0, 20))).toThrow("Invalid WAVE file");
  expect(() => lengthOf(Buffer.from("no sound"))).toThrow("incompatible format");
});

test("saves lie over the game's files, and keep any bytes", () => {
  const init = `
    FileSystem.save("data/level", "\\x00\\xff")
    FileSystem.createDirectory("data/new")
    System.print([FileSystem.load("./data/level").bytes.toList, FileSystem.load("Data/OTHER")])
    System.print([FileSystem.listFiles("data"), FileSystem.listDirectories("data")])
    System.print(Fiber.new { FileSystem.save("nowhere/x", "") }.try())`;
  const files = { "data/level": "old", "data/other": "kept" };
  expect(linesOf({ top: 'import "io" for FileSystem', init }, [], files)).toEqual([
    "[[0, 255], kept]",
    "[[level, other], [., .., new]]",
    "Could not find file: nowhere/x",
  ]);
});

const PALETTE = [
  ["PLTE", [1, 2, 3, 4, 5, 6]],
  ["tRNS", [9]],
];

test.each([
  ["a palette", { depth: 1, type: 3, rows: [[0b01000000]], chunks: PALETTE }, [0x09030201, 0xff060504]],
  [
    "interlaced bits",
    { depth: 1, type: 3, isInterlaced: true, rows: [[0], [128]], chunks: PALETTE },
    [0x09030201, 0xff060504],
  ],
  ["a clear grey", { depth: 4, type: 0, rows: [[0x1f]], chunks: [["tRNS", [0, 1]]] }, [0x00111111, 0xffffffff]],
  ["deep samples", { depth: 16, type: 4, rows: [[1, 255, 2, 255, 3, 0, 4, 0]] }, [0x02010101, 0x04030303]],
  [
    "a damaged profile",
    { type: 2, rows: [[1, 2, 3, 4, 5, 6]], chunks: [["iCCP", [65, 0, 0, 1]]] },
    [0xff030201, 0xff060504],
  ],
])("a PNG with %s is decoded", (_, parts, expected) => {
  const file = Buffer.concat([png({ width: 2, height: 1, ...parts }), Buffer.from("after the end")]);
  expect([...new Uint32Array(decodePng(file).pixels.buffer)]).toEqual(expected);
});
