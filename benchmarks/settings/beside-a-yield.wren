import "./shared/inventory" for Inventory

Fiber.new { (1..3).each {|number| Fiber.yield(number) } }.call()
System.print(Fiber.new { Inventory.audit() }.try())
