// On a server, Vite leaves dependencies for Node to load, and Node cannot load a .wren file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom, kindOf, realPathOf } from "../disk.js";
import { PACKAGE_FOLDER } from "../installation.js";

/** Deep enough for `dist/lib/kit.wren`. Reading every folder of every package would slow each start. */
const DEPTH = 3;

const IMPORT_OF_WREN = /\b(?:from|import)[\s(]*["'`][^"'`\n]*\.wren["'`]/;

interface Findings {
  holdsWren: boolean;
  /** Whether its JavaScript imports Wren, or a package's does that it depends on. */
  loadsWren: boolean;
}
const NOTHING: Findings = { holdsWren: false, loadsWren: false };

function filesIn(folder: string, depth = DEPTH): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return join(folder, entry.name);
    return depth > 1 && !/^(\.|node_modules$)/.test(entry.name) ? filesIn(join(folder, entry.name), depth - 1) : [];
  });
}

function examine(folder: string, dependencies: Findings[]): Findings {
  const files = filesIn(folder);
  const holdsWren = files.some((path) => path.endsWith(".wren"));
  const isNearWren = holdsWren || dependencies.some((each) => each.holdsWren);
  const importsWren = (path: string): boolean =>
    /\.m?js$/.test(path) && kindOf(path) === "file" && IMPORT_OF_WREN.test(readFileSync(path, "latin1"));
  return {
    holdsWren,
    loadsWren: dependencies.some((each) => each.loadsWren) || (isNearWren && files.some(importsWren)),
  };
}

function dependenciesOf(folder: string, fields: string[]): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return fields.flatMap((field) => Object.keys(manifest[field] ?? {}));
  } catch {
    return [];
  }
}

/** The names of a project's packages that Node could not load. */
export function packagesWithWren(root: string): string[] {
  const names = new Set<string>();
  const known = new Map([[realPathOf(PACKAGE_FOLDER), NOTHING]]);
  const visit = (name: string, from: string, isFollowed: boolean): Findings => {
    const places = foldersUpFrom(from).map((above) => join(above, "node_modules", name));
    const found = places.find((place) => kindOf(place) === "folder");
    if (found === undefined) return NOTHING;
    const folder = realPathOf(found);
    if (!known.has(folder)) {
      known.set(folder, NOTHING);
      const inner = isFollowed ? dependenciesOf(folder, ["dependencies", "peerDependencies"]) : [];
      known.set(
        folder,
        examine(
          folder,
          inner.map((each) => visit(each, folder, true)),
        ),
      );
    }
    if (known.get(folder)?.loadsWren) names.add(name);
    return known.get(folder) ?? NOTHING;
  };
  const project = foldersUpFrom(root).find((folder) => kindOf(join(folder, "package.json")) === "file") ?? root;
  for (const name of dependenciesOf(project, ["dependencies"])) visit(name, project, true);
  // These are mostly tools, with many dependencies of their own.
  for (const name of dependenciesOf(project, ["devDependencies"])) visit(name, project, false);
  return [...names];
}
