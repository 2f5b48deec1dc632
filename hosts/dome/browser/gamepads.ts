import { devices } from "../engine/devices.js";

/** The web's standard layout. The two gaps are the triggers, which DOME has as axes. */
const BUTTONS = "a b x y leftshoulder rightshoulder - - back start leftstick rightstick up down left right guide".split(
  " ",
);

/** By pad, whether each button was down. */
const held = new Map<number, boolean[]>();

function connected(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // A frame may be denied them, and a page without HTTPS may lack them.
    return [];
  }
}

/** A browser has no events for a pad's buttons. */
export function pollGamepads(): void {
  const pads = connected();
  for (const id of held.keys()) {
    if (pads.some(({ index }) => index === id)) continue;
    held.delete(id);
    devices.detach(id);
  }
  for (const { index, id, axes, buttons } of pads) {
    const sticks = [0, 1, 2, 3].map((axis) => axes[axis] ?? 0);
    devices.attach(index, id).axes = [...sticks, buttons[6]?.value ?? 0, buttons[7]?.value ?? 0];
    const now = BUTTONS.map((name, button) => name !== "-" && buttons[button]?.pressed === true);
    for (const [button, isDown] of now.entries()) {
      if (isDown !== (held.get(index)?.[button] ?? false))
        devices.report("pad", index, BUTTONS[button] as string, isDown);
    }
    held.set(index, now);
  }
}

export function rumble(id: number, strength: number, duration: number): void {
  const effect = { duration, strongMagnitude: strength, weakMagnitude: strength };
  connected()
    .find(({ index }) => index === id)
    ?.vibrationActuator?.playEffect("dual-rumble", effect)
    .catch(() => {});
}
