class Clock$instance {}
class Clock$static {
  wait_1(ticks) {
    let $at = 0, $site = 0, $got, tick, $1, $2;
    $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: ticks, b: tick, c: $1, more: {a: $2}} = $got)) {
      if ($at <= $site) {
        tick = 1;
        $1 = ticks;
        $2 = $step(tick, $1, true);
      }
      for (; $at > $site || ($2 > 0 ? tick <= $1 : !(tick < $1)); (tick += $2, $at = 0)) {
        if (($got = $at < ($site = 1) ? Fiber.yield_0() : $resumedAt($site)) === null) break $end;
      }
      $got = undefined;
    }
    $stack.room += 32;
    return $got === null ? $pause(Clock$static.prototype.wait_1, 0, $site, $site < 1 && ticks, tick, $1, {a: $2}) : $got;
  }
}
const Clock = $class("Clock", Clock$instance, Clock$static);
$done(new $Fiber(function $block() {
  let $at = 0, $site = 0, $got;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at} = $got)) {
    if (($got = $at < ++$site ? Clock.wait_1(3) : $resumedAt($site)) === null) break $end;
  }
  $stack.room += 32;
  return $got === null ? $pause($block, 0, $site) : $got;
}).call_0());
