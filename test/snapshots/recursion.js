class Maths$instance {}
class Maths$static {
  fib_1(n) {
    let $at = 0, $site = 0, $got, $1, $2;
    $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: n, b: $1, c: $2} = $got)) {
      if ($at <= $site && n < 2) {
        $1 = n;
      } else {
        if (($got = $at < ++$site ? this.fib_1(n - 1) : $resumedAt($site)) === null) break $end;
        if ($at < ++$site) {
          $2 = $got;
          if (($got = this.fib_1(n - 2)) === null) break $end;
        } else $got = $resumedAt($site);
        $1 = $2 + $got;
      }
      $got = $1;
    }
    $stack.room += 32;
    return $got === null ? $pause(Maths$static.prototype.fib_1, this, $site, n, $1, $2) : $got;
  }
}
const Maths = $class("Maths", Maths$instance, Maths$static);
$done(Maths.fib_1(20));
