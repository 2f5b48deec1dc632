// `wren2js/prettier`. The formatter checks its own text before it gives it out, so Prettier gets that text whole.
import type { Plugin } from "prettier";
import { FormatError, format } from "./format.js";

interface Formatted {
  text: string;
  end: number;
}

/** With `loc`, Prettier shows the line. */
function toSyntaxError(error: unknown): unknown {
  const [first] = error instanceof FormatError ? error.diagnostics : [];
  if (first === undefined) return error;
  const { message, line, column } = first;
  return Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc: { start: { line, column } } });
}

/** The comments that a file starts with, after any shebang. */
const HEADER = /^(?:#!\/.*)?(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;

const headerSays =
  (pragma: RegExp) =>
  (source: string): boolean =>
    pragma.test(HEADER.exec(source)?.[0] ?? "");

const plugin: Plugin<Formatted> = {
  languages: [{ name: "Wren", parsers: ["wren"], extensions: [".wren"], vscodeLanguageIds: ["wren"] }],
  parsers: {
    wren: {
      astFormat: "wren",
      locStart: () => 0,
      locEnd: ({ end }) => end,
      hasPragma: headerSays(/[\s*/]@(format|prettier)(?![\w-])/),
      hasIgnorePragma: headerSays(/[\s*/]@no(format|prettier)(?![\w-])/),
      parse(source, options) {
        try {
          return { text: format(source, options.filepath ?? "main.wren", options), end: source.length };
        } catch (error) {
          throw toSyntaxError(error);
        }
      },
    },
  },
  printers: {
    wren: {
      print: ({ node }) => node.text,
      insertPragma: (text) => text.replace(/^(#!\/.*\r?\n)?/, `$&// @format${/\r?\n/.exec(text)?.[0] ?? "\n"}`),
    },
  },
  defaultOptions: { endOfLine: "auto" },
};

export default plugin;
