import { devices } from "../engine/devices.js";
import { settings } from "../engine/settings.js";
import { textField } from "./page.js";

/** SDL's name for each key whose code, in lower case, is not that. */
const NAMES: Record<string, string> = {
  Enter: "return",
  ContextMenu: "application",
  NumpadAdd: "keypad +",
  NumpadSubtract: "keypad -",
  NumpadMultiply: "keypad *",
  NumpadDivide: "keypad /",
  NumpadDecimal: "keypad .",
  NumpadEqual: "keypad =",
  Backquote: "`",
  Minus: "-",
  Equal: "=",
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  Semicolon: ";",
  Quote: "'",
  Comma: ",",
  Period: ".",
  Slash: "/",
};
const MODIFIERS: Record<string, string> = { Shift: "shift", Control: "ctrl", Alt: "alt", Meta: "gui" };

/** The name that each held key went down under, since what it types can change before it comes up. */
const held = new Map<string, string>();

function nameOf({ code, key }: KeyboardEvent): string {
  // SDL names a letter by the layout, and not by its place.
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  const [, modifier = "", side] = /^(.*)(Left|Right)$/.exec(code) ?? [];
  const name = modifier in MODIFIERS ? `${side} ${MODIFIERS[modifier]}` : (NAMES[code] ?? (code || key));
  return name
    .replace(/^(Key|Digit|Arrow)/, "")
    .replace("Numpad", "keypad ")
    .toLowerCase();
}

function release(code: string): void {
  const name = held.get(code);
  if (name !== undefined) devices.report("key", name, false);
  held.delete(code);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (!held.has(event.code)) {
    held.set(event.code, nameOf(event));
    devices.report("key", nameOf(event), true);
  }
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  const isCharacter = [...event.key].length === 1;
  // The field makes its own text, which is how accents and input methods work.
  if (isShortcut || /^F(5|11|12)$/.test(event.key) || (event.target === textField && event.key !== "Tab")) return;
  if (isCharacter && settings.handlesText) devices.report("text", event.key);
  event.preventDefault();
}

function takeText(): void {
  if (textField.value !== "") devices.report("text", textField.value);
  textField.value = "";
}

export function listenToKeyboard(): void {
  const releaseAll = (): void => [...held.keys()].forEach(release);
  addEventListener("keydown", onKeyDown);
  // macOS reports no key that comes up while Command is down.
  addEventListener("keyup", ({ code, key }) => (key === "Meta" ? releaseAll() : release(code)));
  addEventListener("blur", releaseAll);
  addEventListener("paste", (event) => {
    devices.clipboard = event.clipboardData?.getData("text") ?? "";
    event.preventDefault();
  });
  textField.addEventListener("input", (event) => (event as InputEvent).isComposing || takeText());
  textField.addEventListener("compositionend", takeText);
  textField.addEventListener("compositionupdate", ({ data }) => {
    if (data !== "") devices.report("composition", data, [...data].length, 0);
  });
}
