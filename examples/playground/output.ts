export type OutputKind = "output" | "warning" | "error";

/** How near its end the pane must be scrolled, in pixels, to go on following the output. */
const NEAR_END = 24;

/** The pane that shows what a program prints. It keeps its end in sight, unless the visitor has scrolled away. */
export class OutputPane {
  private pending: { kind: OutputKind; text: string }[] = [];

  constructor(readonly element: HTMLElement) {}

  clear(): void {
    this.pending = [];
    this.element.replaceChildren();
  }

  /** The page is laid out once for all that comes within a frame. */
  add(kind: OutputKind, text: string): void {
    if (this.pending.push({ kind, text }) === 1) requestAnimationFrame(() => this.flush());
  }

  flush(): void {
    const { element, pending } = this;
    const isAtEnd = element.scrollHeight - element.scrollTop - element.clientHeight < NEAR_END;
    for (const { kind, text } of pending) {
      const last = element.lastElementChild;
      const part = last?.className === kind ? last : element.appendChild(document.createElement("div"));
      part.className = kind;
      part.append(text);
    }
    element.normalize();
    if (pending.at(-1)?.kind === "error") this.revealError();
    else if (isAtEnd) element.scrollTo({ top: element.scrollHeight });
    this.pending = [];
  }

  /** Of an error that is taller than the pane, the message matters more than the trace. */
  private revealError(): void {
    const { element } = this;
    element.scrollTo({ top: (element.lastElementChild as HTMLElement).offsetTop - NEAR_END / 2, left: 0 });
  }
}
