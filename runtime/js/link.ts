// What the method for one name calls on. Its values are most often numbers, one string, or objects of one class.
import type { Value } from "../core/object.js";
import { signatureOf } from "../core/signatures.js";
import { running } from "../fibers/state.js";
import { abortForThrown } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import { keepLive, toArgument } from "./crossing.js";
import { abortForMissingMember, JsObject } from "./objects.js";
import { flushOutput, output } from "./output.js";

export class Link {
  /** Converts a result that is used at once, and so needs no copy. `arrays.ts` sets it. */
  static leaveInPlace: ((result: unknown) => Value) | undefined;

  private sentText = "";
  private receivedText = "";
  /** The prototype of the last result that needed no more than wrapping. */
  private ordinary: unknown = undefined;
  private readonly convert: (result: unknown) => Value;

  constructor(private readonly name: string) {
    this.convert = /^new(_\d+$|\$)/.test(name) ? keepLive : fromJs;
  }

  flush(): void {
    if (output.isPending) flushOutput();
  }

  send(value: Value): unknown {
    return typeof value === "number" ? value : this.sendOther(value);
  }

  /** Whether a result is the same in Wren. */
  isPlain(result: unknown): boolean {
    return typeof result === "number" || result === undefined;
  }

  /** The caller reads `then`, which any object allows. That shows V8 the result's shape, and so its prototype. */
  isOrdinary(result: unknown, _then: unknown): boolean {
    return Object.getPrototypeOf(result) === this.ordinary;
  }

  wrap(result: unknown): JsObject {
    return new JsObject(result);
  }

  receive(result: unknown, isUsedAtOnce?: Value): Value {
    if (typeof result === "boolean" || (typeof result === "string" && result === this.receivedText)) return result;
    return this.learnToReceive(result, isUsedAtOnce);
  }

  /** Tells a method that is missing from one that has thrown. */
  fail(receiver: JsObject, thrown: unknown): never {
    const { jsValue } = receiver;
    const signature = signatureOf(this.name) as string;
    const [, name] = /^(\w+)\(/.exec(signature) ?? [];
    const isConstruction = name === "new" && typeof jsValue === "function";
    if (name && !isConstruction && thrown instanceof TypeError && typeof jsValue?.[name] !== "function") {
      abortForMissingMember(receiver, signature);
    }
    abortForThrown(thrown);
  }

  private sendOther(value: Value): unknown {
    return typeof value === "string" && value === this.sentText ? value : this.learnToSend(value);
  }

  private learnToSend(value: Value): unknown {
    const converted = toArgument(value);
    if (typeof value === "string" && converted === value) this.sentText = value;
    return converted;
  }

  private learnToReceive(result: unknown, isUsedAtOnce: Value): Value {
    const mayStay = isUsedAtOnce === true && this.convert === fromJs;
    const converted = ((mayStay && Link.leaveInPlace) || this.convert)(result);
    WITH_usingMembers: this.learnFrom(result, converted);
    return converted;
  }

  private learnFrom(result: unknown, converted: Value): void {
    if (typeof result === "string" && converted === result) this.receivedText = result;
    // A live Map is no guide to the others.
    const isWrapped = typeof result === "object" && converted?.constructor === JsObject;
    if (isWrapped && identitiesOf(running.realm).find(result as object) === undefined) {
      this.ordinary = Object.getPrototypeOf(result);
    }
  }
}
