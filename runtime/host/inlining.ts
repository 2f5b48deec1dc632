// V8 inlines by the size of bytecode, and type guards make Wren's several times that of the same JavaScript.

export const INLINING_FLAGS = ["--max-inlined-bytecode-size=900", "--max-inlined-bytecode-size-cumulative=2500"];
/** Every V8 up to this one is known to have the flags. It complains aloud of one that it does not know. */
const LAST_KNOWN_V8 = 14;

export function setEngineFlags(flags: string, hasFlags?: () => boolean): void {
  const { v8, bun, deno } = process.versions;
  if (bun !== undefined || deno !== undefined) return;
  if (Number.parseInt(v8, 10) <= LAST_KNOWN_V8 || hasFlags?.()) {
    process.getBuiltinModule("node:v8").setFlagsFromString(flags);
  }
}

/** Widens V8's limits, for a program that has the process to itself. Cached bytecode is of no use after this. */
export function widenInlining(hasFlags?: () => boolean): void {
  setEngineFlags(INLINING_FLAGS.join(" "), hasFlags);
}
