import { nearSpellings } from "../../runtime/trace/spelling.js";
import type { KnownClass, Receiver } from "../advice/facts/classes.js";
import type { Facts } from "../advice/facts/facts.js";
import { isSend, type Site, selectorOf, sitesOf } from "../advice/facts/sites.js";
import { FailedSend, parseSignature } from "../advice/sends/failed-send.js";
import { adviseOnSend, explainSlip } from "../advice/sends/sends.js";
import type { Send } from "../syntax/ast.js";
import { isScript } from "./intent.js";
import type { Warning } from "./warning.js";

/** The names of other languages that no library would choose for a protocol of its own. */
const FOREIGN_NAMES = ["forEach", "toUpperCase", "toLowerCase", "charAt", "substring", "hasOwnProperty", "toFixed"];

/** Finds the sends that nothing can answer. */
export class MissingMethods {
  private readonly defined: Set<string>;
  private instantiated: Set<KnownClass> | undefined;

  constructor(private readonly facts: Facts) {
    this.defined = new Set(
      facts.classes.flatMap(({ instances, statics }) => [...instances.own.keys(), ...statics.own.keys()]),
    );
  }

  check(site: Site): Warning | undefined {
    const { text } = site.node.signature;
    const receivers = this.receiversOf(site);
    if (receivers === undefined) return this.defined.has(text) ? undefined : this.checkUnknown(site);
    // A variable that is only ever null or false is a switch, and the send is behind a test of it.
    const isLiteral = isSend(site) && site.node.receiver.type === "Literal";
    const receiver = receivers.find(({ name }) => isLiteral || (name !== "Null" && name !== "Bool"));
    if (receiver === undefined || !receivers.every((each) => each.lacks(text))) return undefined;

    const send = new FailedSend(this.facts, site.node.signature, receiver, site);
    if (this.mayBeAbstract(send) && explainSlip(send) === undefined) return undefined;
    const message = `${receiver.name} does not implement '${text}'.`;
    return { code: "missing-method", span: selectorOf(site), message, advice: adviseOnSend(send) };
  }

  private receiversOf(site: Site): Receiver[] | undefined {
    if (isSend(site)) return this.facts.inference.receiversOf(site.node.receiver, site.module);
    if (site.node.type === "SuperSend" && site.node.startsIn === "own class") return [];
    const next = this.facts.homeAt(site.module, site.node.selector)?.self.next;
    return typeof next === "object" ? [next] : [];
  }

  /** A class that the program never makes may be there for subclasses, which define what it sends to `this`. */
  private mayBeAbstract({ target, receiver, site }: FailedSend): boolean {
    if (target !== "this" || receiver?.isStatic !== false || site === undefined) return false;
    const { facts } = this;
    this.instantiated ??= new Set(
      [...facts.program.modules.values()].flatMap(sitesOf).flatMap(({ node, module }) => {
        const [known] = node.type === "Send" ? (facts.inference.receiversOf(node.receiver, module) ?? []) : [];
        return known?.isStatic && known.owner.constructors.includes(node.signature.text) ? [known.owner] : [];
      }),
    );
    if (
      facts.classes.some(({ instances }) => instances.next === "unknown" && instances.own.has(site.node.signature.text))
    )
      return true;
    return ![receiver.owner, ...receiver.owner.descendants].some((known) => this.instantiated?.has(known));
  }

  private checkUnknown(site: Site): Warning | undefined {
    const { signature } = site.node;
    const { program } = this.facts;
    if (program.isOpen || !isSend(site) || signature.name.endsWith("_")) return undefined;
    const isOwnCode = program.entries.includes(site.module) && (isScript(site.module) || site.fn.method === undefined);
    if (!isOwnCode && !this.isSlip(site)) return undefined;
    const advice = adviseOnSend(new FailedSend(this.facts, signature, undefined, site));
    return { code: "unknown-method", span: selectorOf(site), message: `No class defines '${signature.text}'.`, advice };
  }

  /** A library sends to objects that it has never seen, so only a name that is plainly wrong counts there. */
  private isSlip({ node: { signature } }: Site<Send>): boolean {
    const { name, text } = signature;
    if (FOREIGN_NAMES.includes(name) || /^(count|toString|toList|isEmpty)\(\)$/.test(text)) return true;
    const shape = text.slice(name.length);
    const alike = [...this.defined, "length"]
      .filter((other) => other.endsWith(shape))
      .map((other) => parseSignature(other).name);
    const isInflection = (other: string): boolean =>
      other.startsWith(name) || name.startsWith(other) || other[0] !== name[0];
    return name.length > 4 && nearSpellings(name, alike, 1).some((other) => !isInflection(other));
  }
}
