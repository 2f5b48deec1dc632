import "./event-loop-native" for EventLoop

class Timer {
  static sleep(duration) {
    if (!(duration is Num)) Fiber.abort("Milliseconds must be a number.")
    if (duration < 0) Fiber.abort("Milliseconds cannot be negative.")
    EventLoop.sleep_(duration)
  }
}
