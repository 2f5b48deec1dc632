import { join, resolve } from "node:path";
import type { Alias } from "vite";

function rewrite(specifier: string, aliases: readonly Alias[]): string | undefined {
  const alias = aliases.find(({ find }) =>
    typeof find === "string" ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
  );
  return alias && specifier.replace(alias.find, alias.replacement);
}

/** What Vite's `resolve.alias` may make of an import in Wren: files, or the name of a package. */
export function aliasesOf(specifier: string, aliases: readonly Alias[], root: string): string[] {
  const rewritten = rewrite(specifier, aliases) ?? rewrite(`${specifier}.wren`, aliases);
  if (rewritten === undefined) return [];
  const stem = rewritten.replace(/\.wren$/, "");
  // Vite takes `/src` to be in the root, if it is not on the disk.
  return /^([./\\]|[a-z]:)/i.test(stem) ? [resolve(root, stem), join(root, stem)] : [stem];
}
