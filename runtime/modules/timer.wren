import "./event-loop-native" for EventLoop

/// Waiting.
class Timer {
  /// Pauses this fiber, and lets others run meanwhile.
  static sleep(duration) {
    if (!(duration is Num)) Fiber.abort("Milliseconds must be a number.")
    if (duration < 0) Fiber.abort("Milliseconds cannot be negative.")
    return EventLoop.sleep_(duration)
  }
}
