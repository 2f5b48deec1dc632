import { defineStatics } from "../core/classes.js";
import { WrenList } from "../core/list.js";
import type { Value } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { expectInteger } from "../core/validate.js";
import { abort, Halt } from "../fibers/abort.js";
import { running } from "../fibers/state.js";
import { os } from "../host/node-builtins.js";
import type { WrenModule } from "../program/module.js";

const WREN_VERSION = "0.4.0";
const PLATFORM_NAMES: Partial<Record<NodeJS.Platform, string>> = {
  win32: "Windows",
  darwin: "OS X",
  linux: "Linux",
  android: "Linux",
};

function askSystem(question: () => string, failure: string): string {
  try {
    return encodeText(question());
  } catch {
    abort(failure);
  }
}

/** The operating system. @wren static Platform @module os */
class Platform {
  /** Its name, such as "Linux". */
  $get_name(): string {
    return PLATFORM_NAMES[process.platform] ?? "Unix";
  }
  /** Whether it is Windows. */
  $get_isWindows(): boolean {
    return process.platform === "win32";
  }
  /** Whether it is like Unix. */
  $get_isPosix(): boolean {
    return !this.$get_isWindows();
  }
  /** The user's home folder. */
  $get_homePath(): string {
    return askSystem(() => os().homedir(), "Cannot get the current user's home directory.");
  }
}

/** The running program. @wren static Process @module os */
class Process {
  /** The whole command line, as a list. */
  $get_allArguments(): WrenList {
    return new WrenList(running.realm.host.arguments.map(encodeText));
  }
  /** The words after the script's name. */
  $get_arguments(): WrenList {
    return new WrenList(running.realm.host.arguments.slice(2).map(encodeText));
  }
  /** The working folder. */
  $get_cwd(): string {
    return askSystem(() => process.cwd(), "Cannot get current working directory.");
  }
  /** The number of this process. */
  $get_pid(): number {
    return process.pid;
  }
  /** The number of the process that started it. */
  $get_ppid(): number {
    return process.ppid;
  }
  /** The version of Wren. */
  $get_version(): string {
    return WREN_VERSION;
  }
  /** Ends the program with the code 0. */
  exit_0(): never {
    throw new Halt(0);
  }
  /** Ends the program with a code. */
  exit_1(code: Value): never {
    throw new Halt(expectInteger(code, "Exit code") & 0xff);
  }
}

const variables = { Platform: defineStatics("Platform", Platform), Process: defineStatics("Process", Process) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
