import { copyAsShown } from "../engine/graphics/picture.js";
import { screen } from "../engine/graphics/surface.js";
import { CURSORS, settings } from "../engine/settings.js";
import { canvas, textField } from "./page.js";

const pen = canvas.getContext("2d", { alpha: false });
let image = new ImageData(1, 1);
let applied = "";

/** A browser grants these only close to a gesture, so they are asked for again at each one. */
export function requestPrivileges(): void {
  if (settings.wantsText) textField.focus();
  if (navigator.userActivation?.isActive === false) return;
  const ignore = (): void => {};
  if (settings.isFullscreen && !document.fullscreenElement) {
    document.documentElement.requestFullscreen?.().catch(ignore);
  }
  if (settings.isMouseRelative && !document.pointerLockElement) {
    Promise.resolve(canvas.requestPointerLock?.()).catch(ignore);
  }
}

function layOut(): void {
  // Whole numbers are counted in the screen's own pixels.
  const fit = Math.min(innerWidth / screen.width, innerHeight / screen.height) * devicePixelRatio;
  const scale = (settings.scalesByIntegers && fit >= 1 ? Math.floor(fit) : fit) / devicePixelRatio;
  Object.assign(canvas.style, { width: `${screen.width * scale}px`, height: `${screen.height * scale}px` });
  // Shrinking by whole pixels would drop thin lines.
  canvas.style.imageRendering = fit < 1 ? "auto" : "pixelated";
  const { left, top } = canvas.getBoundingClientRect();
  const { x, y, height } = settings.textRegion;
  Object.assign(textField.style, { left: `${left + x * scale}px`, top: `${top + (y + height) * scale}px` });
}

function applySettings(): void {
  const { color } = settings;
  if (settings.title !== "DOME") document.title = settings.title;
  document.body.style.background = `rgb(${color & 255} ${(color >> 8) & 255} ${color >> 16})`;
  document.body.style.cursor = settings.hidesCursor ? "none" : (CURSORS.get(settings.cursor) as string);
  layOut();
  if (!settings.isFullscreen && document.fullscreenElement) void document.exitFullscreen();
  if (!settings.isMouseRelative && document.pointerLockElement) document.exitPointerLock();
  if (!settings.wantsText) textField.blur();
  requestPrivileges();
}

document.addEventListener("fullscreenchange", () => {
  settings.isFullscreen = document.fullscreenElement !== null;
  settings.filled = settings.isFullscreen ? { width: window.screen.width, height: window.screen.height } : undefined;
});

export function present(): void {
  const { width, height } = screen;
  if (width === 0 || height === 0) return;
  if (image.width !== width || image.height !== height) image = new ImageData(width, height);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  copyAsShown(screen, new Int32Array(image.data.buffer));
  pen?.putImageData(image, 0, 0);

  const wanted = JSON.stringify([settings, width, height, innerWidth, innerHeight, devicePixelRatio]);
  if (wanted !== applied) applySettings();
  applied = wanted;
}
