// The part of `core.wren` that only a program with maps needs.

/// @wren Map
class MapCallbacks {
  toString {
    var pairs = []
    for (entry in this) pairs.add("%(entry.key): %(entry.value)")
    return "{" + pairs.join(", ") + "}"
  }
}

/// @wren MapEntry
class MapEntryCallbacks {
  toString { [part_(true), part_(false)].join(":") }
}

/// The attributes that a class keeps for run time.
class ClassAttributes {
  /// Pairs the attributes of a class with those of its methods.
  construct new(own, byMethod) {
    _own = own
    _byMethod = byMethod
  }

  /// Those of the class itself, by group and then by key.
  self { _own }

  /// Those of each method, by signature.
  methods { _byMethod }
  toString { "attributes:%(_own) methods:%(_byMethod)" }
}
