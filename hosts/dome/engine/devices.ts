// The platform reports input here as it happens, and the game sees it at its next step.

export type InputEvent =
  | [kind: "key" | "button", name: string, isDown: boolean]
  | [kind: "text", text: string]
  | [kind: "composition", text: string, start: number, length: number]
  | [kind: "attach" | "detach", pad: number]
  | [kind: "pad", pad: number, name: string, isDown: boolean];

export interface Pad {
  name: string;
  /** The left stick, the right stick, and then the two triggers. */
  axes: number[];
}

export const MOUSE_BUTTONS = ["left", "middle", "right", "x1", "x2"];

class Devices {
  /** On the canvas. `moved` is in pixels of the screen. The last four are summed until a step takes them. */
  readonly pointer = { x: 0, y: 0, movedX: 0, movedY: 0, scrollX: 0, scrollY: 0 };
  /** The pointer as the current step sees it. */
  mouse = { ...this.pointer };
  readonly pads = new Map<number, Pad>();
  clipboard = "";
  /** Set if the game imports `input`. */
  listener: ((events: InputEvent[]) => void) | undefined;
  private events: InputEvent[] = [];

  report(...event: InputEvent): void {
    this.events.push(event);
  }

  attach(id: number, name: string): Pad {
    const known = this.pads.get(id);
    if (known !== undefined) return known;
    const pad = { name, axes: [0, 0, 0, 0, 0, 0] };
    this.pads.set(id, pad);
    this.report("attach", id);
    return pad;
  }

  detach(id: number): void {
    if (this.pads.delete(id)) this.report("detach", id);
  }

  poll(): void {
    const { events, pointer } = this;
    this.events = [];
    this.mouse = { ...pointer };
    pointer.movedX = pointer.movedY = pointer.scrollX = pointer.scrollY = 0;
    this.listener?.(events);
  }
}

export const devices = new Devices();
