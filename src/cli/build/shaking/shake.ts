// Leaves out the parts of the runtime that nothing in a bundle mentions. A bundler cannot, since it keeps every
// method of a class, and every class that a call sets up. Names are compared as text, which can only keep too much.
import { signatureOf } from "../../../../runtime/core/signatures.js";
import { type Mention, type Part, partsOf } from "./parts.js";

/** The comment that heads each file's code. */
const HEADING = /^(?=\/\/ )/m;
const RUNTIME_HEADING = "// wren2js/runtime/";
/** The one function that finds methods without naming them. It gives JavaScript the members of a wrapper. */
const REFLECTION = "listMethods";
/** The classes, and their halves, whose instances JavaScript gets as copies, and so cannot send to. */
const COPIED = /^(?:(?:Num|String|Bool)Box|MathMethods|Wren(?:List|Map)|MapViews|(?:List|Map)Callbacks\$instance)\d*$/;

function isOpenToJavaScript({ holder, keys: [key = ""] }: Part): boolean {
  return holder !== undefined && !COPIED.test(holder) && signatureOf(key.slice(1)) !== undefined;
}

function findNeeded(parts: Part[], roots: Iterable<Mention>): Set<Part> {
  const mentioned = new Set(roots);
  const prefixes: string[] = [];
  const isMentioned = (key: Mention): boolean => mentioned.has(key) || prefixes.some((start) => key.startsWith(start));
  const isNeeded = (part: Part): boolean =>
    part.keys.length === 0 || part.keys.some(isMentioned) || (mentioned.has(REFLECTION) && isOpenToJavaScript(part));

  const needed = new Set<Part>();
  const waiting = new Set(parts);
  for (let count = -1; count < needed.size; ) {
    count = needed.size;
    for (const part of waiting) {
      if (!isNeeded(part)) continue;
      waiting.delete(part);
      needed.add(part);
      for (const inner of part.parts) waiting.add(inner);
      for (const mention of part.mentions) {
        if (mention.startsWith("*")) prefixes.push(mention.slice(1));
        else mentioned.add(mention);
      }
    }
  }
  return needed;
}

function keepOnly(needed: Set<Part>, parts: Part[], code: string): string {
  let [kept, position] = ["", 0];
  const cut = (part: Part): void => {
    if (needed.has(part)) {
      part.parts.forEach(cut);
      return;
    }
    kept +=
      code.slice(position, part.start) + (part.filler ?? "") + code.slice(part.start, part.end).replace(/.+/g, "");
    position = part.end;
  };
  parts.forEach(cut);
  return kept + code.slice(position);
}

/** Takes a bundle that is not minified. All other code stays on its line and column, so a source map still fits. */
export function shakeRuntime(bundle: string): string {
  const files = bundle.split(HEADING).map((code) => ({ code, isRuntime: code.startsWith(RUNTIME_HEADING) }));
  const words = files.flatMap(({ code, isRuntime }) => (isRuntime ? [] : (code.match(/[\w$]+/g) ?? [])));
  const roots = [...new Set(words)].flatMap((word) => [word, `.${word}`]);
  const split = files.map(({ code, isRuntime }) => ({ code, parts: isRuntime ? partsOf(code) : [] }));
  const allParts = split.flatMap(({ parts }) => parts);
  const needed = findNeeded(allParts, roots);
  return split.map(({ code, parts }) => keepOnly(needed, parts, code)).join("");
}
