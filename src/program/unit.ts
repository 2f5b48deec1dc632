import { CORE_NAMES } from "../../runtime/core/names.js";
import { decodeText } from "../../runtime/core/utf8.js";
import { type ForeignCode, inspectQuietly } from "../analyze/foreign-code.js";
import { resolve } from "../analyze/resolve.js";
import type { ScopeOptions } from "../analyze/scopes.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import { desugar } from "../desugar/desugar.js";
import { cutHoles } from "../desugar/holes.js";
import { Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { Module } from "../syntax/ast.js";
import { parseModule } from "../syntax/parse.js";
import { nameFromEntry } from "./module-names.js";
import type { HostRules, LanguageOptions } from "./options.js";

/** One module, taken as far as it can go without the others. */
export interface Unit {
  source: SourceText;
  reporter: Reporter;
  /** Missing if the module has errors. */
  symbols: ModuleSymbols | undefined;
  foreign: ForeignCode | undefined;
  /** The signatures of its foreign methods that may be `async`. */
  asyncSignatures(): string[];
  /** Whether all its numbers and strings are holes. */
  isTemplate?: boolean;
  host?: HostContext | undefined;
}

/** What a module's host means for it. */
export interface HostContext {
  rules: HostRules;
  /** Whether the module is the host's own. */
  isOwner: boolean;
  /** The modules that evaluated code may import, though nothing else does. */
  importableNames(): string[];
}

export interface ModuleSource {
  source: SourceText;
  foreign?: ForeignCode | undefined;
  /** The module that an import in this source means, if the interpreter's rules for names do not find it. */
  moduleOf?(path: string): string | undefined;
  host?: HostContext | undefined;
  /** For a host's wrapper: the entry that it runs in place of. */
  wrapped?: ModuleSource;
}

export type UnitOptions = LanguageOptions &
  Pick<HostRules, "importsFromEntry"> &
  Partial<ScopeOptions> & {
    isExpression?: boolean;
    hasHoles?: boolean;
    /** Whether a host's foreign files are read only if the analysis needs them, and are not checked. */
    trustsHost?: boolean;
    editTree?(tree: Module): void;
  };

function linkImports({ imports }: ModuleSymbols, { moduleOf }: ModuleSource, options: UnitOptions): void {
  const nameOf = moduleOf ?? (options.importsFromEntry && nameFromEntry);
  for (const node of imports) node.module = nameOf?.(decodeText(node.path.value));
}

export function compileUnit(found: ModuleSource, options: UnitOptions): Unit {
  const { source, foreign, host } = found;
  const reporter = new Reporter(source);
  const unit: Unit = { source, reporter, symbols: undefined, foreign, asyncSignatures: () => [], host };
  try {
    const parsed = parseModule(reporter, {
      extensions: options.extensions ?? true,
      isExpression: options.isExpression,
    });
    if (options.hasHoles) unit.isTemplate = cutHoles(parsed, source.bytes);
    options.editTree?.(parsed.tree);
    desugar(parsed, options.assert ?? "on", reporter, options.existingNames !== undefined);
    const symbols = resolve(parsed, reporter, { coreNames: CORE_NAMES, ...options });
    linkImports(symbols, found, options);
    if (foreign !== undefined) {
      const found = options.trustsHost && host?.isOwner ? undefined : foreign.inspect(symbols, reporter);
      unit.asyncSignatures = () => found ?? inspectQuietly(foreign, symbols);
    }
    if (reporter.errorCount === 0) unit.symbols = symbols;
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
  }
  return unit;
}
