// Sends to JavaScript objects: properties, methods, objects as results, and a typed array.
import "js" for DataView, ArrayBuffer, Float64Array, JSON, Math

class Work {
  static run(body, samples, view, turns) {
    for (turn in 0...turns) {
      body.x = (body.x + body.speed.x) & 0xffff
      body.colour = "teal"
      view.setUint16(2, body.x)
      samples[turn & 1023] = samples[turn & 1023] + Math.sqrt(view.getUint8(3))
    }
  }
}

var body = JSON.parse("{\"x\": 0, \"colour\": \"\", \"speed\": {\"x\": 3}}")
var samples = Float64Array.new(1024)
var view = DataView.new(ArrayBuffer.new(8))
for (round in 0...1000) Work.run(body, samples, view, 100000)
System.print([body.x, samples[7].floor])
