$sends("call_2");
const orElse = new $Fn2((value, other) => {
  return value !== false && value !== undefined ? value : other !== false && other !== undefined ? true : other;
});
orElse.call_2(new $List([0]).$index_1(0), new $List([undefined]).$index_1(0));
