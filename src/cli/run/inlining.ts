import { INLINING_FLAGS, widenInlining } from "../../../runtime/host/inlining.js";
import { CacheFile } from "../../integrations/fast-start/cache-folder.js";

function ask(): Buffer {
  const { status } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, [...INLINING_FLAGS, "-e", ""]);
  return Buffer.from(`${status}`);
}

/** A V8 that is newer than this code is asked, in another process, whether it still has the flags. */
export function widenInliningIfPossible(): void {
  widenInlining(
    () => `${CacheFile.for("flags", process.versions.v8, INLINING_FLAGS)?.readOrMake(ask) ?? ask()}` === "0",
  );
}
