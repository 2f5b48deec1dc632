// What a send to an unknown receiver may run: the methods with its signature, of the classes whose values have escaped.

import { NONE, plus } from "../../syntax/short-lists.js";
import type { FunctionInfo } from "../symbols.js";
import { Flow } from "./flow.js";
import { Routine } from "./routine.js";
import type { Targets } from "./targets.js";

interface Group {
  /** Any one of the methods, escaped or not. */
  example: FunctionInfo;
  escaped: readonly FunctionInfo[];
  /** It is made when the signature is first sent. */
  choice: Routine | undefined;
}

/** One is for instance methods, and one for static ones. */
export class Namesakes {
  private readonly groups = new Map<string, Group>();

  constructor(private readonly targets: Targets) {}

  declare(methods: ReadonlyMap<string, FunctionInfo>): void {
    methods.forEach((example, signature) => {
      if (!this.groups.has(signature)) this.groups.set(signature, { example, escaped: NONE, choice: undefined });
    });
  }

  has(signature: string): boolean {
    return this.groups.has(signature);
  }

  admit(signature: string, method: FunctionInfo): void {
    const group = this.groups.get(signature) as Group;
    if (group.escaped.includes(method)) return;
    group.escaped = plus(group.escaped, method);
    if (group.choice !== undefined) this.offer(method, group.choice);
  }

  choiceFor(signature: string): Routine | undefined {
    const group = this.groups.get(signature);
    if (group === undefined || group.choice !== undefined) return group?.choice;
    const choice = new Routine("choice");
    group.choice = choice;
    choice.parameters = this.targets.routineOf(group.example).parameters.map(() => new Flow());
    for (const method of group.escaped) this.offer(method, choice);
    return choice;
  }

  private offer(method: FunctionInfo, choice: Routine): void {
    this.targets.link(choice, this.targets.routineOf(method), choice.parameters, choice.result);
  }
}
