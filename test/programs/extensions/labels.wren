class Point {
  construct new(x:, y:) { _text = "%(x),%(y)" }
  construct new(r: radius, theta: angle: Num) { _text = "%(radius)@%(angle)" }
  static find(in: list) { list[0] }
  toString { _text }
  move(steps, to: target) { "%(steps) to %(target)" }
  fold(from: start, fn) { fn.call(start) }
  [row:, col:] { row * 10 + col }
  speed=(knots:) { "%(knots) kn" }
}
class Pixel is Point {
  construct new(x:) { super(x: x, y: 0) }
  #!fast
  move(steps, to:) { super(steps + 1, to: to) }
}

var point = Point.new(x: 1, y: 2)
System.print(point) // expect: 1,2
System.print(Point.new(r: 1, theta: 2)) // expect: 1@2
System.print(Point.find(in: [7])) // expect: 7
System.print(Pixel.new(x: 5)) // expect: 5,0

System.print(point.fold(from: 1) {|n| n + 1 }) // expect: 2
System.print(point[row: 1, col: 2]) // expect: 12
System.print(point.speed = (knots: 3)) // expect: 3 kn

System.print(Pixel.new(x: 0).move(1, to: "home")) // expect: 2 to home
System.print(Pixel.attributes.methods.keys.toList) // expect: [move(_,to:)]

System.print(Fiber.new { Point.new(y: 2, x: 1) }.try()) // expect: Point metaclass does not implement 'new(y:,x:)'.
System.print(Fiber.new { point[row: 1, col: 2] = 3 }.try()) // expect: Point does not implement '[row:,col:]=(_)'.
