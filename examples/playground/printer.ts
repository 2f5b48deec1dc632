/** Past either, more output would only freeze the page. */
const MAX_LINES = 20_000;
const MAX_CHARACTERS = 500_000;
/** After this many messages, the pieces of a line are gathered, since a picture may be written a dot at a time. */
const EAGER_MESSAGES = 1000;

/** Passes a program's output to the page, in few enough messages for the page to keep up. */
export class Printer {
  private gathered = "";
  private messages = 0;
  private lines = 0;
  private characters = 0;

  constructor(private readonly post: (kind: "output" | "warning", text: string) => void) {}

  private get isFull(): boolean {
    return this.lines >= MAX_LINES || this.characters >= MAX_CHARACTERS;
  }

  write(whole: string): void {
    if (this.isFull) return;
    const text = whole.slice(0, MAX_CHARACTERS - this.characters);
    const lineEnds = text.split("\n").length - 1;
    // A microtask runs as soon as the program waits.
    if (this.gathered === "") queueMicrotask(() => this.flush());
    this.gathered += text;
    this.lines += lineEnds;
    this.characters += text.length;
    if (lineEnds > 0 || this.messages < EAGER_MESSAGES || this.isFull) this.flush();
    if (this.isFull) this.post("warning", "The rest of the output is not shown.\n");
  }

  flush(): void {
    if (this.gathered === "") return;
    this.post("output", this.gathered);
    this.gathered = "";
    this.messages++;
  }
}
