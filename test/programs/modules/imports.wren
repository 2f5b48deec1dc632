System.print("before") // expect: before
import "./lib/counter" for Count, bump // expect: counter runs
bump.call()
import "./lib/../lib/counter" for Count as Later, List as TheirList
System.print([Count, Later, TheirList == List]) // expect: [1, 2, true]

import "./lib/hen" for Hen
System.print(Hen.lays.hatches) // expect: Hen

var importer = Fiber.new {
  import "./lib/pausing" for Answer
  return Answer
}
System.print([importer.call(), importer.call(42)]) // expect: [importing, 42]

System.print(Fiber.new {
  import "./lib/missing"
}.try()) // expect: Could not load module './modules/lib/missing'.
System.print(Fiber.new {
  import "./lib/broken"
}.try()) // expect: Could not compile module './modules/lib/broken'.
System.print(Fiber.new {
  import "./lib/counter" for Nothing
}.try()) // expect: Could not find a variable named 'Nothing' in module './modules/lib/counter'.
