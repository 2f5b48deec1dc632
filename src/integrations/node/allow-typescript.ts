import { isTypeScript } from "../typescript.js";
import { installHooks } from "./install-hooks.js";
import * as hooks from "./typescript-hooks.js";

/** Lets `import()` load these foreign files, if any is TypeScript. Bun needs no help. */
export function allowTypeScript(foreignPaths: string[]): void {
  if (foreignPaths.some(isTypeScript) && !process.versions.bun) installHooks(hooks, "typescript-hooks.js", undefined);
}
