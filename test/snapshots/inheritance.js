class Bird$instance {
  $init_new_0() {
    return this;
  }
  $get_song() {
    return "tweet";
  }
}
class Bird$static {
  new_0() {
    return new this.Instance().$init_new_0();
  }
}
const Bird = $class("Bird", Bird$instance, Bird$static);
class Wren$instance extends $inherit("Wren", Bird) {
  $init_new_0() {
    super.$init_new_0();
    return this;
  }
  $get_song() {
    return super.$get_song() + "!";
  }
}
class Wren$static {
  new_0() {
    return new this.Instance().$init_new_0();
  }
}
const Wren = $class("Wren", Wren$instance, Wren$static);
Wren.new_0().$get_song();
