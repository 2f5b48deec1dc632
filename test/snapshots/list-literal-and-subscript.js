$sends("call_1");
const swap = new $Fn1(pair => {
  const $items1 = pair.store;
  const $element4 = 1 < $items1.length ? $items1[1] : pair.$index_1(1);
  const $items2 = pair.store;
  const $element3 = 0 < $items2.length ? $items2[0] : pair.$index_1(0);
  return new $List([$element4, $element3]);
});
swap.call_1(new $List([1, 2]));
