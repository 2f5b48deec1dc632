import { expect, test } from "vitest";
import { Heap } from "../../dist/runtime/modules/heap.js";
import { linesOf } from "../support/run-wren.js";

test("a heap gives its items in order, however adding and taking are mixed", () => {
  const heap = new Heap((left, right) => left < right);
  const model = [];
  for (let step = 1; step < 3000; step++) {
    const number = (step * 7919) % 1009;
    if (number % 5 < 2 || step > 2000) {
      expect(heap.takeFirst()).toBe(model.sort((left, right) => left - right).shift());
    } else {
      heap.add(number);
      model.push(number);
    }
  }
});

test("many sleepers wake by their duration, and then in turn", async () => {
  const source = `
    import "timer" for Timer
    import "scheduler" for Scheduler
    var woken = []
    for (id in 0...30000) Scheduler.add {
      Timer.sleep(id % 3)
      woken.add(id)
    }
    Timer.sleep(5)
    System.print(woken.count)
    System.print((0...30000).all {|place| woken[place] == place % 10000 * 3 + (place / 10000).floor })`;
  expect(await linesOf(source)).toEqual(["30000", "true"]);
});

test("fibers that keep sleeping for no time take turns, and still let the event loop turn", async () => {
  const source = `
    import "timer" for Timer
    import "scheduler" for Scheduler
    var order = []
    Scheduler.add {
      for (turn in 0...20000) Timer.sleep(order.add(0))
    }
    for (turn in 0...20000) Timer.sleep(order.add(1) - 1)
    System.print((0...40000).all {|place| order[place] != place % 2 })`;
  let turns = 0;
  const interval = setInterval(() => turns++, 1);
  const lines = await linesOf(source).finally(() => clearInterval(interval));
  expect([lines, turns > 0]).toEqual([["true"], true]);
});

test("sleepers of one duration wake in turn, and none wakes early", async () => {
  const source = `
    import "timer" for Timer
    import "scheduler" for Scheduler
    var woken = []
    var earlyCount = 0
    for (id in 0...20000) Scheduler.add {
      var start = System.clock
      Timer.sleep(3)
      if (System.clock - start < 0.003) earlyCount = earlyCount + 1
      woken.add(id)
    }
    Timer.sleep(4)
    System.print((0...20000).all {|place| woken[place] == place })
    System.print(earlyCount)`;
  expect(await linesOf(source)).toEqual(["true", "0"]);
});

test("a sleep gives the value of a transfer that cuts it short", async () => {
  const source = `
    import "timer" for Timer
    import "scheduler" for Scheduler
    var sleeper = Fiber.current
    Scheduler.add { sleeper.transfer("early") }
    System.print(Timer.sleep(1))`;
  expect(await linesOf(source)).toEqual(["early"]);
});

test("a scheduled fiber that is called after its task has ended gives null", async () => {
  const source = `
    import "timer" for Timer
    import "scheduler" for Scheduler
    var task
    Scheduler.add { task = Fiber.current }
    Timer.sleep(1)
    System.print(task.call(5))`;
  expect(await linesOf(source)).toEqual(["null"]);
});
