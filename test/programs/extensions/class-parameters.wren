class Stack[T = Object] {
  construct new() { __made = (__made || 0) + 1 }
  static made { __made }
  push(item) { item is T ? item : Fiber.abort("Not a %(T).") }
}
class Path is Stack[Num] {
  construct new() {}
}
class Tagged[Base, Tag] is Base {
  static tag { Tag }
}

System.print(Stack[Num] == Stack[Num]) // expect: true
System.print(Stack[] == Stack[Object]) // expect: true
System.print(Stack[Num] == Stack[String]) // expect: false

System.print(Stack[Num].new()) // expect: instance of Stack[Num]
System.print(Stack[Num].made) // expect: 1
System.print(Stack[String].made) // expect: null

System.print(Fiber.new { Path.new().push("a") }.try()) // expect: Not a Num.
System.print([Tagged[Path, 1..2].tag, Tagged[Path, 1..2].supertype]) // expect: [1..2, Path]
System.print(Fiber.new { Stack[[]] }.try()) // expect: Key must be a value type.

class Outer[Label] {
  static inner {
    class Inner {
      static label { Label }
    }
    return Inner
  }
}
System.print([Outer["a"].inner.label, Outer["b"].inner.label]) // expect: [a, b]
