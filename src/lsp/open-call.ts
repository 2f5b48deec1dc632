// The call whose arguments the cursor is in. The tokens tell, since such a call is seldom finished.
import type { ast, Token } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { describeEntry, describeParameters, type MethodDescription } from "./describe.js";
import { entriesOf, nameOf, withoutOverloads } from "./members.js";
import { mentionsOf } from "./mentions.js";
import { originOf } from "./receivers.js";

export interface OpenCall {
  /** The methods that it may be a call of, the shortest first. */
  candidates: MethodDescription[];
  /** For each argument so far, its label or "". The last is the one at the cursor. */
  labels: string[];
}

function findOpening({ module, offset }: Cursor): { index: number; labels: string[] } | undefined {
  const { tokens } = module;
  let labels: string[] = [];
  let depth = 0;
  const addLabelAfter = (index: number): void => {
    let first = index + 1;
    while (tokens[first]?.type === "newline") first++;
    labels.unshift(tokens[first + 1]?.type === ":" ? (tokens[first] as Token).text : "");
  };
  for (let index = module.indexAt(offset) - 1; index > 0; index--) {
    const { type } = tokens[index] as Token;
    if (type === ")" || type === "]" || type === "}") depth++;
    else if (type === "," && depth === 0) addLabelAfter(index);
    else if ((type === "(" || type === "[" || type === "{") && depth-- === 0) {
      addLabelAfter(index);
      if (type === "(" && ["name", "super"].includes((tokens[index - 1] as Token).type)) return { index, labels };
      if (type === "{" && tokens[index + 1]?.type === "newline") return undefined;
      // A list or a grouping, within an argument.
      [labels, depth] = [[], 0];
    }
  }
  return undefined;
}

/** `f.call(…)` takes the parameters of the block that `f` was made from. */
function describeFunction({ module: user, project }: Cursor, { receiver }: ast.Send): MethodDescription[] {
  const used = user.declarationOf(user.symbols.variables.get(receiver));
  if (used === undefined) return [];
  const { module, declaration } = originOf(project, { module: user, declaration: used });
  const sources =
    module.symbols.allVariables.find((other) => module.declarationOf(other) === declaration)?.sources ?? [];
  return sources.flatMap((source) => {
    const block =
      typeof source === "object" && source.type === "Send" ? module.symbols.literalBlockOf(source, "Fn") : undefined;
    if (block === undefined) return [];
    const parameters = describeParameters(
      module,
      block.parameters.map((parameter) => ({ ...parameter, name: parameter.name.replace(/\$.*/, "") })),
    );
    return [{ code: `call(${parameters.map(({ text }) => text).join(", ")})`, parameters, comment: "" }];
  });
}

export function openCallAt(cursor: Cursor): OpenCall | undefined {
  const { module, project, receivers } = cursor;
  const opening = findOpening(cursor);
  const mention = opening && mentionsOf(module).get(module.tokens[opening.index - 1] as Token);
  if (opening === undefined || mention?.kind !== "send") return undefined;
  const { node } = mention;
  const functions = node.type === "Send" && node.signature.name === "call" ? describeFunction(cursor, node) : [];
  const entries = entriesOf(receivers.ofSend(node, module), project).filter(
    (entry) => entry.signature.startsWith(`${nameOf(entry)}(`) && nameOf(entry) === node.signature.name,
  );
  const candidates = functions.length > 0 ? functions : withoutOverloads(entries).map(describeEntry);
  return {
    candidates: candidates.sort((left, right) => left.parameters.length - right.parameters.length),
    labels: opening.labels,
  };
}

/** Whether a method takes the arguments so far. The last may still get a label. */
export function accepts({ parameters }: MethodDescription, labels: string[]): boolean {
  return labels.every(
    (label, index) =>
      parameters[index]?.label === label || (label === "" && index === labels.length - 1 && index < parameters.length),
  );
}
