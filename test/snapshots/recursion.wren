class Maths {
  static fib(n) { n < 2 ? n : fib(n - 1) + fib(n - 2) }
}
Maths.fib(20)
