$sends("call_1");
const grow = new $Fn1(items => {
  const $count1 = items.store.length ?? items.store.count;
  const $items2 = items.store;
  return $items2.length < 100000000 ? ($items2.push($count1), $count1) : items.add_1($count1);
});
grow.call_1(new $List([]));
