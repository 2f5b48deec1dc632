class Money {
  construct new(cents) { _cents = cents }
  cents { _cents }
  +(other) { Money.new(_cents + other.cents) }
}
Money.new(1) + Money.new(2)
