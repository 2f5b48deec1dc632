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
System.print(yield.call(function, undefined)) // expect: 3
System.print(arguments) // expect: 3
System.print(Math) // expect: 4
System.print(Array) // expect: 5
System.print(2.sqrt.floor) // expect: 1
System.print(List.filled(1, null)) // expect: [null]
