import { platform } from "#platform";
import { bytes, flag, number, rounded, text } from "../engine/arguments.js";
import { Channel, type Sound } from "../engine/channel.js";
import { afterUpdate } from "../engine/loop.js";
import type { Player } from "../engine/services.js";
import { lengthOf } from "../engine/sound-length.js";

const playing = new Map<SystemChannel, Channel>();
let channelCount = 0;

afterUpdate.push(() => {
  for (const [handle, channel] of playing) {
    channel.update(platform.clock());
    if (channel.hasStopped) playing.delete(handle);
  }
});

/** DOME keeps these in single precision. */
const within = (low: number, value: number): number => Math.fround(value > low ? Math.min(value, 1) : low);

export class AudioData implements Sound {
  readonly length: number;
  readonly play: Player;

  constructor(given: unknown) {
    const file = bytes(given, "buffer");
    this.length = lengthOf(file);
    this.play = platform.playerFor(file);
  }
}

/** As in DOME, one that has stopped has no volume, pan or position. */
export class SystemChannel {
  readonly id = ++channelCount;
  readonly soundId: string;
  private readonly channel: Channel;

  constructor(soundId: unknown, sound: AudioData) {
    this.soundId = text(soundId, "sound id");
    this.channel = new Channel(sound);
    playing.set(this, this.channel);
  }

  get state(): number {
    return this.channel.state;
  }

  get length(): number {
    return this.channel.sound.length;
  }

  get position(): number {
    return this.channel.hasStopped ? 0 : Math.round(this.channel.position);
  }

  set position(value: unknown) {
    this.channel.seek(rounded(value, "position"));
  }

  get volume(): number {
    return this.channel.hasStopped ? 0 : this.channel.volume;
  }

  set volume(value: unknown) {
    this.channel.volume = within(0, number(value, "volume"));
  }

  get pan(): number {
    return this.channel.hasStopped ? 0 : this.channel.pan;
  }

  set pan(value: unknown) {
    this.channel.pan = within(-1, number(value, "pan"));
  }

  get loop(): boolean {
    return !this.channel.hasStopped && this.channel.loops;
  }

  set loop(value: unknown) {
    this.channel.loops = flag(value, "loop");
  }

  stop(): void {
    this.channel.stop();
  }
}

export class AudioEngine {
  static stopAllChannels(): void {
    for (const channel of playing.values()) channel.stop();
  }

  static find_(wanted: unknown): SystemChannel | undefined {
    return [...playing.keys()].find((handle) => handle === wanted || handle.id === wanted);
  }
}
