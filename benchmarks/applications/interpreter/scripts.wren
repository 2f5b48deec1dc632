// The programs that the interpreter runs. The last two fail.
var Scripts = []

Scripts.add("
let fib = fn(n) { if n < 2 { return n } return fib(n - 1) + fib(n - 2) }
print('fib', fib(22))
")

Scripts.add("
let seed = 11
let draw = fn() { seed = seed * 16807 \% 2147483647; return seed \% 1000 }
let merge = fn(left, right) {
  let merged = []
  let i = 0
  let j = 0
  while i < len(left) and j < len(right) {
    if left[i] <= right[j] { push(merged, left[i]); i = i + 1 } else { push(merged, right[j]); j = j + 1 }
  }
  return merged + slice(left, i, len(left)) + slice(right, j, len(right))
}
let sort = fn(items) {
  if len(items) < 2 { return items }
  let half = floor(len(items) / 2)
  return merge(sort(slice(items, 0, half)), sort(slice(items, half, len(items))))
}
let numbers = []
for n in range(0, 2500) { push(numbers, draw()) }
print('sorted', slice(sort(numbers), 1200, 1206))
")

Scripts.add("
# A search tree of records, which is never changed in place.
let insert = fn(tree, key) {
  if not tree { return { key: key, left: nil, right: nil } }
  if key < tree.key { return { key: tree.key, left: insert(tree.left, key), right: tree.right } }
  return { key: tree.key, left: tree.left, right: insert(tree.right, key) }
}
let fold = fn(tree, total, combine) {
  if not tree { return total }
  return fold(tree.right, combine(fold(tree.left, total, combine), tree.key), combine)
}
let tree = nil
for n in range(0, 2000) { tree = insert(tree, n * 7919 \% 2003) }
print('tree', fold(tree, 0, fn(total, key) { return (total * 31 + key) \% 1000003 }))
")

Scripts.add("
let account = fn(balance) {
  return {
    deposit: fn(amount) { balance = balance + amount },
    withdraw: fn(amount) {
      if amount > balance { throw { short: amount - balance } }
      balance = balance - amount
    }
  }
}
let names = split('ada bo cy di ed flo gus hal ivy jo kit lu', ' ')
let accounts = {}
for name in names { accounts[name] = account(100) }
let missing = 0
let log = ''
for n in range(0, 9000) {
  let payer = names[n * 7 \% 12]
  try {
    accounts[payer].withdraw(n \% 61)
    accounts[names[n * n \% 11]].deposit(n \% 61)
  } catch problem {
    missing = missing + problem.short
    if len(log) < 40 { log = log + payer + n + ' ' }
  }
}
print('bank', missing, log)
")

Scripts.add("let half = fn(n) { return n / 2 } print(half(8), type(half)) print(half('eight'))")
Scripts.add("let broken = fn(n) { return n + }")
