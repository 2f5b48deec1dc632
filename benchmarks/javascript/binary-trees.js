class Node {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  static grow(height) {
    return height === 0 ? new Node(null, null) : new Node(Node.grow(height - 1), Node.grow(height - 1));
  }

  get size() {
    return this.left === null ? 1 : 1 + this.left.size + this.right.size;
  }
}

const keeper = Node.grow(17);
for (const height of [4, 8, 12, 15]) {
  let nodes = 0;
  for (let tree = 0; tree < 1 << (22 - height); tree++) nodes += Node.grow(height).size;
  console.log(`${height} ${nodes}`);
}
console.log(keeper.size);
