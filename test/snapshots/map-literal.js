$sends("print_1");
const key = "b";
const $value2 = $map(["a", 1]);
const $map1 = $map([]);
$map1.addCore__2(key, 2);
const $value3 = new $List([$value2, $map1]);
$done(System.print_1($value3.store.length ?? $value3.store.count));
