// In a method, a lowercase name that is no local variable is a send to `this`.
import { decodeText } from "../../../runtime/core/utf8.js";
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Variable } from "../../analyze/symbols.js";
import { isLowercase } from "../../syntax/token.js";
import type { Advice } from "../advice.js";
import { lackOfFunction, translateFunction, wrenWordFor } from "../vocabulary/functions.js";
import { statementAdvice } from "../vocabulary/statements.js";
import { wrenType } from "../vocabulary/types.js";
import { capitalised, didYouMean, withNote } from "../wording.js";
import type { FailedSend } from "./failed-send.js";

const rule = (name: string): string => `In a method, the lowercase name '${name}' is a send to 'this'`;

/** An import must keep the name that the other module has. */
export function hiddenVariable(name: string, variable: Variable | undefined): string {
  const imported = variable?.importedAs?.name;
  const cure = imported
    ? `Give it a capital where it is imported: '${imported} as ${capitalised(name)}'.`
    : `Capitalise that variable: '${capitalised(name)}'.`;
  return `${rule(name)}, and never the variable of the module. ${cure}`;
}

function moduleVariable(send: FailedSend): Advice | undefined {
  const { name, site, values, signature, knowledge } = send;
  const symbols = site?.module.symbols;
  const isOutside = symbols?.moduleVariables.has(name) || knowledge.program.existingNames.has(name);
  if (!send.isBare || !isOutside) return undefined;
  const says = hiddenVariable(name, symbols?.moduleVariables.get(name));
  return { says, write: signature.kind === "method" ? `${capitalised(name)}.call(${values.join(", ")})` : undefined };
}

function mapKey(send: FailedSend): Advice | undefined {
  const { isBare, signature, site, name } = send;
  if (!isBare || signature.kind !== "getter" || site === undefined) return undefined;
  const { bytes } = site.module.source;
  const { start, end } = site.node;
  if (!/[{,]\s*$/.test(bytes.slice(Math.max(0, start - 200), start)) || !/^ *:/.test(bytes.slice(end, end + 20)))
    return undefined;
  return send.mend(
    `A key is an expression, so a bare '${name}' is a send to 'this'. For a string, use quotes.`,
    `"${name}"`,
  );
}

function labelForName({ isBare, name, home }: FailedSend): Advice | undefined {
  const parameter = isBare ? home?.method.parameters.find(({ label }) => label === name) : undefined;
  if (parameter === undefined || parameter.name === name) return undefined;
  const says = `In '${name}: ${parameter.name}', '${name}' is the label, and the parameter's name is '${parameter.name}'.`;
  return {
    says: `${says} Use that name. A type hint would start with a capital letter, as in '${name}: ${wrenType(parameter.name)}'.`,
  };
}

function ownField(send: FailedSend): Advice | undefined {
  const { home, name, signature, values, target } = send;
  if (home === undefined || target !== "this" || !/^[a-z]/i.test(name)) return undefined;
  const field = `${home.method.isStatic ? "__" : "_"}${name}`;
  const exists = send.knowledge.fieldsOf(home.owner).has(field);
  const fieldRule = `A field's name starts with ${home.method.isStatic ? "two underscores" : "an underscore"}`;
  if (signature.kind === "setter" && values.length === 1) {
    const isField = exists || !send.isBare || home.method.signature.kind === "initializer";
    if (isField)
      return send.mend(`${fieldRule}, and it needs no 'this' and no declaration.`, `${field} = ${values[0]}`);
    const misspelt = nearLocal(send);
    if (misspelt !== undefined) return misspelt;
    const says = `${rule(name)}. Declare a local variable with 'var', or assign to a field, '${field}'.`;
    return send.mend(says, `var ${name} = ${values[0]}`, false);
  }
  if (!exists) return undefined;
  const says = `${send.isBare ? rule(name) : `'this.${name}' is a send`}. ${fieldRule}.`;
  if (signature.kind === "getter") return send.mend(says, field);
  return send.mend(`${says} A function in it needs '.call'.`, `${field}.call(${values.join(", ")})`);
}

function foreignSelf(send: FailedSend): Advice | undefined {
  const { signature, site, home, next } = send;
  if (!send.isBare || signature.text !== "self" || site === undefined) return undefined;
  const { source } = site.module;
  const line = decodeText(source.lineBytes(source.lineOf(site.node.start))).trim();
  const [, member = ""] = next?.path.split(".") ?? [];
  if (member === "" || line.includes(`self.${member}(`) || !home?.self.lacks(member)) {
    return { ...send.mend("Wren's word for 'self' is 'this'.", "this"), write: line.replace(/\bself\b/g, "this") };
  }
  const says = "Wren's word for 'self' is 'this', but a field needs only an underscore before its name.";
  return { says, write: line.replaceAll(`self.${member}`, `_${member}`) };
}

/** `nil`, or the `console` of `console.log("hi")`. */
function foreignWord(send: FailedSend): Advice | undefined {
  const { name, signature, next } = send;
  if (!send.isBare || signature.kind !== "getter") return undefined;
  const word = wrenWordFor(name);
  if (next === undefined)
    return word ? send.mend(`Wren's word for '${name}' is '${word}'.`, word) : statementAdvice(name);
  const found = translateFunction(name + next.path, next.values);
  return found && { says: withNote(lackOfFunction(name + next.path), found.note), write: found.code };
}

function foreignFunction(send: FailedSend): Advice | undefined {
  const { name, signature, values } = send;
  if (!send.isBare || signature.kind !== "method") return undefined;
  const { code, note, isComplete } = translateFunction(name, values) ?? {};
  if (code === undefined) return statementAdvice(name);
  return send.mend(withNote(`Wren has no function '${name}', so this is a send to 'this'.`, note), code, isComplete);
}

function nearVariable(send: FailedSend, isCandidate: (variable: Variable) => boolean): Advice | undefined {
  const { isBare, name, signature, site } = send;
  if (!isBare || signature.kind === "method") return undefined;
  const names = site?.module.symbols?.allVariables.filter(isCandidate).map((variable) => variable.name) ?? [];
  const [nearest] = nearSpellings(name, names);
  return nearest === undefined || nearest === name ? undefined : { says: didYouMean([nearest]) };
}

export function nearLocal(send: FailedSend): Advice | undefined {
  return nearVariable(send, ({ owner }) => owner.method === send.home?.method);
}

export function nearModuleVariable(send: FailedSend): Advice | undefined {
  return nearVariable(send, ({ kind, name }) => kind === "module" && !isLowercase(name));
}

/** The last resort, when nothing is near. */
export function outOfScope({ isBare, name, signature, site, home }: FailedSend): Advice | undefined {
  if (!isBare || home === undefined) return undefined;
  const local = site?.module.symbols?.allVariables.find((known) => known.name === name && known.kind === "local");
  if (signature.kind !== "getter" || local === undefined) {
    return { says: `${rule(name)}, unless it is a local variable.` };
  }
  if (local.owner.method === home.method) {
    return { says: `${rule(name)} where its variable is out of scope. Declare it earlier, outside the block.` };
  }
  return {
    says: `${rule(name)}, and cannot see a variable from outside. Pass it in, or keep it in a field: '_${name}'.`,
  };
}

export const THIS_RULES = [mapKey, labelForName, moduleVariable, ownField];
export const FOREIGN_WORD_RULES = [foreignSelf, foreignWord, foreignFunction];
