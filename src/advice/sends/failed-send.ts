import { extentOf } from "../../diagnostics/diagnostic.js";
import type { Member, Receiver } from "../../knowledge/classes.js";
import type { Home, Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, isSend, type Site } from "../../knowledge/sites.js";
import type { Expression } from "../../syntax/ast.js";
import { type Labels, type Signature, signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { abridged, asOperand, fill, uncapitalised } from "../wording.js";

/** The inverse of a signature's `text`. */
export function parseSignature(text: string): Signature {
  const labelsIn = (list = ""): Labels => (list === "" ? [] : list.split(",").map((label) => label.slice(0, -1)));
  const [, init, name = "", indexes, setter, parameters] =
    /^(init )?(\w+|[^\w([]*)(?:\[(.*)\])?(=)?(?:\((.*)\))?$/.exec(text) ?? [];
  const call = parameters === undefined ? "getter" : init ? "initializer" : setter ? "setter" : "method";
  const subscript = parameters === undefined ? "subscript" : setter ? "subscript setter" : "subscript call";
  return signature(indexes === undefined ? call : subscript, name, labelsIn(parameters), labelsIn(indexes));
}

export const labelsOf = ({ indexes, parameters }: Signature): string[] => [...indexes, ...parameters];

/** A send that has aborted, or must, with the writer's code for its parts where that is known. */
export class FailedSend {
  readonly name: string;
  /** The receiver. It is a stand-in if there is no site. */
  readonly target: string;
  readonly values: string[];
  /** The nodes of those two, where there are any. */
  readonly targetNode: Expression | undefined;
  readonly valueNodes: Expression[];
  /** Whether it was written as a bare name in a method, and so goes to `this`. */
  readonly isBare: boolean;
  readonly home: Home | undefined;
  /** The name of the receiver's class, if it is an instance of a class of the library. */
  readonly coreClass: string | undefined;
  private members: Map<string, Member> | undefined;

  constructor(
    readonly knowledge: Knowledge,
    readonly signature: Signature,
    /** Missing if its class is not known. */
    readonly receiver: Receiver | undefined,
    readonly site: Site | undefined,
  ) {
    const { name = "value", declared } = receiver?.owner ?? {};
    this.name = signature.name;
    this.isBare = isSend(site) && site.node.isBare && site.node.receiver.type === "This";
    this.home = site && knowledge.homeAt(site.module, site.node.selector);
    this.coreClass = receiver?.isStatic === false && !declared ? name : undefined;
    this.targetNode = isSend(site) ? site.node.receiver : undefined;
    this.valueNodes = site?.node.arguments ?? [];
    this.values = site?.node.arguments.map((value) => codeOf(site.module, value)) ?? labelsOf(signature).map(() => "…");
    if (site === undefined) this.target = receiver?.isStatic ? name : uncapitalised(name);
    else if (isSend(site)) this.target = this.isBare ? "this" : codeOf(site.module, site.node.receiver);
    else this.target = "super";
  }

  /** With the receiver that the analysis finds, if it finds just one. */
  static at(knowledge: Knowledge, site: Site): FailedSend {
    const receiver = isSend(site) ? knowledge.inference.soleReceiverOf(site.node.receiver) : undefined;
    return new FailedSend(knowledge, site.node.signature, receiver, site);
  }

  /** What the receiver does answer or, if it is not known, what anything does. */
  get offered(): Map<string, Member> {
    const sides = this.receiver?.lineage ?? this.knowledge.classes.flatMap((each) => [each.instances, each.statics]);
    const isSent = ([text]: [string, Member]): boolean => !text.startsWith("init ");
    this.members ??= new Map(sides.toReversed().flatMap(({ own }) => [...own].filter(isSent)));
    return this.members;
  }

  /** The offered signatures of its own name. */
  get namesakes(): Signature[] {
    return [...this.offered.keys()].map(parseSignature).filter(({ name }) => name === this.name);
  }

  /** The class of its first argument, if that is known. */
  get given(): string | undefined {
    return this.valueNodes[0] && this.knowledge.inference.soleReceiverOf(this.valueNodes[0])?.name;
  }

  /** The send to its result, as `.log("hi")` is to `console`. */
  get next(): FailedSend | undefined {
    const { site, knowledge } = this;
    const node = site?.fn.sites.find((other) => other.type === "Send" && other.receiver === site.node);
    return site && node?.type === "Send" ? FailedSend.at(knowledge, { ...site, node }) : undefined;
  }

  /** The same send, to another receiver, or with another signature or other values. */
  spelt(target = this.isBare ? "" : this.target, other = this.signature, values = this.values): string {
    const { kind, name, parameters, indexes } = other;
    const given = labelsOf(other).map((label, index) => (label ? `${label}: ${values[index]}` : values[index]));
    const rest = given.slice(indexes.length);
    const receiver = target && asOperand(target);
    const start = name
      ? `${receiver && `${receiver}.`}${name}`
      : `${receiver}[${given.slice(0, indexes.length).join(", ")}]`;
    if (kind === "getter" || kind === "subscript") return start;
    if (kind.endsWith("setter")) return `${start} = ${parameters.join() === "" ? rest[0] : `(${rest.join(", ")})`}`;
    if (this.valueNodes.at(-1)?.type !== "Block") return `${start}(${rest.join(", ")})`;
    return `${start}${rest.length > 1 ? `(${rest.slice(0, -1).join(", ")})` : ""} ${values.at(-1)}`;
  }

  /** Advice that is only shown. In both parts, `$0` is the receiver and `$1` the first argument. */
  show(says: string, template?: string): Advice {
    const parts = [this.target, ...this.values].map(abridged);
    return { says: fill(says, parts), write: template ? fill(template, parts) : undefined };
  }

  /** Advice to write other code in the place of the send. */
  mend(says: string, code: string, isCertain = true): Advice {
    const advice = { says, write: abridged(code) };
    if (!isCertain || !isSend(this.site)) return advice;
    const { node, module } = this.site;
    const isWhole = node.start === node.receiver.start && !codeOf(module, node).includes("|>");
    const isLine = module.source.lineBytes(module.source.lineOf(node.start)).trim() === codeOf(module, node);
    const fits = isWhole && (isLine || asOperand(code) === code);
    return fits ? { ...advice, replaces: extentOf(module.source, node), replacement: code } : advice;
  }
}
