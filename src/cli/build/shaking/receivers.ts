// What each signature may be sent to, so that a `*` on strings does not bring in the `*` of lists.
import { NATIVE_CLASSES } from "../../../analyze/native-methods.js";
import { signaturesSentBy } from "../../../analyze/sites.js";
import type { ModuleSymbols } from "../../../analyze/symbols.js";
import {
  ANY,
  BOOL,
  CLASS,
  INSTANCE,
  LIBRARY,
  LIST,
  MAP,
  NULL,
  NUM,
  RANGE,
  STRING,
  type Types,
} from "../../../analyze/value-types.js";
import type { EsProgram } from "../../../program/es-program.js";
import { mangle } from "../../../syntax/mangle.js";

/** By mangled name. */
export type Receivers = ReadonlyMap<string, Types>;

/** The runtime's classes, and their halves, whose methods serve only some types. Any other may serve all. */
const HOLDERS: [RegExp, Types][] = [
  [/^(?:NumBox|MathMethods)\d*$/, NUM],
  [/^StringBox\d*$/, STRING],
  [/^BoolBox\d*$/, BOOL | NULL],
  [/^(?:WrenList|ListCallbacks\$instance)\d*$/, LIST],
  [/^(?:WrenMap|ExactMap|MapViews|MapCallbacks\$instance)\d*$/, MAP],
  [/^WrenRange\d*$/, RANGE],
  [/(?:Sequence(?:\$instance)?|Statics|\$static|Natives)\d*$/, LIBRARY | CLASS | INSTANCE],
];

export function receiversOf(program: EsProgram): Receivers {
  const receivers = new Map<string, Types>();
  const names = new Map<string, string>();
  for (const unit of program.units) {
    const facts = program.factsFor(unit);
    const { root, functions, sent } = unit.symbols as ModuleSymbols;
    // The compiler sends some private methods of its own accord.
    for (const [text, signature] of sent) if (!signature.name.endsWith("_")) names.set(text, mangle(signature));
    for (const fn of [root, ...functions.values()]) {
      for (const site of fn.sites) {
        const known = site.type === "Send" ? facts.typesOf(site.receiver) : ANY;
        const types = fn === root || facts.mayRun(fn) ? known : 0;
        for (const text of signaturesSentBy(site)) receivers.set(text, (receivers.get(text) ?? 0) | types);
      }
    }
  }
  return new Map([...names].map(([text, name]) => [name, receivers.get(text) ?? ANY]));
}

/** The types whose values may get a method from one of the runtime's classes. */
export function typesServedBy(holder: string, signature: string): Types {
  if (!/^Sequence\$instance\d*$/.test(holder)) return HOLDERS.find(([pattern]) => pattern.test(holder))?.[1] ?? ANY;
  const overriding = NATIVE_CLASSES.filter(({ results }) =>
    results.some(([, signatures]) => signatures.split(" ").includes(signature)),
  );
  return overriding.reduce((types, { receivers }) => types & ~(receivers & ~LIBRARY), ANY & ~(NUM | BOOL | NULL));
}
