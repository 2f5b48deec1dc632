class Point {
  construct new(x) { _x = x }
  x { _x }
  label=(text) { _label = text }
}
Point.new(1).label = Point.new(2).x
