import "audio" for AudioEngine
import "graphics" for Canvas, Color
import "input" for Keyboard, Mouse
import "io" for FileSystem
import "math" for Vector
import "random" for Random

var Dice = Random.new()

class Game {
  static init() {
    AudioEngine.load("drip", "drip.wav")
    __score = __best = 0
    if (FileSystem.doesFileExist("best")) __best = Num.fromString(FileSystem.load("best"))
    __bucket = 160
    __drops = (1..4).map {|n| Vector.new(Dice.int(20, 300), -60 * n) }.toList
  }

  static update() {
    if (Keyboard["left"].down) __bucket = __bucket - 5
    if (Keyboard["right"].down) __bucket = __bucket + 5
    if (Mouse["left"].down) __bucket = Mouse.x
    __bucket = __bucket.clamp(20, 300)
    for (drop in __drops) {
      drop.y = drop.y + 1.5 + __score / 20
      if (drop.y > 215) land(drop)
    }
  }

  static land(drop) {
    __score = (drop.x - __bucket).abs < 24 ? __score + 1 : 0
    if (__score > 0) AudioEngine.play("drip", 0.6, false, drop.x / 160 - 1)
    if (__score > __best) FileSystem.save("best", (__best = __score).toString)
    drop.x = Dice.int(20, 300)
    drop.y = -25
  }

  static draw(alpha) {
    Canvas.cls(Color.darkblue)
    for (drop in __drops) {
      for (r in 1..4) Canvas.circlefill(drop.x, drop.y - 8 + 2 * r, r, Color.blue)
    }
    Canvas.rectfill(__bucket - 20, 215, 40, 20, Color.orange)
    Canvas.print("Caught %(__score), best %(__best)", 8, 8, Color.white)
  }
}
