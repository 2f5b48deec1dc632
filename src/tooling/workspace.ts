import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../../runtime/core/utf8.js";
import { toSourceBytes } from "../diagnostics/source-text.js";
import { wrenFilesIn } from "../integrations/wren-files.js";
import { EditorFiles } from "./editor-files.js";
import { Module } from "./module.js";

/** Something that may vanish from the disk, or be closed to us, at any time. */
export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error && "code" in error) return undefined;
    throw error;
  }
}

/** The files that an editor works on, by absolute path. Each is analysed once for each change. */
export class Workspace {
  folders: string[] = [];
  /** The text of each open file. */
  readonly unsaved = new Map<string, string>();
  private readonly analyzed = new Map<string, { version: string; module: Module }>();

  moduleAt(path: string): Module | undefined {
    return unlessUnreadable(() => {
      const text = this.unsaved.get(path);
      const stats = text === undefined ? statSync(path) : undefined;
      const version = text ?? `${stats?.ctimeMs} ${stats?.size}`;
      if (this.analyzed.get(path)?.version !== version) {
        this.analyzed.set(path, { version, module: new Module(path, text ?? readFileSync(path)) });
      }
      return this.analyzed.get(path)?.module;
    });
  }

  /** By the path in each import of a module, the module that it leads to. */
  importsOf({ path, symbols }: Module): Map<string, Module | undefined> {
    const specifiers = new Set(symbols.imports.map((node) => decodeText(node.path.value)));
    return new Map([...specifiers].map((specifier) => [specifier, this.importedBy(path, specifier)]));
  }

  importedBy(importer: string, specifier: string): Module | undefined {
    const path = new EditorFiles(importer, this.unsaved).locate(specifier);
    return path === undefined ? undefined : this.moduleAt(path);
  }

  /** The open files and those in the folders, if their text passes a test. That spares analysing the rest. */
  modulesWhere(test: (bytes: string) => boolean): Module[] {
    const saved = this.folders.flatMap((folder) => unlessUnreadable(() => wrenFilesIn(folder)) ?? []);
    return [...new Set([...this.unsaved.keys(), ...saved])].flatMap((path) => {
      const content = this.unsaved.get(path) ?? unlessUnreadable(() => readFileSync(path));
      return (content !== undefined && test(toSourceBytes(content)) && this.moduleAt(path)) || [];
    });
  }
}
