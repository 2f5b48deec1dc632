var size = 3
assert(size > 0)
