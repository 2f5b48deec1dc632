// Polymorphic method calls, with getters and `super`.
class Account {
  construct new(balance) { _balance = balance }
  balance { _balance }
  fee { 1 }
  deposit(amount) { _balance = (_balance + amount - fee) % 100000 }
}

class Savings is Account {
  construct new(balance) { super(balance) }
  fee { 0 }
}

class Business is Account {
  construct new(balance) {
    super(balance)
    _deposits = 0
  }
  fee { _deposits < 5 ? 0 : 2 }
  deposit(amount) {
    _deposits = (_deposits + 1) % 10
    return super.deposit(amount)
  }
}

var accounts = []
for (number in 0...300) {
  var kind = [Account, Savings, Business][number % 3]
  accounts.add(kind.new(number))
}

for (day in 0...400000) {
  for (account in accounts) account.deposit(3 + day % 7)
}

var total = 0
for (account in accounts) total = total + account.balance
System.print(total)
