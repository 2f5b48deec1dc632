import type { Hover } from "vscode-languageserver";
import type { Receiver } from "../tooling/index.js";
import type { Client } from "./client.js";
import type { Cursor } from "./cursor.js";
import { type Description, describeDeclaration, describeInFull, toMarkup } from "./describe.js";
import { describeLibraryClass } from "./describe-library.js";
import { withoutOverloads } from "./members.js";
import { rangeOf } from "./positions.js";
import { builtInClassOf, originOf } from "./receivers.js";
import type { Target } from "./targets.js";

const MAX_CANDIDATES = 5;

const noteOn = (receiver: Receiver | undefined): string => (receiver?.isStatic === false ? ` // ${receiver.name}` : "");

function describe(target: Target, { project, receivers, offset }: Cursor): Description[] {
  switch (target.kind) {
    case "variable": {
      const origin = originOf(project, target);
      const { module, declaration } = origin;
      const builtIn = builtInClassOf(project, declaration);
      if (builtIn) return describeLibraryClass(builtIn.name);
      const { code, comment } = describeDeclaration(module, declaration);
      return [{ code: code + (declaration.hint ? "" : noteOn(receivers.ofDeclaration(origin))), comment }];
    }
    case "undeclared":
      return describeLibraryClass(target.name);
    case "field": {
      const code = target.name + noteOn(receivers.ofField(target.name, target.module, offset));
      return target.owner ? [{ code, comment: `A field of ${target.owner.variable.name}.` }] : [];
    }
    case "method":
      return withoutOverloads(target.entries).slice(0, MAX_CANDIDATES).map(describeInFull);
    case "module":
      return target.module ? [{ code: `// ${target.module.path}`, comment: "" }] : [];
  }
}

export function hover(cursor: Cursor, { hoverFormat }: Client): Hover | null {
  const { mention, target, module } = cursor;
  const descriptions = target ? describe(target, cursor) : [];
  return mention && descriptions.length > 0
    ? { contents: toMarkup(descriptions, hoverFormat), range: rangeOf(module, mention.token) }
    : null;
}
