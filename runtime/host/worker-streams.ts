import type { Host } from "./host.js";

/** A worker's `console` goes through the main thread, and so arrives late. This sends it through the host. */
export function routeStreamsThrough(host: Host): void {
  const { Writable } = process.getBuiltinModule("node:stream");
  const sinks = { stdout: host.write, stderr: host.writeError };
  for (const [name, write] of Object.entries(sinks)) {
    const stream = new Writable({
      write(chunk: Buffer, _encoding, done): void {
        write.call(host, chunk.toString("latin1"));
        done();
      },
    });
    Object.defineProperty(process, name, { value: stream, configurable: true });
  }
}
