import { platform } from "#platform";
import { flag, number, text, truncated } from "../engine/arguments.js";
import { devices, type InputEvent, MOUSE_BUTTONS } from "../engine/devices.js";
import { CURSORS, settings } from "../engine/settings.js";

export class Keyboard {
  static get handleText(): boolean {
    return settings.handlesText;
  }

  static set handleText(value: unknown) {
    settings.handlesText = settings.wantsText = flag(value, "handleText");
  }

  static textRegion(x: unknown, y: unknown, _width: unknown, height: unknown): void {
    settings.textRegion = { x: truncated(x, "x"), y: truncated(y, "y"), height: truncated(height, "h") };
    settings.wantsText = settings.handlesText;
  }
}

export class Mouse {
  static get x(): number {
    return (settings.isMouseRelative ? devices.mouse.movedX : devices.mouse.x) | 0;
  }

  static get y(): number {
    return (settings.isMouseRelative ? devices.mouse.movedY : devices.mouse.y) | 0;
  }

  static get scrollX(): number {
    return devices.mouse.scrollX;
  }

  static get scrollY(): number {
    return devices.mouse.scrollY;
  }

  static get relative(): boolean {
    return settings.isMouseRelative;
  }

  static set relative(value: unknown) {
    settings.isMouseRelative = flag(value, "relative");
  }

  static get hidden(): boolean {
    return settings.hidesCursor;
  }

  static set hidden(value: unknown) {
    settings.hidesCursor = flag(value, "hidden");
  }

  static get cursor(): string {
    return settings.cursor;
  }

  static set cursor(value: unknown) {
    const name = text(value, "cursorName");
    if (!CURSORS.has(name)) throw new RangeError("invalid cursor name");
    settings.cursor = name;
  }

  static buttonName_(index: number): string {
    return MOUSE_BUTTONS[index - 1] ?? `${index}`;
  }
}

export class Clipboard {
  static get content(): string {
    return devices.clipboard;
  }

  static set content(value: unknown) {
    devices.clipboard = text(value, "text");
    platform.copy(devices.clipboard);
  }
}

function axisOf(id: number, side: unknown, left: number, right: number): number {
  const name = text(side, "side").toLowerCase();
  return devices.pads.get(id)?.axes[name === "left" ? left : name === "right" ? right : -1] ?? 0;
}

export class Devices_ {
  static listen(block: (events: InputEvent[]) => void): void {
    devices.listener = block;
  }

  static padName(id: number): string | undefined {
    return devices.pads.get(id)?.name;
  }

  static axis(id: number, side: unknown, index: number): number {
    return axisOf(id, side, index, 2 + index);
  }

  static trigger(id: number, side: unknown): number {
    return axisOf(id, side, 4, 5);
  }

  static rumble(id: number, strength: unknown, milliseconds: unknown): void {
    const held = Math.max(0, Math.min(number(strength, "strength"), 1));
    platform.rumble(id, held, Math.max(0, number(milliseconds, "length")));
  }
}
