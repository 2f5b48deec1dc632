import { showOrPause } from "../core/box.js";
import type { Value } from "../core/object.js";
import { decodeText, encodeText } from "../core/utf8.js";
import type { Abort } from "../fibers/abort.js";
import type { Realm } from "../program/realm.js";
import { formatFrame, toWrenFrames, type WrenFrame } from "./frames.js";
import { suggestMethods } from "./nearest-methods.js";

/** What an abort holds if JavaScript's exception caused it. `origin` is the bytes of the lines that report that. */
interface Caused {
  cause?: unknown;
  origin?: string;
}

/** An abort that no fiber caught, as a realm throws it to its host. */
export class Failure {
  readonly value: Value;
  readonly frames: WrenFrame[];
  readonly origin: string;

  constructor(
    readonly abort: Abort & Caused,
    private readonly realm: Realm,
  ) {
    this.value = abort.value;
    this.frames = toWrenFrames(abort.callSites ?? [], realm.frameTables);
    this.origin = abort.origin ?? "";
  }

  /** The bytes of the message. As in the interpreter, it does not show an object. */
  get message(): string {
    return typeof this.value === "string" ? this.value : "[error object]";
  }

  /** The line under the message. It may run an object's `toString`, so only a report asks for it. */
  get hint(): string | undefined {
    const { value, abort } = this;
    SUGGESTIONS: if (abort.missingMethod) return suggestMethods(abort.missingMethod);
    if (typeof value === "string") return abort.note;
    try {
      const text = this.realm.call(() => showOrPause(value))?.result;
      return typeof text === "string" ? decodeText(text) : undefined;
    } catch {
      // The error to report is the first one.
      return undefined;
    }
  }

  /** The bytes that a program prints when it ends this way. */
  get report(): string {
    const details = [this.hint ?? [], this.frames.map(formatFrame)].flat().map((line) => `${line}\n`);
    return `${this.message}\n${encodeText(details.join(""))}${this.origin}`;
  }
}
