import { INLINING_FLAGS, widenInlining } from "../../../runtime/host/inlining.js";
import { cached } from "../../integrations/fast-start/cache-folder.js";

function ask(): Buffer {
  const { status } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, [...INLINING_FLAGS, "-e", ""]);
  return Buffer.from(`${status}`);
}

/** A V8 that is newer than this code is asked, in another process, whether it still has the flags. */
export function widenInliningIfPossible(): void {
  widenInlining(() => `${cached(`flags-${process.versions.v8}`, ask) ?? ask()}` === "0");
}
