import type { SourceText } from "../diagnostics/source-text.js";
import { UNMAPPED } from "../lower/builders.js";
import type { Mapping } from "./print.js";
import { VlqWriter } from "./vlq.js";

/** A version 3 source map, with the Wren sources in it. */
export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const [COMMA, SEMICOLON] = [0x2c, 0x3b];

/** The mappings must be in order. */
export function sourceMapOf(mappings: Iterable<Mapping>, urlOf: (source: SourceText) => string): SourceMap {
  const encoded = new VlqWriter();
  const texts: SourceText[] = [];
  const last = { line: 1, column: 0, index: 0, position: { line: 1, column: 0 } };
  let isInWren = false;
  let isFirst = true;
  for (const { line, column, origin } of mappings) {
    const isMapped = origin !== undefined && origin.offset !== UNMAPPED;
    if (!isMapped && !isInWren) continue;
    isInWren = isMapped;
    if (line > last.line) last.column = 0;
    else if (!isFirst) encoded.character(COMMA);
    isFirst = false;
    for (; last.line < line; last.line++) encoded.character(SEMICOLON);
    encoded.number(column - last.column);
    last.column = column;
    if (!isMapped) continue;

    const { source, offset } = origin;
    if (!texts.includes(source)) texts.push(source);
    const index = texts.indexOf(source);
    const position = source.positionOf(offset);
    encoded.number(index - last.index);
    encoded.number(position.line - last.position.line);
    encoded.number(position.column - last.position.column);
    last.index = index;
    last.position = position;
  }
  return {
    version: 3,
    sources: texts.map(urlOf),
    sourcesContent: texts.map(({ text }) => text),
    names: [],
    mappings: encoded.toString(),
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
