import type { Profiler } from "node:inspector";
import { COMPILER, type Frame, type WrenFrames } from "./wren-frames.js";

type Node = Profiler.ProfileNode;

/** The same profile with Wren's functions for its nodes. A helper's node is merged into its caller's. */
export function translateProfile(profile: Profiler.Profile, frames: WrenFrames): Profiler.Profile {
  const originals = new Map(profile.nodes.map((node) => [node.id, node]));
  const nodes: Node[] = [];
  const byCaller = new Map<string, Node>();
  const translated = new Map<number, Node>();

  function nodeFor(frame: Frame, caller: Node | undefined): Node {
    const key = JSON.stringify([caller?.id, frame]);
    const known = byCaller.get(key);
    if (known !== undefined) return known;
    const { name: functionName, url, line, column } = frame;
    const callFrame = { functionName, url, scriptId: "0", lineNumber: line - 1, columnNumber: column - 1 };
    const node = { id: nodes.length + 1, callFrame, hitCount: 0, children: [] };
    nodes.push(node);
    byCaller.set(key, node);
    caller?.children?.push(node.id);
    return node;
  }

  // The list grows as it is walked, since a profile of recursion is too deep to recurse over.
  const pending: [Node, Node | undefined][] = [[profile.nodes[0] as Node, undefined]];
  for (const [original, caller] of pending) {
    const frame = caller?.callFrame.functionName === COMPILER.name ? undefined : frames.of(original.callFrame);
    const node = frame === undefined ? (caller as Node) : nodeFor(frame, caller);
    node.hitCount = (node.hitCount ?? 0) + (original.hitCount ?? 0);
    translated.set(original.id, node);
    for (const id of original.children ?? []) pending.push([originals.get(id) as Node, node]);
  }
  return { ...profile, nodes, samples: profile.samples?.map((id) => (translated.get(id) as Node).id) };
}
