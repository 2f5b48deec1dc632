import { errorCode } from "../../runtime/host/node-builtins.js";
import { EXIT_IO_ERROR } from "../../runtime/host/node-host.js";

function handleOutputError(error: Error): void {
  const code = errorCode(error);
  if (code === "EPIPE" || code === "EOF") return;
  console.error(`Could not write the output (${code}).`);
  process.exit(EXIT_IO_ERROR);
}

/** For the commands that print through Node's streams. When a reader has gone, the exit code is still their verdict. */
export function handleOutputErrors(): void {
  for (const stream of [process.stdout, process.stderr]) {
    if (!stream.listeners("error").includes(handleOutputError)) stream.on("error", handleOutputError);
  }
}
