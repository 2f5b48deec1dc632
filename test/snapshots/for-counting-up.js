let total = 0;
for (let step = 1; step <= 10; ++step) {
  total = total + step;
}
