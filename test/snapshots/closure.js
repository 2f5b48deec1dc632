$sends("call_0");
const counter = new $Fn0(() => {
  let count = 0;
  return new $Fn0(() => count = count + 1);
});
counter.call_0().call_0();
