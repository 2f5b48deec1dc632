function main$module($module) {
  $sends("add_1 $mod print_1");
  let $1;
  {
    const squares = new $List([]);
    for (let n = 1; n <= 10; ++n) {
      ($1 = n * n, squares.items.length < 100000000 ? (squares.items.push($1), $1) : squares.add_1($1));
    }
    let total = 0;
    for (let square$items = squares.items, square$index = 0; square$index < square$items.length; ++square$index) {
      const square = square$items[square$index];
      if ((typeof square === "number" ? square <= 2147483647 ? square % 2 : $remainder(square, 2) : $box(square).$mod(2)) === 0) {
        continue;
      }
      total = total + (typeof square === "number" ? square : $notNumber());
    }
    while (total > 9) {
      total = Math.floor(total / 2);
    }
    System.print_1(total);
  }
}
