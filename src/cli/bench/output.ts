import { createHash } from "node:crypto";

/** A difference further on is still found, by the hash, but cannot be shown. */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

export interface Line {
  number: number;
  /** Null where the output has ended. */
  text: string | null;
}

/** What one run printed, without the lines that are to be ignored. */
export class Output {
  private readonly hash = createHash("sha256");
  private readonly kept: Buffer[] = [];
  private size = 0;
  private unfinishedLine = "";

  /** On Windows, C ends the lines of standard output with CRLF. */
  constructor(
    private readonly ignored: readonly RegExp[],
    private readonly lineEnd = process.platform === "win32" ? /\r?\n/ : "\n",
  ) {}

  add(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.size <= MAX_KEPT_BYTES) this.kept.push(chunk);
    // Splitting would take the processor from the program that is being timed.
    if (this.ignored.length === 0 && this.lineEnd === "\n") this.hash.update(chunk);
    else {
      const lines = (this.unfinishedLine + chunk.toString("latin1")).split(this.lineEnd);
      this.unfinishedLine = lines.pop() as string;
      for (const line of lines) if (this.counts(line)) this.hash.update(`${line}\n`, "latin1");
    }
  }

  finish(): string {
    return this.hash.update(this.counts(this.unfinishedLine) ? this.unfinishedLine : "", "latin1").digest("hex");
  }

  /** The first line of each that the other does not match. */
  firstDifference(other: Output): [Line, Line] | undefined {
    const [ours, theirs] = [this.lines(), other.lines()];
    const index = ours.findIndex(({ text }, at) => text !== theirs[at]?.text);
    const isCutShort =
      Math.max(this.size, other.size) > MAX_KEPT_BYTES && index >= Math.min(ours.length, theirs.length) - 2;
    if (index < 0 || isCutShort) return undefined;
    const decoded = ({ number, text }: Line): Line => ({ number, text: text && decode(text) });
    return [decoded(ours[index] as Line), decoded(theirs[index] as Line)];
  }

  private lines(): Line[] {
    const texts = Buffer.concat(this.kept).toString("latin1").split(this.lineEnd);
    const last = texts.pop() as string;
    const lines = texts.map((text, index) => ({ number: index + 1, text: `${text}\n` }));
    if (last !== "") lines.push({ number: lines.length + 1, text: last });
    const counted = lines.filter(({ text }) => this.counts(text.replace(/\n$/, "")));
    return [...counted, { number: lines.length + 1, text: null }];
  }

  private counts(line: string): boolean {
    return !this.ignored.some((pattern) => pattern.test(decode(line)));
  }
}

const decode = (bytes: string): string => Buffer.from(bytes, "latin1").toString();
