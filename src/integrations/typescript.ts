// Foreign code in TypeScript, for the hosts that cannot load that themselves: Node, Rollup and webpack.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { TransformFailure } from "esbuild";
import { kindOf, readText } from "./disk.js";
import { CacheFile } from "./fast-start/cache-folder.js";

export function isTypeScript(path: string): boolean {
  return /\.m?ts$/.test(path);
}

/** Throws a SyntaxError if the file has one. `sourceName` is what the map calls the file. */
export function stripTypes(path: string, sourceName = path): { code: string; map: string } {
  const text = readText(path);
  const options = { loader: "ts", target: "es2022", sourcemap: "external", sourcefile: sourceName } as const;
  const file = CacheFile.for("typescript", options, text);
  const kept = file?.read();
  if (kept !== undefined) return JSON.parse(kept.toString());

  // Loaded late, since it starts a process. Node's own stripping is too new, and refuses an `enum`.
  const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  try {
    const { code, map } = esbuild.transformSync(text, options);
    file?.write(() => [Buffer.from(JSON.stringify({ code, map }))]);
    return { code, map };
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    throw new SyntaxError(`${first.text} (${first.location.line}:${first.location.column})`);
  }
}

/** The foreign files in TypeScript, and the TypeScript that they or Wren import. The rest of a project is left to its own tools. */
export class ForeignTypeScript {
  private readonly imported = new Set<string>();

  has(path: string): boolean {
    return /\.foreign\.m?ts$/.test(path) || this.imported.has(path);
  }

  /** TypeScript lets `./tools.js`, and in some projects `./tools`, mean `./tools.ts`. */
  resolve(specifier: string, importer: string): string | undefined {
    if (!(this.has(importer) || /\.wren(\?|$)/.test(importer)) || !/^\.\.?(\/|$)/.test(specifier)) return undefined;
    const named = join(dirname(importer), specifier);
    const completed = [".ts", ".js", "/index.ts", "/index.js"].map((ending) => join(named + ending));
    const candidates = [named, named.replace(/(?<=\.m?)js$/, "ts"), ...completed];
    const path = candidates.find((candidate) => kindOf(candidate) === "file");
    if (path !== undefined && isTypeScript(path)) this.imported.add(path);
    return path;
  }
}
