class Bird {
  construct new() {}
  song { "tweet" }
}
class Wren is Bird {
  construct new() { super() }
  song { super.song + "!" }
}
Wren.new().song
