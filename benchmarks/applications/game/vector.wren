class Vector {
  construct new(x, y) {
    _x = x
    _y = y
  }

  static zero { Vector.new(0, 0) }
  static polar(angle, length) { Vector.new(angle.cos * length, angle.sin * length) }

  x { _x }
  y { _y }
  +(other) { Vector.new(_x + other.x, _y + other.y) }
  -(other) { Vector.new(_x - other.x, _y - other.y) }
  *(factor) { Vector.new(_x * factor, _y * factor) }
  - { this * -1 }
  dot(other) { _x * other.x + _y * other.y }
  length { dot(this).sqrt }
  unit { length == 0 ? this : this * (1 / length) }
  limit(most) { length > most ? unit * most : this }
  distanceTo(other) { (other - this).length }
  toString { "(%(_x.round), %(_y.round))" }
}

// The game's dice. They give whole numbers, so that every machine plays the same game.
class Dice {
  construct new(seed) { _state = seed }

  below(limit) { (_state = _state * 16807 % 2147483647) % limit }
  pick(items) { items[below(items.count)] }
  point(size) { Vector.new(below(size), below(size)) }
  direction { Vector.new(below(201) - 100, below(201) - 100).unit }
}
