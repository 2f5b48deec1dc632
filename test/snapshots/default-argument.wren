class Greeter {
  static greet(name = "you") { name }
}
Greeter.greet()
