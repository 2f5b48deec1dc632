import "meta" for Meta

class Form[Kind] {
  construct new(name: = Fiber.yield("default")) { _name = name }
  describe(prefix = "a") { _name |> {|name| Fiber.yield("stage") + name } |> label(with: prefix) }
  label(text, with:) { assert(Fiber.yield("assertion")) && "%(with) %(Kind) %(text)" }
}

var fiber = Fiber.new { Form[String].new().describe() }
System.print([fiber.call(), fiber.call("form"), fiber.call("tax "), fiber.call(true)]) // expect: [default, stage, assertion, a String tax form]
Meta.eval("assert(2) |> {|n, m = 3| n * m } |> System.print(_)") // expect: 6
