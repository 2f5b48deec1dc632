// Under `run`, a method is compiled when it is first called.
// Such a part is a script of its own, which finds the module's variables through `$module`.
import type * as js from "estree";
import * as b from "./builders.js";
import { Chunk, type Home, type LazyPart } from "./context.js";
import type { FunctionScope } from "./scope.js";

/** The runtime's end of the parts: see `LazyCode`. */
export const LAZY_CODE = "$lazy";

/** A method of a class, which can be lowered in any chunk. */
export interface Member {
  name: string;
  lower(home: Home): js.MethodDefinition;
}

/** The statement that gives the JavaScript class `owner` its methods. */
export function defineLazily(owner: string, members: Member[], scope: FunctionScope): js.Statement {
  const parts = members.map(
    ({ name, lower }): LazyPart => ({
      name,
      lower() {
        const home: Home = { chunk: new Chunk(owner), functions: [], isLazy: true };
        const { key, value } = lower(home);
        // The key names the function. V8 compiles one in parentheses at once, and would parse any other twice.
        const method: js.Property = { ...b.property(name, b.sequence(value)), key: key as js.Identifier };
        return { chunk: home.chunk, body: [...home.functions, b.returning(b.member(b.object([method]), name))] };
      },
    }),
  );
  return b.statement(b.call(b.member(b.id(LAZY_CODE), "methods"), [scope.module.addLazyParts(parts), b.id(owner)]));
}
