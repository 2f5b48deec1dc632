import { bytesToArray } from "../core/utf8.js";
import type { Host } from "./host.js";

export type TextSink = (text: string) => void;

/** Decodes as a stream, since one character may be written a byte at a time. */
function decodingInto(sink: TextSink): (bytes: string) => void {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytesToArray(bytes), { stream: true });
    if (text !== "") sink(text);
  };
}

/** A host that hands ordinary JavaScript text to two functions. */
export function textHost(output: TextSink, errors: TextSink, allArguments: readonly string[] = []): Host {
  const write = decodingInto(output);
  return {
    write,
    writeLine: (bytes) => write(`${bytes}\n`),
    writeError: decodingInto(errors),
    flush() {},
    arguments: allArguments,
  };
}

/** The console takes whole lines, so the end of an unfinished one waits for a flush. */
export function consoleHost(): Host {
  let unfinished = "";
  const log = (text: string): void => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) console.log(line);
  };
  return {
    ...textHost(log, (text) => console.error(text.replace(/\n$/, ""))),
    flush: () => log(unfinished === "" ? "" : "\n"),
  };
}
