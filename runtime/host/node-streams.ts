// Wren writes straight to descriptors 1 and 2. Here is what keeps that in step with JavaScript's streams for them.

export type Descriptor = 1 | 2;
type Stream = NodeJS.WriteStream & { fd?: number; _handle?: { setBlocking?(blocks: boolean): void } };

/** Standard output and error. Making them takes milliseconds, so a program with the process to itself does not. */
let streams: Stream[] = [];

/**
 * For a process in which JavaScript may print too. Node queues what a pipe cannot take at once, and only writes it
 * when the event loop turns, which Wren may never let it do. So the pipes are made to block, as files and terminals do.
 */
export function shareStreams(): void {
  streams = [process.stdout, process.stderr];
  for (const stream of streams) stream._handle?.setBlocking?.(true);
}

/**
 * The stream that output must go through, if there is one: it still has earlier text, or is a worker's and has no
 * descriptor, or is a Windows console, which would read bytes in its own code page.
 */
export function requiredStream(descriptor: Descriptor): Stream | undefined {
  const stream = streams[descriptor - 1];
  const isRequired = stream && (stream.writableLength || !stream.fd || (stream.isTTY && process.platform === "win32"));
  return isRequired ? stream : undefined;
}

/** Ends the process. It returns only if a stream needs the event loop first, and the caller may then throw anything. */
export function exitOnceWritten(code: number): void {
  const busy = streams.find((stream) => stream.writableLength);
  if (!busy) process.exit(code);
  process.on("uncaughtException", () => {});
  busy.write("", () => exitOnceWritten(code));
}
