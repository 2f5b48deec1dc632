import { createInterface } from "node:readline";
import { NodeHost } from "../../../runtime/host/node-host.js";
import type { LanguageOptions } from "../../program/options.js";
import { complete } from "./completion.js";
import { HISTORY_SIZE, loadHistory, remember } from "./history.js";
import { Session } from "./session.js";

/** Knows whether the cursor is at the start of a line, since the prompt would overwrite an unfinished one. */
class ReplHost extends NodeHost {
  private isMidLine = false;

  override write(bytes: string): void {
    if (bytes !== "") this.isMidLine = !bytes.endsWith("\n");
    super.write(bytes);
  }

  override writeLine(bytes: string): void {
    this.write(`${bytes}\n`);
  }

  finishLine(): void {
    if (this.isMidLine) this.write("\n");
    this.flush();
  }
}

export async function replCommand(options: LanguageOptions, version: string): Promise<number> {
  const { stdin, stdout } = process;
  const terminal = stdin.isTTY === true && stdout.isTTY === true;
  const host = new ReplHost(["wren2js"]);
  host.share();
  const session = new Session(host, options);
  const lines = createInterface({
    input: stdin,
    output: terminal ? stdout : undefined,
    terminal,
    history: terminal ? loadHistory() : [],
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(line, session.module),
  });
  let pending: string[] = [];
  let isOpen = true;
  const prompt = (): void => {
    lines.setPrompt(pending.length === 0 ? "> " : ". ");
    if (terminal && isOpen) lines.prompt();
  };
  lines.on("close", () => {
    isOpen = false;
  });
  lines.on("SIGINT", () => {
    pending = [];
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    stdout.write("(Ctrl-D exits)\n");
    prompt();
  });

  if (terminal) console.log(`wren2js ${version}, for Wren 0.4. Tab completes, and Ctrl-D exits.`);
  prompt();
  for await (const line of lines) {
    if (terminal && line.trim() !== "") remember(line);
    pending.push(line);
    // Out of raw mode, Ctrl-C is a signal, which can interrupt a busy loop.
    if (terminal) stdin.setRawMode(false);
    if (await session.evaluate(pending.join("\n"), true)) pending = [];
    host.finishLine();
    if (terminal && isOpen) stdin.setRawMode(true);
    prompt();
  }
  if (terminal) stdout.write("\n");
  await session.evaluate(pending.join("\n"), false);
  // The timer of an interrupted sleep would keep Node running.
  host.exit(0);
  return 0;
}
