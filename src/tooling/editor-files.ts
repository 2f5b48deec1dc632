import { dirname } from "node:path";
import { SourceFiles } from "../integrations/source-files.js";
import { resolveImport } from "../program/module-names.js";
import type { OpenFiles } from "./open-files.js";

/** The files as a program that starts at `entry` would find them, if every open file were saved. */
export class EditorFiles extends SourceFiles {
  constructor(
    private readonly entry: string,
    private readonly unsaved: OpenFiles,
  ) {
    super(dirname(entry), { base: dirname(entry) });
  }

  /** Where an import in the entry leads. There may be no file there. */
  locate(specifier: string): string | undefined {
    const importer = { name: this.finder.nameOf(this.entry), path: this.entry };
    return this.finder.locate(this.finder.resolveFrom(importer, specifier) ?? resolveImport(importer.name, specifier));
  }

  protected override contentOf(path: string): string | Uint8Array {
    return this.unsaved.get(path) ?? super.contentOf(path);
  }
}
