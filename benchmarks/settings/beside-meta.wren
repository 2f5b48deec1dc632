import "meta" for Meta
import "./shared/inventory" for Inventory

Meta.eval("var unused = 1")
System.print(Fiber.new { Inventory.audit() }.try())
