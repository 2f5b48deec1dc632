// In Wren 0.4, `super(…)` in a constructor only reaches a constructor of the same name. With labels in the names,
// `new(radius:)` could not call `new(_)`. So such a constructor takes the name of the one that it calls, with unused
// parameters until its signature is free, and a static method stands under its own name.
import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import type { Method, SuperSend } from "../syntax/ast.js";
import { constructorOf, methodSignature, type Signature } from "../syntax/signature.js";
import type { Hierarchy, Way, WrittenClass } from "./hierarchy.js";
import { refusals } from "./messages.js";
import { plainSignature } from "./names.js";

/** The name and the parameters that a constructor has in the output, as those of a method. */
type Spelling = Signature;

export const isConstructor = ({ signature }: Method): boolean => signature.kind === "initializer";
const ownSpelling = (signature: Signature): Spelling => constructorOf(plainSignature(signature));

/** The calls of a superclass's constructor in a method. */
export function superCallsIn({ module }: WrittenClass, method: Method): SuperSend[] {
  return module.superCalls.get(method.start) ?? [];
}

/** In a library that was built earlier, the constructor that such a static method stands for. */
function forwardedBy({ method: { body, isStatic } }: Way, { ways }: WrittenClass): Spelling | undefined {
  if (!isStatic || Array.isArray(body) || body?.type !== "Send" || body.receiver.type !== "This") return undefined;
  const { text } = body.signature;
  return ways.some((way) => way.signature.text === `init ${text}`) ? body.signature : undefined;
}

export class Initializers {
  private readonly byClass = new Map<WrittenClass, Map<Way, Spelling>>();

  constructor(private readonly hierarchy: Hierarchy) {}

  spellingOf(owner: WrittenClass, way: Way): Spelling {
    return this.spellingsIn(owner).get(way) as Spelling;
  }

  isRenamed(owner: WrittenClass, way: Way): boolean {
    return isConstructor(way.method) && this.spellingOf(owner, way).text !== ownSpelling(way.signature).text;
  }

  /** The constructor that a `super` call in a class reaches. */
  reachedFrom(caller: WrittenClass, signature: Signature): Spelling {
    const wanted = ownSpelling(signature);
    for (const ancestor of this.hierarchy.lineageOf(caller).classes.slice(1)) {
      for (const way of ancestor.ways) {
        if (ownSpelling(way.signature).text !== wanted.text) continue;
        const found = isConstructor(way.method) ? this.spellingsIn(ancestor).get(way) : undefined;
        const spelling = found ?? (wanted.name === signature.name ? undefined : forwardedBy(way, ancestor));
        if (spelling !== undefined) return spelling;
      }
    }
    return wanted;
  }

  private spellingsIn(owner: WrittenClass): Map<Way, Spelling> {
    const known = this.byClass.get(owner);
    if (known !== undefined) return known;
    const spellings = new Map<Way, Spelling>();
    this.byClass.set(owner, spellings);

    const ancestors = this.hierarchy.lineageOf(owner).classes.slice(1);
    const inherited = ancestors.flatMap((ancestor) => [...this.spellingsIn(ancestor).values()]);
    const taken = new Set(
      [...inherited, ...owner.ways.map((way) => ownSpelling(way.signature))].map((each) => each.text),
    );
    for (const way of owner.ways.filter(({ method }) => isConstructor(method))) {
      const own = ownSpelling(way.signature);
      const name = this.requiredName(owner, way.method) ?? own.name;
      let arity = way.given.length;
      while (name !== own.name && taken.has(methodSignature(name, arity).text)) arity++;
      if (arity > MAX_PARAMETERS) owner.module.reporter.error(way.method.signatureEnd, refusals.plainTooManyParameters);
      spellings.set(way, methodSignature(name, arity));
      taken.add(methodSignature(name, arity).text);
    }
    return spellings;
  }

  private requiredName(owner: WrittenClass, method: Method): string | undefined {
    const calls = superCallsIn(owner, method);
    const names = calls.map(({ signature }) => this.reachedFrom(owner, signature).name);
    const odd = calls.find((_, index) => names[index] !== names[0]);
    if (odd !== undefined) owner.module.reporter.error(odd, refusals.twoSuperNames);
    return names[0];
  }
}
