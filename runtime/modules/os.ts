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

class Platform {
  $get_name(): string {
    return PLATFORM_NAMES[process.platform] ?? "Unix";
  }
  $get_isWindows(): boolean {
    return process.platform === "win32";
  }
  $get_isPosix(): boolean {
    return !this.$get_isWindows();
  }
  $get_homePath(): string {
    return askSystem(() => os().homedir(), "Cannot get the current user's home directory.");
  }
}

class Process {
  $get_allArguments(): WrenList {
    return new WrenList(running.realm.host.arguments.map(encodeText));
  }
  $get_arguments(): WrenList {
    return new WrenList(running.realm.host.arguments.slice(2).map(encodeText));
  }
  $get_cwd(): string {
    return askSystem(() => process.cwd(), "Cannot get current working directory.");
  }
  $get_pid(): number {
    return process.pid;
  }
  $get_ppid(): number {
    return process.ppid;
  }
  $get_version(): string {
    return WREN_VERSION;
  }
  exit_0(): never {
    throw new Halt(0);
  }
  exit_1(code: Value): never {
    throw new Halt(expectInteger(code, "Exit code") & 0xff);
  }
}

const variables = { Platform: defineStatics("Platform", Platform), Process: defineStatics("Process", Process) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
