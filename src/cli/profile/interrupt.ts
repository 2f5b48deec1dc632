// A listener for SIGINT would never run while Wren is busy in a loop, and Ctrl-C would then do nothing.
// So a thread waits for the signal, and has the main one report through the inspector, which can break into a loop.
import { Session } from "node:inspector";
import { runInNewContext } from "node:vm";
import { workerData } from "node:worker_threads";

try {
  const sayReadyAndWait = "Atomics.store(ready, 0, 1); Atomics.notify(ready, 0); Atomics.wait(ready, 0, 1)";
  runInNewContext(sayReadyAndWait, { ready: workerData }, { breakOnSigint: true });
} catch {
  const session = new Session();
  session.connectToMainThread();
  const alive = setInterval(() => {}, 1000);
  session.post("Runtime.evaluate", { expression: 'process.emit("exit")' }, () => {
    clearInterval(alive);
    session.disconnect();
    process.kill(process.pid, "SIGINT");
  });
}
