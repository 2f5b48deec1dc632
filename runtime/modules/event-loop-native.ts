import { defineStatics } from "../core/classes.js";
import type { Value } from "../core/object.js";
import { block } from "../fibers/driver.js";
import type { WrenFiber } from "../fibers/fiber-object.js";
import { currentFiber, running } from "../fibers/state.js";
import { abortForDirectWait, runNextScheduled, wait } from "../fibers/waiting.js";
import type { WrenModule } from "../program/module.js";
import { timersOf } from "./timer-queue.js";

class EventLoop {
  enqueue__1(fiber: WrenFiber): undefined {
    running.realm.scheduled.push(fiber);
  }

  passOn__0(): Value {
    const home = currentFiber();
    runNextScheduled();
    return block(home);
  }
  $$passOn__0(): undefined {
    runNextScheduled();
  }

  sleep__1(): never {
    abortForDirectWait();
  }
  $$sleep__1(milliseconds: number): undefined {
    wait((resume) => timersOf(running.realm).add(Math.trunc(milliseconds) || 0, resume));
  }
}

const variables = { EventLoop: defineStatics("EventLoop", EventLoop) };

export function $module(module: WrenModule): undefined {
  module.settle(variables);
}
