function run(body, samples, view, turns) {
  for (let turn = 0; turn < turns; turn++) {
    body.x = (body.x + body.speed.x) & 0xffff;
    body.colour = "teal";
    view.setUint16(2, body.x);
    samples[turn & 1023] = samples[turn & 1023] + Math.sqrt(view.getUint8(3));
  }
}

const body = JSON.parse('{"x": 0, "colour": "", "speed": {"x": 3}}');
const samples = new Float64Array(1024);
const view = new DataView(new ArrayBuffer(8));
for (let round = 0; round < 1000; round++) run(body, samples, view, 100000);
console.log(`[${body.x}, ${Math.floor(samples[7])}]`);
