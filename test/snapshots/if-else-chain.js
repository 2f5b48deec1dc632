$sends("call_1");
const sign = new $Fn1(number => {
  if (number < 0) {
    return -1;
  } else if (number > 0) {
    return 1;
  }
  return 0;
});
sign.call_1(5);
