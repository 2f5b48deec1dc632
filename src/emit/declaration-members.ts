import { RESERVED } from "../lower/names.js";
import type { Method, Parameter, TypeHint } from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { labelsOf, waysToCall } from "../syntax/parameters.js";
import {
  constructorOf,
  hasLabel,
  isOperator,
  signature as makeSignature,
  type Signature,
} from "../syntax/signature.js";

/** One way to call a method, with its types. */
export interface Member {
  signature: Signature;
  parameters: string[];
  result: string;
  comment: string;
}

export type TypeOf = (hint: TypeHint | undefined) => string;

/** The lines of a declaration, under those of its doc comment. */
export function documented(comment: string, declaration: string): string[] {
  const lines = comment.replaceAll("*/", "*\\/").split("\n");
  if (lines.length > 1) return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */", declaration];
  return comment === "" ? [declaration] : [`/** ${lines[0]} */`, declaration];
}

export function declareParameter({ name, hint }: Parameter, typeOf: TypeOf, isOptional = false): string {
  return `${RESERVED.has(name) ? `${name}$` : name}${isOptional ? "?" : ""}: ${typeOf(hint)}`;
}

/** A member for each arity that the method's defaults allow. */
export function membersOf(method: Method, typeOf: TypeOf, instanceType: string, comment: string): Member[] {
  const isConstructor = method.signature.kind === "initializer";
  const { kind, name } = isConstructor ? constructorOf(method.signature) : method.signature;
  const result = isConstructor ? instanceType : typeOf(method.returnType);
  return waysToCall(method).map(([indexes, rest]) => ({
    signature: makeSignature(kind, name, labelsOf(rest), labelsOf(indexes)),
    parameters: [...indexes, ...rest].map((parameter) => declareParameter(parameter, typeOf)),
    result,
    comment,
  }));
}

/** The labelled parameters become one object, which stands where they do. */
function withOptions(member: Member): Member {
  const labels = member.signature.parameters;
  const options = member.parameters.flatMap((text, index) =>
    labels[index] ? text.replace(/^[^:]*/, labels[index]) : [],
  );
  if (options.length === 0) return member;
  const parameters = member.parameters.toSpliced(
    labels.findIndex(Boolean),
    options.length,
    `$options: { ${options.join("; ")} }`,
  );
  return { ...member, parameters };
}

/** The members that have their own names, by the same rules as `describeMembers` in the runtime. */
function naturalMembers(members: Member[]): Member[] {
  const named = members.filter(
    ({ signature }) => signature.name !== "" && signature.name !== "then" && !isOperator(signature),
  );
  const mangled = new Set(members.map(({ signature }) => mangle(signature)));
  const plain = named.filter(({ signature }) => signature.kind === "method" && !hasLabel(signature.parameters));
  const plainNames = new Set(plain.map(({ signature }) => signature.name));
  const labelled = named
    .filter(({ signature }) => signature.kind === "method" && hasLabel(signature.parameters))
    .filter(({ signature: { name } }) => plainNames.has(name) || !mangled.has(`$get_${name}`))
    .map(withOptions)
    .filter(({ signature, parameters }) => !mangled.has(`${signature.name}_${parameters.length}`));
  const methodNames = new Set([...plain, ...labelled].map(({ signature }) => signature.name));
  const accessors = named.filter(({ signature: { kind, name, parameters } }) => {
    const isTaken = methodNames.has(name) || mangled.has(name) || name === "toString";
    return !isTaken && (kind === "getter" || (kind === "setter" && parameters.length === 1 && !hasLabel(parameters)));
  });
  return [...plain, ...labelled, ...accessors];
}

/** The lines of an interface. `$async` has no setters, and gives promises. */
export function declareMembers(members: Member[], isAsync = false): string[] {
  const wrap = (type: string): string => (isAsync ? `Promise<${type}>` : type);
  const callable = (name: string, { parameters, result, comment }: Member): string[] =>
    documented(comment, `${name === "new" ? '"new"' : name}(${parameters.join(", ")}): ${wrap(result)};`);
  const naturalLines = naturalMembers(members).flatMap((member) => {
    const { signature, parameters, result, comment } = member;
    if (signature.kind === "method") return callable(signature.name, member);
    if (signature.kind === "getter") return documented(comment, `get ${signature.name}(): ${wrap(result)};`);
    return isAsync ? [] : documented(comment, `set ${signature.name}(${parameters.join()});`);
  });
  return [...naturalLines, ...members.flatMap((member) => callable(mangle(member.signature), member))];
}
