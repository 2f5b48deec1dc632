import { importJs } from "../../runtime/host/import-js.js";
import type { JsModules, Loaded } from "../../runtime/program/js-modules.js";
import type { Outline } from "./script-program.js";

/** The ES modules that a program imports with `js:`, where it runs as it is compiled. */
export class JsModuleLoader implements JsModules {
  private readonly outcomes = new Map<string, Loaded>();

  /** `pathOf` gives the file of a Wren module. A failure is forgotten in the REPL, where it can be mended. */
  constructor(
    private readonly pathOf: (module: string) => string,
    private readonly forgetsFailures: boolean,
  ) {}

  /** As in a build, they load before the program starts. One that fails does so when its import is reached. */
  async preload(jsImports: Outline["jsImports"]): Promise<void> {
    for (const { specifier, importer } of jsImports) await this.find(specifier, importer);
  }

  find(specifier: string, importer: string): Loaded | Promise<Loaded> {
    const key = `${importer}\0${specifier}`;
    const keep = (outcome: Loaded): Loaded => {
      if (!("error" in outcome && this.forgetsFailures)) this.outcomes.set(key, outcome);
      return outcome;
    };
    return (
      this.outcomes.get(key) ??
      importJs(specifier, this.pathOf(importer)).then(
        (exports) => keep({ exports }),
        (error) => keep({ error }),
      )
    );
  }
}
