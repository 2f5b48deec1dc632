import "vector" for Vector, Point, Vec, Elegant

// The methods of Num as functions, and a few more.
class Math {
  static abs(n) { num_(n).abs }
  static sign(n) { n.sign }
  static floor(n) { num_(n).floor }
  static ceil(n) { num_(n).ceil }
  static round(n) { num_(n).round }
  static log(n) { num_(n).log }

  static sin(angle) { num_(angle).sin }
  static cos(angle) { num_(angle).cos }
  static tan(angle) { num_(angle).tan }
  static asin(n) { num_(n).asin }
  static acos(n) { num_(n).acos }
  static atan(n) { num_(n).atan }
  static atan(y, x) { num_(y).atan(num_(x)) }

  static min(a, b) { num_(a).min(num_(b)) }
  static max(a, b) { num_(a).max(num_(b)) }
  static clamp(n, low, high) { num_(n).clamp(num_(low), num_(high)) }

  // The one that is between the other two.
  static mid(a, b, c) {
    num_(a)
    num_(b)
    var low = a > num_(c) ? c : a
    var high = a > c ? a : c
    return (low > b ? low : b).min(high)
  }

  // Goes from `low` to `high` as `share` goes from 0 to 1.
  static lerp(low, share, high) {
    num_(low)
    var held = mid(0, share, 1)
    return (1 - held) * low + held * num_(high)
  }

  static assertNum(n) {
    num_(n)
  }

  static num_(n) { n is Num ? n : Fiber.abort("%(n) is not of type Num") }
}

var M = Math

var NumToHexDigit = Fn.new {|n| n < 16 ? "0123456789ABCDEF"[n] : null }

var NumToHex = Fn.new {|n|
  var digits = n == 0 ? "0" : ""
  while (n > 0) {
    digits = NumToHexDigit.call(n % 16) + digits
    n = (n / 16).floor
  }
  return digits
}

// It takes the digit's byte.
var HexDigitToNum = Fn.new {|byte|
  var place = "0123456789abcdefABCDEF".indexOf(String.fromByte(byte))
  if (place < 0) Fiber.abort("Invalid hex")
  return place < 16 ? place : place - 6
}

// It takes the bytes of two digits.
var HexToNum = Fn.new {|bytes| 16 * HexDigitToNum.call(bytes[0]) + HexDigitToNum.call(bytes[1]) }
