import { defineStatics } from "../core/classes.js";
import { printable } from "../core/library.js";
import type { Value } from "../core/object.js";
import { running } from "../fibers/state.js";
import type { WrenModule } from "../program/module.js";
import { Disk, FileFlags, Stat } from "./disk.js";
import { Input } from "./standard-input.js";

class Streams {
  flush__0(): undefined {
    running.realm.host.flush();
  }
  writeError__2(text: Value, ending: string): undefined {
    running.realm.host.writeError(printable(text) + ending);
  }
}

const variables = { Disk, FileFlags, Input, Stat, Streams: defineStatics("Streams", Streams) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
