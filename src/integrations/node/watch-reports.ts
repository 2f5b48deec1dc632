// `node --watch` and `run --watch` learn what to watch from messages of the process that they started.
// Node sends one for each JavaScript module. These are for the files that the compiler reads.
import type { MessagePort } from "node:worker_threads";

export const WATCH_VARIABLE = "WATCH_REPORT_DEPENDENCIES";

export interface WatchReport {
  /** Paths. */
  "watch:require"?: string[];
  /** URLs. */
  "watch:import"?: string[];
}

export const isWatched = (): boolean => Boolean(process.env[WATCH_VARIABLE]) && process.send !== undefined;

/** One to a message, since Node drops the rest of a list after a path that it cannot watch. */
export function reportToWatcher(path: string): void {
  if (process.connected) process.send?.({ "watch:require": [path] } satisfies WatchReport);
}

/** The loader's hooks may be in a thread, which cannot send. They post their paths to the port that this gives. */
export function portToWatcher(): MessagePort {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const { port1: ours, port2: theirs } = new MessageChannel();
  ours.on("message", reportToWatcher).unref();
  // A compile error ends the process before any message is heard.
  process.on("exit", () => {
    for (let next = receiveMessageOnPort(ours); next; next = receiveMessageOnPort(ours)) reportToWatcher(next.message);
  });
  return theirs;
}
