export class Ledger {
  static each(count, visit) {
    for (let turn = 0; turn < count; turn++) visit();
  }

  static async fetchLater(number) {
    return number;
  }

  static refuse(number) {
    throw new Error(`${number} is refused.`);
  }
}

export class Account {
  constructor(balance) {
    this.balance = balance;
  }
}
