// Three fibers take turns while each of them sleeps.
import "scheduler" for Scheduler
import "timer" for Timer

var runners = [["Hare", 70], ["Fox", 110], ["Tortoise", 170]]
for (runner in runners) {
  Scheduler.add {
    for (lap in 1..3) {
      Timer.sleep(runner[1])
      System.print("%(runner[0]) %(lap < 3 ? "ends lap %(lap)" : "finishes!")")
    }
  }
}

System.print("Go!")
Timer.sleep(0)
