import { type Module, Project, type Workspace } from "../tooling/index.js";
import { type Mention, mentionAt } from "./mentions.js";
import { Receivers } from "./receivers.js";
import { type Target, targetOf } from "./targets.js";

/** Most requests come with no edit since the last one, and so need no new analysis. */
const analysed = new WeakMap<Module, Receivers>();

function receiversFor(module: Module, project: Project): Receivers {
  const last = analysed.get(module);
  const isSame = ({ modules }: Project): boolean =>
    modules.size === project.modules.size && [...modules].every(([path, each]) => project.modules.get(path) === each);
  const receivers = last && isSame(last.project) ? last : new Receivers(project);
  analysed.set(module, receivers);
  return receivers;
}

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
    this.receivers = receiversFor(module, new Project(workspace, [module, ...others]));
    this.project = this.receivers.project;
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
