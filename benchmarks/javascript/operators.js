class Complex {
  constructor(re, im) {
    this.re = re;
    this.im = im;
  }
  get norm() {
    return this.re * this.re + this.im * this.im;
  }
  plus(other) {
    return new Complex(this.re + other.re, this.im + other.im);
  }
  times(other) {
    return new Complex(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }
}

function escapeTime(point) {
  let z = point;
  let steps = 0;
  while (steps < 200 && z.norm < 4) {
    z = z.times(z).plus(point);
    steps++;
  }
  return steps;
}

let total = 0;
for (let row = 0; row < 900; row++) {
  for (let column = 0; column < 900; column++) total += escapeTime(new Complex(column / 300 - 2.01, row / 450 - 1.01));
}
console.log(total);
