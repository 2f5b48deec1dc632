import "random" for Random

var random = Random.new(2024)
System.print([random.int(), random.int(10), random.int(5, 8), random.float(), random.float(2, 3)]) // expect: [2229437520, 8, 7, 0.57951696203938, 2.3727823000396]
var deck = (1..8).toList
random.shuffle(deck)
System.print([deck, random.sample(deck), random.sample(deck, 3)]) // expect: [[5, 3, 1, 2, 4, 7, 8, 6], 1, [3, 1, 5]]
System.print(Random.new([1, 2, 3]).int(1000)) // expect: 62
System.print(Fiber.new { Random.new("seed".count > 0) }.try()) // expect: Seed must be a number or a sequence of numbers.
System.print(Fiber.new { random.sample(deck, 9) }.try()) // expect: Not enough elements to sample.
