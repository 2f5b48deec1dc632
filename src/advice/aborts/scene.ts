import type { WrenFrame } from "../../../runtime/trace/frames.js";
import { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownModule, KnownProgram } from "../../knowledge/known-program.js";
import { sitesOf } from "../../knowledge/sites.js";
import { FailedSend } from "../sends/failed-send.js";

/** The line on which a program aborted. A trace has no columns, so any send on it may be the one. */
export interface Scene {
  knowledge: Knowledge;
  frames: readonly WrenFrame[];
  module: KnownModule | undefined;
  /** Outermost first. */
  sends: FailedSend[];
}

export function sendsAt(frame: WrenFrame | undefined, knowledge: Knowledge): FailedSend[] {
  const module = knowledge.program.modules.get(frame?.module ?? "");
  const isOnLine = (offset: number): boolean => module?.source.lineOf(offset) === frame?.line;
  const sites = module ? sitesOf(module).filter(({ node }) => isOnLine(node.selector) || isOnLine(node.end - 1)) : [];
  return sites.map((site) => FailedSend.at(knowledge, site));
}

export function sceneOf(frames: readonly WrenFrame[], program: KnownProgram): Scene {
  const knowledge = new Knowledge(program);
  const module = program.modules.get(frames[0]?.module ?? "");
  return { knowledge, frames, module, sends: sendsAt(frames[0], knowledge) };
}
