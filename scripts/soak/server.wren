// The server that `soak.js` keeps busy. Each route gives twice its number, by a way of its own.
import "js" for Js, Promise, globalThis, process
import "js:node:http" for createServer
import "meta" for Meta
import "scheduler" for Scheduler
import "timer" for Timer

class Ledger {
  foreign static each(count, visit)
  foreign static fetchLater(number)
  foreign static refuse(number)
}

foreign class Account {
  construct new(balance) {}
  foreign balance
}

class Depth {
  static of(calls) { calls == 0 ? 0 : 1 + of(calls - 1) }
}

var Total = 0
var Sessions = {}
var Recent = []
var Echo = Fiber.new {|number|
  while (true) number = Fiber.yield(2 * number)
}

var Routes = {
  "fibers": Fn.new {|number|
    var abandoned = Fiber.new {
      while (true) Fiber.yield(number)
    }
    return Echo.call(abandoned.call()) + Depth.of(20000) - 20000
  },
  "timers": Fn.new {|number|
    var total = number
    Scheduler.add {
      Timer.sleep(0)
      total = total + number
    }
    Timer.sleep(1 + number % 20)
    return total
  },
  "aborts": Fn.new {|number|
    var failures = [Fn.new { Fiber.abort([number]) }, Fn.new { number.missing }, Fn.new { Ledger.refuse(number) }]
    return (failures.count {|failure| Fiber.new(failure).try() } - 1) * number
  },
  "meta": Fn.new {|number|
    Meta.eval("{\nclass Half%(number) {\nstatic value%(number % 50) { %(number) }\n}\nTotal = Half%(number).value%(number % 50)\n}")
    return Total + Meta.compileExpression("%(number) + 0").call()
  },
  "callbacks": Fn.new {|number|
    var total = 0
    Ledger.each(2) { total = total + Account.new(number).balance }
    var promised = Js.await(Promise.new {|settle| globalThis.setImmediate(settle, total) })
    return Ledger.fetchLater(promised)
  },
  "sessions": Fn.new {|number|
    var name = ("session %(number) " + "." * 20000)[0...30]
    Sessions[Recent.add(name)] = number
    if (Recent.count > 100) Sessions.remove(Recent.removeAt(0))
    return 2 * Sessions[name]
  },
  "heap": Fn.new {
    globalThis.gc()
    var usage = process.memoryUsage()
    return usage.heapUsed + usage.arrayBuffers
  }
}

var server = createServer.call {|request, response|
  var words = request.url.split("/")
  response.end("%(Routes[words[1]].call(Num.fromString(words[2])))")
}
server.listen(0, "127.0.0.1") { System.print(server.address().port) }
