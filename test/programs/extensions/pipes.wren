var double = Fn.new {|n| n * 2 }
var list = Fn.new {|a, b, c = "-"| "%(a)%(b)%(c)" }
System.print(3 |> double |> double) // expect: 12
System.print(1 |> list(2)) // expect: 12-
System.print(1 |> list(2, _)) // expect: 21-
System.print(1 |> list(_, _)) // expect: 11-

System.print([(1, 2) |> list, () |> {|| "none" }, 4 |> {|n| n + 1 }]) // expect: [12-, none, 5]
System.print(null || 1 + 1 |> double ? "binds between" : "no") // expect: binds between

"first"
  |> {|text| text + " line" } |>
  System.print(_) // expect: first line

class Steps {
  static note(text) { System.write(text) }
  static wrap(text, edge) { edge + text + edge }
  static run() { note("value ") |> wrap(note("|")) }
  static call(text) { "called with %(text)" }
}
System.print(Steps.run()) // expect: value ||value |
System.print(1 |> Steps) // expect: called with 1

var changing = "before"
System.print(changing |> list(changing = "after", _)) // expect: afterbefore-

// The piped value is read first, even if its declaration only runs while the stage is paused.
var paused = Fiber.new { Declared |> Fn.new {|first, second| [first, second] }.call(Fiber.yield(), _) }
paused.call()
var Declared = 1
System.print(paused.call(0)) // expect: [0, null]
