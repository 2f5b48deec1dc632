import { Script } from "node:vm";
import type { WrenFn } from "../../../runtime/core/fn.js";
import { System } from "../../../runtime/core/library.js";
import { sendOrPause } from "../../../runtime/core/methods.js";
import { encodeText } from "../../../runtime/core/utf8.js";
import { andThen, dropCaptured } from "../../../runtime/fibers/capture.js";
import { type Result, running } from "../../../runtime/fibers/state.js";
import type { Host } from "../../../runtime/host/host.js";
import { errorCode } from "../../../runtime/host/node-builtins.js";
import type { WrenModule } from "../../../runtime/program/module.js";
import { Realm } from "../../../runtime/program/realm.js";
import type { Task } from "../../../runtime/program/task.js";
import { toHostError } from "../../../runtime/program/wren-error.js";
import { Failure } from "../../../runtime/trace/failure.js";
import { LiveModule } from "../../api/live-module.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../../diagnostics/render.js";
import { SourceText } from "../../diagnostics/source-text.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { errorsOf, reportAbort } from "../../program/diagnose.js";
import type { ModuleGraph } from "../../program/graph.js";
import type { LanguageOptions } from "../../program/options.js";
import type { Unit } from "../../program/unit.js";
import { paletteFor } from "../colour.js";
import { widenInliningIfPossible } from "../run/inlining.js";

/** These print their argument, and showing their result would print it again. */
const PRINTS = /^\s*(System|Stderr)\.(print|write)/;
const INTERRUPTED = "ERR_SCRIPT_EXECUTION_INTERRUPTED";

function isUnfinished({ headline, message }: Diagnostic): boolean {
  return headline.includes("Error at end of file") || /^Unterminated (string|raw|block)/.test(message);
}

function reportErrors(unit: Unit, graph: ModuleGraph): string {
  return renderDiagnostics(errorsOf(unit, graph), paletteFor(2));
}

/** The state that lasts from one input of the REPL to the next. */
export class Session {
  private readonly realm: Realm;
  private readonly main: LiveModule;

  constructor(host: Host, options: LanguageOptions) {
    const files = new SourceFiles(".");
    this.realm = new Realm(host);
    this.main = new LiveModule("./repl", this.realm, files.read, {
      ...options,
      reportErrors,
      pathOf: (source) => files.pathOf(source),
    });
    widenInliningIfPossible();
  }

  get module(): WrenModule {
    return this.main.module;
  }

  /** Runs an input and shows its value or its error. Gives false, and does nothing, if it is only the start of one. */
  async evaluate(text: string, mayContinue: boolean): Promise<boolean> {
    const { main } = this;
    const input = main.inputOf({ source: new SourceText(main.module.name, "<evaluated>", encodeText(text)) });
    const expression = main.compile(input, true);
    const { fn, diagnostics } = expression.fn ? expression : main.compile(input, false);
    if (fn === undefined) {
      if (mayContinue && [diagnostics, expression.diagnostics].some((found) => found.some(isUnfinished))) return false;
      const graph = main.graphOf(input);
      this.realm.host.writeError(encodeText(reportErrors(graph.entries[0] as Unit, graph)));
      return true;
    }
    await this.run(fn, fn === expression.fn && !PRINTS.test(text));
    return true;
  }

  private async run(fn: WrenFn, showsValue: boolean): Promise<void> {
    const { realm } = this;
    let task: Task | undefined;
    const body = (): Result => {
      ({ task } = realm);
      return andThen(fn.call_0(), (value) => (showsValue ? sendOrPause(System, "print_1", [value]) : undefined));
    };
    const action = (): unknown => realm.startTask(body);
    const before = { ...running };
    // While the input sleeps, no script is running that Ctrl-C could break.
    const stopWaiting = (): void => {
      if (task !== undefined) task.hasFailed = true;
      task?.reject({ code: INTERRUPTED });
    };
    process.on("SIGINT", stopWaiting);
    try {
      await new Script("action()").runInNewContext({ action }, { breakOnSigint: true });
    } catch (thrown) {
      // An interruption skips every `finally`.
      Object.assign(running, before);
      dropCaptured();
      if (thrown instanceof Failure) {
        realm.host.writeError(reportAbort(thrown, this.main.graphAround(thrown), paletteFor(2)) + thrown.origin);
      } else if (errorCode(thrown) === INTERRUPTED) realm.host.writeError("Interrupted.\n");
      else throw toHostError(thrown, realm);
    } finally {
      process.off("SIGINT", stopWaiting);
    }
  }
}
