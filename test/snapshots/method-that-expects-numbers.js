$sends("$mul");
class Gauge$instance {
  $init_new_1(level) {
    this._level = level;
    return this;
  }
  $mul(factor) {
    let $at = 0, $site = 0, $got, $1;
    $end: if (($stack.room -= 32) >= 0 || ($got = $enter()) && ({site: $at, a: factor} = $got)) {
      if ($at < ++$site) {
        $1 = this._level;
        if (($got = typeof $1 === "number" && typeof factor === "number" ? $1 * factor : (typeof $1 === "object" ? $1 : $box($1)).$mul(factor))
            === null) break $end;
      } else $got = $resumedAt($site);
      $1 = this._level;
      $got = typeof $got === "number" && typeof $1 === "number" ? $got * $1 : $box($got).$mul($1);
    }
    $stack.room += 32;
    return $got === null ? $pause(Gauge$instance.prototype.$mul, this, $site, factor) : $got;
  }
}
class Gauge$static {
  new_1(level) {
    return new this.Instance().$init_new_1(level);
  }
}
const Gauge = $class("Gauge", Gauge$instance, Gauge$static);
const $value1 = new $List([Gauge.new_1(new $List([2]).$index_1(0))]);
const $element3 = $value1.$index_1(0);
const $element2 = new $List([3]).$index_1(0);
typeof $element3 === "number" && typeof $element2 === "number" ? $element3 * $element2 : $done($box($element3).$mul($element2));
