import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { WrenCompileError } from "../api/compile-error.js";
import { sourceMapComment } from "../emit/source-map.js";
import { compileSingleModule, DEFINITION_QUERY } from "./single-module.js";

export const load: LoadHook = (url, context, nextLoad) => {
  const { protocol, pathname, searchParams } = new URL(url);
  if (protocol !== "file:" || !pathname.endsWith(".wren")) return nextLoad(url, context);

  const request = {
    path: fileURLToPath(url),
    isDefinition: searchParams.has(DEFINITION_QUERY),
    specifierOf: (path: string): string => pathToFileURL(path).href,
    runsInPlace: true,
  };
  const { code, map, diagnostics } = compileSingleModule(request, {});
  if (code === undefined) throw new WrenCompileError(diagnostics);
  const mapUrl = map && `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  return { format: "module", source: code + (mapUrl ? sourceMapComment(mapUrl) : ""), shortCircuit: true };
};
