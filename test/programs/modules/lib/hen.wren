class Hen {
  static lays { Egg }
}
import "./egg" for Egg
