import "./event-loop-native" for EventLoop

class Scheduler {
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
