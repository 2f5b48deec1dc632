// Which files of a game's folder a build ships. `run` lists the same ones.
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";

/** A build leaves this in its output, so that no later one packs that. */
export const OUTPUT_MARK = "wren2js-dome.txt";

const TOOLS = /^(dome(-[\w-]+)?|DOME-out\.log|package(-lock)?\.json)$|\.(exe|dll|so|dylib|egg|zip|sh|bat)$/i;
const ART_SOURCES = /\.(aseprite|ase|psd|xcf|kra|blend)$/i;

export interface Listing {
  /** From the game's folder, with `/` separators. */
  files: string[];
  /** What a user might have expected, with the reason why it is not there. */
  skipped: [path: string, reason: string][];
}

export function isInside(folder: string, path: string): boolean {
  const near = relative(folder, path);
  return near.split(sep)[0] !== ".." && !isAbsolute(near);
}

export function isHidden(folder: string, path: string): boolean {
  return relative(folder, path)
    .split(sep)
    .some((name) => name.startsWith("."));
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Wren is compiled, and is needed as a file only by a game that names one. */
function withoutCompiled(root: string, files: string[]): string[] {
  const isWren = (file: string): boolean => file.endsWith(".wren");
  const readsWren = (file: string): boolean => {
    const source = readFileSync(join(root, file), "latin1");
    return source.includes('.wren"') && source.includes("FileSystem");
  };
  return files.filter(isWren).some(readsWren) ? files : files.filter((file) => !isWren(file));
}

export function listAssets(folder: string): Listing {
  const root = realpathSync(folder);
  const { files, skipped }: Listing = { files: [], skipped: [] };
  const walk = (prefix: string, ancestors: string[]): void => {
    const names = readdirSync(join(root, prefix)).sort();
    if (prefix !== "" && names.includes(OUTPUT_MARK)) return;
    for (const name of names.filter((name) => !name.startsWith(".") && name !== "node_modules")) {
      const path = prefix + name;
      const real = realPathOf(join(root, path));
      if (real === undefined || ancestors.includes(real)) skipped.push([path, "a link that leads nowhere"]);
      else if (!isInside(root, real)) skipped.push([path, "a link out of the game's folder"]);
      else if (isHidden(root, real)) skipped.push([path, "a link to a dotfile"]);
      else if (statSync(real).isDirectory()) walk(`${path}/`, [...ancestors, real]);
      else if (TOOLS.test(name)) skipped.push([path, "a program, or a tool's file"]);
      else if (ART_SOURCES.test(name)) skipped.push([path, "an editor's file"]);
      else if (statSync(real).isFile()) files.push(path);
    }
  };
  walk("", [root]);
  return { files: withoutCompiled(root, files), skipped };
}
