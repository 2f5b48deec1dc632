import "scheduler" for Scheduler
import "timer" for Timer

var log = []
for (delay in [40, 20, 0]) {
  Scheduler.add {
    log.add("start %(delay)")
    Timer.sleep(delay)
    log.add("end %(delay)")
  }
}
log.add("main")
Timer.sleep(80)
System.print(log) // expect: [main, start 40, start 20, start 0, end 0, end 20, end 40]
System.print(Fiber.new { Timer.sleep(-1) }.try()) // expect: Milliseconds cannot be negative.
