// Counts the numbers that the sum of their digits divides.
class Digits {
  static sum(number) {
    var total = 0
    while (number > 0) {
      total = total + number % 10
      number = (number / 10).floor
    }
    return total
  }
}

var found = 0
for (number in 1..20000000) if (number % Digits.sum(number) == 0) found = found + 1
System.print(found)
