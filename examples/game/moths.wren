// Each moth runs its script in a fiber of its own. A script reads as a plan, and yields once for each step of the game.
import "./paint" for Width, Height

class Moth {
  construct new(game, y, colour:, size:, script) {
    _game = game
    _x = Width + 40
    _y = y
    _colour = colour
    _size = size
    _health = (size * size / 110).floor
    _fiber = Fiber.new { script.call(this) }
  }

  x { _x }
  y { _y }
  colour { _colour }
  size { _size }
  isGone { _fiber.isDone || _health <= 0 }

  step() { _fiber.call() }
  hurt() { _health = _health - 1 }

  wait(steps) {
    for (step in 1..steps) Fiber.yield()
  }

  glide(x, y, in: steps) {
    var fromX = _x
    var fromY = _y
    for (step in 1..steps) {
      var eased = (1 - (Num.pi * step / steps).cos) / 2
      _x = fromX + (x - fromX) * eased
      _y = fromY + (y - fromY) * eased
      Fiber.yield()
    }
  }

  flutterAway(sway:) {
    var middle = _y
    var fromX = _x
    while (_x > -40) {
      _x = _x - 2.4
      _y = middle + sway * ((fromX - _x) / 70).sin
      Fiber.yield()
    }
  }

  shake(angle) { _game.addDust(_x, _y, angle, _colour) }
  shakeAtWren() { shake((_game.wren.y - _y).atan(_game.wren.x - _x)) }
}

class Waves {
  static drifters(game, y) {
    for (n in 1..7) {
      game.add(
        Moth.new(game, y, colour: "#7df3e1", size: 13) {|moth| moth.flutterAway(sway: 60) }
      )
      game.wait(18)
    }
  }

  static darter(game, y) {
    game.add(Moth.new(game, y, colour: "#ff8fc7", size: 18) {|moth|
      moth.glide(Width - 170, y, in: 50)
      for (volley in 1..3) {
        moth.shakeAtWren()
        moth.wait(25)
      }
      moth.glide(-60, game.wren.y, in: 110)
    })
  }

  static emperor(game) {
    game.add(Moth.new(game, Height / 2, colour: "#ffc46b", size: 42) {|moth|
      for (y in [0.45, 0.25, 0.7, 0.4]) {
        moth.glide(Width - 210, Height * y, in: 70)
        for (ring in 0..2) {
          for (ray in 0...14) moth.shake(Num.tau * (ray + ring / 2) / 14)
          moth.wait(20)
        }
      }
      moth.glide(Width + 80, -80, in: 80)
    })
  }

  // The level is a script too.
  static play(game) {
    while (true) {
      drifters(game, Height * 0.25)
      darter(game, Height * 0.75)
      emperor(game)
      drifters(game, Height * 0.68)
      darter(game, Height * 0.2)
      game.wait(240)
      for (n in 1..4) {
        darter(game, Height * n / 5)
        game.wait(45)
      }
      game.wait(120)
    }
  }
}
