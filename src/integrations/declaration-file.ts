// `NAME.d.wren.ts` is where TypeScript looks for the types of `NAME.wren`, under `allowArbitraryExtensions`.
import { readFileSync } from "node:fs";
import { declarationsOf } from "../program/declarations.js";
import type { ModuleGraph } from "../program/graph.js";
import type { Unit } from "../program/unit.js";
import { kindOf } from "./disk.js";

const HEADER = "// Written by wren2js from the .wren file beside it.\n";

export interface DeclarationFile {
  path: string;
  text: string;
  /** Whether the file there has this text already. Writing it again would wake every watcher. */
  isCurrent: boolean;
  /** Why it must not be written, if so. */
  refusal?: string;
}

export function declarationFileFor(wrenPath: string, entry: Unit, graph: ModuleGraph): DeclarationFile {
  const path = `${wrenPath.replace(/\.wren$/, "")}.d.wren.ts`;
  const declarations = declarationsOf(entry, graph);
  const text = HEADER + declarations;
  const before = kindOf(path) === "file" ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : HEADER;
  const file = { path, text, isCurrent: before === text };
  return before.startsWith(HEADER) || before === declarations ? file : { ...file, refusal: "wren2js did not write it" };
}
