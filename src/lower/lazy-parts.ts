// Under `run`, a method is compiled when it is first called, and its rest when it first pauses.
// Such a part is a script of its own, which finds the module's variables through `$module`.
import type * as js from "estree";
import * as b from "./builders.js";
import { Chunk, type Home, type LazyPart } from "./context.js";
import type { FunctionScope } from "./scope.js";

/** The runtime's end of the parts: see `LazyCode`. */
export const LAZY_CODE = "$lazy";

export function declareRest(name: string, lower: () => b.FunctionParts, scope: FunctionScope): void {
  const { home, module } = scope;
  const declaration = (): js.FunctionDeclaration => b.functionDeclaration(b.id(name), lower());
  if (!home.isLazy) {
    home.rests.push(declaration());
    return;
  }
  // The rest needs no more than its function's chunk does. It holds copies of the blocks in that function.
  const { chunk, rests } = home;
  const innerRests = rests.slice(scope.firstRest);
  const part: LazyPart = {
    name,
    lower: () => ({ chunk, body: [declaration(), ...innerRests, b.returning(b.id(name))] }),
  };
  const made = b.id("$made");
  const keep = b.arrow({ params: [made], body: [b.returning(b.assign(b.id(name), made))] });
  const owner = chunk.owner === undefined ? [] : [b.id(chunk.owner)];
  const stub = b.call(b.member(b.id(LAZY_CODE), "rest"), [module.addLazyParts([part]), keep, ...owner]);
  rests.push(b.declareOne("let", b.id(name), stub));
}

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
        const home: Home = { chunk: new Chunk(owner), rests: [], isLazy: true };
        const { key, value } = lower(home);
        const method: js.Property = { ...b.property(name, value), key: key as js.Identifier, method: true };
        return { chunk: home.chunk, body: [...home.rests, b.returning(b.member(b.object([method]), name))] };
      },
    }),
  );
  return b.statement(b.call(b.member(b.id(LAZY_CODE), "methods"), [scope.module.addLazyParts(parts), b.id(owner)]));
}
