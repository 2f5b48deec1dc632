import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

/** One input on each line, the oldest first. Setting the variable to nothing turns history off. */
function historyPath(): string {
  return process.env.WREN2JS_HISTORY ?? join(homedir(), ".wren2js_history");
}

/** The newest first, as `readline` wants them. */
export function loadHistory(): string[] {
  try {
    return readFileSync(historyPath(), "utf8").split("\n").filter(Boolean).slice(-HISTORY_SIZE).reverse();
  } catch {
    return [];
  }
}

export function remember(line: string): void {
  try {
    appendFileSync(historyPath(), `${line}\n`, { mode: 0o600 });
  } catch {
    // A read-only home is no reason to stop the REPL.
  }
}
