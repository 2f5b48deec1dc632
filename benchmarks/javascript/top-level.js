let area = 0;
const slices = 80000000;
for (let slice = 0; slice < slices; slice++) {
  const x = (slice + 0.5) / slices;
  area += 4 / (1 + x * x);
}
console.log(Math.floor((area / slices) * 1e9));

let hash = 5381;
for (let step = 0; step < 100000000; step++) hash = ((hash << 5) ^ (hash >>> 3) ^ step) & 0xffffff;
console.log(hash);
