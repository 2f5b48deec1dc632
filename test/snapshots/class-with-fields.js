class Point$instance {
  constructor() {
    this._label = undefined;
  }
  $init_new_1(x) {
    this._x = x;
    return this;
  }
  $get_x() {
    return this._x;
  }
  $set_label_1(text) {
    return this._label = text;
  }
}
class Point$static {
  new_1(x) {
    return new this.Instance().$init_new_1(x);
  }
}
const Point = $class("Point", Point$instance, Point$static);
Point.new_1(1).$set_label_1(Point.new_1(2).$get_x());
