// Leaves out the parts of the runtime that nothing in a bundle mentions. A bundler cannot, since it keeps every
// method of a class, and every class that a call sets up.
import { findNeeded, type Uses } from "./needs.js";
import { type Part, partsOf } from "./parts.js";
import { PRIVATE_NAMES } from "./private-names.js";

/** The comment that heads each file's code. */
const HEADING = /^(?=\/\/ )/m;
const RUNTIME_HEADING = "// wren2js/runtime/";
const WORD = /[\w$]+/g;
/** Any word but the name of a function or a method, where that is declared or is called with no receiver. */
const PROPERTY = /(?<=\.)[\w$]+|(?<![\w$])[\w$]+(?![\w$(])/g;

export interface Shaken {
  /** All other code than the runtime's stays on its line and column, so a source map still fits. */
  code: string;
  /** The text of each constant whose declaration is gone. */
  constants: Record<string, string>;
  /** The properties that may get other names, since no other code has such a word. */
  privateNames: string[];
}

function keepOnly(needed: Set<Part>, parts: Part[], code: string): string {
  let [kept, position] = ["", 0];
  const cut = (part: Part): void => {
    if (needed.has(part) && part.constant === undefined) {
      part.parts.toSorted((left, right) => left.start - right.start).forEach(cut);
      return;
    }
    kept +=
      code.slice(position, part.start) + (part.filler ?? "") + code.slice(part.start, part.end).replace(/.+/g, "");
    position = part.end;
  };
  parts.forEach(cut);
  return kept + code.slice(position);
}

/** Takes a bundle that is not minified. */
export function shakeRuntime(bundle: string, uses: Uses): Shaken {
  const files = bundle.split(HEADING).map((code) => ({ code, isRuntime: code.startsWith(RUNTIME_HEADING) }));
  const others = files.flatMap(({ code, isRuntime }) => (isRuntime ? [] : code)).join("");
  const words = new Set(others.match(WORD));
  const roots = [...words, ...[...new Set(others.match(PROPERTY))].map((word) => `.${word}`)];
  const split = files.map(({ code, isRuntime }) => ({ code, parts: isRuntime ? partsOf(code) : [] }));
  const allParts = split.flatMap(({ parts }) => parts);
  const needed = findNeeded(allParts, roots, uses);
  const code = split.map(({ code, parts }) => keepOnly(needed, parts, code)).join("");
  const kept = new Set(code.match(WORD));
  return {
    code,
    constants: Object.fromEntries(allParts.flatMap(({ constant }) => (constant ? [constant] : []))),
    privateNames: PRIVATE_NAMES.filter((name) => kept.has(name) && !words.has(name)),
  };
}
