// Sends that exist, and abort over an argument.
import { extentOf } from "../../diagnostics/diagnostic.js";
import type { Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, type Site } from "../../knowledge/sites.js";
import type { Expression, Send } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { whyNull } from "../sends/nulls.js";
import { isStage, NEEDS_PLACEHOLDER } from "../sends/pipes.js";
import { abridged, asOperand, counted, fill, interpolated } from "../wording.js";
import type { Scene } from "./scene.js";

const isSum = (node: Expression): node is Send => node.type === "Send" && node.signature.text === "+(_)";
const isText = (node: Expression): boolean =>
  node.type === "Interpolation" ||
  (node.type === "Literal" && Number.isNaN(Number.parseFloat(`${node.value}`)) && typeof node.value === "string");

/** The whole chain of `+` that a send is in, as an interpolated string. */
export function joiningAdvice({ node, fn, module }: Site<Send>, knowledge: Knowledge): Advice {
  const isGrouped = (sum: Send): boolean => sum.start < sum.receiver.start;
  let whole = node;
  for (const other of fn.sites.toReversed())
    if (other.type === "Send" && isSum(other) && other.receiver === whole && !isGrouped(whole)) whole = other;
  // A sum that comes before the first string stays one, since it may add numbers.
  const isString = (term: Expression): boolean => knowledge.inference.soleReceiverOf(term)?.name === "String";
  const hasString = (term: Expression): boolean =>
    isString(term) || (isSum(term) && [term.receiver, ...term.arguments].some(hasString));
  const termsOf = (term: Expression): Expression[] =>
    isSum(term) && (term === whole || (!isGrouped(term) && (term.end >= node.end || hasString(term))))
      ? [...termsOf(term.receiver), ...term.arguments]
      : [term];
  const terms = termsOf(whole);
  const code = interpolated(
    terms.map((term) => codeOf(module, term).replace(/^\(([^()]*)\)$|^(\w+)\.toString$/, "$1$2")),
  );
  const says =
    "'+' converts nothing: it joins two strings, or adds two numbers. Interpolate the value, or use its '.toString'.";
  // Without any text in it, the writer may have meant to add.
  const replaces = terms.some(isText) ? extentOf(module.source, whole) : undefined;
  return { says, write: abridged(code), replaces, replacement: code };
}

/** For a call of a variable that holds just one function. */
export function tooFewArguments({ node, module }: Site<Send>): Advice | undefined {
  const [source, other] =
    (node.receiver.type === "Name" && module.symbols?.variables.get(node.receiver)?.sources) || [];
  const block =
    typeof source === "object" && source.type === "Send" && !other
      ? module.symbols?.literalBlockOf(source, "Fn")
      : undefined;
  if (block === undefined || node.arguments.length >= block.arity) return undefined;
  if (isStage(module, node) && !node.isBare && node.selector > node.receiver.start) {
    const values = ["_", ...node.arguments.map((value) => codeOf(module, value))];
    return { says: NEEDS_PLACEHOLDER, write: `… |> ${codeOf(module, node.receiver)}.call(${values.join(", ")})` };
  }
  const names = block.parameters.slice(0, block.arity).map(({ name }) => name);
  const given = counted(node.arguments.length, "argument");
  return { says: `${codeOf(module, node.receiver)} takes |${names.join(", ")}|, and this call gives ${given}.` };
}

function nullOperand({ knowledge }: Scene, { node, module }: Site<Send>): Advice | undefined {
  const [right] = node.arguments;
  const known = right && knowledge.inference.receiversOf(right);
  const advice =
    right && (known === undefined || known[0]?.name === "Null") ? whyNull(knowledge, right, module) : undefined;
  // The others only say how it would be null, if it were.
  return advice && /never assigns|no value|Its last line/.test(advice.says) ? advice : undefined;
}

export function notString(scene: Scene): Advice | undefined {
  const join = scene.sends.find(
    ({ node }) =>
      node.signature.text === "join(_)" && scene.is(node.receiver, "String") && !scene.is(node.arguments[0], "String"),
  );
  if (join !== undefined) {
    const [separator, list] = [join.node.receiver, ...join.node.arguments].map((part) => codeOf(join.module, part));
    return {
      says: "'join' is sent to the list, and takes the separator.",
      write: fill("$0.join($1)", [list, separator]),
    };
  }
  const sums = scene.sends.filter(
    ({ node }) => isSum(node) && scene.mayBe(node.receiver, "String") && !scene.is(node.arguments[0], "String"),
  );
  const site = sums.find(({ node }) => scene.is(node.receiver, "String")) ?? sums.at(-1);
  return site && (nullOperand(scene, site) ?? joiningAdvice(site, scene.knowledge));
}

