// The input that `run --input` plays: a frame's number and an action, on each line.
import { writeFileSync } from "node:fs";
import { devices } from "../engine/devices.js";
import { blankPicture, copyAsShown } from "../engine/graphics/picture.js";
import { screen } from "../engine/graphics/surface.js";
import { UsageError } from "./options.js";
import { encodePng } from "./png.js";

export interface Cue {
  frame: number;
  /** A screenshot waits for its frame to be drawn. Input comes before the update. */
  isAfterDraw: boolean;
  act(): void;
}

export function saveScreenshot(path: string): void {
  const shown = blankPicture(screen.width, screen.height);
  copyAsShown(screen, shown.pixels);
  writeFileSync(path, encodePng(shown));
}

/** A name is a key's, unless it starts with `mouse` or `pad`. */
function hold(target: string, isDown: boolean): void {
  const [, device, name = ""] = /^(?:(mouse|pad) +)?(.*)$/.exec(target.toLowerCase()) ?? [];
  if (device === "pad") {
    devices.attach(0, "Scripted pad");
    devices.report("pad", 0, name, isDown);
  } else {
    devices.report(device === "mouse" ? "button" : "key", name, isDown);
  }
}

function move(x: number, y: number): void {
  const { pointer } = devices;
  Object.assign(pointer, { x, y, movedX: pointer.movedX + x - pointer.x, movedY: pointer.movedY + y - pointer.y });
}

function actionOf(verb: string, rest: string): (() => void) | undefined {
  const [x = Number.NaN, y = Number.NaN, ...more] = rest.split(/ +/).map(Number);
  const isPair = Number.isFinite(x + y) && more.length === 0;
  if (verb === "down" || verb === "up") return () => hold(rest, verb === "down");
  if (verb === "press") return () => [true, false].map((isDown) => hold(rest, isDown));
  if (verb === "type") return () => devices.report("text", rest);
  if (verb === "screenshot") return () => saveScreenshot(rest);
  if (verb === "move" && isPair) return () => move(x, y);
  if (verb === "scroll" && isPair) return () => Object.assign(devices.pointer, { scrollX: x, scrollY: y });
  if (verb === "stick" && isPair) return () => devices.attach(0, "Scripted pad").axes.splice(0, 2, x, y);
  return undefined;
}

export function parseScript(script: string, file: string): Cue[] {
  return script.split(/\r?\n/).flatMap((line, index) => {
    if (/^\s*(#|$)/.test(line)) return [];
    const [, frame, verb = "", rest = ""] = /^\s*([1-9]\d*) +(\w+) +(\S.*?)\s*$/.exec(line) ?? [];
    const act = actionOf(verb, rest);
    if (act !== undefined) return [{ frame: Number(frame), isAfterDraw: verb === "screenshot", act }];
    throw new UsageError(
      `${file}:${index + 1}: Expected a frame from 1 on, and then one of: press NAME, down NAME, up NAME, ` +
        "type TEXT, move X Y, scroll X Y, stick X Y, screenshot FILE.",
    );
  });
}
