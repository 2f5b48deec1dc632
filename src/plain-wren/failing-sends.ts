// The interpreter's error for a missing method would give the signature's plain name, which the source does not show.
// Where a send must fail, the output aborts with the message that `run` gives.
import type { Expression, Send } from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import type { Context } from "./context.js";
import type { Way, WrittenClass, WrittenModule } from "./hierarchy.js";
import { isConstructor } from "./initializers.js";
import { isPlain, plainSignature } from "./names.js";

const sentAs = ({ method, signature }: Way): string =>
  (isConstructor(method) ? constructorOf(signature) : signature).text;

function answers(ways: Way[], { signature }: Send): boolean {
  return ways.some((way) => [signature.text, plainSignature(signature).text].includes(sentAs(way)));
}

const isStaticSide = ({ method }: Way): boolean => method.isStatic || isConstructor(method);

/** For a variable that only ever holds the result of one send, that send. */
function originOf(module: WrittenModule, node: Expression): Expression {
  const variable = node.type === "Name" ? module.variableOf(node) : undefined;
  const [source, ...others] = variable?.sources ?? [];
  return typeof source === "object" && source.type === "Send" && others.length === 0 && !variable?.isUsedEarly
    ? source
    : node;
}

/** The name of the receiver's class, if that is certain and has no such method. */
export function classThatLacks({ hierarchy, module }: Context, node: Send): string | undefined {
  const receiver = originOf(module, node.receiver);
  if (isPlain(node.signature) || node.arguments.at(-1)?.type === "Block") return undefined;
  const named = (name: Expression): WrittenClass | undefined => {
    const found = name.type === "Name" ? hierarchy.classOf(module, name) : undefined;
    return typeof found === "object" ? found : undefined;
  };
  const owner = named(receiver.type === "Send" ? receiver.receiver : receiver);
  if (owner === undefined) return undefined;
  const { name } = owner.node.variable;
  if (receiver.type !== "Send") return answers(owner.ways.filter(isStaticSide), node) ? undefined : `${name} metaclass`;

  const maker = owner.ways.findLast((way) => isStaticSide(way) && sentAs(way) === receiver.signature.text);
  const { classes, isComplete } = hierarchy.lineageOf(owner);
  const inherited = classes.flatMap(({ ways }) => ways.filter((way) => !isStaticSide(way)));
  return maker && isConstructor(maker.method) && isComplete && !answers(inherited, node) ? name : undefined;
}
