// Reads standard input while the event loop turns, and only on demand, so that blocking reads can come in between.
import type { Socket } from "node:net";
import { errorCode, fs, net, tty } from "../host/node-builtins.js";

const POLL_MS = 5;

export interface Reader {
  askForChunk(): void;
  giveUp?(): void;
}

/** Hears how many bytes have come, which is 0 at the end. It says whether it wants more. */
type Listener = (count: number) => boolean;

function openSocket(buffer: Uint8Array, listener: Listener): Socket {
  const options = { fd: 0, readable: true, writable: false, onread: { buffer, callback: listener } };
  const socket = tty().isatty(0) ? new (tty().ReadStream)(0, options) : new (net().Socket)(options);
  return socket.on("end", () => listener(0)).on("error", () => listener(0));
}

function poll(buffer: Uint8Array, listener: Listener): void {
  fs().read(0, buffer, 0, buffer.length, null, (error, count) => {
    if (errorCode(error) === "EAGAIN") setTimeout(() => poll(buffer, listener), POLL_MS);
    else listener(error === null ? count : 0);
  });
}

/**
 * A terminal or a pipe is read as a socket, because a read that blocks in Node's thread pool cannot be given up,
 * and keeps the process from exiting until input comes.
 */
export function openReader(buffer: Uint8Array, listener: Listener): Reader {
  try {
    const socket = openSocket(buffer, listener);
    return { askForChunk: () => socket.resume(), giveUp: () => socket.pause() };
  } catch {
    // It is a file, or JavaScript is reading it too, and has made it non-blocking. Neither keeps a read waiting.
    return { askForChunk: () => poll(buffer, listener) };
  }
}
