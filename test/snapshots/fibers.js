function main$body($module, $Fiber, $List, $box, $class, $done, $enter, $pause, $resumedAt, $sends, $stack, Fiber, System) {
  $sends("$mul iterate_1 iteratorValue_1 print_1");
  $module.declare("Walk walker");
  class Walk$instance {}
  class Walk$static {
    twice_1(n) {
      return typeof n === "number" ? n * 2 : $box(n).$mul(2);
    }
    over_1(items) {
      let $at = 0, $site = 0, $got, $1, $2, $3, $4, item;
      $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, saved: {a: items, b: $1, c: $2, d: $3, e: $4}} = $got)) {
        if ($at <= $site) {
          $1 = typeof items === "object" ? items : $box(items);
          $2 = $1.store !== undefined;
          $3 = 0;
          $4 = undefined;
        }
        for (; ; $at = 0) {
          if (($got = $at < ($site = 1) ? $2 ? $3 < ($1.store.length ?? $1.items.length) : $1.iterate_1($4) : $resumedAt($site)) === null) break $end;
          if ($at < ++$site) {
            $4 = $got;
            if (!($4 !== false && $4 !== undefined)) break;
            if (($got = $2 ? $1.store[$3++] : $1.iteratorValue_1($4)) === null) break $end;
          } else $got = $resumedAt($site);
          if ($at < ++$site) {
            item = $got;
            if (($got = Fiber.yield_1(this.twice_1(item))) === null) break $end;
          } else $got = $resumedAt($site);
        }
        $got = undefined;
      }
      $stack.room += 32;
      return $got === null ? $pause(Walk$static.prototype.over_1, this, $site, {a: $site < 1 && items, b: $1, c: $2, d: $3, e: $4}) : $got;
    }
  }
  const Walk = $class("Walk", Walk$instance, Walk$static);
  $module.define("Walk", Walk);
  const walker = new $Fiber(function $block() {
    let $at = 0, $site = 0, $got;
    $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at} = $got)) {
      if (($got = $at < ++$site ? Walk.over_1(new $List([1, 2])) : $resumedAt($site)) === null) break $end;
    }
    $stack.room += 32;
    return $got === null ? $pause($block, 0, $site, {}) : $got;
  });
  $module.define("walker", walker);
  $done(System.print_1($done(walker.call_0())));
}
