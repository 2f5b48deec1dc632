import type * as js from "estree";
import { ancestryOf } from "../analyze/ancestry.js";
import { foreignMethodsOf } from "../analyze/foreign-code.js";
import type { ClassInfo } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./scope.js";

/** The variable that holds the exports of a module's foreign code. */
export const FOREIGN_EXPORTS = "$foreign";

/** In `#bytes(data, result)`, the word for what a method gives. */
const RESULT = "result";

/** `#bytes` alone stands for all the parameters and the result. */
function namedAsBytes({ attributes, parameters }: ast.Method): string[] {
  const all = [...parameters.map(({ name }) => name), RESULT];
  return attributes.flatMap(({ group, key }) => (group === "bytes" ? key : !group && key === "bytes" ? all : []));
}

function declarationOf(method: ast.Method, scope: FunctionScope): js.Expression {
  const name = b.literal(mangle(method.signature));
  const named = namedAsBytes(method);
  if (named.length === 0) return name;
  const parameters = method.parameters.map((parameter) => parameter.name);
  const stray = named.find((word) => word !== RESULT && !parameters.includes(word));
  if (stray !== undefined) {
    const message = `#bytes names '${stray}', which is neither '${RESULT}' nor a parameter of '${method.signature.text}'.`;
    return scope.callHelper("$abort", [b.literal(message)], scope.origin(method));
  }
  const positions = parameters.flatMap((word, index) => (named.includes(word) ? b.literal(index) : []));
  return b.array([name, scope.callHelper("$withBytes", [b.array(positions), b.literal(named.includes(RESULT))])]);
}

/** Binds the foreign parts of a class, if it has any. */
export function withForeignBindings(created: js.Expression, info: ClassInfo, scope: FunctionScope): js.Expression {
  const { node, name } = info;
  const foreignMethods = foreignMethodsOf(info);
  if (!node.isForeign && foreignMethods.length === 0) return created;

  if (node.isForeign && ancestryOf(info, scope.symbols).known.some(({ fields }) => fields.size > 0)) {
    const message = b.literal(`Foreign class '${name}' may not inherit from a class with fields.`);
    return scope.callHelper("$abort", [message], scope.origin(node.variable));
  }
  const initializers = node.methods.filter(
    ({ signature, isOverload }) => signature.kind === "initializer" && !isOverload,
  );
  const namesOf = (methods: ast.Method[]) => b.array(methods.map((method) => declarationOf(method, scope)));
  const declarations = b.object([
    b.property("module", b.literal(scope.input.source.module)),
    b.property("name", b.literal(name)),
    ...(node.isForeign ? [b.property("initializers", namesOf(initializers))] : []),
    b.property("methods", namesOf(foreignMethods.filter(({ isStatic }) => !isStatic))),
    b.property("statics", namesOf(foreignMethods.filter(({ isStatic }) => isStatic))),
  ]);
  const exports = scope.input.hasForeignCode ? b.id(FOREIGN_EXPORTS) : b.UNDEFINED;
  return scope.callHelper(
    "$bindForeign",
    [created, exports, declarations],
    scope.origin(foreignMethods[0] ?? node.variable),
  );
}
