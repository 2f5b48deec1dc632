// Plays a game in Node, with no window and no sound, as fast as it goes. Each frame takes exactly one step.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Loop, STEP_MS } from "../engine/loop.js";
import type { Platform } from "../engine/services.js";
import { EXIT_USAGE, isUsersFault, runOptionsOf } from "./options.js";
import { decodePicture } from "./pictures.js";
import { encodePng } from "./png.js";
import { parseScript, saveScreenshot } from "./script.js";
import { assetsIn, savesIn, savesInMemory } from "./stores.js";

function orExit<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!isUsersFault(error)) throw error;
    console.error(error.message);
    process.exit(EXIT_USAGE);
  }
}

const [, entry = "", ...args] = process.argv;
const options = orExit(() => runOptionsOf(args));
const { input } = options;
const cues =
  input === undefined ? [] : orExit(() => parseScript(readFileSync(input === "-" ? 0 : input, "utf8"), input));
const frameTimes: number[] = [];
let frame = 0;

function cue(isAfterDraw: boolean): void {
  for (const each of cues) if (each.frame === frame && each.isAfterDraw === isAfterDraw) orExit(each.act);
}

function finish(): void {
  const { screenshot, timing } = options;
  if (screenshot !== undefined) orExit(() => saveScreenshot(screenshot));
  if (!timing || frameTimes.length === 0) return;
  const mean = frameTimes.reduce((sum, time) => sum + time) / frameTimes.length;
  const late = frameTimes.filter((time) => time > STEP_MS).length;
  console.error(`${frameTimes.length} frames: ${mean.toFixed(2)} ms on average, and ${late} over ${STEP_MS} ms.`);
}

function play(loop: Loop): void {
  loop.start();
  for (frame = 1; frame <= options.frames; frame++) {
    cue(false);
    const started = performance.now();
    loop.advance(frame === 1 ? 0 : STEP_MS);
    if (options.timing) frameTimes.push(performance.now() - started);
    cue(true);
  }
  finish();
}

export const platform: Platform = {
  name: { darwin: "Mac OS X", win32: "Windows" }[process.platform as string] ?? "Linux",
  args: ["wren2js-dome", entry, ...options.gameArguments],
  assets: assetsIn(dirname(entry)),
  saves: options.saves === undefined ? savesInMemory() : savesIn(options.saves),
  async prepare(): Promise<void> {},
  // Once the wrapper has ended, an abort in the game is reported as any uncaught one is.
  run: (loop) => setImmediate(() => play(loop)),
  exit(code): void {
    finish();
    process.exit(code);
  },
  time: () => (options.time === undefined ? Math.floor(Date.now() / 1000) : options.time),
  clock: () => (frame * STEP_MS) / 1000,
  decodePicture,
  encodePicture: encodePng,
  playerFor: () => () => undefined,
  copy(): void {},
  rumble(): void {},
};
