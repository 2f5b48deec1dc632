$sends("$is call_1");
class Leaf$instance {}
const Leaf = $class("Leaf", Leaf$instance);
const sort = new $Fn1(value => typeof value === "number" || value instanceof Leaf.Instance);
sort.call_1(new $List([1]).$index_1(0));
