// Synchronous calls from a worker to the main thread. An import cannot wait for the event loop.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

export interface ChannelEnd {
  port: MessagePort;
  /** Holds 1 once the answer has been posted. */
  signal: Int32Array;
}

type Service = Record<string, (argument: never) => unknown>;

export function openChannel(): [near: ChannelEnd, far: ChannelEnd] {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: port1, signal },
    { port: port2, signal },
  ];
}

export function serve({ port, signal }: ChannelEnd, service: Service): void {
  port.on("message", ([method, argument]: [string, never]) => {
    port.postMessage(service[method]?.(argument));
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });
  port.unref();
}

export function ask<Answer>({ port, signal }: ChannelEnd, method: string, argument?: unknown): Answer {
  Atomics.store(signal, 0, 0);
  port.postMessage([method, argument]);
  Atomics.wait(signal, 0, 0);
  return receiveMessageOnPort(port)?.message;
}
