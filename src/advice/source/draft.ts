import { CORE_NAMES } from "../../../runtime/core/names.js";
import { resolve } from "../../analyze/resolve.js";
import type { ModuleSymbols, Variable } from "../../analyze/symbols.js";
import { desugar } from "../../desugar/desugar.js";
import { Reporter, TooManyErrors } from "../../diagnostics/diagnostic.js";
import type { SourceText } from "../../diagnostics/source-text.js";
import { parseModule } from "../../syntax/parse.js";
import type { Receiver } from "../facts/classes.js";
import { Facts } from "../facts/facts.js";
import type { KnownModule, KnownProgram } from "../facts/known-program.js";
import { maskOf } from "./mask.js";

/** Keeps no errors, so that it never gives up over their number. */
class SilentReporter extends Reporter {
  override error(): void {}
}

function symbolsDespiteErrors(source: SourceText, { existingNames }: KnownProgram): ModuleSymbols | undefined {
  const reporter = new SilentReporter(source);
  try {
    const parsed = parseModule(reporter, { extensions: true });
    desugar(parsed, "on", reporter);
    return resolve(parsed, reporter, { coreNames: CORE_NAMES, ...(existingNames.size > 0 && { existingNames }) });
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
    return undefined;
  }
}

/** A source that does not compile: its text, and what the parts that do parse declare. */
export class Draft {
  readonly lines: string[];
  /** The same lines, with only the code showing. */
  readonly masks: string[];
  readonly module: KnownModule;
  /** The modules that it imports. */
  readonly imported: Map<string, KnownModule>;
  readonly facts: Facts;

  constructor(
    source: SourceText,
    readonly program: KnownProgram,
  ) {
    const text = source.text.replaceAll("\r\n", "\n");
    this.lines = text.split("\n");
    this.masks = maskOf(text).split("\n");
    this.module = { source, symbols: symbolsDespiteErrors(source, program) };
    this.imported = new Map(
      this.module.symbols?.imports.flatMap((node) => {
        const name = program.nameOf(node, source.module);
        const found = program.find(name);
        return found ? [[name, found] as const] : [];
      }),
    );
    const modules = new Map([...program.modules, ...this.imported, [source.module, this.module]]);
    this.facts = new Facts({ ...program, modules });
  }

  get usesJavaScript(): boolean {
    return this.lines.some((line) => /^\s*import\s+"js[":]/.test(line));
  }

  /** Those of any scope. */
  variablesNamed(name: string): Variable[] {
    const all = this.module.symbols?.allVariables ?? [];
    return all.filter((each) => each.name === name && (each.sources.length > 0 || each.kind === "evaluated"));
  }

  /** Whether a name is a variable anywhere, if only on a line that does not parse. */
  declares(name: string): boolean {
    if (CORE_NAMES.includes(name) || this.program.existingNames.has(name)) return true;
    const isAssignedOnly = ({ isReassigned, kind }: Variable): boolean => isReassigned && kind === "module";
    return !this.variablesNamed(name).every(isAssignedOnly) || this.masks.some((mask) => declares(mask, name));
  }

  /** What a variable holds, if there is just one of that name and that is known. */
  valueOf(name: string): Receiver | undefined {
    const [variable, other] = this.variablesNamed(name);
    if (variable === undefined) return CORE_NAMES.includes(name) ? this.facts.libraryClass(name)?.statics : undefined;
    const [only, more] = (other ? undefined : this.facts.inference.ofVariable(variable, this.module)) ?? [];
    return more ? undefined : only;
  }

  hasLabel(name: string): boolean {
    const methods = this.facts.classes.flatMap(({ declared }) => declared?.info.node.methods ?? []);
    return methods.some(({ parameters }) => parameters.some(({ label }) => label === name));
  }

  /** Whether any class of the program has a method of this name. */
  defines(name: string): boolean {
    return (
      this.masks.some((mask) => new RegExp(`^\\s*(static |def )?${name}\\b[^.]*[{:]`).test(mask)) ||
      this.facts.classes.some(({ declared }) =>
        declared?.info.node.methods.some(({ signature }) => signature.name === name),
      )
    );
  }
}

/** Whether a line declares a variable, in Wren's way or another language's. */
export function declares(mask: string, name: string): boolean {
  const keywords = "var|let|const|local|class|function|func|fun|fn|def|void|int";
  return (
    mask.includes(name) &&
    new RegExp(
      `\\b(${keywords}) +${name}\\b|\\bfor *\\(? *${name}\\b|" for\\b.*\\b${name}\\b|\\{ *\\|[^|]*\\b${name}\\b[^|]*\\|`,
    ).test(mask)
  );
}
