function main$body($module, $box, $capture, $class, $done, $inherit, $resumed, $sends, $showOrPause, $stack, System) {
  $sends("$get_area $init_new_1 $init_new$side $mul print_1 new$side");
  $module.declare("Shape Square");
  class Shape$instance {
    $init_new_1(name) {
      this._name = name;
      return this;
    }
    $get_toString() {
      if (($stack.room -= 36) < 0) return $get_toString$pause(this, 0);
      const $name2 = this._name;
      const $area1 = this.$get_area();
      const $text3 = $showOrPause($name2);
      if ($text3 === null) return $get_toString$pause(this, 1, $area1);
      const $text4 = $showOrPause($area1);
      if ($text4 === null) return $get_toString$pause(this, 2, $text3);
      $stack.room += 36;
      return $text3 + " of area " + $text4;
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
  function $get_toString$pause($this, $at, $1) {
    return $capture(() => $get_toString$rest.call($this, $at, $1), 36);
  }
  function $get_toString$rest($at, $1) {
    let $name2, $area1 = $1, $text3 = $1, $text4;
    if ($at === 0) {
      $name2 = this._name;
      $area1 = this.$get_area();
      $text3 = $showOrPause($name2);
      if ($text3 === null) return $get_toString$pause(this, 1, $area1);
    } else if ($at === 1) {
      $at = 0;
      $text3 = $resumed();
    }
    if ($at === 0) {
      $text4 = $showOrPause($area1);
      if ($text4 === null) return $get_toString$pause(this, 2, $text3);
    } else if ($at === 2) {
      $at = 0;
      $text4 = $resumed();
    }
    $stack.room += 36;
    return $text3 + " of area " + $text4;
  }
}
