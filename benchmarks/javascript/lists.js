function primesBelow(limit) {
  const isComposite = new Array(limit).fill(false);
  const primes = [];
  for (let candidate = 2; candidate < limit; candidate++) {
    if (isComposite[candidate]) continue;
    primes.push(candidate);
    for (let multiple = candidate * 2; multiple < limit; multiple += candidate) isComposite[multiple] = true;
  }
  return primes;
}

function commonLength(left, right) {
  let above = new Array(right.length + 1).fill(0);
  for (const item of left) {
    const row = [0];
    for (let column = 0; column < right.length; column++) {
      row.push(item === right[column] ? above[column] + 1 : Math.max(row[column], above[column + 1]));
    }
    above = row;
  }
  return above.at(-1);
}

for (let round = 0; round < 14; round++) {
  const digits = primesBelow(500000 + round).map((prime) => prime % 10);
  console.log(commonLength(digits.slice(round, 1500), digits.slice(2000, 3500)));
}
