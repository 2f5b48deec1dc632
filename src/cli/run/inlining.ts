// V8 inlines by the size of bytecode, and type guards make Wren's several times that of the same JavaScript.
import { cached } from "../../integrations/fast-start/cache-folder.js";

const FLAGS = ["--max-inlined-bytecode-size=900", "--max-inlined-bytecode-size-cumulative=2500"];
/** Every V8 up to this one is known to have the flags, and so need not be asked. */
const LAST_KNOWN_V8 = 14;

/** V8 complains aloud of a flag that it does not know, so a later one is asked in another process. */
function hasFlags(): boolean {
  const { v8, bun, deno } = process.versions;
  if (bun !== undefined || deno !== undefined) return false;
  if (Number.parseInt(v8, 10) <= LAST_KNOWN_V8) return true;
  const ask = (): Buffer => {
    const { status } = process.getBuiltinModule("node:child_process").spawnSync(process.execPath, [...FLAGS, "-e", ""]);
    return Buffer.from(`${status}`);
  };
  return `${cached(`flags-${v8}`, ask) ?? ask()}` === "0";
}

/** Widens V8's limits for the whole process. Bytecode that was cached under other flags is of no use after this. */
export function widenInlining(): void {
  if (hasFlags()) process.getBuiltinModule("node:v8").setFlagsFromString(FLAGS.join(" "));
}
