// In a method, a lowercase name that is no local variable is a send to `this`.
import type { Variable } from "../../analyze/symbols.js";
import type { Advice } from "../advice.js";
import { wrenType } from "../vocabulary/words.js";
import { capitalised } from "../wording.js";
import type { FailedSend } from "./failed-send.js";
import { nearLocal } from "./near-names.js";

const rule = (name: string): string => `In a method, the lowercase name '${name}' is a send to 'this'`;

/** An import must keep the name that the other module has. */
export function hiddenVariable(name: string, variable: Variable | undefined): string {
  const imported = variable?.importedAs?.name;
  const cure = imported
    ? `Give it a capital where it is imported: '${imported} as ${capitalised(name)}'.`
    : `Capitalise that variable: '${capitalised(name)}'.`;
  return `${rule(name)}, and never the variable of the module. ${cure}`;
}

/** The name was meant as a key, a parameter or a variable of the module. */
export function notMeantAsSend(send: FailedSend): Advice | undefined {
  const { name, site, home, values, signature, knowledge } = send;
  if (!send.isBare || site === undefined) return undefined;
  const { source, symbols } = site.module;
  const [before, after] = [source.bytes.slice(0, site.node.start), source.bytes.slice(site.node.end)];
  if (signature.kind === "getter" && /^ *:/.test(after) && "{,".includes(before.trimEnd().slice(-1)))
    return send.mend(
      `A key is an expression, so a bare '${name}' is a send to 'this'. For a string, use quotes.`,
      `"${name}"`,
    );
  const parameter = home?.method.parameters.find(({ label }) => label === name)?.name ?? name;
  if (parameter !== name) {
    const says = `In '${name}: ${parameter}', '${name}' is the label, and the parameter's name is '${parameter}'. Use that name.`;
    return { says: `${says} A type hint would start with a capital letter, as in '${name}: ${wrenType(parameter)}'.` };
  }
  if (!symbols?.moduleVariables.has(name) && !knowledge.program.existingNames.has(name)) return undefined;
  const says = hiddenVariable(name, symbols?.moduleVariables.get(name));
  return { says, write: signature.kind === "method" ? `${capitalised(name)}.call(${values.join(", ")})` : undefined };
}

export function ownField(send: FailedSend): Advice | undefined {
  const { home, name, signature, values, target, isBare } = send;
  if (home === undefined || target !== "this" || !/^[a-z]/i.test(name)) return undefined;
  const field = `${home.method.isStatic ? "__" : "_"}${name}`;
  const exists = send.knowledge.fieldsOf(home.owner).has(field);
  const fieldRule = `A field's name starts with ${home.method.isStatic ? "two underscores" : "an underscore"}`;
  if (signature.kind === "setter" && values.length === 1) {
    if (exists || !isBare || home.method.signature.kind === "initializer")
      return send.mend(`${fieldRule}, and it needs no 'this' and no declaration.`, `${field} = ${values[0]}`);
    const says = `${rule(name)}. Declare a local variable with 'var', or assign to a field, '${field}'.`;
    return nearLocal(send) ?? send.show(says, `var ${name} = $1`);
  }
  if (!exists) return undefined;
  const says = `${isBare ? rule(name) : `'this.${name}' is a send`}. ${fieldRule}.`;
  if (signature.kind === "getter") return send.mend(says, field);
  return send.mend(`${says} A function in it needs '.call'.`, `${field}.call(${values.join(", ")})`);
}

/** The last resort, when nothing is near. */
export function outOfScope({ isBare, name, signature, site, home }: FailedSend): Advice | undefined {
  if (!isBare || home === undefined) return undefined;
  const local = site?.module.symbols?.allVariables.find((known) => known.name === name && known.kind === "local");
  if (signature.kind !== "getter" || !local) return { says: `${rule(name)}, unless it is a local variable.` };
  if (local.owner.method === home.method)
    return { says: `${rule(name)} where its variable is out of scope. Declare it earlier, outside the block.` };
  return { says: `${rule(name)}, and cannot see a variable from outside. Pass it in, or keep it in '_${name}'.` };
}
