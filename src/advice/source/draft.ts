import { CORE_NAMES } from "../../../runtime/core/names.js";
import { encodeText } from "../../../runtime/core/utf8.js";
import { resolve } from "../../analyze/resolve.js";
import type { Variable } from "../../analyze/symbols.js";
import { desugar } from "../../desugar/desugar.js";
import { QuietReporter, TooManyErrors } from "../../diagnostics/diagnostic.js";
import { SourceText, type Span } from "../../diagnostics/source-text.js";
import type { Receiver } from "../../knowledge/classes.js";
import { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownModule, KnownProgram } from "../../knowledge/known-program.js";
import type { Method } from "../../syntax/ast.js";
import { parseModule } from "../../syntax/parse.js";
import { isAmong } from "./patterns.js";
import { type Word, wordsOf } from "./words.js";

const DECLARERS = "var let const local class function func fun fn def void int for as";

/** Runs some phases over a source with errors. There is no result if it has too many. */
function quietly<Result>(source: SourceText, run: (reporter: QuietReporter) => Result): Result | undefined {
  try {
    return run(new QuietReporter(source));
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
    return undefined;
  }
}

/** Whether a name is declared here as a variable, in Wren's way or another language's. */
function isDeclaration({ previous }: Word): boolean {
  let before = previous;
  while (before?.type === ",") before = before.previous?.previous;
  const isAfter = (mark: string, word: string): boolean => before?.type === mark && before.previous?.type === word;
  const isImported = before?.type === "for" && before.previous?.type === "string";
  return isAmong(previous, DECLARERS) || isAfter("(", "for") || isAfter("|", "{") || isImported;
}

/** A source that does not compile: its words, and what the parts that do parse declare. */
export class Draft {
  readonly words: Word[];
  readonly module: KnownModule;
  /** The modules that it imports. */
  readonly imported: Map<string, KnownModule>;
  readonly knowledge: Knowledge;

  constructor(
    readonly source: SourceText,
    readonly program: KnownProgram,
  ) {
    this.words = wordsOf(source);
    const { existingNames } = program;
    const symbols = quietly(source, (reporter) => {
      const parsed = parseModule(reporter, { extensions: true });
      desugar(parsed, "on", reporter);
      return resolve(parsed, reporter, { coreNames: CORE_NAMES, ...(existingNames.size > 0 && { existingNames }) });
    });
    this.module = { source, symbols };
    this.imported = new Map(
      symbols?.imports.flatMap((node) => {
        const name = program.nameOf(node, source.module);
        const found = program.find(name);
        return found ? [[name, found] as const] : [];
      }),
    );
    const modules = new Map([...program.modules, ...this.imported, [source.module, this.module]]);
    this.knowledge = new Knowledge({ ...program, modules });
  }

  get usesJavaScript(): boolean {
    return this.words.some(({ type, next }) => type === "import" && /^"js[":]/.test(next?.text ?? ""));
  }

  lineOf(word: Word | undefined): Word[] {
    let first = word;
    while (first?.previous) first = first.previous;
    const line: Word[] = [];
    for (let next = first; next !== undefined; next = next.next) line.push(next);
    return line;
  }

  /** The words before a bracket, which are on the line above if the bracket starts its own. */
  headOf(bracket: Word): Word[] {
    const line = this.lineOf(bracket.previous ?? this.words[this.words.indexOf(bracket) - 1]);
    const head = line.filter(({ start }) => start < bracket.start);
    return head.slice(head.findLastIndex(({ type, parent }) => type === "{" && parent !== bracket.parent) + 1);
  }

  /** The name of the class whose body a brace opens. */
  classOpenedBy(brace: Word | undefined): string | undefined {
    const head = brace?.type === "{" ? this.headOf(brace) : [];
    return head.find(({ previous, parent }) => previous?.type === "class" && parent === brace?.parent)?.text;
  }

  /** Whether a word is in the body of a class, and not in that of a method. */
  isInClassBody({ parent }: Word): boolean {
    return parent !== undefined && (parent.type === "{" ? !!this.classOpenedBy(parent) : this.isInClassBody(parent));
  }

  /** Those of any scope. */
  variablesNamed(name: string): Variable[] {
    const all = this.module.symbols?.allVariables ?? [];
    return all.filter((each) => each.name === name && (each.sources.length > 0 || each.kind === "evaluated"));
  }

  declarationsOf(name: string): Word[] {
    return this.words.filter((word) => word.text === name && isDeclaration(word));
  }

  /** Whether a name is a variable anywhere, if only on a line that does not parse. */
  declares(name: string): boolean {
    if (CORE_NAMES.includes(name) || this.program.existingNames.has(name)) return true;
    const isAssignedOnly = ({ isReassigned, kind }: Variable): boolean => isReassigned && kind === "module";
    return !this.variablesNamed(name).every(isAssignedOnly) || this.declarationsOf(name).length > 0;
  }

  /** What a variable holds, if there is just one of that name and that is known. */
  valueOf(name: string): Receiver | undefined {
    const [variable, other] = this.variablesNamed(name);
    if (variable === undefined)
      return CORE_NAMES.includes(name) ? this.knowledge.libraryClass(name)?.statics : undefined;
    const [only, more] = (other ? undefined : this.knowledge.inference.ofVariable(variable)) ?? [];
    return more ? undefined : only;
  }

  hasLabel(name: string): boolean {
    return this.methods.some(({ parameters }) => parameters.some(({ label }) => label === name));
  }

  /** Whether any class of the program has a method of this name. */
  defines(name: string): boolean {
    const isHead = (word: Word): boolean => word.text === name && this.classOpenedBy(word.parent) !== undefined;
    return this.methods.some(({ signature }) => signature.name === name) || this.words.some(isHead);
  }

  /** Whether the compiler's parser finds nothing wrong with some code, in the place of a span. */
  accepts(code: string, { start, end }: Span): boolean {
    const bytes = encodeText(code);
    const source = new SourceText("", "", this.source.bytes.slice(0, start) + bytes + this.source.bytes.slice(end));
    const [first, last] = [source.lineOf(start), source.lineOf(start + bytes.length)];
    return !!quietly(source, (reporter) => {
      parseModule(reporter, { extensions: this.program.allowsExtensions });
      return reporter.offsets.every((offset) => source.lineOf(offset) < first || source.lineOf(offset) > last);
    });
  }

  private get methods(): Method[] {
    return this.knowledge.classes.flatMap(({ declared }) => declared?.info.node.methods ?? []);
  }
}
