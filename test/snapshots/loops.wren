{
  var squares = []
  for (n in 1..10) squares.add(n * n)

  var total = 0
  for (square in squares) {
    if (square % 2 == 0) continue
    total = total + square
  }
  while (total > 9) total = (total / 2).floor
  total |> System.print(_)
}
