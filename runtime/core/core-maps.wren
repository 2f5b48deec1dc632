// The part of `core.wren` that only a program with maps needs.

class MapCallbacks {
  toString {
    var pairs = []
    for (entry in this) pairs.add("%(entry.key): %(entry.value)")
    return "{" + pairs.join(", ") + "}"
  }
}

class MapEntry {
  construct new(key, value) {
    _key = key
    _value = value
  }

  key { _key }
  value { _value }
  toString { "%(_key):%(_value)" }
}

class ClassAttributes {
  construct new(own, byMethod) {
    _own = own
    _byMethod = byMethod
  }

  self { _own }
  methods { _byMethod }
  toString { "attributes:%(_own) methods:%(_byMethod)" }
}
