class Money$instance {
  $init_new_1(cents) {
    this._cents = cents;
    return this;
  }
  $get_cents() {
    return this._cents;
  }
  $add(other) {
    return Money.new_1(this._cents + other.$get_cents());
  }
}
class Money$static {
  new_1(cents) {
    return new this.Instance().$init_new_1(cents);
  }
}
const Money = $class("Money", Money$instance, Money$static);
Money.new_1(1).$add(Money.new_1(2));
