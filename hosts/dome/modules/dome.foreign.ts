import { platform } from "#platform";
import { color, flag, number, text, truncated } from "../engine/arguments.js";
import { timing } from "../engine/loop.js";
import { settings } from "../engine/settings.js";

let averageFps = 58;

export class Window {
  static get title(): string {
    return settings.title;
  }

  static set title(value: unknown) {
    settings.title = text(value, "title");
  }

  static get width(): number {
    return (settings.filled ?? settings).width;
  }

  static get height(): number {
    return (settings.filled ?? settings).height;
  }

  static resize(width: unknown, height: unknown): void {
    settings.width = truncated(width, "width");
    settings.height = truncated(height, "height");
  }

  static get fullscreen(): boolean {
    return settings.isFullscreen;
  }

  static set fullscreen(value: unknown) {
    settings.isFullscreen = flag(value, "fullscreen");
  }

  static get integerScale(): boolean {
    return settings.scalesByIntegers;
  }

  static set integerScale(value: unknown) {
    settings.scalesByIntegers = flag(value, "scale");
  }

  static get lockstep(): boolean {
    return settings.isLockstep;
  }

  static set lockstep(value: unknown) {
    settings.isLockstep = value === true;
  }

  /** As in DOME, it is reading the average that moves it. */
  static get fps(): number {
    averageFps += (1000 / (Math.trunc(timing.lastFrameMs) + 1) - averageFps) / 10;
    return averageFps;
  }

  static get color_(): number {
    return settings.color;
  }

  static set color_(value: unknown) {
    settings.color = color(value) & 0xffffff;
  }
}

export class Process {
  static get args(): string[] {
    return platform.args;
  }

  static get errorDialog(): boolean {
    return settings.showsErrors;
  }

  static set errorDialog(value: unknown) {
    settings.showsErrors = flag(value, "value");
  }

  static exit(code: unknown): void {
    platform.exit(Math.floor(number(code, "code")));
  }
}
