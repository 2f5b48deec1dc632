import type { ScriptCode } from "../emit/script.js";

/** A script that a store evaluates, perhaps from bytecode. Its URL is the same in every run. */
export interface Stored {
  stored?: { url: string; evaluate(): unknown };
}

/**
 * Keeps what one program compiles to, from one run to the next. It is only handed to a program whose sources and
 * options are those of the runs before, so a key need not say those. All that it keeps must survive JSON.
 */
export interface ScriptStore {
  value<Value>(key: string, make: () => Value): Value;
  find<Kept extends ScriptCode>(key: string): (Kept & Stored) | undefined;
  keep<Kept extends ScriptCode>(key: string, script: Kept): Kept & Stored;
}
