import { signatureOf } from "../core/signatures.js";
import type { CallSite } from "./call-sites.js";

/** One call in a Wren stack trace. */
export interface WrenFrame {
  /** Such as `./shapes`. It is missing, as is the line, where another bundler has moved the code. */
  module?: string;
  line?: number;
  /** Such as `area(_)` or `(script)`. */
  name: string;
}

/** Says which Wren line each stretch of one JavaScript file comes from. It is the JSON text of `Rows`. */
export type FrameTable = string;

export interface Rows {
  functions: [module: string, name: string][];
  /** In order of position. A stretch that is no Wren code has no function and no Wren line. */
  stretches: [line: number, column: number, functionIndex?: number, wrenLine?: number, wrenColumn?: number][];
}

/** By file. A table may be made on demand, since most programs never need theirs. */
export type FrameTables = Map<string, () => FrameTable>;

type Located = WrenFrame & { site: CallSite; column?: number | undefined };

function lookUp({ functions, stretches }: Rows, site: CallSite): Located | undefined {
  const [, , index = -1, line, column] =
    stretches.findLast(([line, column]) => line < site.line || (line === site.line && column <= site.column)) ?? [];
  const found = functions[index];
  return found && { site, module: found[0], line, column, name: found[1] };
}

export function guessFromName({ functionName }: CallSite): WrenFrame | undefined {
  const name = /\$body\d*$/.test(functionName) ? "(script)" : signatureOf(functionName.replace(/\$rest\d*$/, ""));
  return name === undefined ? undefined : { name };
}

/** One Wren line can hold several functions, and one bundle several modules with that line. */
function lookUpMapped({ functions, stretches }: Rows, site: CallSite): Located | undefined {
  const path = site.wrenFile?.replaceAll("\\", "/") ?? "";
  const frames = stretches.flatMap(([, , index = -1, line]) => {
    const [module, name = ""] = functions[index] ?? [];
    return line === site.line && path.endsWith(`/${module?.split("/").at(-1)}.wren`)
      ? { site, module, line, name }
      : [];
  });
  return frames.find(({ name }) => name === guessFromName(site)?.name) ?? frames.at(-1);
}

export function locateFrames(sites: CallSite[], tables: FrameTables): Located[] {
  const parsed = new Map<string, Rows>();
  return sites.flatMap((site) => {
    const table = tables.get(site.file);
    if (table === undefined) return [];
    const rows: Rows = parsed.get(site.file) ?? JSON.parse(table());
    parsed.set(site.file, rows);
    return (site.wrenFile === undefined ? lookUp(rows, site) : lookUpMapped(rows, site)) ?? [];
  });
}

export function toWrenFrames(sites: CallSite[], tables: FrameTables): WrenFrame[] {
  if (tables.size === 0) return sites.flatMap((site) => guessFromName(site) ?? []);
  return locateFrames(sites, tables).map(({ module, line, name }) => ({ module, line, name }));
}

export function formatFrame({ module, line, name }: WrenFrame): string {
  return module === undefined ? `in ${name}` : `[${module} line ${line}] in ${name}`;
}
