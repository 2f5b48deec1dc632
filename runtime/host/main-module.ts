import { fs, isNode, url } from "./node-builtins.js";

/** Whether Node was started with this module. `import.meta.main` would tell, but needs Node 22.18. */
export function isMainModule(moduleUrl: string | undefined): boolean {
  // A worker's script is in `argv` too. Its `abort` is a stub, which is quicker to ask than `node:worker_threads`.
  const script = isNode() && !("disabled" in process.abort) && process.argv[1];
  if (!script || !moduleUrl?.startsWith("file:")) return false;
  const path = url().fileURLToPath(moduleUrl);
  // Node lets the script's name leave out `.js`.
  return [script, `${script}.js`].some(
    (candidate) => candidate === path || (fs().existsSync(candidate) && fs().realpathSync(candidate) === path),
  );
}
