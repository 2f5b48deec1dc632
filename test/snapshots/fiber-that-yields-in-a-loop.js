const squares = new $Fiber(() => $goOn(fiber$steps()));
$done(squares.call_0());
function* fiber$steps() {
  for (let n = 1; n <= 3; ++n) {
    if (Fiber.yield_1(n * n) === null) $resumed(yield);
  }
}
