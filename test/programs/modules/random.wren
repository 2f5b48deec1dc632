import "random" for Random

var random = Random.new(2024)
System.print(random.int()) // expect: 2229437520
System.print(random.int(10)) // expect: 8
System.print(random.int(5, 8)) // expect: 7
System.print(random.float()) // expect: 0.57951696203938
System.print(random.float(2, 3)) // expect: 2.3727823000396

var deck = (1..8).toList
random.shuffle(deck)
System.print(deck) // expect: [5, 3, 1, 2, 4, 7, 8, 6]
System.print(random.sample(deck)) // expect: 1
System.print(random.sample(deck, 3)) // expect: [3, 1, 5]

System.print(Random.new([1, 2, 3]).int(1000)) // expect: 62
System.print(Fiber.new { Random.new("seed".count > 0) }.try()) // expect: Seed must be a number or a sequence of numbers.
System.print(Fiber.new { random.sample(deck, 9) }.try()) // expect: Not enough elements to sample.
