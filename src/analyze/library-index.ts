// Which methods of the runtime answer a signature.
import { CLASS_METHODS, NATIVE_CLASSES, type NativeClass, OBJECT_METHODS } from "./native-methods.js";
import { ANY, CLASS, LIBRARY, LIST, MAP, NUM, RANGE, STRING, type Types } from "./value-types.js";

/** A method of the runtime that is written in Wren, as its own compilation found it. */
export interface LibraryMethod {
  signature: string;
  receivers: Types;
  result: Types;
  mayPause: boolean;
  /**
   * By it, or by the blocks in it, each with what it may be sent to. `to` is given where that is its own receiver,
   * or is the parameter with that number, which it does nothing with but call.
   */
  sends: [signature: string, receivers: Types, to?: "this" | number][];
  /** For a class that other methods construct, such as WhereSequence: its name, and their signatures. */
  neededFor?: string[];
}

/** By the name of the module. */
export type LibrarySummaries = Readonly<Record<string, readonly LibraryMethod[]>>;

export interface Answer {
  receivers: Types;
  result: Types;
  /** What the first argument must be for the method not to abort. */
  argument: Types;
  /** Missing for a native method. */
  method: LibraryMethod | undefined;
}

export const SEQUENCES = STRING | LIST | MAP | RANGE | LIBRARY;
const NO_ANSWERS: readonly Answer[] = [];

/** Only `+` is narrowed, since only there do several classes answer with different types. */
function argumentOf(signature: string, receivers: Types): Types {
  if (signature !== "+(_)") return ANY;
  return receivers === LIST ? ANY & ~NUM : receivers;
}

export class LibraryIndex {
  private readonly answers = new Map<string, Answer[]>();
  private readonly staticResults = new Map<string, Types>();

  /** Methods are added from the most specific class to the least, and each hides those that come later. */
  constructor(methods: readonly LibraryMethod[], hasModule: (name: string) => boolean) {
    for (const { name, receivers, results, module } of NATIVE_CLASSES) {
      if (module === undefined || hasModule(module)) this.addNatives(receivers, results, name);
    }
    for (const method of methods) if (method.receivers !== SEQUENCES) this.addMethod(method);
    for (const method of methods) if (method.receivers === SEQUENCES) this.addMethod(method);
    this.addNatives(CLASS | LIBRARY, CLASS_METHODS);
    this.addNatives(ANY, OBJECT_METHODS);
  }

  answersTo(signature: string): readonly Answer[] {
    return this.answers.get(signature) ?? NO_ANSWERS;
  }

  /** For a native method of a core class itself. */
  staticResult(className: string, signature: string): Types | undefined {
    return this.staticResults.get(`${className}.${signature}`);
  }

  private addNatives(receivers: Types, results: NativeClass["results"], className = ""): void {
    const isStatic = className.endsWith(".");
    for (const [result, signatures] of results) {
      for (const signature of signatures.split(" ")) {
        this.add(signature, receivers, result, undefined);
        if (isStatic) this.staticResults.set(className + signature, result);
      }
    }
  }

  private addMethod(method: LibraryMethod): void {
    this.add(method.signature, method.receivers, method.result, method);
  }

  private add(signature: string, all: Types, result: Types, method: LibraryMethod | undefined): void {
    const known = this.answers.get(signature);
    let receivers = all;
    // That one bit stands for many classes, so nothing hides it.
    if (known !== undefined) for (const answer of known) receivers &= ~answer.receivers | LIBRARY;
    const answer = { receivers, result, argument: argumentOf(signature, all), method };
    if (known === undefined) this.answers.set(signature, [answer]);
    else known.push(answer);
  }
}
