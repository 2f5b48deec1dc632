import { CORE_NAMES } from "../../runtime/core/names.js";
import { bytesToArray } from "../../runtime/core/utf8.js";
import { resolve } from "../analyze/resolve.js";
import type { ModuleSymbols, Variable } from "../analyze/symbols.js";
import { desugar } from "../desugar/desugar.js";
import { QuietReporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { SourceText, type Span, toSourceBytes } from "../diagnostics/source-text.js";
import type { ClassDeclaration } from "../syntax/ast.js";
import { type ParsedModule, parseModule } from "../syntax/parse.js";
import type { Token } from "../syntax/token.js";
import { ForgivingParser } from "./forgiving-parser.js";
import { type Declaration, Outline } from "./outline.js";

export const contains = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

function analyze(source: SourceText): {
  parsed: ParsedModule;
  outline: Outline;
  symbols: ModuleSymbols;
  errors: number;
} {
  const reporter = new QuietReporter(source);
  try {
    const parsed = parseModule(reporter, { extensions: true }, ForgivingParser);
    const outline = new Outline(parsed.tree, source.bytes);
    desugar(parsed, "on", reporter);
    return {
      parsed,
      outline,
      symbols: resolve(parsed, reporter, { coreNames: CORE_NAMES }),
      errors: reporter.errorCount,
    };
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
    return { ...analyze(new SourceText(source.module, source.file, "")), errors: 1 };
  }
}

/** One file with its names resolved, as far as its errors allow. It knows nothing of the files that it imports. */
export class Module {
  readonly source: SourceText;
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly outline: Outline;
  readonly symbols: ModuleSymbols;
  readonly hasErrors: boolean;
  private declared: Map<Variable, Declaration> | undefined;

  constructor(
    readonly path: string,
    content: string | Uint8Array,
  ) {
    this.source = new SourceText(path, path, toSourceBytes(content));
    const { parsed, outline, symbols, errors } = analyze(this.source);
    this.tokens = parsed.tokens;
    this.comments = parsed.comments;
    this.outline = outline;
    this.symbols = symbols;
    this.hasErrors = errors > 0;
  }

  /** The module as it would be with some ASCII text in place of each span. They are in order. */
  edited(edits: { span: Span; text: string }[]): Module {
    let bytes = "";
    let copied = 0;
    for (const { span, text } of edits) {
      bytes += this.source.bytes.slice(copied, span.start) + text;
      copied = span.end;
    }
    return new Module(this.path, bytesToArray(bytes + this.source.bytes.slice(copied)));
  }

  /** The index of the first token that starts at an offset or after it. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.tokens.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.tokens[middle] as Token).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Desugaring makes several variables of one declaration. What they share is where it is written. */
  declarationOf(variable: Variable | undefined): Declaration | undefined {
    if (this.declared === undefined) {
      this.declared = new Map();
      const byStart = new Map(this.outline.declarations.map((declaration) => [declaration.start, declaration]));
      this.symbols.variables.forEach((bound, node) => {
        const declaration = "type" in node ? undefined : byStart.get((node as Span).start);
        if (declaration?.name === bound.name) this.declared?.set(bound, declaration);
      });
    }
    return variable && this.declared.get(variable);
  }

  exported(name: string): Declaration | undefined {
    return this.outline.declarations.find((declaration) => declaration.name === name && !declaration.scope);
  }

  /** The innermost. Classes are listed as they end, so that is the first. */
  classAt(offset: number): ClassDeclaration | undefined {
    return this.outline.classes.find((node) => contains(node, offset));
  }

  /** The variables that can be named at an offset, the innermost first. A method sees no local around its class. */
  visibleAt(offset: number, name?: string): Declaration[] {
    const method = this.classAt(offset)?.methods.find((node) => contains(node, offset));
    const isVisible = ({ kind, start, scope }: Declaration): boolean =>
      !scope || (contains(scope, offset) && (kind === "class parameter" || start >= (method?.start ?? 0)));
    return this.outline.declarations
      .filter((declaration) => (name ?? declaration.name) === declaration.name && isVisible(declaration))
      .sort((left, right) => (right.scope?.start ?? -1) - (left.scope?.start ?? -1));
  }
}
