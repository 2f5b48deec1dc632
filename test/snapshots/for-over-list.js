$sends("write_1");
const $list1 = new $List(["one", "two"]);
for (let word$index = 0; word$index < ($list1.store.length ?? $list1.items.length); ) {
  const word = $list1.store[word$index++];
  $done(System.write_1(word));
}
