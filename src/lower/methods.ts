import type * as ast from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import * as b from "./builders.js";
import { methodsClassName } from "./class-names.js";
import { lowerFunction, lowerParameters } from "./functions.js";
import type { Member } from "./lazy-parts.js";
import { FunctionScope } from "./scope.js";

export function methodMember(node: ast.Method, { module, symbols }: FunctionScope): Member {
  const name = module.selector(node.signature);
  return {
    name,
    lower(home) {
      const scope = new FunctionScope(module, symbols.functionOf(node), home);
      const origin = scope.origin({ start: node.start, end: node.start });
      const self = b.member(b.member(b.id(methodsClassName(scope.fn, symbols)), "prototype"), name);
      const method = b.method(b.id(name, origin), lowerFunction(node, self, origin, scope));
      return node.isOverload ? method : { ...method, range: [node.start, node.end] };
    },
  };
}

/** The static half of a constructor, which makes the instance and runs the initializer on it. */
export function constructorMember(node: ast.Method, outer: FunctionScope): Member {
  const { module, input } = outer;
  const name = module.selector(constructorOf(node.signature));
  return {
    name,
    lower() {
      const params = lowerParameters(node, outer);
      const instance = b.construct(b.member(b.THIS, "Instance"), []);
      const body = [b.returning(b.call(b.member(instance, module.selector(node.signature)), params))];
      // With no name, it is left out of a stack trace.
      return b.method(b.id(name, new b.Origin(input.source, node.start, node.start, undefined)), { params, body });
    },
  };
}
