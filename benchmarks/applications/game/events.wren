class Event {
  construct new(name, details) {
    _name = name
    _details = details
  }

  name { _name }
  [key] { _details[key] }
}

// Events wait until the end of the frame, so that no handler changes a list that is being walked.
class EventBus {
  construct new() {
    _handlers = {}
    _queue = []
    _delivered = 0
  }

  delivered { _delivered }

  on(name, handler) {
    if (!_handlers.containsKey(name)) _handlers[name] = []
    _handlers[name].add(handler)
  }

  emit(name, details) { _queue.add(Event.new(name, details)) }

  flush() {
    while (!_queue.isEmpty) {
      var event = _queue.removeAt(0)
      (_handlers[event.name] || []).each {|handler| handler.call(event) }
      _delivered = _delivered + 1
    }
  }
}

// Runs scripts that span many frames, each in a fiber that yields the number of frames to wait.
class Director {
  construct new() { _scripts = [] }

  static wait(frames) { Fiber.yield(frames) }

  start(script) { _scripts.add({"fiber": Fiber.new(script), "delay": 0}) }

  update() {
    for (script in _scripts) {
      script["delay"] = script["delay"] > 0 ?
        script["delay"] - 1 :
        script["fiber"].call()
    }
    _scripts = _scripts.where {|script| !script["fiber"].isDone }.toList
  }
}
