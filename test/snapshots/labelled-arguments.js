class Mover$instance {}
class Mover$static {
  move$to(place) {
    return place;
  }
}
const Mover = $class("Mover", Mover$instance, Mover$static);
Mover.move$to(3);
