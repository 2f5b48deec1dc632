function main$body($module, $box, $class, $done, $enter, $inherit, $pause, $resumedAt, $sends, $showOrPause, $stack, System) {
  $sends("$get_area $mul print_1");
  $module.declare("Shape Square");
  class Shape$instance {
    $init_new_1(name) {
      this._name = name;
      return this;
    }
    $get_toString() {
      let $at = 0, $site = 0, $got, $1, $2;
      $end: if (($stack.room -= 48) >= 0 || ($got = $enter()) && ({site: $at, saved: {a: $1, b: $2}} = $got)) {
        if ($at < ++$site) {
          $1 = this._name;
          $2 = this.$get_area();
          if (($got = $showOrPause($1)) === null) break $end;
        } else $got = $resumedAt($site);
        if ($at < ++$site) {
          $1 = $got;
          if (($got = $showOrPause($2)) === null) break $end;
        } else $got = $resumedAt($site);
        $got = $1 + " of area " + $got;
      }
      $stack.room += 48;
      return $got === null ? $pause(Shape$instance.prototype.$get_toString, this, $site, {a: $1, b: $2}) : $got;
    }
  }
  class Shape$static {
    new_1(name) {
      return new this.Instance().$init_new_1(name);
    }
  }
  const Shape = $class("Shape", Shape$instance, Shape$static);
  $module.define("Shape", Shape);
  class Square$instance extends $inherit("Square", Shape) {
    $init_new$side(side) {
      super.$init_new_1("square");
      this._side$Square = side;
      return this;
    }
    $init_new_0() {
      const side = 1;
      Square$instance.prototype.$init_new$side.call(this, side);
      return this;
    }
    $get_area() {
      const $side2 = this._side$Square;
      const $side1 = this._side$Square;
      return typeof $side2 === "number" && typeof $side1 === "number" ? $side2 * $side1 : $box($side2).$mul($side1);
    }
  }
  class Square$static {
    new$side(side) {
      return new this.Instance().$init_new$side(side);
    }
    new_0() {
      return new this.Instance().$init_new_0();
    }
  }
  const Square = $class("Square", Square$instance, Square$static);
  $module.define("Square", Square);
  $done(System.print_1(Square.new$side(2)));
}
