var name = "module"
{
  var name = name + " copy"
  {
    var name = name + " again"
    System.print(name) // expect: module copy again
  }
}

var peek = Fn.new { Later }
System.print(peek.call()) // expect: null
var Later = "set"
System.print(peek.call()) // expect: set

// Words that JavaScript reserves, or that its runtime uses, are ordinary names.
var function = 1
var undefined = 2
var arguments = 3
var Math = 4
var Array = 5
var yield = Fn.new {|new, eval| new + eval }
System.print([yield.call(function, undefined), arguments, Math, Array, 2.sqrt.floor, List.filled(1, null)]) // expect: [3, 3, 4, 5, 1, [null]]
