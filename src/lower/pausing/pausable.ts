// Lets a function give up at its pause sites, and count the stack that it takes. It works from ESTree to ESTree.
import type * as js from "estree";
import * as b from "../builders.js";
import { declareRest } from "../lazy-parts.js";
import type { FunctionScope } from "../scope.js";
import { Liveness } from "./liveness.js";
import { restOf, resumption } from "./rest.js";
import { isPauseSite } from "./sites.js";
import { assignSlots } from "./slots.js";

/** The words of stack that a call takes besides its variables, in V8's interpreter, where frames are largest. */
const FRAME_WORDS = 14;

export interface Pausable {
  parts: b.FunctionParts;
  /** The locals of the functions around it that it uses, which its rest is handed too. */
  captures: string[];
  /** For the name of the rest. */
  stem: string;
  origin: b.Origin;
}

function countStack(body: js.Statement[], liveness: Liveness, words: js.Literal, scope: FunctionScope): void {
  const giveBack = (): js.Statement => b.statement(b.assign(b.member(scope.helper("$stack"), "room"), words, "+="));
  for (const list of liveness.listsThatReturn) {
    for (let index = list.length - 1; index >= 0; index--) {
      const statement = list[index] as js.Statement;
      if (statement.type === "ReturnStatement") list.splice(index, 0, giveBack());
    }
  }
  if (body.at(-1)?.type !== "ReturnStatement") body.push(giveBack());
}

export function makePausable({ parts, captures, stem, origin }: Pausable, scope: FunctionScope): b.FunctionParts {
  const { params, body } = parts;
  const liveness = new Liveness([...params.map(({ name }) => name), ...captures], body);
  const isCounted = scope.facts.mayRecurse(scope.fn);
  // These are called through a constructor or an interpolation, whose frame counts too.
  const isCalledThrough = stem.startsWith("$init_") || stem === "$get_toString";
  const words = b.literal((FRAME_WORDS + liveness.mostInScope) * (isCalledThrough ? 2 : 1));
  if (isCounted) countStack(body, liveness, words, scope);

  const giveUpWith = (helper: string, frame: js.Expression): js.Statement =>
    b.returning(scope.callHelper(helper, isCounted ? [frame, words] : [frame]));

  for (const { site, returnsItsValue } of liveness.tailSites) {
    const ending = b.id(scope.module.uniqueName(stem, "rest"));
    const value = scope.callHelper("$resumed", [], site.pause.origin);
    const step = returnsItsValue ? b.returning(value) : b.statement(value);
    scope.home.rests.push(b.functionDeclaration(ending, { params: [], body: [step] }));
    site.consequent = giveUpWith("$capture", ending);
  }
  if (!isCounted && liveness.sites.length === 0) return parts;

  const slots = assignSlots(liveness.locals, liveness.sites.length);
  const name = scope.module.uniqueName(stem, "rest");
  const giveUp = (helper: string, site: number): js.Statement => {
    const saved = Array.from(slots.savedAt[site] ?? [], (local) => (local === undefined ? b.UNDEFINED : b.id(local)));
    const rest = liveness.usesThis
      ? b.call(b.member(b.id(name), "call"), [b.THIS, b.literal(site), ...saved])
      : b.call(b.id(name), [b.literal(site), ...saved]);
    return giveUpWith(helper, rest);
  };
  liveness.sites.forEach((site, index) => {
    site.consequent = b.block([giveUp("$capture", index + 1)]);
  });
  if (liveness.sites.length > 0) scope.helper("$resumed");
  declareRest(name, origin, () => restOf(body, liveness, slots), scope);
  if (!isCounted) return parts;

  const isFull = b.binary(b.assign(b.member(scope.helper("$stack"), "room"), words, "-="), "<", b.literal(0));
  const entry = b.located(b.ifElse(isFull, [giveUp("$overflow", 0)], []), origin.unmapped());
  return { params, body: [entry, ...body] };
}

/** A module's body runs once, so it is simply a generator, and pauses where it stands. */
export function pauseInPlace(statements: js.Statement[], scope: FunctionScope): void {
  for (const statement of statements) {
    if (isPauseSite(statement)) {
      scope.helper("$resumed");
      statement.consequent = resumption(statement, true);
    } else if (statement.type === "IfStatement") {
      pauseInPlace(statement.alternate ? [statement.consequent, statement.alternate] : [statement.consequent], scope);
    } else if (statement.type === "BlockStatement") pauseInPlace(statement.body, scope);
    else if (statement.type === "ForStatement" || statement.type === "WhileStatement")
      pauseInPlace([statement.body], scope);
    else if (statement.type === "LabeledStatement") pauseInPlace([statement.body], scope);
  }
}
