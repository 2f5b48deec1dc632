class Animal {
  construct new(name) {
    _name = name
    __born = (__born || 0) + 1
  }
  static born { __born }
  name { _name }
  name=(value) { _name = value }
  speak() { "%(name) is quiet" }
  speak(word) { "%(name) says %(word)" }
  unset { _unset }
}

class Parrot is Animal {
  construct new(name) {
    super(name)
    _name = "a field of its own"
  }
  own { _name }
  speak() { super("hello") + " and " + super.speak() }
  later { Fn.new { super.speak(_name) } }
}

var parrot = Parrot.new("Polly")
System.print(parrot.speak()) // expect: Polly says hello and Polly is quiet
System.print(parrot.name = "Kea") // expect: Kea
System.print(parrot.own) // expect: a field of its own
System.print(parrot.unset) // expect: null
System.print(Animal.born) // expect: 1

System.print(parrot.later.call()) // expect: Kea says a field of its own
System.print(parrot) // expect: instance of Parrot
System.print(Parrot) // expect: Parrot
System.print(Parrot.type) // expect: Parrot metaclass
System.print(Parrot.type.type) // expect: Class
System.print(Parrot.supertype) // expect: Animal
System.print(Object.supertype) // expect: null

System.print(parrot is Animal) // expect: true
System.print(parrot is Object) // expect: true
System.print(Parrot is Class) // expect: true
System.print(Parrot is Animal) // expect: false

System.print(Fiber.new { Parrot.born }.try()) // expect: Parrot metaclass does not implement 'born'.
System.print(Fiber.new { parrot.speak(1, 2) }.try()) // expect: Parrot does not implement 'speak(_,_)'.

class Orphan is Animal {
  construct new() {}
  lost { super.missing(System.write("arguments first: ")) }
  static lost { super.missing }
}
System.print(Fiber.new { Orphan.new().lost }.try()) // expect: arguments first: Animal does not implement 'missing(_)'.
System.print(Fiber.new { Orphan.lost }.try()) // expect: Class does not implement 'missing'.

for (base in [1, List, Fn]) {
  var attempt = Fiber.new {
    class Derived is base {}
  }
  System.print(attempt.try())
}
// expect: Class 'Derived' cannot inherit from a non-class object.
// expect: Class 'Derived' cannot inherit from built-in class 'List'.
// expect: Class 'Derived' cannot inherit from built-in class 'Fn'.
System.print(Fiber.new {
  foreign class Native is Animal {}
}.try()) // expect: Foreign class 'Native' may not inherit from a class with fields.
System.print(Fiber.new {
  class Unbound {
    foreign static shout(text)
  }
}.try()) // expect: Could not find foreign method 'shout(_)' for class Unbound metaclass in module './language/classes'.
