import { extentOf } from "../../diagnostics/diagnostic.js";
import type { Member, Receiver } from "../../knowledge/classes.js";
import type { Home, Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, isSend, type Site } from "../../knowledge/sites.js";
import type { Method } from "../../syntax/ast.js";
import { type Labels, type Signature, signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { codeOfWords, itemsOf, wordsIn } from "../source/words.js";
import { abridged, asOperand, uncapitalised, upToCloser } from "../wording.js";

const MAX_LOOKAHEAD = 200;

/** The inverse of a signature's `text`. */
export function parseSignature(text: string): Signature {
  const labelsOf = (list = ""): Labels => (list === "" ? [] : list.split(",").map((label) => label.slice(0, -1)));
  const [, init, name = "", indexes, setter, parameters] =
    /^(init )?(\w+|[^\w([]*)(?:\[(.*)\])?(=)?(?:\((.*)\))?$/.exec(text) ?? [];
  const call = parameters === undefined ? "getter" : init ? "initializer" : setter ? "setter" : "method";
  const subscript = parameters === undefined ? "subscript" : setter ? "subscript setter" : "subscript call";
  return signature(indexes === undefined ? call : subscript, name, labelsOf(parameters), labelsOf(indexes));
}

/** How a method is declared, without its body: `move(by, to:)`. */
export function headOf({ signature, parameters }: Method): string {
  const list = parameters.map(({ label, name }) => (label ? `${label}:` : name)).join(", ");
  return signature.kind === "getter" ? signature.name : `${signature.name}(${list})`;
}

/** A send that its receiver does not answer, with the writer's code for its parts where that is known. */
export class FailedSend {
  /** The receiver. It is a stand-in if there is no site. */
  readonly target: string;
  readonly values: string[];
  /** Whether it was written as a bare name in a method, and so goes to `this`. */
  readonly isBare: boolean;
  readonly home: Home | undefined;
  private members: Map<string, Member> | undefined;

  constructor(
    readonly knowledge: Knowledge,
    readonly signature: Signature,
    /** Missing if its class is not known. */
    readonly receiver: Receiver | undefined,
    readonly site: Site | undefined,
  ) {
    const { name = "value" } = receiver?.owner ?? {};
    const count = signature.indexes.length + signature.parameters.length;
    this.isBare = isSend(site) && site.node.isBare && site.node.receiver.type === "This";
    this.home = site && knowledge.homeAt(site.module, site.node.selector);
    this.values = site?.node.arguments.map((value) => codeOf(site.module, value)) ?? new Array(count).fill("…");
    if (site === undefined) this.target = receiver?.isStatic ? name : uncapitalised(name);
    else if (isSend(site)) this.target = this.isBare ? "this" : codeOf(site.module, site.node.receiver);
    else this.target = "super";
  }

  get name(): string {
    return this.signature.name;
  }

  /** What the receiver does answer or, if it is not known, what anything does. */
  get offered(): Map<string, Member> {
    const receivers =
      this.receiver?.lineage ?? this.knowledge.classes.flatMap(({ instances, statics }) => [instances, statics]);
    this.members ??= new Map(
      receivers.toReversed().flatMap(({ own }) => [...own].filter(([text]) => !text.startsWith("init "))),
    );
    return this.members;
  }

  /** Whether only its shape is wrong. */
  get hasName(): boolean {
    return [...this.offered.keys()].some((text) => text === this.name || text.startsWith(`${this.name}(`));
  }

  /** The name of the receiver's class, if it is an instance of a class of the library. */
  get coreClass(): string | undefined {
    const { receiver } = this;
    return receiver?.isStatic === false && receiver.owner.declared === undefined ? receiver.name : undefined;
  }

  /** The sends that follow it on its line, as `.log("hi")` follows `console`. */
  get next(): { path: string; values: string[] } | undefined {
    const { node, module } = this.site ?? {};
    const [line = ""] =
      node && module ? codeOf(module, { start: node.end, end: node.end + MAX_LOOKAHEAD }).split("\n") : [];
    const [, path, rest = ""] = /^((?:\.\w+)+)(?:\((.*))?/.exec(line) ?? [];
    return path === undefined ? undefined : { path, values: itemsOf(wordsIn(upToCloser(rest))).map(codeOfWords) };
  }

  /** The same send, to another receiver or with another signature that takes as many values. */
  spelt(
    target = this.isBare ? "" : this.target,
    { kind, name, parameters, indexes } = this.signature,
    values = this.values,
  ): string {
    const labels = [...indexes, ...parameters];
    const given = values.map((value, index) => (labels[index] ? `${labels[index]}: ${value}` : value));
    const rest = given.slice(indexes.length);
    const receiver = target === "" ? "" : asOperand(target);
    const start =
      name === ""
        ? `${receiver}[${given.slice(0, indexes.length).join(", ")}]`
        : `${receiver && `${receiver}.`}${name}`;
    if (kind === "getter" || kind === "subscript") return start;
    if (kind.endsWith("setter"))
      return `${start} = ${rest.length === 1 && !parameters[0] ? rest[0] : `(${rest.join(", ")})`}`;
    if (this.site?.node.arguments.at(-1)?.type !== "Block") return `${start}(${rest.join(", ")})`;
    return `${start}${rest.length > 1 ? `(${rest.slice(0, -1).join(", ")})` : ""} ${values.at(-1)}`;
  }

  /** Advice to write other code in the place of the send. */
  mend(says: string, code: string, isCertain = true): Advice {
    const { site } = this;
    const advice = { says, write: abridged(code) };
    if (!isCertain || !isSend(site)) return advice;
    const { node, module } = site;
    const isWhole =
      node.start === node.receiver.start && !module.source.bytes.slice(node.start, node.end).includes("|>");
    const isLine = module.source.lineBytes(module.source.lineOf(node.start)).trim() === codeOf(module, node);
    const fits = isWhole && (isLine || asOperand(code) === code);
    return fits ? { ...advice, replaces: extentOf(module.source, node), replacement: code } : advice;
  }
}
