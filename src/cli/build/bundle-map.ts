// From esbuild's source map of a bundle to one that leads to the Wren sources and the foreign code.
import { type MappingItem, type RawSourceMap, SourceMapConsumer, SourceMapGenerator } from "source-map";
import type { SourceText } from "../../diagnostics/source-text.js";
import type { EmittedModule } from "../../emit/es-module.js";
import type { Mapping } from "../../emit/print.js";
import { UNMAPPED } from "../../lower/builders.js";

/** A place in the bundle, with where in Wren it came from, if it did, and with what esbuild knows of it. */
export interface TracedMapping extends Mapping {
  item: MappingItem;
}

function mappingAt(mappings: Mapping[], line: number, column: number): Mapping | undefined {
  let low = -1;
  for (let high = mappings.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    const found = mappings[middle] as Mapping;
    if (found.line < line || (found.line === line && found.column <= column)) low = middle;
    else high = middle;
  }
  return mappings[low];
}

/** The library rewrites some URLs, so it is given each source's index in their place. */
function sourceIndexOf({ source }: MappingItem): number {
  return source === null ? -1 : Number(source);
}

/** Follows esbuild's map back to the modules that went in, and their mappings on to the Wren sources. */
export function traceToWren(map: RawSourceMap, modules: ReadonlyMap<string, EmittedModule>): Promise<TracedMapping[]> {
  const mappingsBySource = map.sources.map((source) => modules.get(source)?.mappings ?? []);
  return SourceMapConsumer.with({ ...map, sources: map.sources.map((_, index) => `${index}`) }, null, (consumer) => {
    const traced: TracedMapping[] = [];
    consumer.eachMapping((item) => {
      const found = mappingAt(mappingsBySource[sourceIndexOf(item)] ?? [], item.originalLine, item.originalColumn);
      traced.push({ line: item.generatedLine, column: item.generatedColumn, origin: found?.origin, item });
    });
    return traced;
  });
}

export interface MapSources {
  urlOf(source: SourceText): string;
  /** Whether one of esbuild's sources is the user's. The runtime is left out, so that debuggers step over it. */
  isForeign(url: string): boolean;
}

export function bundleMapOf(
  traced: TracedMapping[],
  from: RawSourceMap,
  { urlOf, isForeign }: MapSources,
): RawSourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const foreign = from.sources.map(isForeign);
  const indexes = new Map<SourceText | number, string>();
  const indexOf = (source: SourceText | number): string =>
    indexes.get(source) ?? (indexes.set(source, `${indexes.size}`).get(source) as string);

  let isMapped = false;
  for (const { line, column, origin, item } of traced) {
    const generated = { line, column };
    const index = sourceIndexOf(item);
    const isWren = origin !== undefined && origin.offset !== UNMAPPED;
    if (isWren) {
      const original = origin.source.positionOf(origin.offset);
      generator.addMapping({ generated, source: indexOf(origin.source), original });
    } else if (foreign[index]) {
      const original = { line: item.originalLine, column: item.originalColumn };
      generator.addMapping({ generated, source: indexOf(index), original, name: item.name });
    } else if (isMapped) generator.addMapping({ generated } as Parameters<typeof generator.addMapping>[0]);
    isMapped = isWren || foreign[index] === true;
  }
  const sources = [...indexes.keys()];
  return {
    ...generator.toJSON(),
    sources: sources.map((source) => (typeof source === "number" ? (from.sources[source] ?? "") : urlOf(source))),
    sourcesContent: sources.map((source) =>
      typeof source === "number" ? (from.sourcesContent?.[source] ?? "") : source.text,
    ),
  };
}
