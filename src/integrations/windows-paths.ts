// Module names use `/` everywhere. These make them from what Windows also allows.
import { isJavaScript, moduleNameOf } from "../program/module-names.js";

const IS_WINDOWS = process.platform === "win32";

/** There, the interpreter takes `\` for a separator in an import. */
export function importWithSlashes(specifier: string, isWindows = IS_WINDOWS): string {
  return isWindows && !isJavaScript(specifier) ? specifier.replaceAll("\\", "/") : specifier;
}

/** A file on a share, `\\server\share\main.wren`, keeps both slashes. With one, it would be on the current drive. */
export function nameOfFile(path: string, isWindows = IS_WINDOWS): string {
  const slashed = isWindows ? path.replaceAll("\\", "/") : path;
  return (isWindows && slashed.startsWith("//") ? "/" : "") + moduleNameOf(slashed);
}
