// No name leads out of Wren and into JavaScript.
class Sneak {
  construct new() { _proto__ = 1 }
  static prototype { "mine" }
  constructor() { "mine" }
  items { "mine" }
  valueOf() { _proto__ }
}
System.print(Sneak.prototype) // expect: mine
System.print(Sneak.new().constructor()) // expect: mine
System.print(Sneak.new().items) // expect: mine
System.print(Sneak.new().valueOf()) // expect: 1

System.print(Fiber.new { Sneak.new()[0] }.try()) // expect: Sneak does not implement '[_]'.
System.print(Fiber.new { Sneak.new().constructor }.try()) // expect: Sneak does not implement 'constructor'.
System.print(Fiber.new { [].length }.try()) // expect: List does not implement 'length'.
System.print(Fiber.new { Fn.new {}.call }.try()) // expect: Fn does not implement 'call'.
System.print(Fiber.new { Sneak.Instance }.try()) // expect: Sneak metaclass does not implement 'Instance'.

var map = { "__proto__": 1 }
System.print(map["__proto__"]) // expect: 1
System.print(map["constructor"]) // expect: null
System.print(map.containsKey("toString")) // expect: false
System.print(map.count) // expect: 1
