import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { createUnplugin, type UnpluginInstance, type UnpluginMessage } from "unplugin";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { BUNDLER_HOOKS } from "./bundler-hooks.js";
import { compileSingleModule, DEFINITION_QUERY, type IntegrationOptions } from "./single-module.js";
import { toSlashes } from "./source-files.js";

export type PluginOptions = IntegrationOptions;

const WREN_ID = /^(.*\.wren)(?:\?(.*))?$/s;
/** Vite's ways to import a file as something other than code. */
const ASSET_QUERY = /\.wren\?(.*&)?(raw|url|inline)\b/;

/** The bundler shows the position of the first diagnostic, and the message holds them all. */
function messageFor(diagnostics: Diagnostic[]): UnpluginMessage[] {
  return diagnostics.slice(0, 1).map(({ file, line, column }) => ({
    message: renderDiagnostics(diagnostics).trimEnd(),
    id: resolve(file),
    loc: { file: resolve(file), line, column: column - 1 },
  }));
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }) => ({
    name: "wren2js",
    enforce: "pre",

    ...BUNDLER_HOOKS,

    load: {
      filter: { id: { include: WREN_ID, exclude: ASSET_QUERY } },
      handler(id) {
        const [, path = id, query = ""] = WREN_ID.exec(id) ?? [];
        const request = {
          path,
          isDefinition: query.includes(DEFINITION_QUERY),
          specifierOf: toSlashes,
          runsInPlace: false,
        };
        const { code, map, diagnostics, watched } = compileSingleModule(request, options);
        // Vite's dev server takes a watched file for an import, which must exist.
        for (const file of watched) if (framework !== "vite" || existsSync(file)) this.addWatchFile(file);
        for (const warning of messageFor(diagnostics.filter(({ severity }) => severity === "warning")))
          this.warn(warning);
        for (const error of messageFor(diagnostics.filter(({ severity }) => severity === "error"))) this.error(error);
        return { code: code ?? "", map: map ?? null };
      },
    },
  }),
);
