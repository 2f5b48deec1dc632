// Evaluated code that differs only in its numbers and strings is compiled once. No value may leak into the next.
import "meta" for Meta

var items = [10, 20, 30]
var each = Fn.new {|sources|
  var attempt = Fn.new {|source| Fiber.new { Meta.compileExpression(source).call() }.try() }
  System.print(sources.map(attempt).join(" | "))
}

each.call(["items[0]", "items[2]"]) // expect: 10 | 30
each.call(["items[0.5]"]) // expect: Subscript must be an integer.
each.call(["items[7]"]) // expect: Subscript out of bounds.
each.call(["items[\"a\"]"]) // expect: Subscript must be a number or a range.
each.call(["7 \% 2", "7.5 \% 2", "7 \% 0.4", "1e10 \% 7", "7 \% 0"]) // expect: 1 | 1.5 | 0.2 | 4 | nan
each.call(["(9 / 2).floor", "(9 / 0.25).floor", "(9e9 / 1).floor"]) // expect: 4 | 36 | 9000000000
each.call(["2 * (3)", "2 * (4)", "((\"a\"))", "((\"b\"))"]) // expect: 6 | 8 | a | b
each.call(["6 | 1", "1e20 | 1", "4294967297 | 2"]) // expect: 7 | 1 | 3
each.call(["1 == 1", "0 == 0", "1 == 2", "-0 == 0"]) // expect: true | true | false | true
each.call(["\"a\%(1)b\"", "\"a\%(2)c\"", "\"x\%(\"y\")b\""]) // expect: a1b | a2c | xyb
each.call(["{1: 2, 3: 4}.count", "{1: 2, 1: 4}.count"]) // expect: 2 | 1
each.call(["\"\"\"raw\"\"\" + \"\\x41\"", "\"a\" + \"b\""]) // expect: rawA | ab

var seen = []
for (ends in ["1..3", "3..1", "2..2"]) Meta.eval("for (step in %(ends)) seen.add(step)")
for (ends in ["0..1", "1..0"]) Meta.compileExpression("(%(ends)).each {|step| seen.add(step) }").call()
System.print(seen) // expect: [1, 2, 3, 3, 2, 1, 2, 0, 1, 1, 0]

// Each function keeps its own values.
var adders = [1, 2].map {|amount| Meta.compileExpression("Fn.new {|n| n + %(amount) }").call() }.toList
System.print([adders[0].call(10), adders[1].call(10)]) // expect: [11, 12]
