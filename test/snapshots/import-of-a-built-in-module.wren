import "random" for Random
Random.new(1)
