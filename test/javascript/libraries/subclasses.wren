import "js" for Js, Promise, Error as JsError, Set
import "js:./helpers.mjs" for Widget, make, extend, read, invoke, show

class Button is Widget {
  construct new(label) {
    super("button", wide: true)
    _label = label
  }
  static kinds { ["fancy"] }
  label { _label }
  size { super.size * 10 }
  render() { super.render() + _label }
  greet(when) { "%(when) hi from %(this is Widget)" }
  hook_() { "own, over " + super.hook_() }
  adopt(child) { children.add(child) }
  later() { Js.await(Promise.resolve(_label)) }
}

var button = Button.new("é")
System.print([button.name, show.call(button.options), button.greeting]) // expect: [button, {"wide":true}, early hi from true]
button.size = 2
System.print([button.render(), invoke.call(button, "render", 1, 2)]) // expect: [<button 20>é, <button 20>é]
System.print(button.hooked()) // expect: own, over base hook
System.print(read.call(button, "label")) // expect: é
System.print(read.call(Button, "kinds")) // expect: [fancy]
System.print(button) // expect: instance of Button
System.print(button.type) // expect: Button
System.print(Button.supertype.supertype) // expect: Object
System.print(read.call(Button, "name")) // expect: Button
System.print(Js.await(invoke.call(button, "later"))) // expect: é
System.print(Fiber.new { button.rendr() }.try()) // expect: JavaScript's Button has no method 'rendr()'.

// An instance is the same object on both sides.
button.adopt(button)
System.print([button.children[0] == button, button.children.count]) // expect: [true, 1]

// JavaScript constructs the class, or a subclass of its own, with whatever arguments it likes.
var made = make.call(Button, "!", "spare")
var extended = make.call(extend.call(Button), "?")
System.print([made is Button, made.label, invoke.call(extended, "render")]) // expect: [true, !, [<button 10>?]]

class Toggle is Button {
  construct new() { super("~") }
  render() { "(" + super.render() + ")" }
}
System.print([invoke.call(make.call(Toggle), "render"), Toggle.new() is Button]) // expect: [(<button 10>~), true]

// Only the superclass's constructor ever calls this class's method.
class Quiet is Widget {
  construct new() {}
  greet(when) { when + "..." }
}
System.print(Quiet.new().greeting) // expect: early...

class Bare is Widget {
  name { "my " + super.name }
  render { "a getter over " + super.render }
}
System.print(invoke.call(make.call(Bare, "bare"), "render")) // expect: a getter over <my bare 1>

class Late is Widget {
  construct new() {
    name = "early"
    super("late")
  }
}
System.print(Fiber.new { Late.new() }.try()) // expect: A constructor must call 'super' only once, and before it uses the object.

class Missing is JsError {
  construct named(name) { super("No %(name).") }
}
System.print(Missing.named("tea")) // expect: Error: No tea.
System.print(Fiber.new { make.call(Missing) }.try()) // expect: Missing has no constructor 'new' that takes this call.

class Bag is Set {
  construct new() { super([1, 2]) }
}
for (item in Bag.new()) System.write(item)
System.print() // expect: 12

var notClass = Fiber.new {
  class Odd is read {}
}
System.print(notClass.try()) // expect: Class 'Odd' cannot inherit from a non-class object.
var sandwich = Fiber.new {
  class Odd is (extend.call(Button)) {}
}
System.print(sandwich.try()) // expect: Cannot inherit from a JavaScript class that inherits from a Wren one.
