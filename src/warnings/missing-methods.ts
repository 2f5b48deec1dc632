import type { Advice } from "../advice/advice.js";
import { FailedSend } from "../advice/sends/failed-send.js";
import { adviseOnSend } from "../advice/sends/sends.js";
import { withArticle } from "../advice/wording.js";
import type { KnownClass, Receiver } from "../knowledge/classes.js";
import type { Knowledge } from "../knowledge/knowledge.js";
import { isSend, type Site, selectorOf, sitesOf } from "../knowledge/sites.js";
import type { Send } from "../syntax/ast.js";
import { isScript } from "./intent.js";
import { isSlipInLibrary, isSlipOnThis } from "./slips.js";
import { type Warning, warnings } from "./warning.js";
import type { WrongArgument } from "./wrong-arguments.js";

/** In a method, `assert` becomes a send to `this` that is made only if `this` has it. */
function isOwnAssert({ node }: Site): boolean {
  return (
    node.type === "Send" && node.signature.name === "assert" && !node.isBare && node.selector === node.receiver.start
  );
}

function instantiatedClasses({ program, classes, inference }: Knowledge): Set<KnownClass> {
  const constructors = new Set(classes.flatMap((known) => known.constructors));
  const sends = [...program.modules.values()].flatMap(sitesOf).filter(isSend);
  const constructions = sends.filter(({ node }) => constructors.has(node.signature.text));
  const receivers = constructions.flatMap(({ node }) => inference.receiversOf(node.receiver) ?? []);
  return new Set(receivers.map(({ owner }) => owner));
}

/** Finds the sends that nothing can answer. */
export class MissingMethods {
  private readonly defined: Set<string>;
  private instantiated: Set<KnownClass> | undefined;

  constructor(private readonly knowledge: Knowledge) {
    this.defined = new Set(
      knowledge.classes.flatMap(({ instances, statics }) => [...instances.own.keys(), ...statics.own.keys()]),
    );
  }

  check(site: Site): Warning | undefined {
    const { text } = site.node.signature;
    if (isOwnAssert(site)) return undefined;
    const receivers = this.receiversOf(site);
    if (receivers === undefined) return this.defined.has(text) ? undefined : this.checkUnknown(site);
    // A variable that is only ever null or false is a switch, and the send is behind a test of it.
    const isLiteral = isSend(site) && site.node.receiver.type === "Literal";
    const receiver = receivers.find(({ name }) => isLiteral || (name !== "Null" && name !== "Bool"));
    if (receiver === undefined || !receivers.every((each) => each.lacks(text))) return undefined;

    const send = new FailedSend(this.knowledge, site.node.signature, receiver, site);
    if (this.mayBeAbstract(send) && !isSlipOnThis(send)) return undefined;
    return { ...warnings.missingMethod(receiver.name, text), span: selectorOf(site), advise: () => adviseOnSend(send) };
  }

  /** For a send to a parameter, which fails with what the call at `caller` gives it. */
  checkArgument({ site, receiver }: WrongArgument, caller: Site): Warning {
    const send = new FailedSend(this.knowledge, site.node.signature, receiver, site);
    const { source } = caller.module;
    const line = `Line ${source.lineOf(caller.node.selector)}${caller.module === site.module ? "" : ` of ${source.module}`}`;
    const origin = `${line} passes ${receiver.isStatic ? `the class ${receiver.owner.name}` : withArticle(receiver.name)} for '${send.target}'.`;
    const advise = (): Advice => {
      // Either place may be the one to mend, so there is no fix.
      const { says, write } = adviseOnSend(send) ?? {};
      return { says: says ? `${origin}\n${says}` : origin, write };
    };
    return { ...warnings.missingMethod(receiver.name, send.signature.text), span: selectorOf(site), advise };
  }

  private receiversOf(site: Site): Receiver[] | undefined {
    if (isSend(site)) return this.knowledge.inference.receiversOf(site.node.receiver);
    if (site.node.type === "SuperSend" && site.node.startsIn === "own class") return [];
    const next = this.knowledge.homeAt(site.module, site.node.selector)?.self.next;
    return typeof next === "object" ? [next] : [];
  }

  /** A class that the program never makes may be there for subclasses, which define what it sends to `this`. */
  private mayBeAbstract({ target, receiver, site, signature }: FailedSend): boolean {
    if (target !== "this" || receiver?.isStatic !== false || site === undefined) return false;
    const { classes, program } = this.knowledge;
    if (classes.some(({ instances }) => instances.next === "unknown" && instances.own.has(signature.text))) return true;
    if (this.isInScript(site) && receiver.owner.constructors.length > 0 && !program.isOpen) return false;
    this.instantiated ??= instantiatedClasses(this.knowledge);
    return ![receiver.owner, ...receiver.owner.descendants].some((known) => this.instantiated?.has(known));
  }

  private isInScript({ module }: Site): boolean {
    return this.knowledge.program.entries.includes(module) && isScript(module);
  }

  /** Whether it is in an entry, and outside its methods or in one that the code outside them sends to. */
  private isCalledFromTop({ module, fn: { method } }: Site): boolean {
    const { program, inference } = this.knowledge;
    const callsIt = ({ node, fn }: Site<Send>): boolean =>
      fn.method === undefined && inference.soleReceiverOf(node.receiver)?.find(node.signature.text)?.node === method;
    return program.entries.includes(module) && (method === undefined || sitesOf(module).filter(isSend).some(callsIt));
  }

  private checkUnknown(site: Site): Warning | undefined {
    const { signature } = site.node;
    const { program } = this.knowledge;
    if (program.isOpen || !isSend(site) || signature.name.endsWith("_")) return undefined;
    const isOwnCode = this.isInScript(site) || this.isCalledFromTop(site);
    if (!isOwnCode && !isSlipInLibrary(signature, this.defined)) return undefined;
    if (program.mayReachJavaScript?.(site.node)) return undefined;
    const advise = (): Advice | undefined => adviseOnSend(new FailedSend(this.knowledge, signature, undefined, site));
    return { ...warnings.unknownMethod(signature.text), span: selectorOf(site), advise };
  }
}
