import "js" for Js, Promise, setTimeout
import "js:node:async_hooks" for AsyncLocalStorage
import "io" for File
import "scheduler" for Scheduler
import "timer" for Timer

var context = AsyncLocalStorage.new()
var inTwoContexts = Fn.new {|wait|
  var requests = ["a", "b"].map {|name|
    return context.run(name) {
      var note = wait.call()
      return context.getStore() + (note || "")
    }
  }
  System.print(Js.await(Promise.all(requests.toList)))
}

inTwoContexts.call { Timer.sleep(2) } // expect: [a, b]
inTwoContexts.call { Timer.sleep(0) || File.exists("nothing") || null } // expect: [a, b]

// Another request's callback wakes both.
var parked = []
setTimeout.call(Fn.new { parked[0].transfer() }, 2)
setTimeout.call(Fn.new { parked[1].transfer() }, 2)
inTwoContexts.call {
  parked.add(Fiber.current)
  Fiber.suspend()
} // expect: [a, b]

// A scheduled fiber starts in the context that added it, whoever waits first.
context.run("adder") { Scheduler.add { System.print(context.getStore()) } }
context.run("sleeper") { Timer.sleep(1) } // expect: adder
