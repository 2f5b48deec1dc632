$sends("call_1");
const check = new $Fn1(n => {
  let $test1 = n < 2;
  if (!$test1) {
    return $abortByReturning("Too large.");
    $test1 = undefined;
  }
  return $test1;
});
for (let n = 1; n <= 3; ++n) {
  $done(new $Fiber(() => {
    let $call1 = check.call_1(n);
    if ($call1 === null) return null;
    return $call1;
  }).try_0());
}
