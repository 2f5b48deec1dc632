$sends("call_2 write_1");
const visit = new $Fn2((from, to) => {
  for (let step = from, step$end = to, step$step = $step(step, step$end, false); step$step > 0 ? step < step$end : !(step <= step$end); step += step$step) {
    $done(System.write_1(step));
  }
});
visit.call_2(3, 0);
