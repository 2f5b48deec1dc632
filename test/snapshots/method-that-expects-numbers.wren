class Gauge {
  construct new(level) { _level = level }
  *(factor) { _level * factor * _level }
}
[Gauge.new([2][0])][0] * [3][0]
