import "./event-loop-native" for EventLoop

/// Runs fibers while others wait.
class Scheduler {
  /// Queues a fiber, which starts when the running one next waits.
  static add(task) {
    var fiber = Fiber.new {
      task.call()
      EventLoop.passOn_()
    }
    EventLoop.enqueue_(fiber)
  }

  // Private in wren_cli, but libraries that build on its scheduler call these.
  static runNextScheduled_() { EventLoop.passOn_() }

  static await_(start) {
    start.call()
    return EventLoop.passOn_()
  }
}