export function notNumber(scene: Scene): Advice | undefined {
  const operators = scene.sends.filter(
    ({ node }) =>
      /^[-+*/%<>&|^.]/.test(node.signature.name) &&
      node.arguments.length === 1 &&
      scene.mayBe(node.receiver, "Num") &&
      !scene.is(node.arguments[0], "Num"),
  );
  const site =
    operators.find(({ node }) => scene.is(node.arguments[0], "String")) ??
    (operators.length === 1 ? operators[0] : undefined);
  const [right] = site?.node.arguments ?? [];
  if (site === undefined || right === undefined) return undefined;
  const { node, module } = site;
  const [left, code] = [codeOf(module, node.receiver), codeOf(module, right)];
  if (scene.is(right, "Bool")) return { says: `${code} is a Bool, not a number.` };
  if (scene.is(right, "Fn"))
    return { says: `${code} is a function, and its result needs '.call'.`, write: `${asOperand(code)}.call()` };
  if (!scene.is(right, "String"))
    return (
      nullOperand(scene, site) ?? {
        says: `${abridged(code)} is not a number here. Convert a number's text with Num.fromString, or join by interpolation, %( ).`,
      }
    );
  if (node.signature.name === "*" && isText(right))
    return { says: "To repeat a string, put it first.", write: `${code} * ${left}` };
  const converted = `${left} ${node.signature.name} Num.fromString(${code})`;
  if (!isSum(node)) return { says: "A string is never converted to a number by itself.", write: converted };
  const joining = joiningAdvice(site, scene.knowledge);
  return isText(right)
    ? joining
    : { says: `${joining.says} To add, convert the string: ${converted}.`, write: joining.write };
}

export function badSubscript(scene: Scene, message: string): Advice | undefined {
  const subscripts = scene.sends.filter(
    ({ node }) => node.signature.indexes.length === 1 && !scene.is(node.receiver, "Map"),
  );
  const [site] = subscripts.length === 1 ? subscripts : [];
  const [list, index] = site
    ? [site.node.receiver, site.node.arguments[0] as Expression].map((part) => abridged(codeOf(site.module, part)))
    : [];
  if (message.includes("integer")) {
    return {
      says: "'/' never rounds, so an index may have a fraction.",
      write: index && `${list}[${asOperand(index)}.floor]`,
    };
  }
  if (message.includes("number")) {
    return { says: "A list or a string is indexed by a number or a range. For other keys, use a map: {}." };
  }
  const count = `${list ?? "list"}.count`;
  if (site?.node.signature.kind === "subscript setter") {
    const value = abridged(codeOf(site.module, site.node.arguments[1] as Expression));
    return {
      says: `Assigning does not make a list longer, and its indexes are 0...${count}. To append, use 'add'.`,
      write: `${list}.add(${value})`,
    };
  }
  const loop = /\b0\s*\.\.\s*([\w.]+\.count)\b(?!\s*-)/.exec(scene.module?.source.bytes ?? "")?.[1];
  const range = loop === count ? ` 0..${count} includes its end, so a loop needs three dots: 0...${count}.` : "";
  return { says: `Indexes run from 0 to ${count} - 1, and -1 is the last.${range}` };
}

export function tooFew(scene: Scene): Advice | undefined {
  const [known] = scene.sends.flatMap((site) => (site.node.signature.name === "call" && tooFewArguments(site)) || []);
  if (known !== undefined) return known;
  const site = scene.sends.find(({ node }) => {
    const block = node.arguments.at(-1);
    return /^(each|map|where|all|any|count)$/.test(node.signature.name) && block?.type === "Block" && block.arity > 1;
  });
  if (site === undefined)
    return { says: "A function must be given a value for each of its parameters. Only extra ones are ignored." };
  const says = `'${site.node.signature.name}' gives its block one value.`;
  const receiver = asOperand(abridged(codeOf(site.module, site.node.receiver)));
  if (scene.is(site.node.receiver, "Map"))
    return {
      says: `${says} For a map it is an entry, with a 'key' and a 'value'.`,
      write: `${receiver}.${site.node.signature.name} {|entry| … }`,
    };
  return { says: `${says} For the index too, loop over the indexes.`, write: `for (i in 0...${receiver}.count)` };
}
