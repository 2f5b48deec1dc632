// Splits the runtime into the parts that can be left out: statements, methods, and code that has a condition.
import type { AnyNode, CallExpression, LabeledStatement, MethodDefinition, ObjectExpression } from "acorn";
import { signatureOf } from "../../../runtime/core/signatures.js";
import { mentionsIn } from "../mentions.js";
import { type Mention, type Part, type Service, SWITCHES } from "../parts.js";
import type { Declarations } from "./declarations.js";
import { keysOf, SENDS } from "./keys.js";
import { nameOf } from "./syntax.js";

/** JavaScript itself calls these. */
const IMPLICIT = /^(?:constructor|toString|valueOf|toJSON|then|next|return|throw|handleEvent)$/;
/** Starts the label of a statement that only matters once other code mentions the top-level name that follows. */
const CONDITION = "WITH_";
/** Marks a table that is only asked for keys which the compiler writes out, so that the others can go. */
const TABLE_KEY = /^(?:\$box|CallExpression)$/;
/** Nothing mentions it, so a part that provides it is always replaced by its filler. */
const NOTHING = "";

/** The parts that a node is cut into, and those of its children that stay with what it is in. */
type Cut = { parts: Part[]; rest?: (AnyNode | null | undefined)[] } | undefined;

export class Splitter {
  constructor(
    private readonly declarations: Declarations,
    private readonly serviceOf: (method: MethodDefinition) => Service,
  ) {}

  statement(node: AnyNode, isCore = false): Part {
    const { start, end } = node;
    const provides = keysOf(node, isCore);
    const body = node.type === "FunctionDeclaration" ? this.declarations.moduleBodies.get(nameOf(node.id)) : undefined;
    if (body === undefined) return this.part(node, provides);
    const parts = body.body.body.map((inner) => this.statement(inner, body.id.name.startsWith("core")));
    return { start, end, provides, needs: [], parts };
  }

  private part(node: AnyNode, provides: Mention[], content = [node]): Part {
    const parts: Part[] = [];
    const needs = mentionsIn(content, (inner) => {
      const cut = this.cut(inner);
      parts.push(...(cut?.parts ?? []));
      return cut && (cut.rest ?? []);
    });
    parts.sort((left, right) => left.start - right.start);
    return { start: node.start, end: node.end, provides, needs: [...needs], parts };
  }

  private cut(node: AnyNode): Cut {
    switch (node.type) {
      case "MethodDefinition":
        return this.method(node);
      case "LabeledStatement":
        return this.labelled(node);
      case "CallExpression":
        return this.helpers(node) ?? this.stubs(node) ?? this.hint(node) ?? this.test(node);
      case "ObjectExpression":
        return this.table(node);
      case "IfStatement":
        return this.guarded(node.test, node.consequent, ";", node.alternate);
      case "ConditionalExpression":
        return this.guarded(node.test, node.consequent, "0", node.alternate);
      case "LogicalExpression":
        return node.operator === "&&" ? this.guarded(node.left, node.right, "0") : undefined;
      case "BinaryExpression":
        return this.test(node);
      case "VariableDeclarator":
        return this.constant(node.id) && { parts: [] };
      case "Property":
        // A constant cannot be written out in `{ NAME }`.
        return node.shorthand && this.constant(node.key)
          ? { parts: [this.leaf(node, [], [nameOf(node.key)])] }
          : undefined;
      case "Identifier":
        return this.constant(node);
      default:
        return undefined;
    }
  }

  private leaf({ start, end }: { start: number; end: number }, provides: Mention[], needs: Mention[] = []): Part {
    return { start, end, provides, needs, parts: [] };
  }

  private method(node: MethodDefinition): Cut {
    const name = node.computed ? "" : nameOf(node.key);
    if (name === "" || IMPLICIT.test(name)) return undefined;
    const part = this.part(node, [`.${name}`], [node.value]);
    return { parts: [signatureOf(name) === undefined ? part : { ...part, service: this.serviceOf(node) }] };
  }

