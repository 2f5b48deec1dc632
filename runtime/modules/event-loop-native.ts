import { defineStatics } from "../core/classes.js";
import { keepContext } from "../fibers/contexts.js";
import type { WrenFiber } from "../fibers/fiber-object.js";
import { type Paused, running } from "../fibers/state.js";
import { runNextScheduled, wait } from "../fibers/waiting.js";
import type { WrenModule } from "../program/module.js";
import { Queue } from "./queue.js";
import { timersOf } from "./timer-queue.js";

class EventLoop {
  enqueue__1(fiber: WrenFiber): undefined {
    const { realm } = running;
    IN_NODE: WITH_identitiesOf: keepContext(fiber);
    realm.scheduled ??= new Queue();
    realm.scheduled.push(fiber);
  }

  passOn__0(): Paused {
    return runNextScheduled();
  }

  sleep__1(milliseconds: number): Paused {
    return wait((waiter) => timersOf(running.realm).add(Math.trunc(milliseconds) || 0, waiter));
  }
}

const variables = { EventLoop: defineStatics("EventLoop", EventLoop) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
