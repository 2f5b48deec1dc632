function main$module($module) {
  $sends("$get_area $init_new_1 $init_new$side $mul new$side print_1");
  $module.variables = {
    get Shape() {
      return Shape;
    },
    get Square() {
      return Square;
    }
  };
  const Shape = $class("Shape", class Shape$instance {
    $init_new_1(name) {
      this._name = name;
      return this;
    }
    $get_toString() {
      let $1, $2;
      return ($1 = this._name, $2 = this.$get_area(), $show($1) + " of area " + $show($2));
    }
  }, class Shape$static {
    new_1(name) {
      return new this.Instance().$init_new_1(name);
    }
  });
  const Square = $class("Square", class Square$instance extends $inherit("Square", Shape) {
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
      let $1, $2;
      return ($1 = this._side$Square, $2 = this._side$Square, typeof $1 === "number" && typeof $2 === "number" ? $1 * $2 : $box($1).$mul($2));
    }
  }, class Square$static {
    new$side(side) {
      return new this.Instance().$init_new$side(side);
    }
    new_0() {
      return new this.Instance().$init_new_0();
    }
  });
  System.print_1(Square.new$side(2));
}
