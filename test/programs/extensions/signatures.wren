class Grid {
  construct new() {}
  origin=(x, y) { "origin %(x),%(y)" }
  origin=() { "origin cleared" }
  origin = point { "origin %(point)" }
  [] { "whole" }
  []=(value) { "whole %(value)" }
  [row, column,]=(a, b) { [row, column, a, b] }
  [row](column) { "row %(row), %(column)" }
  sum(a, b,) { a + b }
}
var grid = Grid.new()
System.print(grid.origin = (1, 2)) // expect: origin 1,2
System.print(grid.origin = ()) // expect: origin cleared
System.print(grid.origin = (3,)) // expect: origin 3
System.print(grid.origin = (1 + 2) * 3) // expect: origin 9

System.print(grid[]) // expect: whole
System.print(grid[] = 1) // expect: whole 1
System.print(grid[1, 2] = (3, 4)) // expect: [1, 2, 3, 4]
System.print(grid.sum(1, 2,)) // expect: 3

System.print([grid[1](2), grid[1] { "block" }]) // expect: [row 1, 2, row 1, <fn>]
System.print(Fn.new {|| 1 }.call()) // expect: 1
System.print(Fn.new {| | 2 }.call()) // expect: 2
System.print(Fn.new {|a,| a }.call(3)) // expect: 3

System.print(Fiber.new { grid[1, 2](3) }.try()) // expect: Grid does not implement '[_,_](_)'.

var bases = [Grid]
#!empty()
class Child is bases[0] {}
System.print(Child.supertype) // expect: Grid

class Hinted {
  static scale(by: Num, names: List[String?]) -> Undefined? { by }
}
var unchecked: Num = Fn.new {|text: String| -> Int text }.call("hints are not checked")
System.print(Hinted.scale(unchecked, 1)) // expect: hints are not checked
