class Account {
  constructor(balance) {
    this.balance = balance;
  }
  get fee() {
    return 1;
  }
  deposit(amount) {
    this.balance = (this.balance + amount - this.fee) % 100000;
  }
}

class Savings extends Account {
  get fee() {
    return 0;
  }
}

class Business extends Account {
  deposits = 0;
  get fee() {
    return this.deposits < 5 ? 0 : 2;
  }
  deposit(amount) {
    this.deposits = (this.deposits + 1) % 10;
    super.deposit(amount);
  }
}

const accounts = Array.from({ length: 300 }, (_, number) => new [Account, Savings, Business][number % 3](number));
for (let day = 0; day < 400000; day++) {
  for (const account of accounts) account.deposit(3 + (day % 7));
}
console.log(accounts.reduce((total, account) => total + account.balance, 0));
