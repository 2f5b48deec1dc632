import type { Loop } from "../engine/loop.js";
import type { Platform } from "../engine/services.js";
import { settings } from "../engine/settings.js";
import { assets, loadAssets } from "./assets.js";
import { present, requestPrivileges } from "./display.js";
import { pollGamepads, rumble } from "./gamepads.js";
import { listenToKeyboard } from "./keyboard.js";
import { progress, showMessage } from "./page.js";
import { decodePicture, encodePicture, unpackPicture } from "./pictures.js";
import { listenToPointer } from "./pointer.js";
import { savedPictures, saves } from "./saves.js";
import { closeSpeaker, followVisibility, playerFor, wakeSpeaker } from "./speaker.js";

/** What a `WrenError` has besides. */
type Failure = Error & { wrenStack?: { module: string; line: number; name: string }[] };

let hasEnded = false;
let clockMs = 0;
/** Missing while the game is paused. */
let lastFrameMs: number | undefined;

function end(message: string): void {
  hasEnded = true;
  closeSpeaker();
  document.exitPointerLock?.();
  showMessage(message);
}

function fail(error: Failure): void {
  if (hasEnded) return;
  console.error(error);
  const frames = (error.wrenStack ?? []).filter(({ module }) => !module.startsWith("host:"));
  const trace = frames.map(({ module, line, name }) => `\n[${module} line ${line}] in ${name}`).join("");
  end(settings.showsErrors ? error.message + trace : "The game has stopped.");
  // The page of `dev` adds the source.
  dispatchEvent(new CustomEvent("dome-error", { detail: { message: error.message, frames } }));
}

function onGesture(): void {
  if (hasEnded) return;
  wakeSpeaker();
  requestPrivileges();
}

function frame(loop: Loop, nowMs: number): void {
  if (hasEnded) return;
  requestAnimationFrame((nextMs) => frame(loop, nextMs));
  if (document.hidden) return;
  const elapsedMs = nowMs - (lastFrameMs ?? nowMs);
  lastFrameMs = nowMs;
  clockMs += elapsedMs;
  pollGamepads();
  if (loop.advance(elapsedMs)) present();
}

export const platform: Platform = {
  name: "Web",
  args: ["wren2js-dome", "/game/main.wren"],
  assets: { paths: () => assets.keys(), read: (path) => assets.get(path) },
  saves,

  async prepare(): Promise<void> {
    // An abort in a module's body reaches the page as an uncaught error, as does one in a frame.
    addEventListener("error", (event) => {
      if (event.error?.name !== "WrenError") return;
      event.preventDefault();
      fail(event.error);
    });
    for (const type of ["keydown", "click", "pointerup"]) addEventListener(type, onGesture);
    document.addEventListener("visibilitychange", () => {
      lastFrameMs = undefined;
      followVisibility();
    });
    await loadAssets();
    await Promise.all(savedPictures().map((file) => unpackPicture(file)));
    progress.hidden = true;
  },

  run(loop): void {
    listenToKeyboard();
    listenToPointer();
    requestAnimationFrame((nowMs) => {
      if (!hasEnded) loop.start();
      frame(loop, nowMs);
    });
  },

  exit(): void {
    end("The game has ended. Reload the page to play again.");
    // It aborts the fiber, and is not reported.
    throw new Error("The game has ended.");
  },

  time: () => Math.floor(Date.now() / 1000),
  clock: () => clockMs / 1000,
  decodePicture,
  encodePicture,
  playerFor,
  copy: (text) => navigator.clipboard?.writeText(text).catch(() => {}),
  rumble,
};
