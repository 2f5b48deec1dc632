function main$body($module, $List, $box, $done, $notNumber, $remainder, $sends, System) {
  $sends("$mod print_1");
  {
    const squares = new $List([]);
    for (let n = 1; n <= 10; ++n) {
      const $product1 = n * n;
      const $items2 = squares.store;
      $items2.length < 100000000 ? ($items2.push($product1), $product1) : squares.add_1($product1);
    }
    let total = 0;
    const $list3 = squares;
    for (let square$index = 0; square$index < ($list3.store.length ?? $list3.items.length); ) {
      const square = $list3.store[square$index++];
      const $remainder4 = typeof square === "number" ? (square | 0) === square && square !== 0 ? (square | 0) % 2
          : $remainder(square, 2) : $box(square).$mod(2);
      if ($remainder4 === 0) {
        continue;
      }
      total = typeof square === "number" ? total + square : $notNumber();
    }
    while (total > 9) {
      total = total > 0 && total <= 2147483647 ? total / 2 | 0 : Math.floor(total / 2);
    }
    $done(System.print_1(total));
  }
}
