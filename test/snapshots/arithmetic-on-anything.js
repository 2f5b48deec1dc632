$sends("$mul call_1");
const twice = new $Fn1(value => {
  const $product1 = typeof value === "number" ? value * 2 : $box(value).$mul(2);
  return typeof $product1 === "number" && typeof value === "number" ? $product1 + value : $done($box($product1).$add(value));
});
twice.call_1(new $List([1]).$index_1(0));
