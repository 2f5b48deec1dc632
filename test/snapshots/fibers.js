function main$body($module, $Fiber, $List, $box, $capture, $captureReturn, $class, $done, $resumed, $sends, $stack, Fiber, System) {
  $sends("$mul yield_1 twice_1 new_1 over_1 print_1 call_0 iterate_1 iteratorValue_1");
  $module.declare("Walk walker");
  class Walk$instance {}
  class Walk$static {
    twice_1(n) {
      return typeof n === "number" ? n * 2 : $box(n).$mul(2);
    }
    over_1(items) {
      if (($stack.room -= 23) < 0) return over_1$pause(this, 0, items);
      const $sequence1 = typeof items === "object" ? items : $box(items);
      const $items2 = $sequence1.items;
      for (let item$index = 0, item$cursor; ; ) {
        if ((item$cursor = $items2 !== undefined ? item$index < $items2.length : $sequence1.iterate_1(item$cursor)) === null) return over_1$pause(this,
            1, $sequence1, $items2, item$index);
        if (!(item$cursor !== false && item$cursor !== undefined)) break;
        const $element3 = $items2 !== undefined ? $items2[item$index++] : $sequence1.iteratorValue_1(item$cursor);
        if ($element3 === null) return over_1$pause(this, 2, $sequence1, $items2, item$index, item$cursor);
        const item = $element3;
        if (Fiber.yield_1(this.twice_1(item)) === null) return over_1$pause(this, 3, $sequence1, $items2, item$index, item$cursor);
      }
      $stack.room += 23;
    }
  }
  const Walk = $class("Walk", Walk$instance, Walk$static);
  $module.define("Walk", Walk);
  const walker = new $Fiber(() => {
    if (($stack.room -= 17) < 0) return block$pause(0);
    const $over1 = Walk.over_1(new $List([1, 2]));
    if ($over1 === null) return $captureReturn(block$position, 17);
    $stack.room += 17;
    return $over1;
  });
  $module.define("walker", walker);
  $done(System.print_1($done(walker.call_0())));
  function over_1$pause($this, $at, items, $2, $3, $4) {
    return $capture(over_1$rest.call($this, $at, items, $2, $3, $4), 23);
  }
  function* over_1$rest($at, items, $2, $3, $4) {
    let $sequence1 = items, $items2 = $2;
    if ($at === 0) {
      $sequence1 = typeof items === "object" ? items : $box(items);
      $items2 = $sequence1.items;
    }
    for (let item$index = $at === 0 ? 0 : $3, item$cursor = $at === 0 ? undefined : $4; $at <= 3; ) {
      let $element3, item;
      if ($at === 0) {
        if ((item$cursor = $items2 !== undefined ? item$index < $items2.length : $sequence1.iterate_1(item$cursor)) === null) item$cursor = $resumed(yield);
      } else if ($at === 1) {
        $at = 0;
        item$cursor = $resumed();
      }
      if ($at === 0) {
        if (!(item$cursor !== false && item$cursor !== undefined)) break;
        $element3 = $items2 !== undefined ? $items2[item$index++] : $sequence1.iteratorValue_1(item$cursor);
        if ($element3 === null) $element3 = $resumed(yield);
      } else if ($at === 2) {
        $at = 0;
        $element3 = $resumed();
      }
      if ($at === 0) {
        item = $element3;
        if (Fiber.yield_1(this.twice_1(item)) === null) $resumed(yield);
      } else if ($at === 3) {
        $at = 0;
        $resumed();
      }
    }
    $stack.room += 23;
  }
  function block$position() {
    $resumed();
  }
  function block$rest($at) {
    const $over1 = Walk.over_1(new $List([1, 2]));
    if ($over1 === null) return $captureReturn(block$position, 17);
    $stack.room += 17;
    return $over1;
  }
  function block$pause($at) {
    return $capture(() => block$rest($at), 17);
  }
}
