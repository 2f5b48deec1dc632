var Answer = Fiber.yield("importing")
