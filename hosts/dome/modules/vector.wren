// A point or a direction, in up to four dimensions.
class Vector {
  construct new() { init_(0, 0, 0, 0) }
  construct new(x, y) { init_(x, y, 0, 0) }
  construct new(x, y, z) { init_(x, y, z, 0) }
  construct new(x, y, z, w) { init_(x, y, z, w) }

  // The opposite of `pair`.
  static fromPair(number) { Elegant.unpair(number) }

  init_(x, y, z, w) {
    _x = x
    _y = y
    _z = z
    _w = w
  }

  // The methods below go through these, which a subclass may override.
  x { _x }
  x=(value) { _x = value }
  y { _y }
  y=(value) { _y = value }
  z { _z }
  z=(value) { _z = value }
  w { _w }
  w=(value) { _w = value }

  length { (x * x + y * y + z * z + w * w).sqrt }
  // The length along the axes.
  manhattan { x.abs + y.abs + z.abs + w.abs }
  // Turned by a quarter, in two dimensions.
  perp { type.new(-y, x) }

  // The same direction, with a length of 1.
  unit {
    var size = length
    return size == 0 ?
      type.new() :
      type.new(x / size, y / size, z / size, w / size)
  }

  dot(other) {
    Vector.expect_(other)
    return x * other.x + y * other.y + z * other.z + w * other.w
  }

  cross(other) { type.new(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x) }

  - { type.new(-x, -y, -z, -w) }

  +(other) {
    Vector.expect_(other)
    return type.new(x + other.x, y + other.y, z + other.z, w + other.w)
  }

  -(other) {
    Vector.expect_(other)
    return type.new(x - other.x, y - other.y, z - other.z, w - other.w)
  }

  *(factor) {
    if (factor is Num) return type.new(x * factor, y * factor, z * factor, w * factor)
    Fiber.abort("Vectors can only be multiplied by scalar values.")
  }

  /(divisor) {
    if (divisor is Num) return type.new(x / divisor, y / divisor, z / divisor, w / divisor)
    Fiber.abort("Vectors can only be divided by scalar values.")
  }

  ==(other) { other is Vector && x == other.x && y == other.y && z == other.z && w == other.w }
  !=(other) { !(other is Vector) || x != other.x || y != other.y || z != other.z || w != other.w }

  // One number for the whole parts of x and y.
  pair { Elegant.pair(x, y) }
  hash() { Elegant.pair(x, y) }

  toString {
    var rest = w != 0 ? ", %(z), %(w)" : z != 0 ? ", %(z)" : ""
    return "(%(x), %(y)%(rest))"
  }

  static expect_(value) {
    if (!(value is Vector)) Fiber.abort("Vectors can only be subtracted from other points.")
  }
}

// Szudzik's pairing of two whole numbers into one.
class Elegant {
  static pair(vector) {
    if (vector is Vector) return pair(vector.x, vector.y)
    Fiber.abort("Elegant.pair: %(vector) was not a vector.")
  }

  static pair(x, y) {
    var a = fold_(x, "x")
    var b = fold_(y, "y")
    return a < b ? b * b + a : a * a + a + b
  }

  static unpair(number) {
    var both = unpairAsList(number)
    return Vector.new(both[0], both[1])
  }

  static unpairAsList(number) {
    var shell = number.sqrt.floor
    var step = (number - shell * shell).truncate
    return step < shell ?
      [unfold_(step), unfold_(shell)] :
      [unfold_(shell), unfold_(step - shell)]
  }

  // 0, -1, 1, -2 and so on become 0, 1, 2, 3.
  static fold_(value, name) {
    if (!(value is Num)) Fiber.abort("\"%(name)\" was not NUM")
    return value < 0 ? -2 * value.floor - 1 : 2 * value.floor.abs
  }

  static unfold_(value) { value % 2 == 0 ? value / 2 : -(value + 1) / 2 }
}

var Point = Vector
var Vec = Vector
