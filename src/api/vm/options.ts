import type { RunOptions } from "../run.js";

export interface Limits {
  /** The longest that Wren code may run without returning to its host or waiting. */
  milliseconds?: number;
  /** How deep its calls may nest. */
  depth?: number;
  /** How much it may make in such a stretch by methods that make many elements at once, such as `List.filled`. */
  bulkMegabytes?: number;
}

export interface VmOptions extends RunOptions {
  limits?: Limits;
  /** Whether scripts may import `io`, and so read and write files. Default: false. */
  io?: boolean;
  /** Whether scripts may import `os`. Default: false. */
  os?: boolean;
  /** Disposes of the VM when it aborts. */
  signal?: AbortSignal;
  /** Hears of an abort that no call is waiting for. Default: it is reported to `writeError`. */
  onError?: (error: unknown) => void;
}
