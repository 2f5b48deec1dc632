function main$body($module, $List, $box, $done, $notNumber, $remainder, $sends, System) {
  $sends("$through add_1 $mul $eq $mod $add $gt $get_floor $div print_1 iterate_1 iteratorValue_1");
  {
    const squares = new $List([]);
    for (let n = 1; n <= 10; ++n) {
      const $product1 = n * n;
      const $items2 = squares.items;
      if ($items2.length < 100000000) {
        $items2.push($product1);
      } else {
        squares.add_1($product1);
      }
    }
    let total = 0;
    const $items3 = squares.items;
    for (let square$index = 0; square$index < $items3.length; ) {
      const square = $items3[square$index++];
      let $remainder4;
      if (typeof square === "number") {
        $remainder4 = (square | 0) === square && square !== 0 ? (square | 0) % 2 : $remainder(square, 2);
      } else {
        $remainder4 = $box(square).$mod(2);
      }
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
