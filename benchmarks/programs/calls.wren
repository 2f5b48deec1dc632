// Recursive static calls.
class Recurrence {
  static fibonacci(n) { n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2) }

  static takeuchi(x, y, z) {
    if (y >= x) return z
    return takeuchi(
      takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)
    )
  }
}

System.print(Recurrence.fibonacci(37))
System.print(Recurrence.takeuchi(30, 20, 10))
