// Heavy work inside a fiber that yields now and then.
import "./shared/life" for Life

var simulation = Fiber.new {
  var life = Life.new(100)
  for (generation in 1..300) {
    life.step()
    if (generation % 50 == 0) Fiber.yield(life.population)
  }
}
for (report in 1..6) System.print(simulation.call())
