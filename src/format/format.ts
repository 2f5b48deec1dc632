import { printer } from "prettier/doc";
import { type Diagnostic, readSyntax, type Syntax, sourceOf } from "../tooling/index.js";
import { alignComments } from "./comment-columns.js";
import { Cursor } from "./cursor.js";
import { meansTheSame } from "./meaning.js";
import { printModule } from "./statements.js";

export interface Style {
  printWidth: number;
  tabWidth: number;
  useTabs?: boolean;
}

const WREN_STYLE: Style = { printWidth: 80, tabWidth: 2 };
const MAX_PASSES = 4;

/** A source that is left as it is. It has diagnostics if the fault is its own. */
export class FormatError extends Error {
  constructor(
    message: string,
    readonly diagnostics: Diagnostic[] = [],
  ) {
    super(message);
  }
}

function read(text: string, path: string): Syntax {
  return readSyntax(sourceOf(text, path));
}

function layOut(syntax: Syntax, { printWidth, tabWidth, useTabs = false }: Style): string {
  const doc = printModule(new Cursor(syntax), syntax.tree);
  return printer.printDocToString(doc, { printWidth, tabWidth, useTabs }).formatted.replace(/^\n/, "");
}

/** Keeps a byte-order mark, and the line ends of the first line. Throws a `FormatError` rather than change the meaning. */
export function format(text: string, path: string, style = WREN_STYLE): string {
  const original = read(text, path);
  const [error] = original.diagnostics;
  if (error !== undefined) throw new FormatError(error.message, original.diagnostics);

  // A break that one pass makes is the author's to the next, which may then lay out its neighbours differently.
  let result = original;
  for (let pass = 0, previous = ""; pass < MAX_PASSES && result.source.bytes !== previous; pass++) {
    previous = result.source.bytes;
    result = read(layOut(result, style), path);
    if (!meansTheSame(original, result)) throw new FormatError(`Could not format ${path} and keep its meaning.`);
  }
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const [lineEnd = "\n"] = /\r?\n/.exec(text) ?? /\r/.exec(text) ?? [];
  return mark + alignComments(original, result).replaceAll("\n", lineEnd);
}
