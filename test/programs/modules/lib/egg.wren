import "../lib/hen" for Hen
class Egg {
  static hatches { Hen }
}
