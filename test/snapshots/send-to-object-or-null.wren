var found = null
found = [1]
found.clear()
