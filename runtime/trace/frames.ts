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

/** Says which Wren line each stretch of one JavaScript file comes from. It is the JSON text of `PackedRows`. */
export type FrameTable = string;

/**
 * Each stretch has four steps from the one before: of its line, its column, its function's number and its Wren line.
 * A new line starts again from column 0. Functions count from 1, and a stretch that is no Wren code has 0.
 * There is a Wren column, counted from 1, for every stretch or for none.
 */
export type PackedRows = [functions: [module: string, name: string][], steps: number[], wrenColumns: number[]];

/** They are in order of position. */
type Stretch = [line: number, column: number, frame: Place | undefined];
type Place = WrenFrame & { column?: number | undefined };
type Located = Place & { site: CallSite };

/** By file. A table may be made on demand, since most programs never need theirs. */
export type FrameTables = Map<string, () => FrameTable>;

function unpack(table: FrameTable): Stretch[] {
  const [functions, steps, wrenColumns]: PackedRows = JSON.parse(table);
  const stretches: Stretch[] = [];
  let [line, column, number, wrenLine] = [0, 0, 0, 0];
  for (let at = 0; at < steps.length; ) {
    if (steps[at] !== 0) column = 0;
    line += steps[at++] as number;
    column += steps[at++] as number;
    number += steps[at++] as number;
    wrenLine += steps[at++] as number;
    const found = functions[number - 1];
    const place = found && { module: found[0], line: wrenLine, column: wrenColumns[stretches.length], name: found[1] };
    stretches.push([line, column, place]);
  }
  return stretches;
}

function lookUp(stretches: Stretch[], site: CallSite): Place | undefined {
  return stretches.findLast(([line, column]) => line < site.line || (line === site.line && column <= site.column))?.[2];
}

export function guessFromName({ functionName }: CallSite): WrenFrame | undefined {
  const name = /\$body\d*$/.test(functionName) ? "(script)" : signatureOf(functionName.replace(/\$rest\d*$/, ""));
  return name === undefined ? undefined : { name };
}

/** One Wren line can hold several functions, and one bundle several modules with that line. */
function lookUpMapped(stretches: Stretch[], site: CallSite): Place | undefined {
  const path = site.wrenFile?.replaceAll("\\", "/") ?? "";
  const frames = stretches.flatMap(([, , frame]) =>
    frame?.line === site.line && path.endsWith(`/${frame.module?.split("/").at(-1)}.wren`) ? frame : [],
  );
  return frames.find(({ name }) => name === guessFromName(site)?.name) ?? frames.at(-1);
}

export function locateFrames(sites: CallSite[], tables: FrameTables): Located[] {
  const parsed = new Map<string, Stretch[]>();
  return sites.flatMap((site) => {
    const table = tables.get(site.file);
    if (table === undefined) return [];
    const rows = parsed.get(site.file) ?? unpack(table());
    parsed.set(site.file, rows);
    const place = site.wrenFile === undefined ? lookUp(rows, site) : lookUpMapped(rows, site);
    return place === undefined ? [] : { ...place, site };
  });
}

export function toWrenFrames(sites: CallSite[], tables: FrameTables): WrenFrame[] {
  UNBUNDLED: if (tables.size === 0) return sites.flatMap((site) => guessFromName(site) ?? []);
  return locateFrames(sites, tables).map(({ module, line, name }) => ({ module, line, name }));
}

export function formatFrame({ module, line, name }: WrenFrame): string {
  return module === undefined ? `in ${name}` : `[${module} line ${line}] in ${name}`;
}
