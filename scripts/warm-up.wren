// The build runs this before it caches the compiler's bytecode. It uses each common construct once.
import "random" for Random

/* What it prints is dropped. */
class Shape {
  construct new(name) { _name = name }
  static count { __count }
  name { _name }
  name=(value) { _name = value }
  [index] { _name[index] }
  +(other) { Shape.new(_name + other.name) }
  toString { "%(_name)\n" }
}

class Square is Shape {
  construct new(side) {
    super("square")
    _side = side
  }
  area { _side > 0 && !_side.isNan ? _side * _side : -1 }
  each(visit) {
    for (step in 0..._side) visit.call(step)
  }
}

var sizes = List.filled(3, 0)
var seen = { "a": 1, 2: [1.5, null] }
for (size in sizes) {
  if (size is Num && size != 1) {
    sizes[size] = (size | 1) % 2
  } else {
    continue
  }
}
var total = 0
while (total < 3 || total == 9) total = total + sizes.count.sqrt.floor
var steps = Fiber.new { Square.new(2).each {|step| Fiber.yield(step) } }
var describe = Fn.new {|value| "%(value) %(total)" }
System.print(describe.call(steps.call()))
System.print(Fiber.new { Fiber.abort("stop") }.try())
System.print(sizes.map {|size| size + Random.new(1).int(2) }.toList)

#!kind(name = "words")
class Words {
  static tidy(text) {
    var words = text.trim().split(" ")
    var isPlain = !text.contains("-") || text.startsWith("a") && text[0..1] != "ab"
    if (words.all {|word| word.count > 0 }) words.add(isPlain ? text[0] : words.removeAt(-1) + "s")
    var sum = 0
    text.codePoints.each {|point| sum = sum + (point / 10).floor }
    for (word in Later.pass(words)) sum = sum + (word is String ? Num.fromString("1").abs : 0)
    return words.join() * 2
  }
  static mix(left, right) { left.count * right.count - left.count / 2 }
}

class Later is Shape {
  static pass(items) { items.isEmpty ? Fiber.yield() : items }
  toString { super.toString }
}

System.print([Words.tidy(" a b "), Words.mix(sizes, seen), Words.attributes.self])
for (entry in seen) seen[entry.key] = seen.containsKey(entry.key)
