import type { Plugin } from "esbuild";
import { isInside } from "../../integrations/disk.js";
import { RUNTIME } from "../../integrations/linked-runtime.js";
import type { Bundled } from "./esbuild.js";

/**
 * Bundles with the linked files in the place of the runtime's. JavaScript may turn out to import the runtime too, as
 * it does through the API, and may then use any of it. Such a program is bundled again, with the whole.
 */
export async function withLinkedRuntime(
  files: ReadonlyMap<string, string>,
  bundle: (...plugins: Plugin[]) => Promise<Bundled>,
): Promise<Bundled> {
  let isShared = false;
  const setup: Plugin["setup"] = (build) => {
    build.onResolve({ filter: /^wren2js\/runtime/ }, () => {
      isShared = true;
      return undefined;
    });
    build.onLoad({ filter: /runtime/ }, ({ path }) => {
      isShared ||= !files.has(path) && isInside(RUNTIME, path);
      return files.has(path) ? { contents: files.get(path) } : undefined;
    });
  };
  const linked = bundle({ name: "wren2js:runtime", setup });
  await Promise.allSettled([linked]);
  return isShared ? bundle() : linked;
}
