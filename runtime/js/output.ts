// JavaScript may print too, so what Wren has printed must be out before a call. Asking the host each time is too slow.
import { running } from "../fibers/state.js";
import type { Realm } from "../program/realm.js";

export const output = { isPending: false };

export function flushOutput(): void {
  output.isPending = false;
  running.realm.host.flush();
}

export function watchOutput(realm: Realm): void {
  const { host } = realm;
  output.isPending = true;
  realm.host = {
    arguments: host.arguments,
    write(bytes): void {
      output.isPending = true;
      host.write(bytes);
    },
    writeLine(bytes): void {
      output.isPending = true;
      host.writeLine(bytes);
    },
    writeError: (bytes) => host.writeError(bytes),
    flush: () => host.flush(),
    ...(host.exit && { exit: host.exit.bind(host) }),
  };
}
