var name = "wren"
System.print("%(name) has %(2) wings")
