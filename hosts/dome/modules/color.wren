import "math" for Vector, HexDigitToNum, HexToNum, NumToHex

// Red, green, blue and alpha, each from 0 to 255.
class Color is Vector {
  construct new() { super() }

  construct new(r, g, b) {
    super(r, g, b, 255)
    checkRange()
  }

  construct new(r, g, b, a) {
    super(r, g, b, a)
    checkRange()
  }

  static rgb(r, g, b) { Color.new(r, g, b, 255) }
  static rgb(r, g, b, a) { Color.new(r, g, b, a) }

  // The hue is in degrees, and the other two go from 0 to 1.
  static hsv(hue, saturation, value) { hsv(hue, saturation, value, 255) }

  static hsv(hue, saturation, value, alpha) {
    if (saturation > 1) Fiber.abort("Color component S is out of bounds")
    if (value > 1) Fiber.abort("Color component V is out of bounds")
    var sixths = hue % 360 / 60
    if (!(sixths >= 0)) Fiber.abort("Invalid H value")
    var chroma = value * saturation
    var grey = value - chroma
    var high = (chroma + grey) * 255
    var middle = (chroma * (1 - (sixths % 2 - 1).abs) + grey) * 255
    var low = grey * 255
    if (sixths < 1) return Color.new(high, middle, low, alpha)
    if (sixths < 2) return Color.new(middle, high, low, alpha)
    if (sixths < 3) return Color.new(low, high, middle, alpha)
    if (sixths < 4) return Color.new(low, middle, high, alpha)
    return sixths < 5 ?
      Color.new(middle, low, high, alpha) :
      Color.new(high, low, middle, alpha)
  }

  // It takes "#rgb", "#rgba", "#rrggbb" or "#rrggbbaa", with or without the "#".
  static hex(code) {
    if (!(code is String)) Fiber.abort("Color only supports hexcodes as strings or numbers")
    var digits = (code.startsWith("#") ? code[1..-1] : code).bytes
    var width = digits.count == 3 || digits.count == 4 ? 1 : 2
    var alpha = digits.count == 4 * width ? channel_(digits, 3, width) : 255
    return Color.new(
      channel_(digits, 0, width),
      channel_(digits, 1, width),
      channel_(digits, 2, width),
      alpha
    )
  }

  static channel_(digits, index, width) {
    return 16 * HexDigitToNum.call(digits[index * width]) +
      HexDigitToNum.call(digits[index * width + width - 1])
  }

  // The opposite of `toNum`.
  construct fromNum(bits) { init_(bits & 255, bits >> 8 & 255, bits >> 16 & 255, bits >> 24) }

  // The drawing methods take a Color, or its number.
  static bits_(color) { color is Color ? color.toNum : color }

  r { x }
  r=(value) { x = value }
  g { y }
  g=(value) { y = value }
  b { z }
  b=(value) { z = value }
  a { w }
  a=(value) { w = value }

  // All four in one number, with red in the lowest byte.
  toNum { r | g << 8 | b << 16 | a << 24 }
  // The name of `toNum` in early versions of DOME.
  rgb { toNum }

  toString {
    var digits = NumToHex.call(a | b << 8 | g << 16 | r << 24)
    return "Color (#%("0" * (8 - digits.count))%(digits))"
  }

  checkRange() {
    Color.check_(r, "Red")
    Color.check_(g, "Green")
    Color.check_(b, "Blue")
    Color.check_(a, "Alpha")
  }

  static check_(value, name) {
    if (value < 0 || value > 255) Fiber.abort("%(name) channel out of range")
  }

  static black { Black }
  static blue { Blue }
  static brown { Brown }
  static darkblue { DarkBlue }
  static darkgray { DarkGray }
  static darkgreen { DarkGreen }
  static darkpurple { DarkPurple }
  static green { Green }
  static indigo { Indigo }
  static lightgray { LightGray }
  static none { None }
  static orange { Orange }
  static peach { Peach }
  static pink { Pink }
  static purple { Purple }
  static red { Red }
  static white { White }
  static yellow { Yellow }
}

var Black = Color.new(0, 0, 0)
var Blue = Color.new(41, 173, 255)
var Brown = Color.new(171, 82, 54)
var DarkBlue = Color.new(29, 43, 83)
var DarkGray = Color.new(95, 87, 79)
var DarkGreen = Color.new(0, 135, 81)
var DarkPurple = Color.new(126, 37, 83)
var Green = Color.new(0, 228, 54)
var Indigo = Color.new(131, 118, 156)
var LightGray = Color.new(194, 195, 199)
var None = Color.new(0, 0, 0, 0)
var Orange = Color.new(255, 163, 0)
var Peach = Color.new(255, 204, 170)
var Pink = Color.new(255, 119, 168)
var Purple = Color.new(141, 60, 255)
var Red = Color.new(255, 0, 77)
var White = Color.new(255, 255, 255)
var Yellow = Color.new(255, 236, 39)
