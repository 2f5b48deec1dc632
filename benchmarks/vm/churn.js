// Makes, uses and disposes of many VMs, and prints what that costs. It needs --expose-gc.
import { createVm } from "../../dist/src/index.js";

const COUNT = Number(process.argv[2] ?? 10_000);
/** V8 goes on optimising the compiler for about this many, which takes memory too. */
const WARM_UP = 4000;
const MOD = 'import "timer" for Timer\nvar update = Fn.new {|step| [step] }\nTimer.sleep(1e6)';
const { signal } = new AbortController();

async function churn(count) {
  let makingMs = 0;
  for (let made = 0; made < count; made++) {
    const started = performance.now();
    const vm = createVm({ signal, limits: { milliseconds: 1000, depth: 1000 } });
    makingMs += performance.now() - started;
    const ending = vm.run(MOD).catch(() => {});
    await vm.evaluate("update");
    vm.get("update")(1);
    vm.dispose();
    await ending;
  }
  await new Promise((resolve) => setTimeout(resolve));
  // V8 keeps evaluated code in a cache for a few collections.
  for (let turn = 0; turn < 8; turn++) globalThis.gc();
  return { makingMs, heap: process.memoryUsage().heapUsed };
}

const before = await churn(Math.min(COUNT, WARM_UP));
const started = performance.now();
const { makingMs, heap } = await churn(COUNT);
const microseconds = (total) => Math.round((total * 1000) / COUNT);
const bytes = Math.round((heap - before.heap) / COUNT);
console.log(
  JSON.stringify({ making: microseconds(makingMs), whole: microseconds(performance.now() - started), bytes }),
);
