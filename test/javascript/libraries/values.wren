import "js" for Js, Buffer
import "js:./helpers.mjs" for Widget, invoke, show, tag, fail, huge

// JSON
class Note {
  construct new() {}
  toJSON() { {1: {"deep": 1..2}} }
}
System.print(show.call([Note.new(), {true: 1}, {"a": 1}.where { true }])) // expect: [{"1":{"deep":[1,2]}},{"true":1},[{"key":"a","value":1}]]
System.print(Fiber.new { show.call({1: 1, "1": 2}) }.try()) // expect: Two keys of a Map would both be "1" in JSON.

// `this`
var widget = Widget.new("dial")
widget.shout = Js.withThis {|self, mark| self.name + mark }
System.print(invoke.call(widget, "shout", "!")) // expect: dial!

// Template tags
for (n in 1..2) System.print(Js.tag(tag, ["é", n, "b", null]))
// expect: [é|b|, [1, null], true]
// expect: [é|b|, [2, null], false]
System.print(Fiber.new { Js.tag(tag, [1]) }.try()) // expect: A template must have a string before each value.

// Bytes
var buffer = Buffer.from(Js.bytes("\x89P\xff"))
System.print([buffer.toString("hex"), Js.fromBytes(buffer.subarray(1)).bytes.toList]) // expect: [8950ff, [80, 255]]
System.print(Fiber.new { Js.fromBytes([1]) }.try()) // expect: Argument must be an ArrayBuffer, or a view of one.

// BigInts
Js.keepsBigInts = true
var big = huge.call()[0]
Js.keepsBigInts = false
System.print(big) // expect: 18446744073709551617
System.print(big - 1) // expect: 18446744073709551616
System.print(big > 5) // expect: true
System.print(big.toNum) // expect: 1.844674407371e+19
System.print(huge.call()[0] is Num) // expect: true
System.print([Js.typeof(big), {(big): 1}[Js.bigInt("18446744073709551617")]]) // expect: [bigint, 1]
System.print(Fiber.new { big + 0.5 }.try()) // expect: Right operand must be a BigInt or an integer.

// What is behind an abort
class Job {
  static run(work) {
    var fiber = Fiber.new { Fiber.new(work).call() }
    fiber.try()
    return fiber
  }
}
var failed = Job.run { fail.call() }
System.print([failed.error, Js.thrown(failed).code]) // expect: [No file., ENOENT]
widget.visit = Fn.new { fail.call() }
System.print(Js.thrown(Job.run { widget.visit() }).code) // expect: ENOENT
var aborted = Job.run { Fiber.abort("Own.") }
var frame = Js.trace(aborted)[0]
System.print([Js.thrown(aborted), frame.line, frame.name]) // expect: [null, 52, run(_) block argument]
System.print(Js.trace(Job.run {})) // expect: null
