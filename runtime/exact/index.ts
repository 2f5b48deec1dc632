import { running } from "../fibers/state.js";
import type { Exactness } from "../program/realm.js";
import { ExactMap } from "./exact-map.js";

const EXACTNESS: Exactness = { newMap: () => new ExactMap() };

/** Each module that was compiled with `--exact` calls this first. The bundle of any other leaves this folder out. */
export function beExact(): void {
  running.realm.exact = EXACTNESS;
}
