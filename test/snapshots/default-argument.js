class Greeter$instance {}
class Greeter$static {
  greet_1(name) {
    return name;
  }
  greet_0() {
    const name = "you";
    return this.greet_1(name);
  }
}
const Greeter = $class("Greeter", Greeter$instance, Greeter$static);
Greeter.greet_0();
