// Wren 0.4 has no way from one constructor to another of its class. So the body of a constructor with defaults becomes
// a method, where it stands, and each of its signatures is a constructor that calls it. Only those can call `super`,
// so they also pass a function that does.
import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import type { Method, SuperSend } from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import { type Context, methodAt } from "./context.js";
import type { Way, WrittenClass } from "./hierarchy.js";
import { isConstructor, superCallsIn } from "./initializers.js";
import { type Argument, barred, type Item, itemsOf, joined, type List, withDefaults } from "./lists.js";
import { refusals } from "./messages.js";
import { plainSignature } from "./names.js";

export const sharesBody = (method: Method): boolean =>
  isConstructor(method) && method.parameters.some(({ defaultValue }) => defaultValue);

const nulls = (count: number): string[] => new Array<string>(count).fill("null");

/** One call for each signature, with the name of the parameter that stands for it. */
function superFunctions({ draft }: Context, owner: WrittenClass, method: Method): Map<string, [string, SuperSend]> {
  const calls = new Map(superCallsIn(owner, method).map((call) => [call.signature.text, call]));
  return new Map([...calls].map(([text, call], index) => [text, [draft.freshName(`super${index || ""}`), call]]));
}

function missingArguments({ initializers }: Context, owner: WrittenClass, { signature }: SuperSend): string[] {
  return nulls(initializers.reachedFrom(owner, signature).parameters.length - signature.parameters.length);
}

export function superCallText(context: Context, node: SuperSend, { items, tail }: List<Argument>): string {
  const { owner, method } = methodAt(context, node.selector) as { owner: WrittenClass; method: Method };
  const [passed] = (sharesBody(method) && superFunctions(context, owner, method).get(node.signature.text)) || [];
  const values = items.map(({ lead, text, node }) => ({
    lead,
    text: node.type === "Block" && text.startsWith("{") ? `Fn.new ${text}` : text,
  }));
  if (passed) return `${passed}.call(${joined(values)}${tail})`;
  return `super(${joined([...values, ...itemsOf(missingArguments(context, owner, node))])}${tail})`;
}

/** A subclass must not override the body, even if it has the same name. So the name holds a hash of the class. */
function bodyName({ draft }: Context, { node }: WrittenClass, method: Method): string {
  let hash = node.methods.indexOf(method);
  for (let at = node.start; at < node.end; at++) hash = (hash * 31 + draft.source.bytes.charCodeAt(at)) % 1_679_609;
  return `${method.signature.name.slice(0, 48)}_body_${hash.toString(36)}`;
}

export function bodyHead(context: Context, owner: WrittenClass, method: Method, parameters: Item[]): string {
  const passed = [...superFunctions(context, owner, method).values()].map(([name]) => name);
  if (parameters.length + passed.length > MAX_PARAMETERS) {
    owner.module.reporter.error(method.signatureEnd, refusals.plainTooManyParameters);
  }
  return `${bodyName(context, owner, method)}(${joined([...parameters, ...itemsOf(passed)])})`;
}

export function constructorHead(context: Context, owner: WrittenClass, way: Way, parameters: Item[]): string {
  const { name, parameters: all } = context.initializers.spellingOf(owner, way);
  const unused = all.slice(parameters.length).map((_, index) => context.draft.freshName(`unused${index + 1}`));
  return `construct ${name}(${joined([...parameters, ...itemsOf(unused)])})`;
}

function callOfBody(context: Context, owner: WrittenClass, { method, given }: Way): string {
  const functions = [...superFunctions(context, owner, method).values()].map(([, call]) => {
    const names = call.arguments.map((_, index) => `a${index + 1}`);
    return `Fn.new {${barred(names)} super(${[...names, ...missingArguments(context, owner, call)].join(", ")}) }`;
  });
  const name = bodyName(context, owner, method);
  return withDefaults(
    context.draft,
    method.parameters,
    given,
    (values) => `this.${name}(${[...values, ...functions].join(", ")})`,
  );
}

/** The members that one signature of a constructor needs, beside what stands in its place. */
export function constructorMembers(context: Context, owner: WrittenClass, way: Way): string[] {
  const names = way.given.map(({ name }) => name);
  const members: string[] = [];
  if (sharesBody(way.method)) {
    members.push(`${constructorHead(context, owner, way, itemsOf(names))} { ${callOfBody(context, owner, way)} }`);
  }
  const own = constructorOf(plainSignature(way.signature));
  const isHidden = owner.ways.some(
    ({ method, signature }) => method.isStatic && plainSignature(signature).text === own.text,
  );
  if (context.initializers.isRenamed(owner, way) && !isHidden) {
    const { name, parameters } = context.initializers.spellingOf(owner, way);
    const values = [...names, ...nulls(parameters.length - names.length)];
    members.push(`static ${own.name}(${names.join(", ")}) { this.${name}(${values.join(", ")}) }`);
  }
  return members;
}
