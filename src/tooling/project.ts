import { decodeText } from "../../runtime/core/utf8.js";
import { Knowledge } from "../knowledge/knowledge.js";
import type { Import } from "../syntax/ast.js";
import type { Module } from "./module.js";
import type { Workspace } from "./workspace.js";

/** Some modules and all that they import, as they are for one request. */
export class Project {
  readonly modules = new Map<string, Module>();
  readonly knowledge: Knowledge;

  constructor(workspace: Workspace, entries: Module[]) {
    for (const module of entries) this.modules.set(module.path, module);
    for (const module of this.modules.values()) {
      const targets = workspace.importsOf(module);
      for (const node of module.symbols.imports) {
        const specifier = decodeText(node.path.value);
        const target = targets.get(specifier);
        node.module = target?.path ?? specifier;
        if (target && !this.modules.has(target.path)) this.modules.set(target.path, target);
      }
    }
    this.knowledge = new Knowledge({
      modules: this.modules,
      entries,
      isOpen: true,
      allowsExtensions: true,
      existingNames: new Set(),
      nameOf: (node) => node.module as string,
      resolve: (specifier, importer) => workspace.importedBy(importer, specifier)?.path ?? specifier,
      find: (path) => this.modules.get(path),
    });
  }

  /** There is none for a module that is built in, missing or the host's. */
  targetOf(node: Import): Module | undefined {
    return this.modules.get(node.module ?? "");
  }
}
