// The classes that generated code leans on. Each is only there if the program's traits call for it.

/** Each turn of a loop and each call of a function burns fuel, so that no program runs for long. */
const BASICS = `var Identity = Fn.new {|n| n }
var Saved = []
class Fuel {
  static left { __left }
  static fill(amount) { __left = amount }
  static burn() {
    if ((__left = __left - 1) < 0) Fiber.abort("Out of fuel.")
  }
}
class Key {
  // The interpreter tells nans apart by their sign.
  static of(value) { value == value ? value : 0.25 }
}`;

/** It hands each yielded value back. It keeps the fibers, whose variables the interpreter would free under a block. */
const DRIVER = `class Driver {
  static keep(fiber) { (__fibers = __fibers || []).add(fiber) }
  static finish(fiber) {
    var value = keep(fiber).try()
    while (!fiber.isDone) value = fiber.try(value)
    return [value, fiber.error]
  }
  static print(fiber) {
    var result = finish(fiber)
    System.print(finish(Fiber.new { result.toString })[0])
  }
}`;

const RELAY = `var Relay = Fiber.new {|request|
  while (true) request = request.count > 2 ? request[0].transferError(request[1]) : request[0].transfer(request[1])
}`;

const NAP = `import "timer" for Timer
class Nap {
  static isDue { (__count = (__count || 0) + 1) % 4 == 1 && __count < 24 }
  static with(value) {
    if (isDue) Timer.sleep(0)
    return value
  }
}`;

/** Each way down calls \`last\` at the bottom, and has work left to do on the way up. */
const DEEP = `class Deep {
  static depth { (__count = (__count || 0) + 1) < 3 ? 11000 : 3 }
  static method(depth, last) { depth == 0 ? last.call(0) : method(depth - 1, last) + 1 }
  static block(depth, last) {
    var down
    down = Fn.new {|left| left == 0 ? last.call(1) : [left, down.call(left - 1)][1] }
    return down.call(depth)
  }
  static sequence(depth, last) { depth <= 0 ? last.call(2) : [1].reduce(0) {|sum, n| n + sequence(depth - 2, last) } }
  static objects(depth, last) { Deep.new(depth, last).result }
  construct new(depth, last) { _result = depth == 0 ? last.call(3) : Deep.new(depth - 1, last).result }
  result { _result }
}`;

/** The helpers' code, and the names that other modules import from it. */
export function helpersFor({ hasFibers, pauses, isDeep }, pauseAt) {
  const parts = [
    [BASICS, "Identity, Saved, Fuel, Key"],
    hasFibers && [DRIVER, "Driver"],
    pauses.includes("transfer") && [RELAY, "Relay"],
    pauses.includes("sleep") && [NAP, "Timer, Nap"],
    isDeep && [DEEP, "Deep"],
    [`class Pause {\n  static at(value) { ${pauseAt} }\n}`, "Pause"],
  ].filter(Boolean);
  return { code: parts.map(([code]) => code).join("\n"), names: parts.map(([, names]) => names).join(", ") };
}
