import "./shared/inventory" for Inventory

System.print(Fiber.new { Inventory.audit() }.try())
