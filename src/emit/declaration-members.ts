import { RESERVED } from "../lower/names.js";
import type { Method, Parameter, TypeHint } from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { labelsOf, waysToCall } from "../syntax/parameters.js";
import { constructorOf, isOperator, signature as makeSignature, type Signature } from "../syntax/signature.js";

/** One way to call a method, with its types. */
export interface Member {
  signature: Signature;
  parameters: string[];
  result: string;
}

export type TypeOf = (hint: TypeHint | undefined) => string;

export function declareParameter({ name, hint }: Parameter, typeOf: TypeOf, isOptional = false): string {
  return `${RESERVED.has(name) ? `${name}$` : name}${isOptional ? "?" : ""}: ${typeOf(hint)}`;
}

/** A member for each arity that the method's defaults allow. */
export function membersOf(method: Method, typeOf: TypeOf, instanceType: string): Member[] {
  const isConstructor = method.signature.kind === "initializer";
  const { kind, name } = isConstructor ? constructorOf(method.signature) : method.signature;
  const result = isConstructor ? instanceType : typeOf(method.returnType);
  return waysToCall(method).map(([indexes, rest]) => ({
    signature: makeSignature(kind, name, labelsOf(rest), labelsOf(indexes)),
    parameters: [...indexes, ...rest].map((parameter) => declareParameter(parameter, typeOf)),
    result,
  }));
}

/** The lines of an interface, by the same rules as `describeMembers` in the runtime. */
export function declareMembers(members: Member[], wrap: (type: string) => string = (type) => type): string[] {
  const isNatural = ({ signature }: Member): boolean =>
    signature.name !== "" && signature.name !== "then" && !isOperator(signature) && !signature.parameters.some(Boolean);
  const natural = members.filter(isNatural);
  const named = (kind: Signature["kind"]): Set<string> =>
    new Set(natural.filter(({ signature }) => signature.kind === kind).map(({ signature }) => signature.name));
  const methodNames = new Set([...named("method"), "toString", ...members.map(({ signature }) => mangle(signature))]);

  const callable = (name: string, { parameters, result }: Member): string =>
    `${name === "new" ? '"new"' : name}(${parameters.join(", ")}): ${wrap(result)};`;
  const naturalLines = natural.flatMap((member) => {
    const { signature, parameters, result } = member;
    if (signature.kind === "method") return [callable(signature.name, member)];
    if (methodNames.has(signature.name)) return [];
    if (signature.kind === "getter") return [`get ${signature.name}(): ${wrap(result)};`];
    return parameters.length === 1 ? [`set ${signature.name}(${parameters.join()});`] : [];
  });
  return [...naturalLines, ...members.map((member) => callable(mangle(member.signature), member))];
}
