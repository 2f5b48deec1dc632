$sends("iterate_1 iteratorValue_1 write_1");
const $element1 = new $List(["text"]).$index_1(0);
const $sequence2 = $box($element1);
for (let item$index = 0, item$items = $sequence2.items, item$cursor;
    (item$cursor = item$items !== undefined ? item$index < item$items.length || item$index < $sequence2.items.length : $sequence2.iterate_1(item$cursor))
            !== false
        && item$cursor !== undefined; ) {
  const item = item$items !== undefined ? item$items[item$index++] : $sequence2.iteratorValue_1(item$cursor);
  $done(System.write_1(item));
}
