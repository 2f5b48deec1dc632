class Gauge {
  construct new(low, high) {
    _low = low
    _high = high
  }
  *(factor) { [_low * factor, _high * factor] }
}
[Gauge.new([1][0], [2][0])][0] * [3][0]
