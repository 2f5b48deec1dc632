class Mover {
  static move(to: place) { place }
}
Mover.move(to: 3)
