$sends("call_1");
const step = new $Fn1(function $block(isTired) {
  let $at = 0, $site = 0, $got;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: isTired} = $got)) {
    if ($at > $site || isTired) {
      if (($got = $at < ++$site ? Fiber.yield_1("rest") : $resumedAt($site)) === null) break $end;
    }
    $got = "walk";
  }
  $stack.room += 32;
  return $got === null ? $pause($block, 0, $site, $site < 1 && isTired) : $got;
});
$done(new $Fiber(function $block() {
  let $at = 0, $site = 0, $got;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at} = $got)) {
    if (($got = $at < ++$site ? step.call_1(true) : $resumedAt($site)) === null) break $end;
  }
  $stack.room += 32;
  return $got === null ? $pause($block, 0, $site) : $got;
}).call_0());
