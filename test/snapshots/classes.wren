class Shape {
  construct new(name) { _name = name }
  toString { "%(_name) of area %(area)" }
}

class Square is Shape {
  construct new(side: = 1) {
    super("square")
    _side = side
  }
  area { _side * _side }
}

System.print(Square.new(side: 2))
