import type { WrenFrame } from "../../../runtime/trace/frames.js";
import type { Span } from "../../diagnostics/source-text.js";
import type { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownModule } from "../../knowledge/known-program.js";
import { isSend, type Site, sitesOf } from "../../knowledge/sites.js";
import type { Expression, Send } from "../../syntax/ast.js";

/** The line on which a program aborted. A trace has no columns, so any send on it may be the one. */
export class Scene {
  readonly module: KnownModule | undefined;
  /** Outermost first. */
  readonly sites: Site[];
  private readonly line: number | undefined;

  constructor(
    readonly knowledge: Knowledge,
    readonly frames: readonly WrenFrame[],
  ) {
    this.module = knowledge.program.modules.get(frames[0]?.module ?? "");
    this.line = frames[0]?.line;
    const sites = this.module ? sitesOf(this.module) : [];
    const lineOf = (offset: number): number | undefined => this.module?.source.lineOf(offset);
    this.sites = sites.filter(({ node }) => lineOf(node.selector) === this.line || lineOf(node.end - 1) === this.line);
  }

  get sends(): Site<Send>[] {
    return this.sites.filter(isSend);
  }

  touches({ start, end }: Span): boolean {
    const { module, line = 0 } = this;
    return module !== undefined && module.source.lineOf(start) <= line && line <= module.source.lineOf(end - 1);
  }

  is(node: Expression | undefined, className: string): boolean {
    return this.classesOf(node)?.every((name) => name === className) ?? false;
  }

  mayBe(node: Expression, className: string): boolean {
    return this.classesOf(node)?.includes(className) ?? true;
  }

  private classesOf(node: Expression | undefined): string[] | undefined {
    return node && this.module && this.knowledge.inference.receiversOf(node)?.map(({ name }) => name);
  }
}
