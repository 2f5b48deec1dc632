import { devices } from "./devices.js";
import { settings } from "./settings.js";

export const STEP_MS = 17;
/** A game that is further behind than this gives the time up. */
const MOST_STEPS_IN_A_FRAME = 5;

export interface Game {
  init(): void;
  update(): void;
  draw(alpha: number): void;
}

/** What modules do after each update. */
export const afterUpdate: (() => void)[] = [];

export const timing = { lastFrameMs: 0 };

/** In DOME, a call whose fiber suspends itself just ends. */
function call(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && error.message.startsWith("The call from JavaScript was suspended"))) throw error;
  }
}

/** Steps a game at a fixed rate, however often it is drawn. */
export class Loop {
  /** The time that has passed and has not been played. */
  private lag = STEP_MS;

  constructor(private readonly game: Game) {}

  start(): void {
    call(this.game.init);
    devices.poll();
  }

  /** Plays a frame, some milliseconds after the last. It tells whether the canvas was drawn. */
  advance(elapsedMs: number): boolean {
    timing.lastFrameMs = elapsedMs;
    this.lag += elapsedMs;
    if (settings.isLockstep) {
      if (this.lag < STEP_MS) return false;
      this.step();
      this.draw();
      this.lag = Math.min(this.lag - STEP_MS, STEP_MS);
      return true;
    }
    let steps = 0;
    for (; steps < MOST_STEPS_IN_A_FRAME && this.lag >= STEP_MS; steps++) {
      this.step();
      this.lag -= STEP_MS;
    }
    this.draw();
    if (steps === MOST_STEPS_IN_A_FRAME) this.lag = 0;
    return true;
  }

  private step(): void {
    devices.poll();
    call(this.game.update);
    for (const hook of afterUpdate) hook();
  }

  private draw(): void {
    call(() => this.game.draw(this.lag / STEP_MS));
  }
}
