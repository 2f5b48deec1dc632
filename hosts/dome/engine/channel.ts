import type { Player, Voice } from "./services.js";
import { SAMPLE_RATE } from "./sound-length.js";

export interface Sound {
  length: number;
  play: Player;
}

/** The numbers of `AudioState`. */
const [INITIALIZE, PLAYING, STOPPING, STOPPED] = [1, 5, 6, 7];

/** One playing of a sound. It keeps time by the game's clock, so it runs its course even while nothing can be heard. */
export class Channel {
  state = INITIALIZE;
  volume = 1;
  pan = 0;
  loops = false;
  position = 0;
  private isToStop = false;
  private hasJumped = false;
  private lastClock = 0;
  private voice: Voice | undefined;

  constructor(readonly sound: Sound) {}

  get hasStopped(): boolean {
    return this.state === STOPPED;
  }

  seek(position: number): void {
    this.position = Math.max(0, Math.min(position, this.sound.length));
    this.hasJumped = true;
  }

  stop(): void {
    this.isToStop = true;
  }

  /** Applies what the game has changed in its last update. */
  update(clock: number): void {
    if (this.state === PLAYING && !this.hasJumped) this.position += (clock - this.lastClock) * SAMPLE_RATE;
    this.lastClock = clock;
    if (this.loops) this.position %= this.sound.length || 1;

    if (this.state === STOPPING || this.position >= this.sound.length) this.state = STOPPED;
    else if (this.state < PLAYING) this.state = PLAYING;
    else if (this.state === PLAYING && this.isToStop) this.state = STOPPING;

    // A sound that ends by itself is left to ring out, since the speaker is a little behind the clock.
    if (this.hasJumped || this.isToStop || (this.position < this.sound.length && this.hasStopped)) this.silence();
    this.hasJumped = false;
    if (this.state !== PLAYING || this.isToStop) return;
    this.voice ??= this.sound.play(this.position / SAMPLE_RATE);
    const angle = ((this.pan + 1) * Math.PI) / 4;
    this.voice?.adjust(Math.cos(angle) * this.volume, Math.sin(angle) * this.volume, this.loops);
  }

  private silence(): void {
    this.voice?.stop();
    this.voice = undefined;
  }
}
