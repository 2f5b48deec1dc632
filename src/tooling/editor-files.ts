import { dirname } from "node:path";
import type { HostChoice } from "../integrations/hosts/choose.js";
import { HostError } from "../integrations/hosts/host.js";
import { SourceFiles } from "../integrations/source-files.js";
import { resolveImport } from "../program/module-names.js";
import type { OpenFiles } from "./open-files.js";

/** The files as a program that starts at `entry` would find them, if every open file were saved. */
export class EditorFiles extends SourceFiles {
  /** Why the host could not be read, in which case there is none. */
  hostProblem: string | undefined;

  static around(entry: string, unsaved: OpenFiles, host: HostChoice): EditorFiles {
    try {
      return new EditorFiles(entry, unsaved, host);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return Object.assign(new EditorFiles(entry, unsaved, false), { hostProblem: error.message });
    }
  }

  private constructor(
    private readonly entry: string,
    private readonly unsaved: OpenFiles,
    host: HostChoice,
  ) {
    super(dirname(entry), { base: dirname(entry), host, mayNotBeEntry: true });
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
