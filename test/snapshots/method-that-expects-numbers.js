$sends("$mul");
class Gauge$instance {
  $init_new_2(low, high) {
    this._low = low;
    this._high = high;
    return this;
  }
  $mul(factor) {
    let $site = 0, $got, $1, $2;
    $end: {
      $1 = this._low;
      if (typeof $1 !== "number" || typeof factor !== "number") {
        $site = 1;
        break $end;
      }
      $got = $1 * factor;
      $1 = $got;
      $2 = this._high;
      if (typeof $2 !== "number") {
        $site = 3;
        break $end;
      }
      $got = $2 * factor;
      $got = new $List([$1, $got]);
      return $got;
    }
    return $handOver($got, 32, $pause($mul$whole, this, $site, factor, $1, $2));
  }
}
class Gauge$static {
  new_2(low, high) {
    return new this.Instance().$init_new_2(low, high);
  }
}
const Gauge = $class("Gauge", Gauge$instance, Gauge$static);
const $new1 = Gauge.new_2(new $List([1]).$index_1(0), new $List([2]).$index_1(0));
const $element3 = new $List([$new1]).$index_1(0);
const $element2 = new $List([3]).$index_1(0);
typeof $element3 === "number" && typeof $element2 === "number" ? $element3 * $element2 : $done($box($element3).$mul($element2));
function $mul$whole(factor) {
  let $at = 0, $site = 0, $got, $1, $2;
  $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: factor, b: $1, c: $2} = $got)) {
    if ($at < ++$site) {
      $1 = this._low;
    }
    if (
            ($got = $at < ++$site ? typeof $1 === "number" && typeof factor === "number" ? $1 * factor
                : (typeof $1 === "object" ? $1 : $box($1)).$mul(factor) : $resumedAt($site))
        === null) break $end;
    if ($at < ++$site) {
      $1 = $got;
      $2 = this._high;
    }
    if (
            ($got = $at < ++$site ? typeof $2 === "number" && typeof factor === "number" ? $2 * factor
                : (typeof $2 === "object" ? $2 : $box($2)).$mul(factor) : $resumedAt($site))
        === null) break $end;
    $got = new $List([$1, $got]);
  }
  $stack.room += 32;
  return $got === null ? $pause($mul$whole, this, $site, factor, $1, $2) : $got;
}
