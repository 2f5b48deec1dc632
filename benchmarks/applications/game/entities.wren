import "./vector" for Vector

class Entity {
  construct new(world, position, velocity) {
    _world = world
    _position = position
    _velocity = velocity
    _age = 0
    _isAlive = true
  }

  world { _world }
  position { _position }
  velocity { _velocity }
  velocity=(value) { _velocity = value }
  age { _age }
  isAlive { _isAlive }
  isSolid { false }
  layer { 0 }

  destroy() { _isAlive = false }

  update() {
    _age = _age + 1
    _position = _position + _velocity
    if (_position.x < 0 || _position.x > _world.size) _velocity = Vector.new(-_velocity.x, _velocity.y)
    if (_position.y < 0 || _position.y > _world.size) _velocity = Vector.new(_velocity.x, -_velocity.y)
  }

  draw(canvas) { canvas.sprite(sprite, _position, layer) }
}

class Spark is Entity {
  construct new(world, position) { super(world, position, world.dice.direction * 3) }

  sprite { "spark%((age / 4).floor)" }

  update() {
    super.update()
    velocity = velocity * 0.9
    if (age > 14) destroy()
  }
}

class Pickup is Entity {
  construct new(world, position, effect) {
    super(world, position, Vector.zero)
    _effect = effect
  }

  sprite { _effect }

  update() {
    super.update()
    var finder = world.nearest(position, 25) {|entity| entity is Ship }
    if (finder) world.events.emit("pickup", {"ship": finder, "effect": _effect})
    if (finder || age > 200) destroy()
  }

  draw(canvas) { canvas.sprite(sprite, position + Vector.polar(age / 10, 3), layer) }
}

class Bullet is Entity {
  construct new(owner, direction) {
    super(owner.world, owner.position, direction * 9)
    _owner = owner
  }

  sprite { "bullet" }
  layer { 2 }

  update() {
    super.update()
    var target = world.nearest(position, 10) {|entity| entity.team != _owner.team }
    if (target) world.events.emit("hit", {"target": target, "by": _owner, "damage": _owner.damage})
    if (target || age > 20) destroy()
  }
}

class Ship is Entity {
  construct new(world, team, position) {
    super(world, position, world.dice.direction)
    _team = team
    _health = maxHealth
    _cooldown = 0
    _effects = {}
  }

  team { _team }
  health { _health }
  isSolid { true }
  layer { 1 }
  sprite { "%(_team)-%(type.name)" }
  maxHealth { 30 }
  speed { _effects.containsKey("haste") ? 4 : 2.5 }
  damage { _effects.containsKey("power") ? 8 : 4 }

  grant(effect, frames) { _effects[effect] = frames }
  heal(amount) { _health = (_health + amount).min(maxHealth) }
  hurt(amount) { _health = _health - (_effects.containsKey("shield") ? amount / 2 : amount) }

  update() {
    var neighbours = world.grid.near(position, 70).where {|other| other != this }.toList
    var friends = neighbours.where {|other| other.team == _team }.toList
    var enemies = neighbours.where {|other| other.team != _team }.toList
    velocity = (velocity + flock(friends) + engage(enemies)).limit(speed)
    super.update()
    _cooldown = (_cooldown - 1).max(0)
    for (effect in _effects.keys.toList) {
      if ((_effects[effect] = _effects[effect] - 1) == 0) _effects.remove(effect)
    }
  }

  flock(friends) {
    if (friends.isEmpty) return Vector.zero
    var centre = friends.map {|friend| friend.position }.reduce {|sum, next| sum + next } *
      (1 / friends.count)
    var force = (centre - position) * 0.002
    for (friend in friends) {
      var away = position - friend.position
      force = force +
        (away.length < 25 ? away.unit * 0.3 : friend.velocity * 0.01)
    }
    return force
  }

  engage(enemies) {
    if (enemies.isEmpty) return Vector.zero
    var weakest = enemies.reduce {|best, enemy| enemy.health < best.health ? enemy : best }
    var direction = (weakest.position + weakest.velocity * 4 - position).unit
    if (_cooldown == 0) {
      world.add(Bullet.new(this, direction))
      _cooldown = 12
    }
    return direction * 0.2
  }
}

class Scout is Ship {
  construct new(world, team, position) { super(world, team, position) }

  maxHealth { 16 }
  speed { super.speed * 1.5 }
  engage(enemies) { enemies.count > 2 ? -super.engage(enemies) : super.engage(enemies) }
}

class Cruiser is Ship {
  construct new(world, team, position) { super(world, team, position) }

  maxHealth { 80 }
  speed { super.speed * 0.6 }
  damage { super.damage * 2 }
}

class Medic is Ship {
  construct new(world, team, position) { super(world, team, position) }

  flock(friends) {
    if (age % 10 == 0) friends.where {|friend| friend.health < friend.maxHealth }.each {|friend| friend.heal(2) }
    return super.flock(friends)
  }
}
