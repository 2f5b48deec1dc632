// The package's main file also loads its WebAssembly reader, which needs Node.
import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { UNMAPPED } from "../lower/builders.js";
import type { Mapping } from "./print.js";

/** A version 3 source map, with the Wren sources in it. */
export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function sourceMapOf(mappings: Iterable<Mapping>, urlOf: (source: SourceText) => string): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const sources = new Map<SourceText, string>();
  let isInWren = false;
  for (const { line, column, origin } of mappings) {
    const generated = { line, column };
    const isMapped = origin !== undefined && origin.offset !== UNMAPPED;
    if (isMapped) {
      // The library rewrites some URLs, so it gets a plain key and the URLs are put in afterwards.
      const { source, offset } = origin;
      if (!sources.has(source)) sources.set(source, `${sources.size}`);
      generator.addMapping({ generated, source: sources.get(source), original: source.positionOf(offset) });
    } else if (isInWren) generator.addMapping({ generated });
    isInWren = isMapped;
  }
  const texts = [...sources.keys()];
  const { mappings: encoded } = generator.toJSON();
  return {
    version: 3,
    sources: texts.map(urlOf),
    sourcesContent: texts.map(({ text }) => text),
    names: [],
    mappings: encoded,
  };
}

/** A relative path as a URL, in which no character can end a comment or start a query. */
export function pathToUrl(path: string): string {
  const encode = (segment: string): string => encodeURIComponent(segment).replaceAll("*", "%2A");
  return path.split("/").map(encode).join("/");
}

export function sourceMapComment(url: string): string {
  // In two parts, or tools would take it for the comment of this very file.
  return ["//#", `sourceMappingURL=${url}\n`].join(" ");
}
