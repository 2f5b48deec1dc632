// A `{` after a superclass's subscript opens the class's body. Inside brackets, it starts a block.
class Base {
  static - { Base }
  static [index] { Base }
  static [index](block) { block.call() }
}

class Negated is -Base[0] {}
class Grouped is (Base[0] { [Negated] })[0] {}
class Nested is [Base, Grouped][Base[0] { 1 }] {}
System.print([Negated.supertype, Grouped.supertype, Nested.supertype]) // expect: [Base, Negated, Grouped]
