import "js" for Js
import "js:./helpers.mjs" for numbers, stream, takeLog

var sequence = numbers.call()
for (n in sequence) break
System.print(takeLog.call()) // expect: []
Js.close(sequence)
System.print(takeLog.call()) // expect: [closed]

class Reader {
  static first(items) {
    for (item in items) return item
  }
}
System.print(Reader.first(stream)) // expect: é
Js.close(stream)
System.print(takeLog.call()) // expect: [closed later]

var reading = Fiber.new {
  for (item in stream) System.write(item)
}
System.print(reading.try()) // expect: ébIt broke.
System.print(Fiber.new { [].addAll(stream) }.try()) // expect: Only a 'for' statement can go over an async iterable.
