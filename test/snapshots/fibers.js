function main$module($module) {
  $sends("$mul iterate_1 iteratorValue_1 twice_1 yield_1 over_1 call_0 print_1");
  $module.variables = {
    get Walk() {
      return Walk;
    },
    get walker() {
      return walker;
    }
  };
  const Walk = $class("Walk", class Walk$instance {}, class Walk$static {
    twice_1(n) {
      return typeof n === "number" ? n * 2 : $box(n).$mul(2);
    }
    over_1(items) {
      for (let item$sequence = typeof items === "object" ? items : $box(items), item$cursor, item$items = item$sequence.items, item$index = 0; item$items !== undefined ? item$index < item$items.length : (item$cursor = item$sequence.iterate_1(item$cursor)) !== false && item$cursor !== undefined; ++item$index) {
        const item = item$items !== undefined ? item$items[item$index] : item$sequence.iteratorValue_1(item$cursor);
        Fiber.yield_1(this.twice_1(item));
      }
    }
    *$$over_1(items) {
      let $1;
      for (let item$sequence = typeof items === "object" ? items : $box(items), item$cursor, item$items = item$sequence.items, item$index = 0; item$items !== undefined ? item$index < item$items.length : (item$cursor = item$sequence.iterate_1(item$cursor)) !== false && item$cursor !== undefined; ++item$index) {
        const item = item$items !== undefined ? item$items[item$index] : item$sequence.iteratorValue_1(item$cursor);
        ($1 = this.twice_1(item), Fiber.$$yield_1 ? $resumed(yield Fiber.$$yield_1($1)) : Fiber.yield_1($1));
      }
    }
  });
  const walker = $fiber(undefined, block$twin);
  System.print_1(walker.call_0());
  function* block$twin() {
    let $1;
    return ($1 = new $List([1, 2]), Walk.$$over_1 ? $resumed(yield Walk.$$over_1($1)) : Walk.over_1($1));
  }
}
