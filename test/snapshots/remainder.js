$sends("call_1");
const lastDigit = new $Fn1(number => {
  return (number | 0) === number && number !== 0 ? (number | 0) % 10 : $remainder(number, 10);
});
lastDigit.call_1(123);
