$sends("write_1");
const $list1 = new $List(["one", "two"]);
for (let word$index = 0, word$items = $list1.items; word$index < word$items.length || word$index < $list1.items.length; ) {
  const word = word$items[word$index++];
  $done(System.write_1(word));
}
