import "collections" for HashMap, PriorityQueue, Queue, Set, Stack
import "dome" for Log, Version
import "graphics" for Canvas, Color
import "json" for Json, JsonOptions
import "math" for Elegant, M, Vec
import "random" for Random, Squirrel5

var dice = Random.new(42)
System.print([dice.float(), dice.int(100), dice.int(-5, 5), dice.shuffle([1, 2, 3, 4]), dice.sample([1, 2, 3, 4], 2)])
System.print([Random.noise(7, 1), Squirrel5.noise(-7), Squirrel5.new(1).int(1000)])

System.print([Color.hex("#f80"), Color.hex("10203040"), Color.hsv(200, 0.5, 1), Color.fromNum(Color.peach.toNum)])
System.print([Vec.new(3, 4).unit, Vec.new(1, 0, 0).cross(Vec.new(0, 1, 0)), Vec.new(1, 2) * 2 - Vec.new(1, 1)])
System.print([M.mid(9, 1, 4), M.lerp(10, 0.25, 20), Elegant.pair(-3, 2), Elegant.unpair(34)])

var set = Set.new()
var map = HashMap.new()
var stack = Stack.new()
var queue = Queue.new()
var urgent = PriorityQueue.min()
for (n in [5, 3, 8, 3, 1]) {
  set.add(Vec.new(n, 0))
  map[Vec.new(0, n)] = n
  stack.push(n)
  queue.add(n)
  urgent.add("job %(n)", n)
}
System.print([set.toList, map[Vec.new(0, 8)], map.count, stack.toList, queue.remove(), urgent.remove(), urgent.toList])

var data = Json.decode("{\"10\": [1.5e2, null], \"2\": \"\\u00e9/\\n\", \"a\": true}")
System.print(Json.encode(data, JsonOptions.escapeSlashes))
System.print(Json.decode("\n nope", JsonOptions.nil).line)

Log.context.push("menu")
Log.warn(Version.atLeast("1.7.2"))
Log.debug("hidden")
System.print(Fiber.new { Canvas.pset("1", 1, Color.red) }.try())
System.print(Fiber.new { Canvas.circle(1, 1, -1, Color.red) }.try())
System.print(Fiber.new { Color.rgb(0, 256, 0) }.try())
