import { isUtf8 } from "node:buffer";

/** Applies a change to the text in some bytes, and gives it back in the encoding that it came in. */
export function changeText(content: Buffer, change: (text: string) => string): Buffer {
  const through = (bytes: Buffer, encoding: BufferEncoding): Buffer =>
    Buffer.from(change(bytes.toString(encoding)), encoding);
  const mark = content.length % 2 === 0 ? content.toString("hex", 0, 2) : "";
  if (mark === "fffe") return through(content, "utf16le");
  if (mark === "feff") return through(Buffer.from(content).swap16(), "utf16le").swap16();
  if (isUtf8(content)) return through(content, "utf8");
  // A string or a comment may hold any bytes. Latin-1 carries each through as it is.
  const start = content.toString("hex", 0, 3) === "efbbbf" ? 3 : 0;
  return Buffer.concat([content.subarray(0, start), through(content.subarray(start), "latin1")]);
}
