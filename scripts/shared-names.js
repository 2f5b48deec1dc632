// The names of properties that the runtime may share with other code, as type declarations list them.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const { resolve } = createRequire(import.meta.url);
const MEMBER = /^\s*(?:(?:declare|export|readonly|static|function|const|let|var|get|set) )*(\w+)\??[:(<]/gm;
/** The modules of Node that the runtime meets without asking for them by name. */
const AMBIENT_MODULES = ["buffer", "buffer.buffer", "events", "globals", "perf_hooks", "process", "stream", "timers"];
/** Their errors and frames are handed to JavaScript. */
const PUBLIC_FILES = ["runtime/program/wren-error.ts", "runtime/trace/frames.ts"];

function filesOf(path, pattern) {
  const folder = dirname(resolve(path));
  return readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
}

function membersIn(paths) {
  return paths.flatMap((path) => Array.from(readFileSync(path, "utf8").matchAll(MEMBER), ([, name]) => name));
}

/** Takes the runtime's code. `language` is what the compiler shares too, which touches nothing of Node. */
export function sharedNames(code) {
  const modules = [...AMBIENT_MODULES, ...Array.from(code.matchAll(/"node:(\w+)"/g), ([, name]) => name)];
  const language = membersIn(filesOf("typescript/lib/lib.d.ts", /^lib\.es(?!.*intl).*\.d\.ts$/));
  const host = membersIn([
    ...filesOf("@types/node/package.json", new RegExp(`^(${modules.join("|")})\\.d\\.ts$`)),
    ...PUBLIC_FILES,
  ]);
  return { language, host };
}
