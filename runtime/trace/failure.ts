import type { Value } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import type { Abort } from "../fibers/abort.js";
import { type FrameTables, formatFrame, toWrenFrames, type WrenFrame } from "./frames.js";
import { suggestMethods } from "./nearest-methods.js";

/** An abort that no fiber caught, as a realm throws it to its host. */
export class Failure {
  readonly value: Value;
  readonly frames: WrenFrame[];
  readonly hint: string | undefined;

  constructor({ value, callSites = [], missingMethod, note }: Abort, tables: FrameTables) {
    this.value = value;
    this.frames = toWrenFrames(callSites, tables);
    this.hint = missingMethod ? suggestMethods(missingMethod) : note;
  }

  /** The bytes of the message. As in the interpreter, `toString` is not called. */
  get message(): string {
    return typeof this.value === "string" ? this.value : "[error object]";
  }

  /** The bytes that a program prints when it ends this way. */
  get report(): string {
    const details = [...(this.hint === undefined ? [] : [this.hint]), ...this.frames.map(formatFrame)];
    return `${[this.message, ...details.map(encodeText)].join("\n")}\n`;
  }
}
