import { signatureOf } from "../core/signatures.js";
import type { CallSite } from "./call-sites.js";
import { type FrameTable, type Place, type Stretch, unpack } from "./frame-table.js";

/** One call in a Wren stack trace. */
export interface WrenFrame {
  /** Such as `./shapes`. It is missing, as is the line, where another bundler has moved the code. */
  module?: string;
  line?: number;
  /** Only a VM gives it. It counts UTF-16 code units from 1. */
  column?: number;
  /** Such as `area(_)` or `(script)`. */
  name: string;
}

export type { FrameTable };

type Located = Place & { site: CallSite };

/** By file. Each gives the table for the URL of a call site. */
export type FrameTables = Map<string, (url: string) => FrameTable>;

function lookUp(stretches: Stretch[], site: CallSite): Place | undefined {
  return stretches.findLast(([line, column]) => line < site.line || (line === site.line && column <= site.column))?.[2];
}

export function guessFromName({ functionName }: CallSite): WrenFrame | undefined {
  const name = /\$body\d*$/.test(functionName) ? "(script)" : signatureOf(functionName.replace(/\$whole\d*$/, ""));
  return name === undefined ? undefined : { name };
}

/** One Wren line can hold several functions, and one bundle several modules with that line. */
function lookUpMapped(stretches: Stretch[], site: CallSite): Place | undefined {
  const path = site.wrenFile?.replaceAll("\\", "/") ?? "";
  const frames = stretches.flatMap(([, , frame]) =>
    frame?.line === site.line && path.endsWith(`/${frame.module.split("/").at(-1)}.wren`) ? frame : [],
  );
  const guess = guessFromName(site)?.name;
  return frames.find(({ name }) => (name === "" ? guess : name === guess)) ?? frames.at(-1);
}

export function locateFrames(sites: CallSite[], tables: FrameTables): Located[] {
  const parsed = new Map<string, Stretch[]>();
  return sites.flatMap((site) => {
    let table = tables.get(site.file);
    // All evaluated code shares one entry, which finds the table in the rest of the URL.
    EVALUATING: table ??= tables.get(site.file.split("#")[0] as string);
    if (table === undefined) return [];
    const rows = parsed.get(site.file) ?? unpack(table(site.file));
    parsed.set(site.file, rows);
    const place = site.wrenFile === undefined ? lookUp(rows, site) : lookUpMapped(rows, site);
    const name = place?.name || guessFromName(site)?.name;
    return place && name ? { ...place, name, site } : [];
  });
}

export function toWrenFrames(sites: CallSite[], tables: FrameTables): WrenFrame[] {
  UNBUNDLED: if (tables.size === 0) return sites.flatMap((site) => guessFromName(site) ?? []);
  return locateFrames(sites, tables).map(({ module, line, name }) => ({ module, line, name }));
}

export function formatFrame({ module, line, name }: WrenFrame): string {
  return module === undefined ? `in ${name}` : `[${module} line ${line}] in ${name}`;
}
