import "meta" for Meta

class Form[Kind] {
  construct new(name: = Fiber.yield("default")) { _name = name }
  describe(prefix = "a") { _name |> {|name| Fiber.yield("stage") + name } |> label(with: prefix) }
  label(text, with:) { assert(Fiber.yield("assertion")) && "%(with) %(Kind) %(text)" }
}

var fiber = Fiber.new { Form[String].new().describe() }
System.print(fiber.call()) // expect: default
System.print(fiber.call("form")) // expect: stage
System.print(fiber.call("tax ")) // expect: assertion
System.print(fiber.call(true)) // expect: a String tax form

Meta.eval("assert(2) |> {|n, m = 3| n * m } |> System.print(_)") // expect: 6
