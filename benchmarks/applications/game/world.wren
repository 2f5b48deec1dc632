import "./entities" for Cruiser, Medic, Pickup, Scout, Ship, Spark
import "./events" for Director, EventBus
import "./grid" for SpatialGrid
import "./vector" for Dice

var Teams = ["red", "green", "blue"]

class World {
  construct new(size, seed) {
    _size = size
    _dice = Dice.new(seed)
    _grid = SpatialGrid.new(70)
    _events = EventBus.new()
    _director = Director.new()
    _entities = []
    _arrivals = []
    _scores = {}
    _frame = 0
    listen()
    for (team in Teams) {
      _scores[team] = 0
      _director.start { reinforce(team) }
    }
  }

  size { _size }
  dice { _dice }
  grid { _grid }
  events { _events }
  scoreLine { Teams.map {|team| "%(team) %(_scores[team])" }.join(", ") }
  status { "frame %(_frame): %(_entities.count) entities, %(scoreLine)" }

  add(entity) { _arrivals.add(entity) }

  nearest(point, radius, accepts) {
    var best = null
    for (entity in _grid.near(point, radius).where(accepts)) {
      if (best == null || entity.position.distanceTo(point) < best.position.distanceTo(point)) best = entity
    }
    return best
  }

  listen() {
    _events.on("hit") {|event|
      var target = event["target"]
      target.hurt(event["damage"])
      add(Spark.new(this, target.position))
      if (target.isAlive && target.health <= 0) {
        target.destroy()
        _events.emit("destroyed", {"ship": target, "by": event["by"]})
      }
    }
    _events.on("destroyed") {|event| _scores[event["by"].team] = _scores[event["by"].team] + event["ship"].maxHealth }
    _events.on("destroyed") {|event|
      for (count in 1..8) add(Spark.new(this, event["ship"].position))
      add(
        Pickup.new(
          this, event["ship"].position, _dice.pick(["haste", "power", "shield"])
        )
      )
    }
    _events.on("pickup") {|event| event["ship"].grant(event["effect"], 150) }
  }

  reinforce(team) {
    while (true) {
      var base = _dice.point(_size)
      var missing = 40 -
        _entities.count {|entity| entity is Ship && entity.team == team }
      for (count in 0...missing.min(12)) {
        add(
          _dice.pick([Ship, Ship, Scout, Cruiser, Medic]).new(
            this, team, base + _dice.direction * 20
          )
        )
        Director.wait(1)
      }
      Director.wait(10)
    }
  }

  update() {
    _frame = _frame + 1
    _director.update()
    _grid.rebuild(_entities.where {|entity| entity.isSolid })
    for (entity in _entities) entity.update()
    _events.flush()
    _entities = _entities.where {|entity| entity.isAlive }.toList + _arrivals
    _arrivals = []
  }

  draw(canvas) {
    _entities.each {|entity| entity.draw(canvas) }
    canvas.text(status)
    canvas.present()
  }
}
