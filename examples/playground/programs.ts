// The menu of programs, and which of them the editor holds. Editing an example or a link makes a draft of it.
import { type Draft, isStored, listDrafts, rememberOpen, removeDraft, saveDraft } from "./drafts.js";

export interface Program {
  id: string;
  title: string;
  text: string;
}

const MAX_TITLE = 28;
const FILES = import.meta.glob<string>("../*.wren", { query: "?raw", import: "default", eager: true });

export const EXAMPLES: Program[] = Object.entries(FILES).map(([path, text]) => {
  const id = path.slice("../".length, -".wren".length);
  return { id, title: id.replace(/^./, (first) => first.toUpperCase()), text };
});

const BLANK: Program = { id: "new", title: "New program", text: "" };

function toProgram({ id, text }: Draft): Program {
  const [line = ""] = text.replace(/^[\s/*]+/, "").split("\n", 1);
  return { id, title: line.length > MAX_TITLE ? `${line.slice(0, MAX_TITLE)}…` : line || "Untitled", text };
}

export class Programs {
  private linked: Program | undefined;
  /** What was opened, unless that was a draft. */
  private original = BLANK;
  private draft: Draft | undefined;

  constructor(private readonly menu: HTMLSelectElement) {
    addEventListener("storage", () => this.fillMenu());
  }

  /** False while the browser refuses to store the draft. */
  get isSafe(): boolean {
    return this.draft === undefined || isStored(this.draft);
  }

  /** Gives the program's text, if there is such a program. */
  open(id: string | undefined): string | undefined {
    const draft = listDrafts().find((candidate) => candidate.id === id);
    const original = [...EXAMPLES, BLANK, this.linked].find((candidate) => candidate?.id === id);
    if (draft === undefined && original === undefined) return undefined;
    this.draft = draft;
    this.original = original ?? BLANK;
    this.fillMenu();
    return (draft ?? original)?.text;
  }

  /** Lists the program of a link, and gives its id. */
  addLinked(text: string): string {
    this.linked = { id: "link", title: "From the link", text };
    return this.linked.id;
  }

  /** A draft that has been emptied, or undone to the original, is dropped. */
  save(text: string): void {
    const isOwn = text.trim() !== "" && text !== this.original.text;
    if (!isOwn && this.draft !== undefined) removeDraft(this.draft);
    this.draft = isOwn ? saveDraft(text, this.draft) : undefined;
    if (text.trim() === "") this.original = BLANK;
    this.fillMenu();
  }

  private fillMenu(): void {
    const group = (label: string, programs: Program[]): HTMLOptGroupElement => {
      const element = Object.assign(document.createElement("optgroup"), { label });
      element.append(...programs.map(({ id, title }) => new Option(title, id)));
      return element;
    };
    const own = [BLANK, ...(this.linked ? [this.linked] : []), ...listDrafts().map(toProgram)];
    this.menu.replaceChildren(group("Examples", EXAMPLES), group("Your programs", own));
    this.menu.value = (this.draft ?? this.original).id;
    rememberOpen(this.menu.value);
  }
}
