// The part of `core.wren` that only a program with maps needs.

class MapCallbacks {
  toString {
    var pairs = []
    for (entry in this) pairs.add("%(entry.key): %(entry.value)")
    return "{" + pairs.join(", ") + "}"
  }
}

class MapEntryCallbacks {
  toString { [part_(true), part_(false)].join(":") }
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
