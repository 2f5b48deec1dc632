import "collections" for Stack
import "color" for Color
import "platform" for Platform
import "stringUtils" for StringUtils

// In a browser, the canvas is scaled to fit the page, whatever size the window is given.
class Window {
  foreign static title
  foreign static title=(text)
  foreign static width
  foreign static height
  foreign static resize(width, height)
  // A browser waits for the player's next click or key.
  foreign static fullscreen
  foreign static fullscreen=(value)
  // Whether the canvas is scaled only by whole numbers.
  foreign static integerScale
  foreign static integerScale=(value)
  // Whether each update is drawn. If not, a slow game catches up.
  foreign static lockstep
  foreign static lockstep=(value)
  // A browser always waits for the screen, so this changes nothing.
  static vsync { __vsync != false }
  static vsync=(value) { __vsync = value }
  foreign static fps

  // The colour around the canvas.
  static color { Color.fromNum(color_) }
  static color=(value) { color_ = (value is Color ? value : Color.black).toNum }
  foreign static color_
  foreign static color_=(bits)
}

class Process {
  foreign static args
  // Whether the page shows an error that ends the game.
  foreign static errorDialog
  foreign static errorDialog=(value)
  foreign static exit(code)
  static exit() { exit(0) }
}

// The version of DOME whose API this is.
class Version {
  static major { 1 }
  static minor { 8 }
  static patch { 3 }
  static toList { [major, minor, patch] }
  static toString { toList.join(".") }

  static atLeast(version) {
    var wanted = version.split(".")
    for (index in 0...wanted.count.min(3)) {
      var lead = toList[index] - Num.fromString(wanted[index])
      if (lead != 0) return lead > 0
    }
    return true
  }
}

var Levels_ = ["OFF", "FATAL", "ERROR", "WARN", "INFO", "DEBUG"]

class Log {
  // The last level that is printed. It starts as "INFO".
  static level { Levels_[__level || 4] }

  static level=(name) {
    var index = Levels_.indexOf(StringUtils.toUppercase(name.toString))
    if (index >= 0) __level = index
  }

  // The name on top of this stack is printed with each line.
  static context { __context || (__context = Stack.new()) }

  // It also aborts the fiber.
  static fatal(text) { print(1, text) }
  static error(text) { print(2, text) }
  static warn(text) { print(3, text) }
  static info(text) { print(4, text) }
  static debug(text) { print(5, text) }
  static f(text) { fatal(text) }
  static e(text) { error(text) }
  static w(text) { warn(text) }
  static i(text) { info(text) }
  static d(text) { debug(text) }

  static print(level, text) { print(level, text.toString, context.peek()) }

  static print(level, text, context) {
    if (level > (__level || 4)) return
    var head = context is String ?
      "[%(Levels_[level])] [%(context)]:" :
      "[%(Levels_[level])]:"
    // The texts line up after the longest head so far.
    __column = (__column || 9).max(head.bytes.count + 1)
    System.print(head + " " * (__column - head.bytes.count) + text)
    if (level == 1) Fiber.abort(text)
  }
}
