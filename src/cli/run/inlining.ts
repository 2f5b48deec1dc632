// V8 inlines by the size of bytecode, and type guards make Wren's several times that of the same JavaScript.

const FLAGS = "--max-inlined-bytecode-size=900 --max-inlined-bytecode-size-cumulative=2000";
/** V8 complains of a flag that it does not know, and later versions may drop these. */
const LAST_KNOWN_V8 = 13;

/**
 * Gives a function that widens V8's limits for the whole process. Loading `node:v8` is slow, so it is done now.
 * Cached bytecode is only valid under the flags that it was made with, so the worker must load its own first.
 */
export function prepareWiderInlining(): () => void {
  if (Number.parseInt(process.versions.v8, 10) > LAST_KNOWN_V8) return () => {};
  const v8 = process.getBuiltinModule("node:v8");
  return () => v8.setFlagsFromString(FLAGS);
}
