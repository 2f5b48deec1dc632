import { CORE_NAMES } from "../../runtime/core/names.js";
import { decodeText } from "../../runtime/core/utf8.js";
import { nearSpellings } from "../../runtime/trace/spelling.js";
import { extentOf } from "../diagnostics/diagnostic.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { KnownProgram } from "../knowledge/known-program.js";
import { builtInModuleWith, classesOfBuiltIn, LIBRARY } from "../knowledge/library.js";
import type { Import } from "../syntax/ast.js";
import type { Advice } from "./advice.js";
import { foreignModuleNote } from "./vocabulary/words.js";
import { didYouMean } from "./wording.js";

/** The import path that the writer probably meant, of a module that does exist. */
export function existingPath(path: string, importer: string, program: KnownProgram): string | undefined {
  const bare = path.replaceAll("\\", "/").replace(/\.(wren|js|py|rb|lua|h)$/, "");
  const name = bare.replace(/^(\.{0,2}\/)+/, "");
  const nearby = [name, name.replaceAll(".", "/"), name.toLowerCase(), `${name}/${name.split("/").at(-1)}`];
  const candidates = [bare, ...nearby.map((other) => `./${other}`), `../${name}`, name, name.toLowerCase()];
  return candidates.find((candidate) => {
    const resolved = program.resolve(candidate, importer);
    return classesOfBuiltIn(resolved).length > 0 || (resolved !== importer && program.find(resolved) !== undefined);
  });
}

export function adviseOnMissingModule(node: Import, importer: SourceText, program: KnownProgram): Advice {
  const path = decodeText(node.path.value);
  const isRelative = /^\.{0,2}\//.test(path);
  // Under some hosts, './' changes nothing.
  const needsDot = program.resolve("name", importer.module) !== program.resolve("./name", importer.module);
  const builtIns = isRelative ? [] : Object.values(LIBRARY).flatMap(({ module }) => module ?? []);
  const meant = existingPath(path, importer.module, program) ?? nearSpellings(path, builtIns)[0];
  if (meant !== undefined) {
    const rules = [
      path.endsWith(".wren") && "An import leaves out '.wren'.",
      needsDot && !isRelative && meant[0] === "." && "A file nearby needs './': other names are in wren_modules.",
      needsDot && isRelative && /^\w/.test(meant) && "A built-in or installed module has no './'.",
    ];
    const says = rules.filter(Boolean).join(" ") || `Did you mean "${meant}"?`;
    const write = `import "${meant}"${decodeText(importer.bytes.slice(node.path.end, node.end))}`;
    return { says, write, replaces: extentOf(importer, node.path), replacement: `"${meant}"` };
  }
  if (isRelative || !needsDot) {
    const says = `There is no file ${program.resolve(path, importer.module)}.wren.`;
    return { says: path.endsWith(".wren") ? `${says} An import leaves out '.wren'.` : says };
  }
  const nearby = `For a file nearby, write "./${path.replace(/\.wren$/, "")}".`;
  return { says: foreignModuleNote(path) ?? `It is in neither wren_modules nor node_modules. ${nearby}` };
}

const MAX_LISTED = 8;

export function adviseOnMissingVariable(name: string, module: string, program: KnownProgram): Advice | undefined {
  const symbols = program.modules.get(module)?.symbols;
  const names = symbols ? [...symbols.moduleVariables.keys()] : classesOfBuiltIn(module);
  const nearest = nearSpellings(name, names).slice(0, 1);
  if (nearest.length > 0) return { says: didYouMean(nearest) };
  const classes = [...(symbols?.classes.values() ?? [])];
  const holder = classes.find(({ node }) => node.methods.some(({ signature }) => signature.name === name))?.name;
  if (holder) return { says: `'${name}' is a method of ${holder}, and a method cannot be imported. Import ${holder}.` };
  const home = builtInModuleWith(name);
  if (home !== undefined) return { says: `${name} is in another module.`, write: `import "${home}" for ${name}` };
  if (names.length === 0 || CORE_NAMES.includes(name)) return undefined;
  return { says: `It has ${names.slice(0, MAX_LISTED).join(", ")}${names.length > MAX_LISTED ? " and more" : ""}.` };
}
