class Greeter {
  construct new(name = "you", log: = []) { _name = log.add(name) + "%(log.count)" }
  greet(word = "Hello", to = _name, mark = word == null ? "?" : "!") { "%(word) %(to)%(mark)" }
  [index = 0] { index }
}
class Shouter is Greeter {
  construct new() { super() }
  greet(word, to, mark) { "%(word)!!!" }
}

var greeter = Greeter.new()
System.print(greeter.greet()) // expect: Hello you1!
System.print(greeter.greet(null)) // expect: null you1?
System.print(Greeter.new("Al").greet("Hi")) // expect: Hi Al1!

System.print([Shouter.new().greet(), greeter[], greeter[4]]) // expect: [Hello!!!, 0, 4]
System.print(Fiber.new { greeter.greet }.try()) // expect: Greeter does not implement 'greet'.

var add = Fn.new {|a, b = a * 2| "%(a) %(b)" }
System.print([add.arity, add.call(1), add.call(1, null)]) // expect: [1, 1 2, 1 null]
System.print([Fiber.new {|n = 5| n }.call(), Fiber.new {|n = 5| n }.call(6)]) // expect: [5, 6]

// For a fiber too, an explicit null is an argument.
System.print(Fiber.new {|n = 3| n }.call()) // expect: 3
System.print(Fiber.new {|n = 3| n }.call(null)) // expect: null

// A function that a default makes shares no parameter with the body, in a method or in a block.
class Late {
  static read(n, peek = Fn.new { n }) {
    n = 2
    return [n, peek.call()]
  }
  static write(n, bump = Fn.new { n = n + 1 }) { [bump.call(), n] }
}
var read = Fn.new {|n, peek = Fn.new { n }|
  n = 2
  return [n, peek.call()]
}
var write = Fn.new {|n, bump = Fn.new { n = n + 1 }| [bump.call(), n] }
System.print([Late.read(1), read.call(1)]) // expect: [[2, 1], [2, 1]]
System.print([Late.write(1), write.call(1)]) // expect: [[2, 1], [2, 1]]
