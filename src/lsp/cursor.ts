import { type Module, Project, type Workspace } from "../tooling/index.js";
import { type Mention, mentionAt } from "./mentions.js";
import { Receivers } from "./receivers.js";
import { type Target, targetOf } from "./targets.js";

/** The place that a request is about, and what is known of the program from there. */
export class Cursor {
  readonly project: Project;
  readonly receivers: Receivers;

  /** The project is what the module and the `others` import. */
  constructor(
    readonly workspace: Workspace,
    readonly module: Module,
    readonly offset: number,
    others: Module[] = [],
  ) {
    this.project = new Project(workspace, [module, ...others]);
    this.receivers = new Receivers(this.project);
  }

  get mention(): Mention | undefined {
    return mentionAt(this.module, this.offset);
  }

  get target(): Target | undefined {
    const { mention } = this;
    return mention && targetOf(mention, this.module, this.receivers);
  }

  /** The same place, in a project of every file that has one of some words. */
  withFilesThatSay(...words: string[]): Cursor {
    const others = this.workspace.modulesWhere((bytes) => words.some((word) => bytes.includes(word)));
    return new Cursor(this.workspace, this.module, this.offset, others);
  }
}
