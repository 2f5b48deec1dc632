import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { decodeText } from "../../runtime/core/utf8.js";
import { toSourceBytes } from "../diagnostics/source-text.js";
import { isInside, realPathOf } from "../integrations/disk.js";
import { wrenFilesIn } from "../integrations/wren-files.js";
import { EditorFiles } from "./editor-files.js";
import { Module } from "./module.js";
import { OpenFiles } from "./open-files.js";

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
  host: string | undefined;
  readonly unsaved = new OpenFiles();
  /** By real path, so that a file is one module however it is reached. */
  private readonly analyzed = new Map<string, { version: string; module: Module }>();

  moduleAt(path: string): Module | undefined {
    return unlessUnreadable(() => {
      const text = this.unsaved.get(path);
      const stats = text === undefined ? statSync(path) : undefined;
      const version = text ?? `${stats?.ctimeMs} ${stats?.size}`;
      const realPath = realPathOf(path);
      if (this.analyzed.get(realPath)?.version !== version) {
        this.analyzed.set(realPath, { version, module: new Module(path, text ?? readFileSync(path)) });
      }
      return this.analyzed.get(realPath)?.module;
    });
  }

  /** The path that the editor knows a file by, which may lead through a link. */
  spellingOf(path: string): string {
    const realPath = realPathOf(path);
    const folder = this.folders.find((candidate) => isInside(realPathOf(candidate), realPath));
    return this.unsaved.spellingOf(path) ?? (folder ? join(folder, relative(realPathOf(folder), realPath)) : path);
  }

  /** By the path in each import of a module, the module that it leads to. */
  importsOf({ path, symbols }: Module): Map<string, Module | undefined> {
    const specifiers = new Set(symbols.imports.map((node) => decodeText(node.path.value)));
    return new Map([...specifiers].map((specifier) => [specifier, this.importedBy(path, specifier)]));
  }

  importedBy(importer: string, specifier: string): Module | undefined {
    const path = EditorFiles.around(importer, this.unsaved, this.host).locate(specifier);
    return path === undefined ? undefined : this.moduleAt(path);
  }

  /** The open files and those in the folders, if their text passes a test. That spares analysing the rest. */
  modulesWhere(test: (bytes: string) => boolean): Module[] {
    const saved = this.folders.flatMap((folder) => unlessUnreadable(() => wrenFilesIn(folder)) ?? []);
    const found = [...this.unsaved.paths, ...saved].flatMap((path) => {
      const content = this.unsaved.get(path) ?? unlessUnreadable(() => readFileSync(path));
      return (content !== undefined && test(toSourceBytes(content)) && this.moduleAt(path)) || [];
    });
    return [...new Set(found)];
  }
}
