// The mouse, or the first finger on the screen.
import { devices } from "../engine/devices.js";
import { canvas } from "./page.js";

/** In the order of their bits in an event. */
const BUTTONS = ["left", "right", "middle", "x1", "x2"];
/** About what one notch of a wheel scrolls. */
const PIXELS_PER_NOTCH = 100;

let heldButtons = 0;

function hold(buttons: number): void {
  for (const [bit, name] of BUTTONS.entries()) {
    if (((buttons ^ heldButtons) >> bit) & 1) devices.report("button", name, ((buttons >> bit) & 1) === 1);
  }
  heldButtons = buttons;
}

/** A second button comes only as a move, so every event is read for all of them. */
function onPointer(event: PointerEvent): void {
  if (!event.isPrimary) return;
  const { pointer } = devices;
  if (event.type !== "pointercancel") {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    pointer.x = ((event.clientX - left) * canvas.width) / width;
    pointer.y = ((event.clientY - top) * canvas.height) / height;
    pointer.movedX += event.movementX;
    pointer.movedY += event.movementY;
  }
  hold(event.buttons);
}

/** A trackpad scrolls by small amounts, which add up to notches. */
const unspent = { scrollX: 0, scrollY: 0 };

function scroll(axis: keyof typeof unspent, amount: number, isInPixels: boolean): void {
  unspent[axis] += isInPixels ? amount / PIXELS_PER_NOTCH : Math.sign(amount);
  devices.pointer[axis] += unspent[axis] | 0;
  unspent[axis] %= 1;
}

export function listenToPointer(): void {
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    addEventListener(type, onPointer);
  }
  addEventListener("blur", () => hold(0));
  addEventListener("contextmenu", (event) => event.preventDefault());
  const onWheel = (event: WheelEvent): void => {
    scroll("scrollX", event.deltaX, event.deltaMode === 0);
    scroll("scrollY", event.deltaY, event.deltaMode === 0);
    // In a frame, the page around would scroll.
    if (!event.ctrlKey) event.preventDefault();
  };
  addEventListener("wheel", onWheel, { passive: false });
}
