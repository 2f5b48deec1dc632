function main$body($module, $Fiber, $List, $box, $capture, $captureReturn, $class, $done, $resumed, $sends, Fiber, System) {
  $sends("$mul yield_1 twice_1 new_1 over_1 print_1 call_0 iterate_1 iteratorValue_1");
  $module.declare("Walk walker");
  class Walk$instance {}
  class Walk$static {
    twice_1(n) {
      return typeof n === "number" ? n * 2 : $box(n).$mul(2);
    }
    over_1(items) {
      const $sequence1 = typeof items === "object" ? items : $box(items);
      const $items2 = $sequence1.items;
      for (let item$index = 0, item$cursor;
          (item$cursor = $done($items2 !== undefined ? item$index < $items2.length : $sequence1.iterate_1(item$cursor))) !== false
              && item$cursor !== undefined; ) {
        const item = $done($items2 !== undefined ? $items2[item$index++] : $sequence1.iteratorValue_1(item$cursor));
        if (Fiber.yield_1(this.twice_1(item)) === null) return over_1$pause(this, 1, $sequence1, $items2, item$index, item$cursor);
      }
    }
  }
  const Walk = $class("Walk", Walk$instance, Walk$static);
  $module.define("Walk", Walk);
  const walker = new $Fiber(() => {
    const $over1 = Walk.over_1(new $List([1, 2]));
    if ($over1 === null) return $captureReturn(block$position);
    return $over1;
  });
  $module.define("walker", walker);
  $done(System.print_1($done(walker.call_0())));
  function over_1$pause($this, $at, items, $2, $3, $4) {
    return $capture(over_1$rest.call($this, $at, items, $2, $3, $4));
  }
  function* over_1$rest($at, items, $2, $3, $4) {
    let $sequence1 = items, $items2 = $2;
    if ($at === 0) {
      $sequence1 = typeof items === "object" ? items : $box(items);
      $items2 = $sequence1.items;
    }
    for (let item$index = $at === 0 ? 0 : $3, item$cursor = $at === 0 ? undefined : $4;
        $at === 0
            ? (item$cursor = $done($items2 !== undefined ? item$index < $items2.length : $sequence1.iterate_1(item$cursor))) !== false
                && item$cursor !== undefined
            : $at <= 1; ) {
      let item;
      if ($at === 0) {
        item = $done($items2 !== undefined ? $items2[item$index++] : $sequence1.iteratorValue_1(item$cursor));
        if (Fiber.yield_1(this.twice_1(item)) === null) $resumed(yield);
      } else if ($at === 1) {
        $at = 0;
        $resumed();
      }
    }
  }
  function block$position() {
    $resumed();
  }
}
