import { running } from "../fibers/state.js";

/** What a realm does differently under `--exact`. */
export type Exactness = object;

/** Each module that was compiled with `--exact` calls this first. The bundle of any other leaves this folder out. */
export function beExact(): void {
  running.realm.exact ??= {};
}
