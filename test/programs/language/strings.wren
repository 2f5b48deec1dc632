System.print("a\tb\\\"\%\x41\u00e9\U0001f426".bytes.toList) // expect: [97, 9, 98, 92, 34, 37, 65, 195, 169, 240, 159, 144, 166]
System.print("%(1 + 1) %("in %("side")") %([1, [null]])") // expect: 2 in side [1, [null]]
System.print("""no \n escapes or %(holes) "here" """.count) // expect: 33
var raw = """
  two
  lines
  """
System.print(raw.split("\n")) // expect: [  two,   lines]

class Loud {
  construct new(name) { _name = System.write(name) }
  toString { System.write(_name + "!") }
}
// Every part is evaluated before any is turned into text.
System.print(" %(Loud.new("a"))%(Loud.new("b"))") // expect: aba!b! a!b!
