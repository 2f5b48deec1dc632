// The Mandelbrot set, with overloaded operators.
class Complex {
  construct new(re, im) {
    _re = re
    _im = im
  }

  re { _re }
  im { _im }
  hasEscaped { _re * _re + _im * _im > 4 }
  +(other) { Complex.new(_re + other.re, _im + other.im) }
  *(other) { Complex.new(_re * other.re - _im * other.im, _re * other.im + _im * other.re) }
}

var shadeOf = Fn.new {|point|
  var z = point
  for (shade in "    ...,,,:::;;;===+++***") {
    if (z.hasEscaped) return shade
    z = z * z + point
  }
  return "#"
}

for (row in -11..11) {
  System.print(
    (0...64).map {|column| shadeOf.call(Complex.new(column / 23 - 2.1, row / 10)) }
      .join()
      .trimEnd()
  )
}
