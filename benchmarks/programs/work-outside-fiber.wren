// The work of work-in-fiber.wren, with no fiber.
import "./shared/life" for Life

var life = Life.new(100)
for (generation in 1..300) {
  life.step()
  if (generation % 50 == 0) System.print(life.population)
}
