import { Script } from "node:vm";
import type { WrenFn } from "../../../runtime/core/fn.js";
import { System } from "../../../runtime/core/library.js";
import { send } from "../../../runtime/core/methods.js";
import { encodeText } from "../../../runtime/core/utf8.js";
import { resumed } from "../../../runtime/fibers/driver.js";
import { type Frame, running } from "../../../runtime/fibers/state.js";
import type { Host } from "../../../runtime/host/host.js";
import { errorCode } from "../../../runtime/host/node-builtins.js";
import { WrenModule } from "../../../runtime/program/module.js";
import { Realm, type Task } from "../../../runtime/program/realm.js";
import { toHostError } from "../../../runtime/program/wren-error.js";
import { Failure } from "../../../runtime/trace/failure.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../../diagnostics/render.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { evaluateSnippet } from "../../program/evaluate-snippet.js";
import { loaderFor } from "../../program/loader.js";
import type { LanguageOptions } from "../../program/options.js";
import { ScriptCompiler } from "../../program/scripts.js";

/** An import of anything else may bring in `Timer`, which needs a root fiber that can wait. That one is slower. */
const MAY_WAIT = /\bimport\s+"(?!(io|os|random)")/;
/** These print their argument, and showing their result would print it again. */
const PRINTS = /^\s*(System|Stderr)\.(print|write)/;
const INTERRUPTED = "ERR_SCRIPT_EXECUTION_INTERRUPTED";

function isUnfinished({ headline, message }: Diagnostic): boolean {
  return headline.includes("Error at end of file") || /^Unterminated (string|raw|block)/.test(message);
}

/** The state that lasts from one input of the REPL to the next. */
export class Session {
  readonly module = new WrenModule("./repl");
  private readonly realm: Realm;
  private mayWait = false;

  constructor(
    host: Host,
    private readonly options: LanguageOptions,
  ) {
    this.realm = new Realm(host);
    this.realm.modules.set(() => undefined, this.module);
    this.realm.loadModule = loaderFor(
      this.realm,
      new ScriptCompiler(new SourceFiles(".").read, { ...options, isOpen: true }),
    );
  }

  /** Runs an input and shows its value or its error. Gives false, and does nothing, if it is only the start of one. */
  async evaluate(text: string, mayContinue: boolean): Promise<boolean> {
    const compile = (isExpression: boolean): ReturnType<typeof evaluateSnippet> =>
      evaluateSnippet(encodeText(text), this.module, this.realm, {
        ...this.options,
        isExpression,
        allowsRedefinition: true,
      });
    const expression = compile(true);
    const { fn, diagnostics } = expression.fn ? expression : compile(false);
    if (fn === undefined) {
      if (mayContinue && [diagnostics, expression.diagnostics].some((found) => found.some(isUnfinished))) return false;
      this.realm.host.writeError(encodeText(renderDiagnostics(diagnostics)));
      return true;
    }
    this.mayWait ||= MAY_WAIT.test(text);
    await this.run(fn, fn === expression.fn && !PRINTS.test(text));
    return true;
  }

  private async run(fn: WrenFn, showsValue: boolean): Promise<void> {
    const { realm } = this;
    const show = (value: ReturnType<WrenFn["call_0"]>): undefined =>
      void (showsValue && send(System, "print_1", [value]));
    let task: Task | undefined;
    function* body(): Frame {
      ({ task } = realm);
      return show(resumed(yield fn.twin?.()));
    }
    const action = (): unknown => (this.mayWait ? realm.start(body) : realm.call(() => show(fn.call_0())));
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
      if (thrown instanceof Failure) realm.host.writeError(thrown.report);
      else if (errorCode(thrown) === INTERRUPTED) realm.host.writeError("Interrupted.\n");
      else throw toHostError(thrown, realm);
    } finally {
      process.off("SIGINT", stopWaiting);
    }
  }
}
