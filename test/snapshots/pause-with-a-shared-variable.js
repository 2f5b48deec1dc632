$done(new $Fiber(function $block() {
  let $at = 0, $site = 0, $got, seen, note;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: seen} = $got)) {
    if ($at < ++$site) {
      seen = {
        value: 0
      };
      note = new $Fn0(() => seen.value = seen.value + 1);
      if (($got = Fiber.yield_1(note)) === null) break $end;
    } else $got = $resumedAt($site);
    $got = seen.value;
  }
  $stack.room += 32;
  return $got === null ? $pause($block, 0, $site, seen) : $got;
}).call_0());
