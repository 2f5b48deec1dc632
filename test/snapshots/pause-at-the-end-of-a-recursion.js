class Countdown$instance {}
class Countdown$static {
  from_1(n) {
    let $at = 0, $site = 0, $got;
    $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: n} = $got)) {
      if (($got = $at < ++$site ? Fiber.yield_1(n) : $resumedAt($site)) === null) break $end;
      if ($at > $site || n > 0) {
        if (($got = $at < ++$site ? this.from_1(n - 1) : $resumedAt($site)) === null) return $pauseAtEnd(Countdown$static.prototype.from_1, $site, 32, true);
      }
      $got = undefined;
    }
    $stack.room += 32;
    return $got === null ? $pause(Countdown$static.prototype.from_1, this, $site, $site < 2 && n) : $got;
  }
}
const Countdown = $class("Countdown", Countdown$instance, Countdown$static);
$done(new $Fiber(function $block() {
  let $at = 0, $site = 0, $got;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at} = $got)) {
    if (($got = $at < ++$site ? Countdown.from_1(3) : $resumedAt($site)) === null) break $end;
  }
  $stack.room += 32;
  return $got === null ? $pause($block, 0, $site) : $got;
}).call_0());
