import type { Player, Voice } from "../engine/services.js";
import { SAMPLE_RATE } from "../engine/sound-length.js";
import { ByContents } from "./by-contents.js";

/** A larger file is most likely music, which takes much memory, and so is decoded only when the game loads it. */
const LARGEST_EFFECT = 400_000;
/** A sound that is only this late starts from its beginning. */
const UNNOTICED_SECONDS = 0.05;
/** A sudden change of volume would click. */
const FADE_SECONDS = 0.005;

const effects = new ByContents<AudioBuffer | undefined>();
let context: AudioContext | undefined;

function decode(file: Uint8Array, name: string): Promise<AudioBuffer | undefined> {
  return new OfflineAudioContext(2, 1, SAMPLE_RATE)
    .decodeAudioData(file.slice().buffer)
    .catch(() => void console.warn(`This browser cannot decode ${name}, so it will be silent.`));
}

export async function decodeIfEffect(file: Uint8Array, path: string): Promise<void> {
  if (file.length <= LARGEST_EFFECT && /\.(wav|ogg|mp3|flac)$/i.test(path)) effects.set(file, await decode(file, path));
}

/** A browser allows sound only from a gesture on. */
export function wakeSpeaker(): void {
  context ??= new AudioContext();
  void context.resume();
}

export function followVisibility(): void {
  void (document.hidden ? context?.suspend() : context?.resume());
}

export function closeSpeaker(): void {
  void context?.close();
  context = undefined;
}

function start(on: AudioContext, buffer: AudioBuffer, seconds: number): Voice {
  const source = new AudioBufferSourceNode(on, { buffer });
  const stereo = new GainNode(on, { channelCount: 2, channelCountMode: "explicit" });
  const splitter = source.connect(stereo).connect(on.createChannelSplitter(2));
  const merger = on.createChannelMerger(2);
  const gains = [0, 1].map((side) => {
    const node = new GainNode(on, { gain: 0 });
    splitter.connect(node, side).connect(merger, 0, side);
    return { gain: node.gain, target: -1 };
  });
  merger.connect(on.destination);
  source.onended = () => merger.disconnect();
  source.start(0, seconds < UNNOTICED_SECONDS ? 0 : seconds);

  const fadeTo = (...targets: number[]): void => {
    for (const [index, side] of gains.entries()) {
      const target = targets[index] ?? 0;
      if (side.target < 0) side.gain.value = target;
      else if (side.target !== target) side.gain.setTargetAtTime(target, on.currentTime, FADE_SECONDS);
      side.target = target;
    }
  };
  return {
    adjust(left, right, loops): void {
      source.loop = loops;
      fadeTo(left, right);
    },
    stop(): void {
      fadeTo(0, 0);
      source.stop(on.currentTime + 5 * FADE_SECONDS);
    },
  };
}

export function playerFor(file: Uint8Array): Player {
  let buffer = effects.get(file);
  if (buffer === undefined) {
    void decode(file, "a sound").then((decoded) => {
      buffer = decoded;
    });
  }
  return (seconds) => (buffer && context?.state === "running" ? start(context, buffer, seconds) : undefined);
}
