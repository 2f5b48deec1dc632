import type { WrenMap } from "../core/map-object.js";
import { running } from "../fibers/state.js";
import { ExactMap } from "./exact-map.js";

/** What a realm does differently under `--exact`. Standard input also asks whether it is there. */
export interface Exactness {
  newMap(): WrenMap;
}

const EXACTNESS: Exactness = { newMap: () => new ExactMap() };

/** Each module that was compiled with `--exact` calls this first. The bundle of any other leaves this folder out. */
export function beExact(): void {
  running.realm.exact = EXACTNESS;
}
