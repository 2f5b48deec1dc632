import type { ReadStream } from "node:tty";
import { defineStatics } from "../core/classes.js";
import type { Value, WrenClass } from "../core/object.js";
import { expectCount } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { canWait, hasOtherWork, wait } from "../fibers/waiting.js";
import { errorCode, fs, tty, whenReady } from "../host/node-builtins.js";
import type { Realm } from "../program/realm.js";
import { describeSystemError } from "./disk.js";
import { InputBuffer } from "./input-buffer.js";
import { readAtEnd } from "./input-end.js";
import { openReader, type Reader } from "./input-reader.js";

const CHUNK = 1 << 16;

/** A process has one standard input, however many realms read it. */
class StandardInput {
  readonly buffer = new InputBuffer();
  isRaw = false;
  private readonly chunk = new Uint8Array(CHUNK);
  private terminal: ReadStream | undefined;
  private reader: Reader | undefined;
  /** The fibers that wait for the read in progress. */
  private waiters: { realm: Realm; wake(): void }[] = [];

  /** Node puts the terminal back as it was on every exit, and on SIGINT and SIGTERM. */
  setRaw(isRaw: boolean): void {
    this.isRaw = isRaw;
    if (!tty().isatty(0)) return;
    this.terminal ??= new (tty().ReadStream)(0);
    this.terminal.setRawMode(isRaw);
  }

  fill(): void {
    try {
      this.accept(whenReady(() => fs().readSync(0, this.chunk)));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) !== "EOF") abort(describeSystemError(error));
      this.accept(0);
    }
  }

  fillLater(wake: () => void): void {
    this.reader ??= openReader(this.chunk, (count) => this.receive(count));
    if (this.waiters.push({ realm: running.realm, wake }) === 1) this.reader.askForChunk();
  }

  cancel(realm: Realm): void {
    // A read that cannot be given up ends soon, and must not be asked for twice.
    if (this.reader?.giveUp === undefined) return;
    this.waiters = this.waiters.filter((waiter) => waiter.realm !== realm);
    if (this.waiters.length === 0) this.reader.giveUp();
  }

  private receive(count: number): boolean {
    this.accept(count);
    for (const { wake } of this.waiters.splice(0)) wake();
    return this.waiters.length > 0;
  }

  private accept(count: number): void {
    this.buffer.append(this.chunk.subarray(0, count));
  }
}

let opened: StandardInput | undefined;

/** Made on first use, so that this file loads where there is no `Buffer`. */
function input(): StandardInput {
  opened ??= new StandardInput();
  return opened;
}

/** Ends a realm's waits for input without waking its fibers. */
export function cancelInput(realm: Realm): void {
  opened?.cancel(realm);
}

class InputStatics {
  $get_isTerminal_(): boolean {
    return tty().isatty(0);
  }
  $get_isRaw_(): boolean {
    return input().isRaw;
  }
  setRaw__1(isRaw: Value): Value {
    input().setRaw(isRaw !== false && isRaw !== undefined);
    return isRaw;
  }

  fill__0(): Result {
    running.realm.host.flush();
    const waits = hasOtherWork() || (running.realm.avoidsBlocking && canWait());
    return waits ? wait((waiter) => input().fillLater(() => waiter.resume())) : void input().fill();
  }

  $get_isOpen_(): boolean {
    return !input().buffer.isClosed;
  }
  $get_needsByte_(): boolean {
    const { buffer } = input();
    return buffer.length === 0 && !buffer.isClosed;
  }
  needsLine__1(maxBytes: number): boolean {
    return !input().buffer.hasLine(maxBytes);
  }
  expectLimit__1(maxBytes: Value): number {
    return expectCount(maxBytes);
  }
  takeByte__0(): Value {
    const { buffer } = input();
    return buffer.length > 0 ? buffer.takeByte() : readAtEnd(buffer);
  }
  takeLine__1(maxBytes: number): string {
    const { buffer } = input();
    return buffer.length > 0 ? buffer.takeLine(maxBytes, running.realm.exact !== undefined) : readAtEnd(buffer);
  }
  takeAll__0(): string {
    const { buffer } = input();
    buffer.takeEnd();
    return buffer.take(buffer.length);
  }
}

export const Input: WrenClass = defineStatics("Input", InputStatics);
