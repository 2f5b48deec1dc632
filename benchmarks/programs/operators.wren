// Overloaded operators on small objects: the Mandelbrot set in complex numbers.
class Complex {
  construct new(re, im) {
    _re = re
    _im = im
  }

  re { _re }
  im { _im }
  norm { _re * _re + _im * _im }
  +(other) { Complex.new(_re + other.re, _im + other.im) }
  *(other) { Complex.new(_re * other.re - _im * other.im, _re * other.im + _im * other.re) }
}

var escapeTime = Fn.new {|point|
  var z = point
  var steps = 0
  while (steps < 200 && z.norm < 4) {
    z = z * z + point
    steps = steps + 1
  }
  return steps
}

var total = 0
for (row in 0...900) {
  for (column in 0...900) total = total + escapeTime.call(Complex.new(column / 300 - 2.01, row / 450 - 1.01))
}
System.print(total)