  private labelled(node: LabeledStatement): Cut {
    if (!/^[A-Z]/.test(node.label.name)) return undefined;
    return { parts: [{ ...this.part(node, this.conditionsOf(node.label.name), [node.body]), filler: ";" }] };
  }

  /** Where two files declare one name, esbuild has numbered the second. */
  private conditionsOf(label: string): Mention[] {
    if (Object.values<string>(SWITCHES).includes(label)) return [label];
    const pattern = new RegExp(`^${label}\\d*$`);
    const names = this.declarations.names.filter((name) => pattern.test(CONDITION + name));
    if (names.length > 0) return names;
    throw new Error(`The runtime's label ${label} is no switch, and not ${CONDITION} before a top-level name in use.`);
  }

  /** A class that is only tested for has no instances, and a browser is not Node. */
  private test(node: AnyNode): Cut {
    const name = this.declarations.conditionOf(node);
    return name === undefined
      ? undefined
      : { parts: [{ ...this.leaf(node, [name], [...mentionsIn([node])]), filler: " false " }] };
  }

  /** So the code that such a test guards cannot run. */
  private guarded(test: AnyNode, body: AnyNode, filler: string, otherwise?: AnyNode | null): Cut {
    const name = this.declarations.conditionOf(test);
    return name === undefined
      ? undefined
      : { parts: [{ ...this.part(body, [name]), filler }], rest: [test, otherwise] };
  }

  /** Minifiers leave a top-level `var` as it is, and V8 must load it. */
  private constant(node: AnyNode): Cut {
    const filler = this.declarations.constants.get(nameOf(node));
    return filler === undefined ? undefined : { parts: [{ ...this.leaf(node, [NOTHING]), filler }] };
  }

  /** A module's body is handed its helpers, and each is needed only if its parameter is. */
  private helpers({ callee, arguments: values }: CallExpression): Cut {
    const params = this.declarations.moduleBodies.get(nameOf(callee))?.params;
    if (params === undefined) return undefined;
    const parts = values.map((value, index) => ({ ...this.part(value, [nameOf(params[index])]), filler: "0" }));
    return { parts, rest: [callee] };
  }

  /** Evaluated code finds its helpers in a namespace, and the printer has tables of the kinds of node. */
  private table({ properties }: ObjectExpression): Cut {
    const entries = properties.filter((entry) => entry.type === "Property");
    if (!entries.some(({ key }) => TABLE_KEY.test(nameOf(key))) || entries.length < properties.length) return undefined;
    const parts = entries.map(({ key, value, start, end }, index) => {
      // One entry may keep its function in a variable for another.
      const variable = value.type === "AssignmentExpression" ? [nameOf(value.left)] : [];
      // It goes with its comma.
      return { ...this.part(value, [`.${nameOf(key)}`, ...variable]), start, end: entries[index + 1]?.start ?? end };
    });
    return { parts };
  }

  /** The advice that comes with a compile error. */
  private hint({ callee, arguments: [message, hint] }: CallExpression): Cut {
    if (nameOf(callee) !== "withHint" || hint === undefined) return undefined;
    return { parts: [{ ...this.part(hint, [SWITCHES.suggestions]), filler: "void 0" }], rest: [callee, message] };
  }

  /** A signature needs its stub only if the code that sends it stays. */
  private stubs({ callee, arguments: [names] }: CallExpression): Cut {
    if (!SENDS.test(nameOf(callee)) || names?.type !== "Literal") return undefined;
    const parts = [...`${names.value}`.matchAll(/ ?\S+/g)].map(({ 0: text, index }) => {
      const start = names.start + 1 + index;
      return this.leaf({ start, end: start + text.length }, [`.${text.trim()}`]);
    });
    return { parts, rest: [callee] };
  }
}
