// Objects with floating-point fields: a star and seven planets under gravity.
class Body {
  construct new(mass, x, y, z, vx, vy, vz) {
    _mass = mass
    _x = x
    _y = y
    _z = z
    _vx = vx
    _vy = vy
    _vz = vz
  }

  mass { _mass }
  x { _x }
  y { _y }
  z { _z }

  push(dx, dy, dz, strength) {
    _vx = _vx + dx * strength
    _vy = _vy + dy * strength
    _vz = _vz + dz * strength
  }

  attract(other, time) {
    var dx = other.x - _x
    var dy = other.y - _y
    var dz = other.z - _z
    var squared = dx * dx + dy * dy + dz * dz
    var pull = time / (squared * squared.sqrt)
    push(dx, dy, dz, pull * other.mass)
    other.push(dx, dy, dz, -pull * _mass)
  }

  drift(time) {
    _x = _x + _vx * time
    _y = _y + _vy * time
    _z = _z + _vz * time
  }
}

var bodies = [Body.new(100, 0, 0, 0, 0, 0, 0)]
for (orbit in 1..7) {
  var radius = orbit * 2.5
  bodies.add(
    Body.new(0.001 * orbit, radius, 0, 0.1 * orbit, 0, (100 / radius).sqrt, 0)
  )
}

for (step in 0...1500000) {
  for (first in 0...bodies.count) {
    for (second in 0...first) bodies[first].attract(bodies[second], 0.001)
  }
  for (body in bodies) body.drift(0.001)
}

for (body in bodies) System.print((body.x * 1e6).floor)
