// JSON.parse would reorder keys that look like numbers, and its errors differ from engine to engine.

export class JsonFault extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly position: number,
  ) {
    super(message);
  }
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const UNESCAPED = /[^"\\]*/y;
const SOUND_TEXT = /([ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y;
const WORDS = new Map<string | undefined, boolean | null>([
  ["t", true],
  ["f", false],
  ["n", null],
]);

/** Reads the first value of a text, with objects as Maps. As in DOME, what follows that value is ignored. */
export class JsonReader {
  private at = 0;

  constructor(private readonly text: string) {}

  value(): unknown {
    const first = this.peek();
    if (first === "[") return this.items("]", () => this.value());
    if (first === "{") return new Map(this.items("}", () => this.member()));
    if (first === '"') return this.string();
    if (WORDS.has(first)) return this.word(WORDS.get(first));
    const digits = this.match(NUMBER);
    if (digits !== "" && !/[.eE]/.test(this.text[this.at] ?? "")) return Number(digits);
    if (first === undefined) this.fail("unexpected end of text");
    return this.fail(`unexpected byte '${this.text[this.at]}' in ${digits === "" ? "value" : "number"}`);
  }

  private items<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    this.at++;
    while (this.peek() !== closer) {
      if (items.length > 0) {
        this.expect(",", closer === "}" ? "expected ',' or '}' after member value" : undefined);
      }
      items.push(read());
    }
    this.at++;
    return items;
  }

  private member(): [string, unknown] {
    if (this.peek() !== '"') this.fail("expected member name");
    const key = this.string();
    this.expect(":", "expected ':' after member name");
    return [key, this.value()];
  }

  private string(): string {
    const start = this.at++;
    for (this.match(UNESCAPED); this.text[this.at] === "\\"; this.match(UNESCAPED)) this.at += 2;
    if (this.at >= this.text.length) this.fail("unterminated string literal");
    const literal = this.text.slice(start, this.at + 1);
    try {
      const value: string = JSON.parse(literal);
      this.at++;
      return value;
    } catch {
      this.at = start + 1;
      this.match(SOUND_TEXT);
      if (this.text[this.at] !== "\\") this.fail("unescaped control character in string");
      return this.fail(`invalid escaped byte '${this.text[++this.at]}'`);
    }
  }

  private word<Value>(value: Value): Value {
    for (const letter of `${value}`) {
      if (this.text[this.at] !== letter)
        this.fail(`expected '${letter}' instead of byte '${this.text[this.at] ?? ""}'`);
      this.at++;
    }
    return value;
  }

  private expect(character: string, complaint: string | undefined): void {
    const found = this.peek();
    if (found !== character) this.fail(complaint ?? (found ? `unexpected byte '${found}'` : "unexpected end of text"));
    this.at++;
  }

  private peek(): string | undefined {
    this.match(SPACE);
    return this.text[this.at];
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [found = ""] = pattern.exec(this.text) ?? [];
    this.at += found.length;
    return found;
  }

  /** The position counts bytes, up to and with the one at fault. */
  private fail(message: string): never {
    const line = this.text.slice(0, this.at).split("\n").length;
    throw new JsonFault(message, line, new TextEncoder().encode(this.text.slice(0, this.at)).length + 1);
  }
}
