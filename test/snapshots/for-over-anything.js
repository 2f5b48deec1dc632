$sends("iterate_1 iteratorValue_1 write_1");
const $element1 = new $List(["text"]).$index_1(0);
const $sequence2 = $box($element1);
const $isList3 = $sequence2.store !== undefined;
for (let item$index = 0, item$cursor;
    (item$cursor = $isList3 ? item$index < ($sequence2.store.length ?? $sequence2.items.length) : $sequence2.iterate_1(item$cursor)) !== false
        && item$cursor !== undefined; ) {
  const item = $isList3 ? $sequence2.store[item$index++] : $sequence2.iteratorValue_1(item$cursor);
  $done(System.write_1(item));
}
