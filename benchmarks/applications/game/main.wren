// A game with no window: three fleets flock and fight, with vectors, events and scripts in fibers.
import "./canvas" for Canvas
import "./world" for World

var world = World.new(1000, 2024)
var canvas = Canvas.new(1100, 1100)
for (frame in 1..1200) {
  world.update()
  world.draw(canvas)
  if (frame % 200 == 0) System.print(world.status)
}
System.print("%(world.events.delivered) events, %(canvas.summary)")
