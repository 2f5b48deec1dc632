import { bytesFromArray, decodeText, encodeText, isAscii } from "../../runtime/core/utf8.js";

/** Byte offsets into a source, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The line counts from 1. The column counts UTF-16 code units from 0, as source maps and editors do. */
export interface Position {
  line: number;
  column: number;
}

const UTF8_MARK = "\xef\xbb\xbf";

function utf16EncodingOf([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

function toUtf8(content: string | Uint8Array): string {
  if (typeof content === "string") return encodeText(content.replace(/^\ufeff/, ""));
  const encoding = utf16EncodingOf(content);
  if (encoding !== undefined) return encodeText(new TextDecoder(encoding).decode(content));
  const bytes = bytesFromArray(content);
  return bytes.startsWith(UTF8_MARK) ? bytes.slice(UTF8_MARK.length) : bytes;
}

/** Gives the UTF-8 bytes of a source, without a byte-order mark. Bytes that are not UTF-8 pass through. */
export function toSourceBytes(content: string | Uint8Array): string {
  const bytes = toUtf8(content);
  // With CR alone for line ends, a first comment would silently swallow the whole file.
  return bytes.includes("\n") ? bytes : bytes.replaceAll("\r", "\n");
}

/** The column of each byte of a line, and of its end. */
function columnsOf(line: string): number[] {
  const columns: number[] = [];
  let column = 0;
  for (const [character] of line.matchAll(/[\xc2-\xf4][\x80-\xbf]{1,3}|./gs)) {
    for (let byte = 0; byte < character.length; byte++) columns.push(column);
    column += character.length === 4 ? 2 : 1;
  }
  columns.push(column);
  return columns;
}

/** The source of one module. Like a Wren string, it holds one byte in each code unit. */
export class SourceText {
  private lineStarts: number[] | undefined;
  /** Positions are mostly asked for in runs on one line. */
  private lastLine = 1;
  private isAllAscii: boolean | undefined;
  /** By line. An ASCII line has no entry in its list. */
  private readonly columns = new Map<number, number[]>();

  constructor(
    /** As messages name it: `./dir/file`. */
    readonly module: string,
    /** As an editor would open it: `dir/file.wren`. */
    readonly file: string,
    readonly bytes: string,
  ) {}

  get text(): string {
    return decodeText(this.bytes);
  }

  lineOf(offset: number): number {
    const starts = this.starts();
    const { lastLine } = this;
    if ((starts[lastLine - 1] as number) <= offset && lastLine < starts.length && offset < (starts[lastLine] as number))
      return lastLine;
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    this.lastLine = low + 1;
    return low + 1;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const byteColumn = offset - (this.starts()[line - 1] as number);
    this.isAllAscii ??= isAscii(this.bytes);
    if (this.isAllAscii) return { line, column: byteColumn };
    let columns = this.columns.get(line);
    if (columns === undefined) {
      const bytes = this.lineBytes(line);
      columns = isAscii(bytes) ? [] : columnsOf(bytes);
      this.columns.set(line, columns);
    }
    return { line, column: columns[byteColumn] ?? byteColumn };
  }

  lineBytes(line: number): string {
    const starts = this.starts();
    return this.bytes.slice(starts[line - 1], (starts[line] ?? this.bytes.length + 1) - 1);
  }

  private starts(): number[] {
    if (this.lineStarts === undefined) {
      this.lineStarts = [0];
      for (let at = this.bytes.indexOf("\n"); at >= 0; at = this.bytes.indexOf("\n", at + 1)) {
        this.lineStarts.push(at + 1);
      }
    }
    return this.lineStarts;
  }
}
