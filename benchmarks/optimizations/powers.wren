// Fermat's test, whose products pass 32 bits.
class Modular {
  static power(base, exponent, modulus) {
    var result = 1
    while (exponent > 0) {
      if (exponent & 1 == 1) result = result * base % modulus
      base = base * base % modulus
      exponent = exponent >> 1
    }
    return result
  }
}

var likely = 0
for (number in 3..1000000) if (Modular.power(2, number - 1, number) == 1) likely = likely + 1
System.print(likely)
