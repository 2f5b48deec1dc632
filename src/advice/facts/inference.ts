import type { ValueSource, Variable } from "../../analyze/symbols.js";
import type { Expression, Field, Literal, Send, StaticField } from "../../syntax/ast.js";
import type { Receiver } from "./classes.js";
import type { Facts } from "./facts.js";
import type { KnownModule } from "./known-program.js";
import { builtInModuleWith } from "./library.js";

/** Everything that a value may be. It is undefined if that is not known. */
export type Receivers = Receiver[] | undefined;

const MAX_DEPTH = 50;
const CLASS_OF_NODE: Partial<Record<Expression["type"], string>> = {
  Interpolation: "String",
  List: "List",
  Map: "Map",
  Block: "Fn",
};

function classOfLiteral({ value }: Literal): string {
  if (value === null) return "Null";
  return typeof value === "number" ? "Num" : typeof value === "string" ? "String" : "Bool";
}

function unionOf<Item>(items: readonly Item[], infer: (item: Item) => Receivers): Receivers {
  const union: Receiver[] = [];
  for (const item of items) {
    const receivers = infer(item);
    if (receivers === undefined) return undefined;
    for (const receiver of receivers) if (!union.includes(receiver)) union.push(receiver);
  }
  return union.length > 0 ? union : undefined;
}

/**
 * Finds the classes that an expression can have, from every value that is ever given to its variables and fields.
 * Parameters are unknown, and so are type hints, which nothing checks.
 */
export class Inference {
  private readonly known = new Map<object, Receivers>();
  private depth = 0;

  constructor(private readonly facts: Facts) {}

  receiversOf(node: Expression, module: KnownModule): Receivers {
    switch (node.type) {
      case "Literal":
        return this.instanceOf(classOfLiteral(node));
      case "This": {
        const home = this.facts.homeAt(module, node.start);
        if (home === undefined || home.self.isStatic) return home && [home.self];
        return [home.self, ...home.owner.descendants.map(({ instances }) => instances)];
      }
      case "Name": {
        const variable = module.symbols?.variables.get(node);
        return variable && this.ofVariable(variable, module);
      }
      case "Field":
      case "StaticField":
        return this.ofField(node, module);
      case "Send":
        return this.once(node, () => this.ofSend(node, module));
      case "Conditional":
        return unionOf([node.whenTrue, node.whenFalse], (value) => this.receiversOf(value, module));
      case "Steps":
        return this.receiversOf(node.result, module);
      default:
        return this.instanceOf(CLASS_OF_NODE[node.type]);
    }
  }

  /** What an expression is, if it can be only one thing. */
  soleReceiverOf(node: Expression, module: KnownModule): Receiver | undefined {
    const receivers = this.receiversOf(node, module);
    return receivers?.length === 1 ? receivers[0] : undefined;
  }

  ofVariable(variable: Variable, module: KnownModule): Receivers {
    return this.once(variable, () => {
      const { kind, name, sources } = variable;
      const isSetOnce = sources.length === 1;
      if (kind === "core") return isSetOnce ? this.classNamed(name) : undefined;
      if (sources[0] === "unknown") return isSetOnce ? this.ofImport(variable, module) : undefined;
      const receivers = unionOf(sources, (source) => this.ofSource(source, module));
      // Evaluated code can assign to any variable of the module, but hardly to a class.
      const mayChange = kind === "module" && mayEvaluate(module);
      return mayChange && !receivers?.[0]?.isStatic ? undefined : receivers;
    });
  }

  /** A value that depends on itself is unknown. */
  private once(key: object, infer: () => Receivers): Receivers {
    if (this.known.has(key) || this.depth >= MAX_DEPTH) return this.known.get(key);
    this.known.set(key, undefined);
    this.depth++;
    const receivers = infer();
    this.depth--;
    this.known.set(key, receivers);
    return receivers;
  }

  private instanceOf(name: string | undefined): Receivers {
    return name === undefined ? undefined : [this.facts.core(name).instances];
  }

  private classNamed(name: string): Receivers {
    const known = this.facts.libraryClass(name);
    return known && [known.statics];
  }

  private ofSource(source: ValueSource, module: KnownModule): Receivers {
    if (typeof source === "string") return source === "null" ? this.instanceOf("Null") : undefined;
    switch (source.type) {
      case "Class": {
        const known = this.facts.classesOf(module).find(({ declared }) => declared?.info.node === source);
        return known && [known.statics];
      }
      case "For":
        return unionOf(this.receiversOf(source.sequence, module) ?? [], ({ owner, isStatic }) => {
          const element = { Range: "Num", String: "String", Map: "MapEntry" }[owner.name];
          return isStatic || owner.declared ? undefined : this.instanceOf(element);
        });
      // It may be of a subclass that is not in the program.
      case "This":
        return undefined;
      default:
        return this.receiversOf(source, module);
    }
  }

  private ofImport(variable: Variable, { symbols, source }: KnownModule): Receivers {
    const { program } = this.facts;
    if (variable.kind === "local" && variable.owner.sites.every(({ type }) => type !== "Import")) return undefined;
    for (const node of symbols?.imports ?? []) {
      const name = node.variables.find(({ local }) => symbols?.variables.get(local) === variable)?.imported.name;
      if (name === undefined) continue;
      const moduleName = program.nameOf(node, source.module);
      const target = program.modules.get(moduleName);
      if (target === undefined) return builtInModuleWith(name) === moduleName ? this.classNamed(name) : undefined;
      const imported = target.symbols?.moduleVariables.get(name);
      return imported && this.ofVariable(imported, target);
    }
    return undefined;
  }

  private ofField({ name, start }: Field | StaticField, module: KnownModule): Receivers {
    const home = this.facts.homeAt(module, start);
    const uses = home && this.facts.fieldsOf(home.owner).get(name);
    return uses && this.once(uses, () => unionOf(uses.values, (value) => this.ofSource(value, module)));
  }

  private ofSend({ receiver, signature }: Send, module: KnownModule): Receivers {
    // Desugaring makes a class with parameters the result of a block.
    if (receiver.type === "Block") {
      const family = this.facts
        .classesOf(module)
        .find((known) => known.declared?.info.variable.owner.node === receiver);
      return family?.builds && [family.statics];
    }
    const targets = this.receiversOf(receiver, module);
    if (receiver.type === "This" && !targets?.[0]?.isStatic) return undefined;
    return unionOf(targets ?? [], (target) => {
      const member = target.find(signature.text);
      if (member === undefined) return target.lacks(signature.text) ? [] : undefined;
      const { owner, node, result } = member;
      if (node === undefined || owner.declared === undefined) return this.instanceOf(result);
      if (owner.builds) return [owner.builds.statics];
      if (node.signature.kind === "initializer") return [owner.instances];
      const { body } = node;
      const home = owner.declared.module;
      return body === undefined || Array.isArray(body) ? undefined : this.once(node, () => this.ofSource(body, home));
    });
  }
}

function mayEvaluate({ symbols }: KnownModule): boolean {
  return symbols?.imports.some(({ path }) => path.value === "meta") === true;
}
