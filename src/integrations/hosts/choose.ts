import { basename, join, resolve } from "node:path";
import { foldersUpFrom, kindOf, readText } from "../disk.js";
import { type Host, HostError, MANIFEST, readHost } from "./host.js";

/** The name of a package or the path of a folder. With none, the project's package.json decides. False is no host. */
export type HostChoice = string | false | undefined;

function hostNamed(name: string, base: string, nearby: string[]): Host {
  const packages = /^[./\\]/.test(name)
    ? []
    : nearby.flatMap(foldersUpFrom).map((up) => join(up, "node_modules", name));
  const folders = [resolve(base, name), ...packages].filter((folder) => kindOf(folder) === "folder");
  const found = folders.find((folder) => kindOf(join(folder, MANIFEST)) === "file");
  if (found !== undefined) return readHost(found);
  if (folders.length > 0) throw new HostError(`"${name}" is no host: there is no ${MANIFEST} in ${folders[0]}.`);
  throw new HostError(`Could not find the host "${name}". It must be an installed package, or a folder.`);
}

function packageAt(path: string): { name?: unknown; wren2js?: { host?: unknown } } | undefined {
  try {
    return kindOf(path) === "file" ? JSON.parse(readText(path).trim()) : undefined;
  } catch {
    // One that is being edited must not stop a program that does not need it.
    return undefined;
  }
}

function hostOfProject(from: string, consulted: Set<string>): Host | undefined {
  for (const folder of foldersUpFrom(from)) {
    if (basename(folder) === "node_modules") break;
    const path = join(folder, "package.json");
    const { name, wren2js } = packageAt(path) ?? {};
    const host = wren2js?.host;
    if (host === undefined && name === undefined) continue;
    if (host === undefined || host === false) break;
    consulted.add(path);
    if (typeof host !== "string" || host === "") throw new HostError(`In ${path}, "wren2js.host" must name a host.`);
    return hostNamed(host, folder, [folder]);
  }
  return undefined;
}

/** The host of the files in an absolute folder. `consulted` collects what a watcher must watch. */
export function chooseHost(choice: HostChoice, folder: string, consulted = new Set<string>()): Host | undefined {
  if (choice === false) return undefined;
  if (choice !== undefined && (typeof choice !== "string" || choice === "")) {
    throw new HostError("A host is named by one package or one folder.");
  }
  const host = choice === undefined ? hostOfProject(folder, consulted) : hostNamed(choice, ".", [folder, resolve(".")]);
  if (host !== undefined) consulted.add(join(host.folder, MANIFEST));
  return host;
}
