import "random" for Random
import "./moths" for Waves
import "./paint" for Width, Height

// A note of song, a mote of a moth's dust, or a spark.
class Mote {
  construct new(x, y, angle, speed:, colour:, steps:) {
    _x = x
    _y = y
    _dx = angle.cos * speed
    _dy = angle.sin * speed
    _colour = colour
    _steps = steps
  }

  x { _x }
  y { _y }
  colour { _colour }
  strength { (_steps / 20).min(1) }
  isGone { _steps <= 0 }

  step() {
    _x = _x + _dx
    _y = _y + _dy
    _steps = _steps - 1
  }
  spend() { _steps = 0 }
}

class Wren {
  construct new() {
    _x = _aimX = 150
    _y = _aimY = Height / 2
  }

  x { _x }
  y { _y }
  tilt { (_aimY - _y).clamp(-40, 40) / 100 }

  aimAt(x, y) {
    _aimX = x.clamp(30, Width - 30)
    _aimY = y.clamp(30, Height - 30)
  }
  steer(dx, dy) { aimAt(_aimX + dx * 6, _aimY + dy * 6) }

  step() {
    _x = _x + (_aimX - _x) * 0.18
    _y = _y + (_aimY - _y) * 0.18
  }
}

class Game {
  construct new() {
    _wren = Wren.new()
    _moths = []
    _song = []
    _dust = []
    _sparks = []
    _time = _score = _safeUntil = 0
    _lives = 3
    _random = Random.new()
    _level = Fiber.new { Waves.play(this) }
  }

  wren { _wren }
  moths { _moths }
  song { _song }
  dust { _dust }
  sparks { _sparks }
  time { _time }
  score { _score }
  lives { _lives }
  isOver { _lives == 0 }
  isSafe { _time < _safeUntil }

  add(moth) { _moths.add(moth) }
  addDust(x, y, angle, colour) { _dust.add(Mote.new(x, y, angle, speed: 2.6, colour: colour, steps: 400)) }

  wait(steps) {
    for (step in 1..steps) Fiber.yield()
  }

  step() {
    _time = _time + 1
    _level.call()
    for (group in [[_wren], _moths, _song, _dust, _sparks]) group.each {|thing| thing.step() }
    if (!isOver) {
      if (_time % 12 == 0) _song.add(Mote.new(_wren.x + 26, _wren.y - 6, 0, speed: 9, colour: "#fff3c4", steps: 52))
      collide()
    }
    _moths = remaining(_moths)
    _song = remaining(_song)
    _dust = remaining(_dust)
    _sparks = remaining(_sparks)
  }

  remaining(things) { things.where {|thing| !thing.isGone }.toList }
  areWithin(distance, a, b) { (a.x - b.x).pow(2) + (a.y - b.y).pow(2) < distance * distance }

  collide() {
    for (moth in _moths) {
      for (note in _song) {
        if (moth.isGone || note.isGone || !areWithin(moth.size + 8, moth, note)) continue
        note.spend()
        moth.hurt()
        burst(moth, moth.colour, moth.isGone ? moth.size * 2 : 4)
        if (moth.isGone) _score = _score + moth.size * 10
      }
    }
    var isHit = _dust.any {|mote| areWithin(14, mote, _wren) } ||
      _moths.any {|moth| areWithin(moth.size + 10, moth, _wren) }
    if (isHit && !isSafe) {
      _lives = _lives - 1
      _safeUntil = _time + 120
      burst(_wren, "#f0b27a", 40)
    }
  }

  burst(at, colour, count) {
    for (n in 1..count) {
      var angle = _random.float(Num.tau)
      _sparks.add(
        Mote.new(
          at.x,
          at.y,
          angle,
          speed: _random.float(0.4, 3),
          colour: colour,
          steps: _random.int(15, 45)
        )
      )
    }
  }
}
