import type { Profiler } from "node:inspector";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";

const MAX_ROWS = 20;
/** Waiting is no work. */
const IDLE = "(idle)";

interface Row {
  name: string;
  place: string;
  /** In microseconds: in the function itself, and with all that it calls. */
  self: number;
  total: number;
}

function placeOf({ url, lineNumber }: Profiler.ProfileNode["callFrame"]): string {
  return url && `${url.startsWith("file:") ? relative(".", fileURLToPath(url)) : url}:${lineNumber + 1}`;
}

function rowsOf({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): Row[] {
  const rows = new Map<string, Row>();
  const rowOfNode = new Map<number, Row>();
  const callers = new Map(nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])));
  for (const { id, callFrame } of nodes) {
    const key = JSON.stringify(callFrame);
    const name = callers.has(id) ? callFrame.functionName : "(runtime)";
    if (!rows.has(key)) rows.set(key, { name, place: placeOf(callFrame), self: 0, total: 0 });
    rowOfNode.set(id, rows.get(key) as Row);
  }
  const times = new Map<number, number>();
  for (const [index, id] of samples.entries()) times.set(id, (times.get(id) ?? 0) + (timeDeltas[index + 1] ?? 0));
  for (const [id, time] of times) {
    const row = rowOfNode.get(id) as Row;
    row.self += time;
    // A function that recurses counts once.
    const stack = new Set([row]);
    for (let at = callers.get(id); at !== undefined && callers.has(at); at = callers.get(at))
      stack.add(rowOfNode.get(at) as Row);
    for (const each of stack) each.total += time;
  }
  return [...rows.values()].filter(({ name, total }) => total > 0 && name !== IDLE);
}

export function renderProfile(profile: Profiler.Profile): string {
  const rows = rowsOf(profile).sort((one, other) => other.self - one.self || other.total - one.total);
  const all = rows.reduce((sum, { self }) => sum + self, 0);
  const share = (time: number): string => `${((100 * time) / all).toFixed(1)}%`.padStart(6);
  const hottest = rows.filter(({ total }) => total >= all / 1000).slice(0, MAX_ROWS);
  const width = Math.max(...hottest.map(({ name }) => name.length));
  const lines = hottest.map(({ name, place, self, total }) =>
    `${share(self)}  ${share(total)}  ${name.padEnd(width)}  ${place}`.trimEnd(),
  );
  return [`Profile of ${Math.round(all / 1000)} ms of work:`, "  self   total  function", ...lines, ""].join("\n");
}
