var key = "b"
System.print([{"a": 1}, {key: 2}].count)
