let left = 10;
while (left > 0) {
  left = left - 3;
  if (left === 4) {
    break;
  }
}
