const euros = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" });

export class Currency {
  static format(amount) {
    return euros.format(amount);
  }
}
