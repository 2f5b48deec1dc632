import { platform } from "#platform";
import { Loop } from "../engine/loop.js";

export class Engine {
  static async prepare(): Promise<void> {
    await platform.prepare();
  }

  static run(init: () => void, update: () => void, draw: (alpha: number) => void): void {
    platform.run(new Loop({ init, update, draw }));
  }
}
