import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersUpFrom, kindOf } from "../integrations/disk.js";
import { isForeignFolder } from "../integrations/wren-files.js";
import { isPathName } from "../program/module-names.js";
import { EditorFiles } from "./editor-files.js";
import { OpenFiles } from "./open-files.js";
import { unlessUnreadable } from "./workspace.js";

const namesIn = (folder: string): string[] => unlessUnreadable(() => readdirSync(folder)) ?? [];

/** The paths that an import could have, one step on from `prefix`, which is empty or ends in `/`. So does a folder. */
export function importsStartingWith(prefix: string, importer: string, host?: string): string[] {
  const files = EditorFiles.around(importer, new OpenFiles(), host);
  const isModule = (specifier: string): boolean => {
    const path = files.locate(specifier);
    return path !== undefined && path !== importer && kindOf(path) === "file";
  };
  const stepsFrom = (root: string, start: string): string[] =>
    namesIn(join(root, start)).flatMap((name) => {
      const specifier = start + name.replace(/\.wren$/, "");
      if (isForeignFolder(name)) return [];
      if (start === "" && name.startsWith("@")) return stepsFrom(root, `${name}/`).filter(isModule);
      if (kindOf(join(root, start, name)) !== "folder")
        return name.endsWith(".wren") && isModule(specifier) ? [specifier] : [];
      return !isPathName(start) && isModule(specifier) ? [specifier] : start === "" ? [] : [`${specifier}/`];
    });

  const folder = dirname(importer);
  if (isPathName(prefix)) return stepsFrom(files.finder.entryFolder ?? folder, prefix);
  const hosted = files.contextOf("")?.importableNames() ?? [];
  const roots = foldersUpFrom(folder).flatMap((above) => [join(above, "wren_modules"), join(above, "node_modules")]);
  const own = prefix === "" && !files.finder.entryFolder ? stepsFrom(folder, "./") : [];
  return [
    ...hosted.filter((name) => name.startsWith(prefix) && isModule(name)),
    ...own,
    ...roots.flatMap((root) => stepsFrom(root, prefix)),
  ];
}
